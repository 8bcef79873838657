#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <optional>
#include <vector>

#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/experiments/detail/common/matched_values.hpp>
#include <cycleratio/experiments/detail/statistics/tau.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// Kendall's rank correlation tau-b, from -1 to 1, of two ranges of scores whose items are matched
/// by position (Eq. 7 of the paper).
///
/// Of all pairs of items, let C be the number that x and y put in the same order, and D the number
/// that they put in opposite orders. Let X and Y be the numbers of pairs that are not tied in x and
/// in y, by the rule of `ranking`. The result is (C - D) / sqrt(X Y), and has no value if x or y is
/// constant. Time: O(N log N) for N items.
template <class X = std::vector<double>, class Y = std::vector<double>>
std::optional<double> kendall_tau(const X& x, const Y& y, const options& opts = {}) {
    detail::job job(opts);
    return detail::tau_of_places(detail::places_of(x), detail::places_of(y), job);
}

/// Kendall's tau-b, as defined above, of two results of this library, whose values are matched by
/// vertex. Maps with different vertices throw std::invalid_argument.
template <class Vertex, class X, class Y>
std::optional<double> kendall_tau(const vertex_map<Vertex, X>& x, const vertex_map<Vertex, Y>& y,
                                  const options& opts = {}) {
    detail::job job(opts);
    return detail::tau_of_places(
        detail::places_of(x), detail::places(detail::matched_values(x, y), y.holds_counts()), job);
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
