#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/common/merging_sets.hpp>
#include <cycleratio/experiments/detail/common/sweep.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The size of the largest component after 1 ... N removals. Components are easier to merge than
/// to split, so the vertices are put back, last one first (Newman and Ziff, 2000).
inline std::vector<vertex_id> largest_after_removals(const csr& g,
                                                     const std::vector<vertex_id>& order,
                                                     job& job) {
    merging_sets components(g.size());
    const std::vector<vertex_id> last_first(order.rbegin(), order.rend());
    std::vector<char> is_back(g.size(), 0);
    std::vector<vertex_id> largest(g.size(), 0);
    // A step of progress reads the clock, which takes longer than most removals.
    constexpr std::size_t removals_per_step = 64;
    job.begin_stage(1, g.size() / removals_per_step);
    for (std::size_t removed = g.size(); removed > 1; --removed) {
        const vertex_id v = order[removed - 1];
        prefetch_ahead(g, last_first, g.size() - removed);
        is_back[v] = 1;
        vertex_id root = v;
        for (const vertex_id u : g.neighbors(v)) {
            if (is_back[u] != 0) root = components.merge(root, u);
        }
        largest[removed - 2] = std::max(largest[removed - 1], components.size_of(root));
        if (removed % removals_per_step == 0) job.advance(1);
    }
    job.finish();
    return largest;
}

template <class Graph, class Order>
std::vector<vertex_id> percolate(const Graph& g, const Order& order, const options& opts) {
    snapshot<Graph> view(g, opts);
    return largest_after_removals(view.graph(), order_ids(*view.numbering(), order, view.job()),
                                  view.job());
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
