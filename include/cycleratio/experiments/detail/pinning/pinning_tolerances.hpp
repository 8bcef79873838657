// How precisely the eigenvalues are solved. If only a sample of the Q is solved, the interpolation
// between them limits the precision of the result, so the eigenvalues need fewer digits.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/assertion.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Both are relative to the eigenvalue.
struct pinning_tolerances {
    /// Further pins need no solve while they provably raise the eigenvalue by less than this.
    double growth = 1e-9;
    /// Of the residual. The eigenvalue's own error is about its square, but a looser one could
    /// overlook a slightly lower mode that lies on a few vertices.
    double residual = 1e-9;
};

/// `pin_counts` are the ascending Q that are solved.
inline pinning_tolerances tolerances_for(const std::vector<std::size_t>& pin_counts,
                                         std::size_t vertices) {
    CYCLERATIO_ASSERT(!pin_counts.empty());
    const pinning_tolerances exact;
    if (pin_counts.size() == pin_counts.back()) return exact;

    // The error of the interpolation falls with the number of samples, and so does this one.
    constexpr double loosest_growth = 1e-3;
    constexpr double growth_times_samples = 0.05;
    const double growth =
        std::min(loosest_growth, growth_times_samples / static_cast<double>(pin_counts.size()));
    // The start has a component of only 1 / √V along a mode that lies on one vertex. On a
    // friendship graph, 50 in place of this factor found the same modes, and 440 overlooked one.
    constexpr double residual_factor = 20;
    const double residual = residual_factor * growth / std::sqrt(static_cast<double>(vertices));
    return {std::max(growth, exact.growth), std::max(residual, exact.residual)};
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
