#pragma once

#include <cycleratio/detail/cycles/bundle.hpp>
#include <cycleratio/detail/cycles/search.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>

namespace cycleratio::detail {

/// The shortest cycles of one vertex, by a single search.
struct vertex_cycles {
    vertex_cycles(const csr& g, vertex_id root, job& job) {
        const girth_ledger ledger(g, job);
        const csr upward = turned_upward(g, job);
        tree = cycle_search(g, upward, ledger, job).run(root, no_cycle);
        count = path_counts(bundle_of(tree, job), job).cycles();
    }

    search_tree tree;
    wide count;
};

}  // namespace cycleratio::detail
