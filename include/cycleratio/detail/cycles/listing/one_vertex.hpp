#pragma once

#include <cycleratio/detail/cycles/bundles/bundle_maker.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/listing/upward.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail {

/// The shortest cycles of one vertex, by a single search.
struct vertex_cycles {
    vertex_cycles(const csr& g, vertex_id root, job& job) {
        const girth_ledger ledger(g, job);
        const csr upward = turned_upward(g, job);
        tree = cycle_search(g, upward, ledger, job).run(root, no_cycle);
        if (!tree.has_cycles()) return;
        bundle_list bundles;
        bundle_maker().add(tree, bundles, job);
        count = bundle_counter<wide>().count(bundles[0], job, [](vertex_id, wide) {});
    }

    search_tree tree;
    wide count;
};

}  // namespace cycleratio::detail
