// S: the cycles that are a shortest cycle of at least one of their vertices.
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

/// How many cycles of S have each length. Counts are exact to 2^53; one past the range of double
/// throws std::overflow_error. Costs as `cycle_ratio`.
template <class Graph>
std::map<std::size_t, double> cycle_length_histogram(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    auto histogram = detail::cycles_by_length(detail::take_census(view.graph(), view.job()));
    view.job().finish();
    return histogram;
}

/// The same for the shortest cycles through `v`, which have one length; empty if it is on no cycle.
/// Throws std::out_of_range for an unknown vertex. O(V + E) time.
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

/// Calls `visit(cycle)` on the calling thread for each cycle of S, and stores none. A cycle is a
/// `const std::vector` of descriptors in walking order, valid during the call only. A visitor that
/// returns false ends the listing. Costs as `cycle_ratio`, plus the length of the cycles visited.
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

/// S, in the order of `for_each_shortest_cycle`. It is counted first, and a list past
/// `max_result_bytes` throws `too_large`: a cycle takes 8 bytes, and 4 more for each vertex.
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

/// The shortest cycles through `v`, each starting at `v`; none if it is on no cycle. Throws
/// std::out_of_range for an unknown vertex. O(V + E) time, plus the length of the list.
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

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
