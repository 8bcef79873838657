#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/statistics/clustering.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The mean clustering coefficient over all vertices (Watts and Strogatz, 1998). The coefficient of
/// a vertex is the fraction of the pairs of its neighbours that an edge joins, or 0 if it has fewer
/// than two neighbours. Time: O(V + E^1.5).
template <class Graph>
double mean_clustering(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::mean_clustering_of(view.graph(), view.job());
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
