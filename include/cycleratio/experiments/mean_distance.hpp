#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/statistics/distances.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {

/// The mean distance from `samples` random vertices to those that they reach; exact when
/// `samples` is V or more. O(samples · (V + E)) time.
template <class Graph>
double approximate_mean_distance(const Graph& g, std::size_t samples, std::uint64_t seed,
                                 const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::mean_distance_of(view.graph(), samples, seed, view.job());
}

/// The mean distance over the pairs of distinct vertices that a path joins. O(V (V + E)) time.
template <class Graph>
double mean_distance(const Graph& g, const options& opts = {}) {
    return cycleratio::approximate_mean_distance(g, std::numeric_limits<std::size_t>::max(), 0,
                                                 opts);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
