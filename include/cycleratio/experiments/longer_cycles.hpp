// Longer cycles can be exponentially many: `options::max_search_steps` limits the work on them.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>
#include <utility>

#include <cycleratio/cycle_ratio.hpp>
#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/longer_cycles/longer_census.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The cycle ratio of order k of every vertex (section VI of the paper).
///
/// For each vertex, take the k smallest distinct lengths of the simple cycles through it, or all
/// those lengths if there are fewer. Let S be the simple cycles that have such a length for at
/// least one of their vertices, and c_ij the number of cycles in S through both i and j. The ratio
/// of i is the sum of c_ij / c_jj over all j with c_ij > 0. So k = 1 gives `cycle_ratio`.
///
/// Time: grows with the number of cycles. Memory: O(V + E) for each thread.
template <class Graph>
vertex_map<vertex_of<Graph>, double> higher_order_cycle_ratio(const Graph& g, std::size_t k,
                                                              const options& opts = {}) {
    if (k == 0) detail::refuse("the order k of a cycle ratio must be at least 1");
    if (k == 1) return cycleratio::cycle_ratio(g, opts);
    detail::snapshot<Graph> view(g, opts);
    detail::longer_census census(view.graph(), k, detail::longer_census::unbounded, view.job());
    return view.to_vertex_map(census.ratios());
}

/// Writes the cycle ratios of order k, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void higher_order_cycle_ratio(const Graph& g, std::size_t k, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::higher_order_cycle_ratio(g, k, opts), std::forward<Map>(out));
}

/// A map from each length up to `max_length` to the number of simple cycles of that length,
/// shortest or not. A simple cycle repeats no vertex. A length that no cycle has is left out.
///
/// Time: grows with the number of cycles. Memory: O(V + E) for each thread.
template <class Graph>
std::map<std::size_t, double> count_cycles(const Graph& g, std::size_t max_length,
                                           const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::longer_census census(view.graph(), detail::longer_census::unbounded, max_length,
                                       view.job());
    view.job().finish();
    return census.histogram();
}

/// For each length up to `max_length`, the number of simple cycles of that length through each
/// vertex. A simple cycle repeats no vertex, and counts once whatever its start and direction: each
/// vertex of the complete graph on 5 vertices is on 12 cycles of length 5.
///
/// A length that no cycle has is left out. The cycles are walked one by one, so `max_search_steps`
/// limits the work. The result takes 8 bytes for each vertex and length, within `max_result_bytes`.
template <class Graph>
std::map<std::size_t, vertex_map<vertex_of<Graph>, double>> vertex_cycle_counts(
    const Graph& g, std::size_t max_length, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::longer_census census(view.graph(), detail::longer_census::unbounded, max_length,
                                 view.job(), /*counts_by_vertex=*/true);
    std::map<std::size_t, vertex_map<vertex_of<Graph>, double>> counts;
    for (auto& [length, through] : census.take_counts_by_vertex()) {
        counts.try_emplace(length, view.numbering(), std::move(through), detail::value_kind::count);
    }
    view.job().finish();
    return counts;
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
