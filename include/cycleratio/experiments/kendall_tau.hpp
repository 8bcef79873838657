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

/// Kendall's tau-b (Eq. 7) of two ranges of scores, paired by position, with the ties of `ranking`.
/// No value when either is constant. O(N log N) time.
template <class X = std::vector<double>, class Y = std::vector<double>>
std::optional<double> kendall_tau(const X& x, const Y& y, const options& opts = {}) {
    detail::job job(opts);
    return detail::tau_of_places(detail::places_of(x), detail::places_of(y), job);
}

/// The same for two results of this library, paired by vertex.
template <class Vertex, class X, class Y>
std::optional<double> kendall_tau(const vertex_map<Vertex, X>& x, const vertex_map<Vertex, Y>& y,
                                  const options& opts = {}) {
    detail::job job(opts);
    return detail::tau_of_places(
        detail::places_of(x), detail::places(detail::matched_values(x, y), y.holds_counts()), job);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
