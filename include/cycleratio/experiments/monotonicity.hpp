#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <vector>

#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/statistics/tau.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// How well scores distinguish their vertices: 1 if no two are tied, and 0 if all are (Bae and Kim,
/// 2014). `scores` is a result of this library, or any range of numbers.
///
/// It is the square of the fraction of pairs that are not tied, by the rule of `ranking`. For N
/// scores in groups of n_r tied ones, that is (1 - Σ n_r (n_r - 1) / (N (N - 1)))².
///
/// A NaN, or fewer than two scores, throw std::invalid_argument. Time: O(N log N).
template <class Scores = std::vector<double>>
double monotonicity(const Scores& scores, const options& opts = {}) {
    detail::job job(opts);
    const std::vector<std::size_t> place = detail::places_of(scores);
    if (place.size() < 2) detail::refuse("monotonicity needs at least two scores");
    const auto count = static_cast<double>(place.size());
    const double untied_fraction = detail::untied_pairs(place) / (count * (count - 1) / 2);
    job.finish();
    return untied_fraction * untied_fraction;
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
