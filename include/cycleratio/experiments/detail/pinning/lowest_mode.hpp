// The smallest eigenvalue of a grounded Laplacian, by LOBPCG with one vector (Knyazev, 2001): each
// step takes the best combination of the iterate, its last move and its preconditioned residual.
// Spectra's shift-invert Lanczos would need an exact factor and a fixed shift.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/pinning/laplacian_factor.hpp>
#include <cycleratio/experiments/detail/pinning/laplacian_product.hpp>
#include <cycleratio/experiments/detail/pinning/quad.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class lowest_mode {
public:
    /// Starts from a constant. The mode has no negative entry, so this start has a component along
    /// it wherever in the graph it lies; the mode of the pins before may have none. `tolerance` is
    /// that of the residual, relative to the eigenvalue.
    lowest_mode(const laplacian_product& a, vertex_id block, double tolerance, const tuning& tuned)
        : a_(a),
          block_(block),
          tolerance_(tolerance),
          tuned_(tuned),
          storage_(6 * padded_length(a.rows()), 0) {
        double* next = storage_.data();
        for (double** each : {&v_.x, &v_.a_x, &v_.move, &v_.a_move, &v_.search, &v_.a_search}) {
            *each = next;
            next += padded_length(a.rows());
        }
        std::fill_n(v_.x, block, 1 / std::sqrt(static_cast<double>(block)));
        quotient_ = eigenvalue();
    }
    lowest_mode(const lowest_mode&) = delete;
    lowest_mode& operator=(const lowest_mode&) = delete;

    /// Improves the vector; false if it has converged. `lower_bound` is the shift of an exact
    /// factor, which magnifies the residual along a lower mode by 1 / (estimate - shift) or more.
    bool step(laplacian_factor& factor, double lower_bound) {
        const double estimate = estimate_ = quotient_;
        dense_pass(a_.rows(), tuned_, [=, v = v_](std::size_t i) {
            v.residual(i, estimate).store(v.search + i);
            return no_sums{};
        });
        factor.solve(v_.search, block_);
        const auto [on_residual, on_x, on_move] =
            dense_pass(a_.rows(), tuned_, [=, v = v_](std::size_t i) {
                const quad search(v.search + i);
                return std::array{search * v.residual(i, estimate), search * quad(v.x + i),
                                  search * quad(v.move + i)};
            });
        const double allowed = tolerance_ * estimate;
        const double room = std::max(estimate - lower_bound, allowed);
        if (on_residual * room <= allowed * allowed) return false;
        orthonormalize_search(on_x, on_move);
        a_.multiply(v_.search, v_.a_search, block_);
        take(best_combination());
        return true;
    }

    /// The Rayleigh quotient before the last step, which is never below the eigenvalue.
    double estimate() const { return estimate_; }

    /// The Rayleigh quotient, free of the rounding errors that the steps have gathered.
    double eigenvalue() {
        a_.multiply(v_.x, v_.a_x, block_);
        const auto [product, square] =
            dense_pass(a_.rows(), tuned_, [v = v_](std::size_t i) { return v.quotient_terms(i); });
        return product / square;
    }

    /// Its length is 1.
    const double* vector() const { return v_.x; }

private:
    using no_sums = std::array<quad, 0>;

    /// Three vectors, each beside its product with A. A pass takes a copy, which stays in
    /// registers.
    struct basis {
        quad residual(std::size_t i, double estimate) const {
            return quad(a_x + i) - estimate * quad(x + i);
        }
        std::array<quad, 2> quotient_terms(std::size_t i) const {
            return {quad(x + i) * quad(a_x + i), quad(x + i) * quad(x + i)};
        }
        quad reduce_search(std::size_t i, double on_x, double on_move) const {
            const quad rest = quad(search + i) - (on_x * quad(x + i) + on_move * quad(move + i));
            rest.store(search + i);
            return rest;
        }

        double *x, *a_x;
        double *move, *a_move;
        double *search, *a_search;
    };

    /// With one pass of Gram-Schmidt, the basis drifts further from orthonormal at each step.
    void orthonormalize_search(double on_x, double on_move) {
        const std::array<double, 2> left =
            dense_pass(a_.rows(), tuned_, [=, v = v_](std::size_t i) {
                const quad search = v.reduce_search(i, on_x, on_move);
                return std::array{search * quad(v.x + i), search * quad(v.move + i)};
            });
        const auto [square] = dense_pass(a_.rows(), tuned_, [=, v = v_](std::size_t i) {
            const quad search = v.reduce_search(i, left[0], left[1]);
            return std::array{search * search};
        });
        dense_pass(a_.rows(), tuned_, [v = v_, scale = 1 / std::sqrt(square)](std::size_t i) {
            (scale * quad(v.search + i)).store(v.search + i);
            return no_sums{};
        });
    }

    /// The lowest mode of A - estimate in the orthonormal basis (x, move, search).
    Eigen::Vector3d best_combination() const {
        const auto [move_x, search_x, move_move, search_move, search_search] =
            dense_pass(a_.rows(), tuned_, [v = v_, estimate = estimate_](std::size_t i) {
                const quad residual = v.residual(i, estimate);
                const quad move(v.move + i);
                const quad search(v.search + i);
                const quad a_search(v.a_search + i);
                return std::array{move * residual, search * residual, move * quad(v.a_move + i),
                                  move * a_search, search * a_search};
            });
        Eigen::Matrix3d lower = Eigen::Matrix3d::Zero();
        lower(1, 0) = move_x;
        lower(2, 0) = search_x;
        // Before the first move, any positive entry keeps it out of the combination.
        lower(1, 1) = has_moved_ ? move_move - estimate_ : estimate_;
        lower(2, 1) = search_move;
        lower(2, 2) = search_search - estimate_;
        return Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(lower).eigenvectors().col(0);
    }

    /// Turns x towards the new direction, and keeps the move at a right angle to it.
    void take(const Eigen::Vector3d& weights) {
        const double cosine = weights[0];
        const double sine = std::hypot(weights[1], weights[2]);
        if (sine == 0) return;
        const double of_move = weights[1] / sine;
        const double of_search = weights[2] / sine;
        const auto turn = [=](double* x, double* move, const double* search) {
            const quad before(x);
            const quad direction = of_move * quad(move) + of_search * quad(search);
            (cosine * direction - sine * before).store(move);
            (cosine * before + sine * direction).store(x);
        };
        const auto [product, square] = dense_pass(a_.rows(), tuned_, [=, v = v_](std::size_t i) {
            turn(v.x + i, v.move + i, v.search + i);
            turn(v.a_x + i, v.a_move + i, v.a_search + i);
            return v.quotient_terms(i);
        });
        quotient_ = product / square;
        has_moved_ = true;
    }

    const laplacian_product& a_;
    vertex_id block_;
    double tolerance_;
    const tuning& tuned_;
    std::vector<double> storage_;
    basis v_{};
    /// The Rayleigh quotient of x.
    double quotient_ = 0;
    double estimate_ = 0;
    bool has_moved_ = false;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
