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
inline namespace CYCLERATIO_PER_BUILD {

/// The cycle ratio of every vertex: how much it takes part in the shortest cycles of other vertices
/// (Fan, Lü, Shi and Zhou 2021, Eq. 1).
///
/// Let S be the cycles that are a shortest cycle of at least one of their vertices, and c_ij the
/// number of cycles in S through both i and j. The ratio of i is the sum of c_ij / c_jj over all j
/// with c_ij > 0, including i itself. It is 0 if i is on no cycle. Direction, weights, loops and
/// parallel edges are ignored.
///
/// Time: near that of counting triangles if most vertices are on one; O(V E) at worst.
template <class Graph>
vertex_map<vertex_of<Graph>, double> cycle_ratio(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::cycle_census census = detail::take_census(view.take_graph(), view.job());
    return view.to_vertex_map(detail::cycle_ratios(std::move(census), view.job()));
}

/// Writes the cycle ratios, as defined above, into `out`: a writable property map, or a std::vector
/// indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void cycle_ratio(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::cycle_ratio(g, opts), std::forward<Map>(out));
}

/// The cycle number of every vertex.
///
/// Let S be the cycles that are a shortest cycle of at least one of their vertices. The cycle
/// number of a vertex is the number of cycles in S through it. That includes longer cycles that are
/// the shortest of another vertex. Direction, weights, loops and parallel edges are ignored.
///
/// Counts are exact up to 2^53. One that exceeds the range of double throws std::overflow_error.
/// Time: that of `cycle_ratio`.
template <class Graph>
vertex_map<vertex_of<Graph>, double> cycle_number(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycle_census census = detail::take_census(view.take_graph(), view.job());
    return view.to_vertex_map(detail::cycle_numbers(census, view.job()), detail::value_kind::count);
}

/// Writes the cycle numbers, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void cycle_number(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::cycle_number(g, opts), std::forward<Map>(out));
}

/// The girth of every vertex: the length of the shortest cycle through it, or 0 if it is on no
/// cycle. Direction, weights, loops and parallel edges are ignored. Time: that of `cycle_ratio`.
template <class Graph>
vertex_map<vertex_of<Graph>, std::size_t> vertex_girth(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycle_census census = detail::take_census(view.take_graph(), view.job());
    return view.to_vertex_map(detail::girths(census, view.job()));
}

/// Writes the length of the shortest cycle through each vertex, or 0, into `out`: a writable
/// property map, or a std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void vertex_girth(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_values(cycleratio::vertex_girth(g, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
