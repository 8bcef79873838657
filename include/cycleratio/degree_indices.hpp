#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <utility>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/degree_indices.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The degree of every vertex: the number of other vertices that an edge joins it to. Direction,
/// weights, loops and parallel edges are ignored. Time: O(V + E).
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> degrees(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::degrees_of<std::size_t>(view.graph()));
}

/// Writes the number of distinct neighbours of each vertex into `out`: a writable property map, or
/// a std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void degrees(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::degrees(g, opts), std::forward<Map>(out));
}

/// The H-index of every vertex: the largest h such that it has h neighbours of degree h or more (Lü
/// et al., 2016). Direction, weights, loops and parallel edges are ignored. Time: O(V + E).
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> h_index(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::h_indices(view.graph(), view.job()));
}

/// Writes the H-index of each vertex, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void h_index(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::h_index(g, opts), std::forward<Map>(out));
}

/// The coreness of every vertex: the largest k such that it is in a subgraph whose degrees are all
/// k or more (Kitsak et al., 2010). Direction, weights, loops and parallel edges are ignored. Time:
/// O(V + E).
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> coreness(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::core_numbers(view.graph(), view.job()));
}

/// Writes the coreness of each vertex, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void coreness(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::coreness(g, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
