#pragma once

#include <cycleratio/detail/cycles/bundles/bundle_maker.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/length_counts.hpp>
#include <cycleratio/detail/cycles/listing/upward.hpp>
#include <cycleratio/detail/cycles/listing/walk.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The shortest cycles of one vertex, by a single search that excludes only the trees.
struct vertex_cycles {
    vertex_cycles(const csr& g, vertex_id root, job& job) {
        const girth_table girths(g, job);
        const csr upward = turned_upward(g, job);
        const lazy_blocks no_blocks;
        cycle_search search({g, upward, girths, no_blocks}, job);
        tree = search.run(root, {girths.next_turn(), no_cycle});
        if (!tree.has_cycles()) return;
        bundle_list bundles;
        const search_graph unmerged(upward);
        bundle_maker().add(tree, unmerged, bundles, job);
        count = bundle_counter<wide>().count(bundles[0], unmerged, job);
    }

    length_counts by_length() const {
        length_counts counts;
        counts.add(tree.length, count);
        return counts;
    }

    /// Calls `visit(cycle)` until it returns false. Each cycle starts at the root.
    template <class Visit>
    void for_each(Visit visit) const {
        if (tree.has_cycles()) cycle_walk().for_each_cycle(tree, visit);
    }

    search_tree tree;
    wide count;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
