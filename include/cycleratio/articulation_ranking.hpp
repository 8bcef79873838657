#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/articulation_ranking.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// The number of components added by deleting the vertex; 0 for an isolated one
/// (Tishby et al., 2018). O(V + E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> articulation_ranking(const Graph& g,
                                                               const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::components_added(view.graph(), view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void articulation_ranking(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::articulation_ranking(g, opts), out);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
