// The shortest cycles through edges. Direction, weights, loops and parallel edges are ignored.
//
// Each function throws `too_large` if it has to number 2^30 edges or more, or 2^31 vertices and
// edges together.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include <cycleratio/cycle_list.hpp>
#include <cycleratio/detail/edges/edge_census.hpp>
#include <cycleratio/detail/edges/edge_girths.hpp>
#include <cycleratio/detail/edges/edge_listing.hpp>
#include <cycleratio/detail/graph/cycle_output.hpp>
#include <cycleratio/detail/graph/edge_output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/edge_map.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The girth of every edge: the length of the shortest cycle through it, or 0 if it is on no cycle.
/// In chemistry this is the size of a bond's smallest ring. In sociology it is the range of a tie,
/// plus 1.
///
/// Time: near that of `cycle_ratio` on real networks; O(E^2) at worst.
template <class Graph>
edge_map<vertex_of<Graph>, std::size_t> edge_girth(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    auto edges = detail::edges_in_order(view.graph(), view.job());
    std::vector<std::size_t> girths = detail::edge_girths(view.graph(), edges, view.job());
    view.job().finish();
    return {view.numbering(), std::move(edges), std::move(girths)};
}

/// Writes the length of the shortest cycle through each edge, or 0, into `out`: a writable property
/// map of the graph's edge descriptors. A loop gets 0, and parallel edges get the same value.
template <class Graph, class Map, class = detail::if_output_map<Map>>
void edge_girth(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_edge_values(g, cycleratio::edge_girth(g, opts), std::forward<Map>(out));
}

/// The cycle number of every edge.
///
/// Let S_E be the cycles that are a shortest cycle of at least one of their edges. The cycle number
/// of an edge is the number of cycles in S_E through it. That includes longer cycles that are the
/// shortest of another edge.
///
/// Counts are exact up to 2^53. One that exceeds the range of double throws std::overflow_error.
/// Time: a few times that of `cycle_ratio` on real networks; O(E^2) at worst.
template <class Graph>
edge_map<vertex_of<Graph>, double> edge_cycle_number(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    auto edges = detail::edges_in_order(view.graph(), view.job());
    std::vector<double> numbers = detail::edge_cycle_numbers(view.graph(), edges, view.job());
    view.job().finish();
    return {view.numbering(), std::move(edges), std::move(numbers)};
}

/// Writes the cycle numbers, as defined above, into `out`: a writable property map of the graph's
/// edge descriptors. A loop gets 0, and parallel edges get the same value.
template <class Graph, class Map, class = detail::if_output_map<Map>>
void edge_cycle_number(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_edge_values(g, cycleratio::edge_cycle_number(g, opts), std::forward<Map>(out));
}

/// Counts the cycles that are a shortest cycle of at least one of their edges, and gives a map from
/// each length that occurs to the number of those cycles. In materials science these are the
/// statistics of Guttman rings.
///
/// Counts are exact up to 2^53. One that exceeds the range of double throws std::overflow_error.
/// Time: that of `edge_cycle_number`.
template <class Graph>
std::map<std::size_t, double> edge_cycle_length_histogram(const Graph& g,
                                                          const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    auto histogram = detail::histogram_of(detail::edge_cycles_by_length(view.graph(), view.job()));
    view.job().finish();
    return histogram;
}

/// A map with one entry, from the length of the shortest cycles through the edge between `u` and
/// `v` to their number. It is empty if the edge is on no cycle. If there is no such edge it throws
/// std::out_of_range. Time: O(V + E).
template <class Graph>
std::map<std::size_t, double> cycle_length_histogram_through_edge(const Graph& g,
                                                                  const vertex_of<Graph>& u,
                                                                  const vertex_of<Graph>& v,
                                                                  const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycles_of_edge found(view.graph(), view.numbering()->at(u),
                                       view.numbering()->at(v), view.job());
    auto histogram = detail::histogram_of(found.by_length());
    view.job().finish();
    return histogram;
}

/// Calls `visit(cycle)` once for each cycle that is a shortest cycle of at least one of its edges,
/// and stores none.
///
/// The calls are made on the calling thread. A cycle is a `const std::vector` of descriptors in
/// walking order, valid during the call only. A visitor that returns false ends the listing. Time:
/// one search for each edge that is on no triangle, plus the total length of the cycles visited.
template <class Graph, class Visit>
void for_each_edge_shortest_cycle(const Graph& g, Visit&& visit, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::stream_edge_cycles(view.graph(), view.job(),
                               detail::visitor_of_descriptors(view, visit));
    view.job().finish();
}

/// Lists the cycles that are a shortest cycle of at least one of their edges, each once, in the
/// order of `for_each_edge_shortest_cycle`.
///
/// They can be exponentially many, so they are counted first. A cycle takes 8 bytes and 4 more for
/// each vertex, and a list that exceeds `max_result_bytes` throws `too_large`.
template <class Graph>
cycle_list<vertex_of<Graph>> edge_shortest_cycles(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::to_cycle_list(
        view, detail::edge_cycles_by_length(view.graph(), view.job()),
        [&](auto add) { detail::stream_edge_cycles(view.graph(), view.job(), add); });
}

/// Lists the shortest cycles through the edge between `u` and `v`, each starting with `u` and then
/// `v`. The list is empty if the edge is on no cycle.
///
/// If there is no such edge it throws std::out_of_range, and a list that exceeds `max_result_bytes`
/// throws `too_large`. Time: O(V + E), plus the total length of the cycles.
template <class Graph>
cycle_list<vertex_of<Graph>> shortest_cycles_through_edge(const Graph& g, const vertex_of<Graph>& u,
                                                          const vertex_of<Graph>& v,
                                                          const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::cycles_of_edge found(view.graph(), view.numbering()->at(u),
                                       view.numbering()->at(v), view.job());
    return detail::to_cycle_list(view, found.by_length(), [&](auto add) { found.for_each(add); });
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
