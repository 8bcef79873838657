#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <utility>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/articulation_ranking.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// For every vertex, by how much the number of connected components grows when that vertex is
/// deleted (Tishby et al., 2018). An isolated vertex has 0. Direction, weights, loops and parallel
/// edges are ignored. Time: O(V + E).
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> articulation_ranking(const Graph& g,
                                                               const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::components_added(view.graph(), view.job()));
}

/// Writes the number of components that deleting each vertex adds into `out`: a writable property
/// map, or a std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void articulation_ranking(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::articulation_ranking(g, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
