#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/degree_indices.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// The number of distinct neighbours, the vertex itself not counted. O(V + E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> degrees(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::degrees_of<std::size_t>(view.graph()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void degrees(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::degrees(g, opts), out);
}

/// The largest h such that the vertex has h neighbours of degree h or more (Lü et al., 2016).
/// O(V + E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> h_index(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::h_indices(view.graph(), view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void h_index(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::h_index(g, opts), out);
}

/// The largest k such that the vertex is in a subgraph whose degrees are all k or more
/// (Kitsak et al., 2010). O(V + E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> coreness(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::core_numbers(view.graph(), view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void coreness(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::coreness(g, opts), out);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
