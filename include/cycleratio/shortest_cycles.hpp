// Counts and lists shortest cycles. Direction, weights, loops and parallel edges are ignored.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>

#include <cycleratio/cycle_list.hpp>
#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/listing/one_vertex.hpp>
#include <cycleratio/detail/cycles/listing/stream.hpp>
#include <cycleratio/detail/graph/cycle_output.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// Counts the cycles that are a shortest cycle of at least one of their vertices, and gives a map
/// from each length that occurs to the number of those cycles.
///
/// Counts are exact up to 2^53. One that exceeds the range of double throws std::overflow_error.
/// Time: that of `cycle_ratio`.
template <class Graph>
std::map<std::size_t, double> cycle_length_histogram(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    auto histogram = detail::cycles_by_length(detail::take_census(view.take_graph(), view.job()));
    view.job().finish();
    return histogram;
}

/// A map with one entry, from the length of the shortest cycles through `v` to their number. It is
/// empty if `v` is on no cycle. An unknown vertex throws std::out_of_range. Time: O(V + E).
template <class Graph>
std::map<std::size_t, double> cycle_length_histogram_through(const Graph& g,
                                                             const vertex_of<Graph>& v,
                                                             const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::vertex_cycles found(view.graph(), view.numbering()->at(v), view.job());
    auto histogram = detail::histogram_of(found.by_length());
    view.job().finish();
    return histogram;
}

/// Calls `visit(cycle)` once for each cycle that is a shortest cycle of at least one of its
/// vertices, and stores none.
///
/// The calls are made on the calling thread. A cycle is a `const std::vector` of descriptors in
/// walking order, valid during the call only. A visitor that returns false ends the listing. Time:
/// that of `cycle_ratio`, plus the total length of the cycles visited.
template <class Graph, class Visit>
void for_each_shortest_cycle(const Graph& g, Visit&& visit, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::stream_cycles(view.graph(), view.job(), detail::visitor_of_descriptors(view, visit));
    view.job().finish();
}

/// Lists the cycles that are a shortest cycle of at least one of their vertices, each once, in the
/// order of `for_each_shortest_cycle`.
///
/// They can be exponentially many, so they are counted first. A cycle takes 8 bytes and 4 more for
/// each vertex, and a list that exceeds `max_result_bytes` throws `too_large`. Time: that of
/// `cycle_ratio`, plus the total length of the cycles.
template <class Graph>
cycle_list<vertex_of<Graph>> shortest_cycles(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::length_counts counts =
        detail::take_census(detail::borrowed(view.graph()), view.job()).by_length();
    return detail::to_cycle_list(
        view, counts, [&](auto add) { detail::stream_cycles(view.graph(), view.job(), add); });
}

/// Lists the shortest cycles through `v`, each starting at `v`. The list is empty if `v` is on no
/// cycle.
///
/// An unknown vertex throws std::out_of_range, and a list that exceeds `max_result_bytes` throws
/// `too_large`. Time: O(V + E), plus the total length of the cycles.
template <class Graph>
cycle_list<vertex_of<Graph>> shortest_cycles_through(const Graph& g, const vertex_of<Graph>& v,
                                                     const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::vertex_cycles found(view.graph(), view.numbering()->at(v), view.job());
    return detail::to_cycle_list(view, found.by_length(), [&](auto add) { found.for_each(add); });
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
