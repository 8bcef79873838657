#pragma once

#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/lowest_mode.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The last eigenvector, as it is set to 0 at further pins.
class trial_vector {
public:
    trial_vector(const csr& g, const grounded_laplacian& a, const lowest_mode& mode,
                 double eigenvalue)
        : g_(g), x_(g.size(), 0), eigenvalue_(eigenvalue) {
        for (vertex_id row = 0; row < a.rows(); ++row) {
            x_[a.vertex_of_row(row)] = mode.vector()[row];
        }
    }

    void pin(vertex_id v) {
        double around = 0;
        for (const vertex_id u : g_.neighbors(v)) around += x_[u];
        const double own = std::exchange(x_[v], 0);
        excess_ += own * (2 * around - (g_.degree(v) - eigenvalue_) * own);
        weight_ -= own * own;
    }

    /// Whether the Rayleigh quotient is still the eigenvalue, within a relative `tolerance`.
    bool holds(double tolerance) const {
        return weight_ > least_weight && excess_ <= tolerance * eigenvalue_ * weight_;
    }

private:
    /// With less of the vector left, the quotient would be mostly rounding.
    static constexpr double least_weight = 0.01;

    const csr& g_;
    std::vector<double> x_;
    double eigenvalue_;
    /// xᵀ (A - eigenvalue) x, and xᵀ x.
    double excess_ = 0;
    double weight_ = 1;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
