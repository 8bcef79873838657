#pragma once

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A factor of A - shift · I, or of something close to it, for a grounded Laplacian A.
class laplacian_factor {
public:
    virtual ~laplacian_factor() = default;

    virtual bool is_exact() const = 0;

    /// False if a pivot is not positive: then the shift is past the smallest eigenvalue.
    virtual bool factorize(double shift, vertex_id block, job& job) = 0;

    /// Applies the inverse in place, on a block no larger than the one that was factorized.
    virtual void solve(double* x, vertex_id block) = 0;

    /// Asks that the next factors be most accurate where `mode` is large.
    virtual void focus_on(const double* mode, job& job) = 0;

    /// How many solves should pass before it is worth factorizing again.
    virtual double solves_per_factor() const = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
