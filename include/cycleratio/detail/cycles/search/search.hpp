// Finds the shortest cycles through a root. Boost's breadth_first_search has one front and clears
// a map of all vertices each time; this search has two fronts and costs only what it visits.
//
// The heavy front grows from the root's neighbour of highest degree, and the light front from all
// its other neighbours. A cycle is found where the two fronts meet, or where two branches meet
// within the light front. The front with fewer arcs grows next, so a hub is met from the other
// side and is seldom expanded.
//
// The order in which it finds cycles is the order in which they are listed, which must not change.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include <cycleratio/detail/arrays/unrolled.hpp>
#include <cycleratio/detail/cycles/search/arc_batch.hpp>
#include <cycleratio/detail/cycles/search/search_space.hpp>
#include <cycleratio/detail/cycles/search/search_tree.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A rough estimate of what a search costs before it scans its first arc.
inline constexpr double steps_to_start_search = 50;

class cycle_search {
public:
    /// If a search reaches every vertex.
    static constexpr std::size_t most_bytes_per_vertex =
        sizeof(std::uint32_t) + search_tree::bytes_per_node;

    cycle_search(const search_space& space, job& job)
        : space_(space), job_(job), mark_(space.graph.size(), 0), base_(job.tuned().first_mark) {}

    /// Finds the shortest cycles through `root` that are no longer than its claim, and that pass no
    /// excluded vertex. The tree is valid until the next run.
    const search_tree& run(vertex_id root, claim root_claim) {
        stops_at_first_cycle_ = false;
        if (start(root, root_claim, no_vertex)) grow_fronts();
        return tree_;
    }

    /// The length of the shortest such cycle that has the edge from `root` to `hop`, or no_cycle.
    /// Those are the cycles where the fronts meet, if the heavy front grows from `hop`.
    cycle_length girth_of_edge(vertex_id root, vertex_id hop, claim root_claim) {
        stops_at_first_cycle_ = true;
        if (start(root, root_claim, hop)) {
            light_.has_branches = false;
            grow_fronts();
        }
        return tree_.has_cycles() ? tree_.length : no_cycle;
    }

    /// The arcs that the last run scanned.
    std::uint64_t steps() const { return steps_; }

private:
    /// The nodes [first, last), which have one depth and are sorted by branch.
    struct front {
        node_id first;
        node_id last;
        cycle_length depth;
        /// The number of their arcs, or 0 until `arcs_of` has counted them.
        std::uint64_t arcs;
        /// Whether they are in several branches. If so, the tree has the branch of each.
        bool has_branches;

        node_id size() const { return last - first; }
        bool empty() const { return first == last; }
        bool contains(node_id k) const { return k >= first && k < last; }
    };

    // Choosing the next move

    void grow_fronts() {
        while (true) {
            const bool meets_across = fronts_can_meet();
            const bool meets_within = light_branches_can_meet();
            if (!meets_across && !meets_within) return;
            // While light branches can meet, the heavy front must not become the deeper one, or it
            // could take a vertex that lies on a shortest cycle of theirs.
            CYCLERATIO_ASSERT(!meets_within || heavy_.depth <= light_.depth);
            const bool heavy_must_wait =
                meets_within && (!meets_across || heavy_.depth == light_.depth);
            const bool light_grows = heavy_must_wait || light_has_fewer_arcs();
            front& growing = light_grows ? light_ : heavy_;
            if (meets_across && probe_is_cheaper(growing) && probe()) return;
            expand(growing, light_grows ? heavy_ : light_, light_grows && meets_within);
        }
    }

    bool has_enough() const { return stops_at_first_cycle_ && tree_.has_cycles(); }

    bool fronts_can_meet() const {
        return !heavy_.empty() && !light_.empty() && heavy_.depth + light_.depth < tree_.length;
    }

    bool light_branches_can_meet() const {
        return light_.has_branches && 2 * light_.depth < tree_.length;
    }

    std::uint64_t arcs_of(front& f) const {
        // Without hubs, the number of nodes is a good enough measure, and costs nothing.
        if (!space_.graph_has_hubs) return f.size();
        if (f.arcs == 0) {
            for (node_id k = f.first; k < f.last; ++k) {
                f.arcs += space_.graph.degree(tree_.nodes[k].vertex);
            }
        }
        return f.arcs;
    }

    bool light_has_fewer_arcs() {
        // Each node has an arc, so the arcs of the front with more nodes often need no count.
        if (heavy_.size() < light_.size()) {
            return arcs_of(heavy_) >= light_.size() && arcs_of(light_) <= arcs_of(heavy_);
        }
        return arcs_of(light_) <= heavy_.size() || arcs_of(light_) <= arcs_of(heavy_);
    }

    bool probe_is_cheaper(front& f) const {
        return arcs_of(f) >= job_.tuned().arcs_per_probed_node * (heavy_.size() + light_.size());
    }

    // The moves

    /// Makes nodes of the root and its first hops. Returns false if fewer than two hops are left.
    /// The heavy front starts at `heavy_hop`, or for no_vertex at the hop of highest degree.
    bool start(vertex_id root, claim root_claim, vertex_id heavy_hop) {
        const csr& g = space_.graph;
        base_ += tree_.size;
        tree_.clear();
        if (base_ > std::numeric_limits<std::uint32_t>::max() - g.size()) {
            std::fill(mark_.begin(), mark_.end(), 0);
            base_ = 1;
        }
        root_ = root;
        turn_ = root_claim.turn;
        steps_ = g.degree(root);
        tree_.length = root_claim.length;
        tree_.make_room(g.degree(root) + 1);
        search_tree::node* const nodes = tree_.nodes.data();
        nodes[root_node] = {root, root_node};
        const auto is_excluded = exclusion(tree_.length);
        node_id size = 1;
        // A degree in the high half and its node in the low one, so that max needs no `if`.
        std::uint64_t heaviest = 0;
        for (const vertex_id hop : g.neighbors(root)) {
            const node_id is_allowed = is_excluded(hop) ? 0 : 1;
            nodes[size] = {hop, root_node};
            const vertex_id degree = hop == heavy_hop ? no_vertex : g.degree(hop);
            heaviest = std::max(heaviest, std::uint64_t{is_allowed * degree} << 32U | size);
            size += is_allowed;
        }
        tree_.size = size;
        const node_id hops = size - 1;
        if (hops < 2) return false;
        std::swap(nodes[1], nodes[static_cast<node_id>(heaviest)]);
        for (node_id k = 0; k < size; ++k) {
            mark_[nodes[k].vertex] = base_ + k;
            tree_.branch[k] = k;
        }
        heavy_ = {1, 2, /*depth=*/1, /*arcs=*/0, /*has_branches=*/false};
        light_ = {2, size, /*depth=*/1, /*arcs=*/0, /*has_branches=*/hops > 2};
        return true;
    }

    /// Replaces `f` by the next level, and records the joins and junctions on the way. An excluded
    /// vertex may become a node, but its arcs are not followed and no cycle ends in it.
    void expand(front& f, const front& other, bool meets_within) {
        const node_id next_level = tree_.size;
        const cycle_length least_length_through_next_level =
            f.depth + 2 + (other.empty() && meets_within ? f.depth : other.depth);
        for_each_batch(space_.graph, f, [&] {
            add_joins(f, other, meets_within, /*sees_edges_twice=*/true);
            if (least_length_through_next_level > tree_.length) return;
            const std::size_t forks = add_nodes(next_level);
            for (std::size_t j = 0; j < forks; ++j) {
                const node_id child = node_of(batch_.target(hits_[j]));
                const node_id parent = batch_.source(hits_[j]);
                if (meets_within) add_if_new_junction(child, parent, f.depth);
                tree_.add_fork(child, parent);
            }
        });
        f = {next_level, tree_.size, f.depth + 1, /*arcs=*/0, /*has_branches=*/false};
        if (meets_within && !f.empty() && 2 * f.depth < tree_.length) inherit_branches(f);
    }

    /// Looks for the joins that would end the search, without expanding a hub: each edge is an
    /// upward arc of one of its endpoints, and a hub has few of those. Returns whether it is over.
    /// If it is not, it has found no join, so a later expansion finds none a second time.
    bool probe() {
        const auto scan_upward = [&](const front& f, const front& other, bool meets_within) {
            for_each_batch(space_.upward, f,
                           [&] { add_joins(f, other, meets_within, /*sees_edges_twice=*/false); });
        };
        scan_upward(light_, heavy_, light_.has_branches && heavy_.depth == light_.depth);
        if (!has_enough()) scan_upward(heavy_, light_, false);
        return tree_.length == heavy_.depth + light_.depth + 1;
    }

    // The work on one batch of arcs

    /// Calls `scan()` each time that `batch_` holds further arcs of the front.
    template <class Scan>
    void for_each_batch(list_tails lists, const front& f, Scan scan) {
        batch_.for_each(lists, tree_, f.first, f.last, exclusion(tree_.length), [&] {
            steps_ += batch_.size();
            job_.pulse(batches_++);
            scan();
            return !has_enough();
        });
    }

    /// Makes a node of each new target in the batch, with no `if` on whether it is new. Puts in
    /// `hits_` the arcs to nodes that the next level has already, and returns their number.
    std::size_t add_nodes(node_id next_level) {
        tree_.make_room(batch_.size());
        search_tree::node* const nodes = tree_.nodes.data();
        std::uint32_t* const mark = mark_.data();
        const std::uint32_t base = base_;
        const std::uint32_t next_level_mark = base + next_level;
        node_id size = tree_.size;
        std::size_t forks = 0;
        for_each_below(batch_.size(), [&](std::size_t i) {
            const vertex_id v = batch_.target(i);
            const std::uint32_t old_mark = mark[v];
            nodes[size].vertex = v;
            nodes[size].parent = batch_.source(i);
            // A new vertex's mark is below the base, so the difference wraps round to more than
            // `size`. Any other vertex keeps its mark.
            mark[v] = base + std::min(old_mark - base, size);
            size += old_mark < base ? 1U : 0U;
            if (BOOST_UNLIKELY(old_mark >= next_level_mark)) {
                hits_[forks++] = static_cast<std::uint16_t>(i);
            }
        });
        tree_.size = size;
        return forks;
    }

    /// Records the batch's arcs to the other front and, if `meets_within`, those between two
    /// branches of `f`.
    void add_joins(const front& f, const front& other, bool meets_within, bool sees_edges_twice) {
        std::size_t hits = 0;
        const bool are_consecutive = f.last == other.first || other.last == f.first;
        if (meets_within && are_consecutive) {
            hits = find_arcs_into(std::min(f.first, other.first), f.size() + other.size(), hits);
        } else {
            hits = find_arcs_into(other.first, other.size(), hits);
            if (meets_within) hits = find_arcs_into(f.first, f.size(), hits);
        }
        for (std::size_t j = 0; j < hits; ++j) {
            const node_id from = batch_.source(hits_[j]);
            const node_id to = node_of(batch_.target(hits_[j]));
            const bool is_across = other.contains(to);
            if (!is_across) {
                const bool is_second_sight = sees_edges_twice && from > to;
                if (is_second_sight || tree_.branch[from] == tree_.branch[to]) continue;
            }
            const cycle_length length = f.depth + 1 + (is_across ? other.depth : f.depth);
            if (accept_cycles(to, length)) tree_.joins.push_back({from, to, f.depth});
        }
    }

    /// Appends to the `hits` so far the batch's arcs to the nodes [first, first + count), and
    /// returns the new number of hits.
    std::size_t find_arcs_into(node_id first, node_id count, std::size_t hits) {
        const std::uint32_t* const mark = mark_.data();
        const std::uint32_t first_mark = base_ + first;
        for_each_below(batch_.size(), [&](std::size_t i) {
            if (BOOST_UNLIKELY(mark[batch_.target(i)] - first_mark < count)) {
                hits_[hits++] = static_cast<std::uint16_t>(i);
            }
        });
        return hits;
    }

    // Recording what was found

    void inherit_branches(front& f) {
        node_id* const branch = tree_.branch.data();
        for (node_id k = f.first; k < f.last; ++k) branch[k] = branch[tree_.nodes[k].parent];
        f.has_branches = branch[f.first] != branch[f.last - 1];
    }

    /// Parents come sorted by branch. So a node becomes a junction at the first parent that is not
    /// in the branch of its first parent.
    void add_if_new_junction(node_id child, node_id parent, cycle_length parent_depth) {
        const node_id first_branch = tree_.branch[tree_.nodes[child].parent];
        const bool is_new = tree_.branch[parent] != first_branch &&
                            tree_.branch[tree_.latest_parent(child)] == first_branch;
        if (is_new && accept_cycles(child, 2 * parent_depth + 2)) tree_.junctions.push_back(child);
    }

    /// Whether cycles of this length through node `k` count. If they do, longer ones are forgotten.
    bool accept_cycles(node_id k, cycle_length length) {
        if (length > tree_.length || exclusion(length)(tree_.nodes[k].vertex)) return false;
        if (length < tree_.length) {
            tree_.length = length;
            tree_.joins.clear();
            tree_.junctions.clear();
        }
        return true;
    }

    search_space::exclusion exclusion(cycle_length length) const {
        return {space_, root_, {turn_, length}};
    }

    node_id node_of(vertex_id v) const {
        CYCLERATIO_ASSERT(mark_[v] - base_ < tree_.size);
        return mark_[v] - base_;
    }

    search_space space_;
    job& job_;
    /// The vertex of node k has the mark base_ + k. Earlier runs left smaller marks, so no run has
    /// to clear them.
    buffer<std::uint32_t> mark_;
    std::uint32_t base_;
    search_tree tree_;
    front heavy_{};
    front light_{};
    vertex_id root_ = 0;
    turn_id turn_ = 0;
    bool stops_at_first_cycle_ = false;
    std::uint64_t steps_ = 0;
    unsigned batches_ = 0;
    arc_batch batch_;
    /// The places in the batch that a scan has selected. Visiting them afterwards keeps the scan's
    /// variables in registers.
    std::array<std::uint16_t, arc_batch::capacity> hits_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
