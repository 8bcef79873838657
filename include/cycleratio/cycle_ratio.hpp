#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <utility>

#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/ratios.hpp>
#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// How much the vertex takes part in other vertices' shortest cycles: the sum over j of
/// c_ij / c_jj, and 0 on no cycle (Fan, Lü, Shi and Zhou, Eq. 1).
/// About the time of counting triangles on real networks; O(V E) at worst.
template <class Graph>
vertex_map<vertex_of<Graph>, double> cycle_ratio(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::cycle_census census = detail::take_census(view.graph(), view.job());
    return view.to_vertex_map(detail::cycle_ratios(std::move(census), view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void cycle_ratio(const Graph& g, Map out, const options& opts = {}) {
    detail::write_scores(cycleratio::cycle_ratio(g, opts), out);
}

/// c_ii: the number of cycles of S through the vertex, other vertices' longer ones included.
/// Exact to 2^53; throws std::overflow_error past the range of double. Costs as `cycle_ratio`.
template <class Graph>
vertex_map<vertex_of<Graph>, double> cycle_number(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycle_census census = detail::take_census(view.graph(), view.job());
    return view.to_vertex_map(detail::cycle_numbers(census), detail::value_kind::count);
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void cycle_number(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::cycle_number(g, opts), out);
}

/// The length of the shortest cycle through the vertex; 0 on no cycle. Costs as `cycle_ratio`.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> vertex_girth(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycle_census census = detail::take_census(view.graph(), view.job());
    return view.to_vertex_map(detail::girths(census));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void vertex_girth(const Graph& g, Map out, const options& opts = {}) {
    detail::write_values(cycleratio::vertex_girth(g, opts), out);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
