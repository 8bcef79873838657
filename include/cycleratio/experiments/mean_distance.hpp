#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/statistics/distances.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// An estimate of `mean_distance`: the mean number of edges on a shortest path from `samples`
/// random vertices to the other vertices that they reach. It is exact when `samples` is V or more.
/// Time: O(samples (V + E)).
template <class Graph>
double approximate_mean_distance(const Graph& g, std::size_t samples, std::uint64_t seed,
                                 const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::mean_distance_of(view.graph(), samples, seed, view.job());
}

/// The mean number of edges on a shortest path, over the pairs of distinct vertices that a path
/// joins. A graph with no edges throws std::invalid_argument. Time: O(V (V + E)).
template <class Graph>
double mean_distance(const Graph& g, const options& opts = {}) {
    return cycleratio::approximate_mean_distance(g, std::numeric_limits<std::size_t>::max(), 0,
                                                 opts);
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
