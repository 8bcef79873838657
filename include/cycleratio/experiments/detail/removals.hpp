#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <boost/pending/disjoint_sets.hpp>
#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail {

/// The size of the largest component after 1 ... N removals. Components are easier to merge than
/// to split, so the vertices are put back, last one first (Newman and Ziff, 2000).
inline std::vector<vertex_id> largest_after_removals(const csr& g,
                                                     const std::vector<vertex_id>& order,
                                                     job& job) {
    std::vector<vertex_id> rank(g.size());
    std::vector<vertex_id> parent(g.size());
    // Not bare pointers: after reverse_graph.hpp, disjoint_sets no longer finds their `get`.
    using array_map =
        boost::iterator_property_map<vertex_id*, boost::typed_identity_property_map<vertex_id>>;
    boost::disjoint_sets<array_map, array_map> components{array_map(rank.data()),
                                                          array_map(parent.data())};
    // Right for the representative of a component; 0 for a vertex that is still out.
    std::vector<vertex_id> size(g.size(), 0);
    std::vector<vertex_id> largest(g.size(), 0);
    job.begin_stage(1, g.size());
    for (std::size_t removed = g.size(); removed > 1; --removed) {
        vertex_id own = order[removed - 1];
        components.make_set(own);
        size[own] = 1;
        for (const vertex_id u : g.neighbors(own)) {
            if (size[u] == 0) continue;
            const vertex_id other = components.find_set(u);
            if (other == own) continue;
            const vertex_id merged_size = size[own] + size[other];
            components.link(own, other);
            own = components.find_set(own);
            size[own] = merged_size;
        }
        largest[removed - 2] = std::max(largest[removed - 1], size[own]);
        job.advance(1);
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

}  // namespace cycleratio::detail
