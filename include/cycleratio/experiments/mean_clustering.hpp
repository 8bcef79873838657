#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/statistics/clustering.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {

/// The mean, over all vertices, of the share of their pairs of neighbours that are joined; that
/// share is 0 below degree 2 (Watts and Strogatz, 1998). O(V + E^1.5) time.
template <class Graph>
double mean_clustering(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::mean_clustering_of(view.graph(), view.job());
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
