// Turns a search tree into a bundle. It climbs from the meetings to the root, and so never sees the
// nodes that are on no cycle.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/cycles/search/search_tree.hpp>
#include <cycleratio/detail/cycles/twins.hpp>
#include <cycleratio/detail/numbers/bits.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class bundle_maker {
public:
    /// If a search reaches every vertex.
    static constexpr std::size_t most_bytes_per_vertex = sizeof(node_id);

    /// Appends the bundle of the tree's cycles.
    void add(const search_tree& tree, const search_graph& graph, bundle_list& bundles, job& job) {
        CYCLERATIO_ASSERT(tree.has_cycles());
        if (!copy_single_cycle(tree, graph, bundles)) copy_cycles(tree, bundles, job);
        bundles.finish(tree.length);
    }

private:
    static constexpr std::size_t word_bits = 64;

    /// Returns false, and adds nothing, if the tree has more than one cycle.
    static bool copy_single_cycle(const search_tree& tree, const search_graph& graph,
                                  bundle_list& bundles) {
        if (tree.joins.size() != 1 || !tree.junctions.empty()) return false;
        bundles.add_node(tree.nodes[root_node].vertex);
        bool has_others = false;
        for (node_id k : {tree.joins[0].left, tree.joins[0].right}) {
            for (; k != root_node; k = tree.nodes[k].parent) {
                bundles.add_node(tree.nodes[k].vertex);
                has_others |= tree.latest_fork[k] != search_tree::no_fork;
                has_others |= graph.twins_of(tree.nodes[k].vertex) > 1;
            }
        }
        if (has_others) bundles.forget_new_nodes();
        return !has_others;
    }

    void copy_cycles(const search_tree& tree, bundle_list& bundles, job& job) {
        if (copy_of_.size() < tree.size) {
            copy_of_.resize(tree.nodes.size());
            is_pending_.resize(tree.nodes.size() / word_bits + 1, 0);
        }
        // Nodes are visited in descending order, and parents have lower numbers than their
        // children. So no node is asked for after its bit has been cleared.
        const auto copy = [&](node_id k) {
            const std::uint64_t bit = std::uint64_t{1} << k % word_bits;
            std::uint64_t& word = is_pending_[k / word_bits];
            if ((word & bit) == 0) copy_of_[k] = bundles.add_node(tree.nodes[k].vertex);
            word |= bit;
            return copy_of_[k];
        };

        copy(root_node);
        // A junction gets a node for each of its meetings, as a child of the left side.
        tree.for_each_meeting(parents_, [&](const meeting& meeting) {
            const bool is_join = meeting.junction == no_vertex;
            const node_id end =
                is_join ? copy(*meeting.left.first) : bundles.add_node(meeting.junction);
            for (const node_id k : meeting.right) bundles.add_join(end, copy(k));
            if (is_join) return true;
            for (const node_id k : meeting.left) bundles.add_arc(end, copy(k));
            return true;
        });
        for (std::size_t word = (tree.size - 1) / word_bits + 1; word-- > 0;) {
            while (is_pending_[word] != 0) {
                const unsigned bit = highest_bit(is_pending_[word]);
                is_pending_[word] ^= std::uint64_t{1} << bit;
                const auto k = static_cast<node_id>(word * word_bits + bit);
                if (k == root_node) return;
                tree.for_each_parent(k,
                                     [&](node_id up) { bundles.add_arc(copy_of_[k], copy(up)); });
                job.pulse(k);
            }
        }
    }

    /// A bit for each node of the tree that has a copy, and whose parents are still to be copied.
    buffer<std::uint64_t> is_pending_;
    buffer<node_id> copy_of_;
    buffer<node_id> parents_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
