// Longer cycles can be exponentially many: `options::max_search_steps` limits the work on them.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>

#include <cycleratio/cycle_ratio.hpp>
#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/longer_cycles/longer_census.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// Cycle ratio over the simple cycles that have one of the k smallest cycle lengths of one of their
/// vertices (the paper's section VI). k = 1 is `cycle_ratio`. O(V + E) memory for each thread.
template <class Graph>
vertex_map<vertex_of<Graph>, double> higher_order_cycle_ratio(const Graph& g, std::size_t k,
                                                              const options& opts = {}) {
    if (k == 0) detail::refuse("the order k of a cycle ratio must be at least 1");
    if (k == 1) return cycleratio::cycle_ratio(g, opts);
    detail::snapshot<Graph> view(g, opts);
    detail::longer_census census(view.graph(), k, detail::longer_census::unbounded, view.job());
    return view.to_vertex_map(census.ratios());
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void higher_order_cycle_ratio(const Graph& g, std::size_t k, Map out, const options& opts = {}) {
    detail::write_scores(cycleratio::higher_order_cycle_ratio(g, k, opts), out);
}

/// How many simple cycles there are of each length up to `max_length` (Fig. S1). A length that no
/// cycle has is left out. O(V + E) memory for each thread.
template <class Graph>
std::map<std::size_t, double> count_cycles(const Graph& g, std::size_t max_length,
                                           const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::longer_census census(view.graph(), detail::longer_census::unbounded, max_length,
                                       view.job());
    view.job().finish();
    return census.histogram();
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
