// The smallest eigenvalue of a grounded Laplacian, by LOBPCG with one vector (Knyazev, 2001): each
// step takes the best combination of the iterate, its last move and its preconditioned residual.
// Spectra's shift-invert Lanczos would need an exact factor and a fixed shift.
#pragma once

#include <algorithm>
#include <cmath>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/laplacian_factor.hpp>

namespace cycleratio::detail {

class lowest_mode {
public:
    /// Starts from a constant. The mode has no negative entry, so this start has a share of it
    /// wherever in the graph it lies; the mode of the pins before may have none.
    lowest_mode(const grounded_laplacian& a, vertex_id block)
        : a_(a),
          block_(block),
          x_(Eigen::VectorXd::Zero(a.rows())),
          a_x_(x_),
          move_(x_),
          a_move_(x_),
          search_(x_),
          a_search_(x_),
          residual_(x_) {
        x_.head(block).setConstant(1 / std::sqrt(static_cast<double>(block)));
        a_.multiply(x_.data(), a_x_.data(), block_);
    }

    /// Improves the vector; false if it has converged. `lower_bound` is the shift of an exact
    /// factor, which magnifies the residual along a lower mode by 1 / (estimate - shift) or more.
    bool step(laplacian_factor& factor, double lower_bound) {
        estimate_ = x_.dot(a_x_) / x_.squaredNorm();
        search_ = residual_ = a_x_ - estimate_ * x_;
        factor.solve(search_.data(), block_);
        const double allowed = tolerance * estimate_;
        const double room = std::max(estimate_ - lower_bound, allowed);
        if (search_.dot(residual_) * room <= allowed * allowed) return false;
        orthonormalize_search();
        a_.multiply(search_.data(), a_search_.data(), block_);
        take(best_combination());
        return true;
    }

    /// The Rayleigh quotient before the last step, which is never below the eigenvalue.
    double estimate() const { return estimate_; }

    /// The Rayleigh quotient, free of the rounding errors that the steps have gathered.
    double eigenvalue() {
        a_.multiply(x_.data(), a_x_.data(), block_);
        return x_.dot(a_x_) / x_.squaredNorm();
    }

    /// Its length is 1.
    const double* vector() const { return x_.data(); }

private:
    /// Of the residual, relative to the eigenvalue. The eigenvalue's own error is about its square,
    /// but a looser one could overlook a slightly lower mode that lies on a few vertices.
    static constexpr double tolerance = 1e-9;

    /// With one pass of Gram-Schmidt, the basis drifts further from orthonormal at each step.
    void orthonormalize_search() {
        for (int pass = 0; pass < 2; ++pass) {
            search_ -= x_.dot(search_) * x_ + move_.dot(search_) * move_;
        }
        search_ *= 1 / search_.norm();
    }

    /// The lowest mode of A - estimate in the orthonormal basis (x, move, search).
    Eigen::Vector3d best_combination() const {
        Eigen::Matrix3d lower = Eigen::Matrix3d::Zero();
        lower(1, 0) = move_.dot(residual_);
        lower(2, 0) = search_.dot(residual_);
        // Before the first move, any positive entry keeps it out of the combination.
        lower(1, 1) = has_moved_ ? move_.dot(a_move_) - estimate_ : estimate_;
        lower(2, 1) = move_.dot(a_search_);
        lower(2, 2) = search_.dot(a_search_) - estimate_;
        return Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>(lower).eigenvectors().col(0);
    }

    /// Turns x towards the new direction, and keeps the move at a right angle to it.
    void take(const Eigen::Vector3d& weights) {
        const double cosine = weights[0];
        const double sine = std::hypot(weights[1], weights[2]);
        if (sine == 0) return;
        const double of_move = weights[1] / sine;
        const double of_search = weights[2] / sine;
        const auto turn = [&](double* x, double* move, const double* search) {
            for (vertex_id row = 0; row < block_; ++row) {
                const double direction = of_move * move[row] + of_search * search[row];
                move[row] = cosine * direction - sine * x[row];
                x[row] = cosine * x[row] + sine * direction;
            }
        };
        turn(x_.data(), move_.data(), search_.data());
        turn(a_x_.data(), a_move_.data(), a_search_.data());
        has_moved_ = true;
    }

    const grounded_laplacian& a_;
    vertex_id block_;
    Eigen::VectorXd x_, a_x_;
    Eigen::VectorXd move_, a_move_;
    Eigen::VectorXd search_, a_search_;
    Eigen::VectorXd residual_;
    double estimate_ = 0;
    bool has_moved_ = false;
};

}  // namespace cycleratio::detail
