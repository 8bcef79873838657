// Where a search may go: not to a vertex whose claim excludes the root's, and not out of the root's
// blocks.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/blocks/block_forest.hpp>
#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The blocks of a graph, once they are worth finding. A cycle stays in one block, but on most real
/// networks finding the blocks costs more than it saves. So that waits until the searches have
/// taken many times as long.
class lazy_blocks {
public:
    /// The block that holds the edge from a vertex to its parent in the depth-first forest.
    struct label {
        /// The vertex that starts the block, which names it.
        vertex_id name;
        /// The vertex on which the block hangs. That is the only one of its vertices with another
        /// label.
        vertex_id hangs_on;
    };

    /// Records what further searches have cost. No search may be running.
    void add_steps(std::uint64_t steps, const csr& g, job& job) {
        steps_ += steps;
        const double affordable = job.tuned().steps_per_arc_before_blocks * g.arc_count();
        if (is_done_ || static_cast<double>(steps_) < affordable) return;
        is_done_ = true;
        const block_forest forest = find_blocks(g, job);
        // One block excludes nothing, and would only slow the searches.
        if (std::count(forest.starts_block.begin(), forest.starts_block.end(), 1) <= 1) return;
        labels_.reserve(g.size());
        for (const vertex_id name : forest.block_names()) {
            labels_.push_back({name, forest.parent[name]});
        }
    }

    bool are_known() const { return !labels_.empty(); }

    bool in_same_block(vertex_id u, vertex_id v) const {
        return labels_[u].name == labels_[v].name || labels_[u].hangs_on == v ||
               labels_[v].hangs_on == u;
    }

private:
    buffer<label> labels_;
    std::uint64_t steps_ = 0;
    bool is_done_ = false;
};

/// All that a search reads.
struct search_space {
    const csr& graph;
    /// Each edge of the graph in one direction. Hubs should have few of these arcs.
    list_tails upward;
    const girth_table& girths;
    const lazy_blocks& blocks;
    bool graph_has_hubs = has_hubs(graph);

    /// Tests whether a vertex is on no cycle that a root can own by its claim.
    struct exclusion {
        bool operator()(vertex_id v) const {
            if (has_blocks && !space.blocks.in_same_block(v, root)) return true;
            return claims[v].excludes(root_claim);
        }

        const search_space& space;
        vertex_id root;
        claim root_claim;
        girth_table::reader claims = space.girths.claims();
        bool has_blocks = space.blocks.are_known();
    };
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
