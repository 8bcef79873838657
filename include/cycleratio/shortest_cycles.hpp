// Counts and lists shortest cycles. Direction, weights, loops and parallel edges are ignored.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <cycleratio/cycle_list.hpp>
#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/listing/one_vertex.hpp>
#include <cycleratio/detail/cycles/listing/stream.hpp>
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
    auto histogram = detail::cycles_by_length(detail::take_census(view.graph(), view.job()));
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
    const double cycles = detail::require_finite_count(static_cast<double>(found.count));
    view.job().finish();
    if (cycles == 0) return {};
    return {{found.tree.length, cycles}};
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
    std::vector<vertex_of<Graph>> descriptors;
    detail::stream_cycles(view.graph(), view.job(), [&](detail::slice<detail::vertex_id> ids) {
        descriptors.clear();
        for (const detail::vertex_id id : ids) {
            descriptors.push_back(view.numbering()->descriptor(id));
        }
        if constexpr (std::is_void_v<decltype(visit(std::as_const(descriptors)))>) {
            visit(std::as_const(descriptors));
            return true;
        } else {
            return static_cast<bool>(visit(std::as_const(descriptors)));
        }
    });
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
    detail::wide cycles;
    detail::wide total_length;
    for (const auto& [length, count] : detail::take_census(view.graph(), view.job()).by_length()) {
        cycles += count;
        total_length += count * static_cast<double>(length);
    }
    const auto list = std::make_shared<detail::cycle_storage<vertex_of<Graph>>>(
        view.numbering(), cycles, total_length, view.job());
    detail::stream_cycles(view.graph(), view.job(), [&](auto ids) { return list->add(ids); });
    view.job().finish();
    return {{list}, 0, list->size()};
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
    const auto list = std::make_shared<detail::cycle_storage<vertex_of<Graph>>>(
        view.numbering(), found.count, found.count * found.tree.length, view.job());
    if (found.tree.has_cycles()) {
        detail::cycle_walk().for_each_cycle(found.tree, [&](auto ids) {
            view.job().pulse(list->size());
            return list->add(ids);
        });
    }
    view.job().finish();
    return {{list}, 0, list->size()};
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
