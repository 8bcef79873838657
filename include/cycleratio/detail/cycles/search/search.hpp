// Finds the shortest cycles through a root. Boost's breadth_first_search has one front and clears
// a map of all vertices each time; this search has two fronts and costs only what it visits.
//
// One front grows from the neighbour of highest degree, the other from all the rest. The front
// with fewer arcs grows next, so a hub is met from the other side and seldom expanded. While two
// branches of the rest can still meet in time, the heavy front does not get ahead of them, and so
// never takes a vertex that lies on a shortest cycle of theirs.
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
#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/cycles/search/arc_batch.hpp>
#include <cycleratio/detail/cycles/search/search_tree.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// What a search costs before its first step.
inline constexpr double steps_to_start_search = 50;

class cycle_search {
public:
    /// `upward` has each edge of `g` once, at its end of lower degree.
    cycle_search(const csr& g, list_tails upward, const girth_ledger& ledger, job& job)
        : g_(g),
          upward_(upward),
          ledger_(ledger),
          job_(job),
          mark_(g.size(), 0),
          base_(job.tuned().first_mark) {}

    /// Finds the shortest cycles through `root` that are no longer than `bound` and that the
    /// ledger does not rule out, nor leave by `shunned_hop`. The tree is valid until the next run.
    const search_tree& run(vertex_id root, cycle_length bound, vertex_id shunned_hop = no_vertex) {
        if (!start(root, bound, shunned_hop)) return tree_;
        while (true) {
            const bool can_cross = fronts_can_meet();
            const bool can_close = rest_can_meet();
            if (!can_cross && !can_close) return tree_;
            const bool is_rests_turn =
                (can_close && (!can_cross || heavy_.depth >= rest_.depth)) || rest_is_lighter();
            front& next = is_rests_turn ? rest_ : heavy_;
            if (can_cross && is_mostly_hubs(next) && fronts_touch()) return tree_;
            expand(next, is_rests_turn ? heavy_ : rest_, is_rests_turn && can_close);
        }
    }

    /// The arcs that the last run scanned.
    std::uint64_t steps() const { return steps_; }

private:
    /// The nodes [first, last) at one depth, sorted by branch.
    struct front {
        node_id first;
        node_id last;
        cycle_length depth;
        /// Their arcs; 0 until counted.
        std::uint64_t arcs;
        /// Whether they are in several branches, which the tree then knows.
        bool has_branches;

        node_id size() const { return last - first; }
        bool empty() const { return first == last; }
    };

    bool fronts_can_meet() const {
        return !heavy_.empty() && !rest_.empty() && heavy_.depth + rest_.depth < tree_.length;
    }

    bool rest_can_meet() const { return rest_.has_branches && 2 * rest_.depth < tree_.length; }

    std::uint64_t arcs_of(front& f) const {
        if (!ledger_.has_hubs()) return f.size();
        if (f.arcs == 0) {
            for (node_id k = f.first; k < f.last; ++k) f.arcs += g_.degree(tree_.nodes[k].vertex);
        }
        return f.arcs;
    }

    bool rest_is_lighter() {
        // A node has an arc or more, so a long front may be known to be heavier without a count.
        if (heavy_.size() < rest_.size()) {
            return arcs_of(heavy_) >= rest_.size() && arcs_of(rest_) <= arcs_of(heavy_);
        }
        return arcs_of(rest_) <= heavy_.size() || arcs_of(rest_) <= arcs_of(heavy_);
    }

    bool is_mostly_hubs(front& f) const {
        return arcs_of(f) >= job_.tuned().arcs_per_probed_node * (heavy_.size() + rest_.size());
    }

    /// Returns false if fewer than two first hops are left.
    bool start(vertex_id root, cycle_length bound, vertex_id shunned_hop) {
        base_ += tree_.size;
        tree_.clear();
        if (base_ > std::numeric_limits<std::uint32_t>::max() - g_.size()) {
            std::fill(mark_.begin(), mark_.end(), 0);
            base_ = 1;
        }
        root_ = root;
        steps_ = g_.degree(root);
        tree_.length = bound;
        tree_.make_room(g_.degree(root) + 1);
        search_tree::node* const nodes = tree_.nodes.data();
        nodes[root_node] = {root, root_node};
        const auto is_ruled_out = ledger_.rule_for(root, bound);
        node_id size = 1;
        // A degree in the high half and its node in the low one, so that max needs no branch.
        std::uint64_t heaviest = 0;
        for (const vertex_id hop : g_.neighbors(root)) {
            const node_id is_kept = hop == shunned_hop || is_ruled_out(hop) ? 0 : 1;
            nodes[size] = {hop, root_node};
            heaviest = std::max(heaviest, std::uint64_t{is_kept * g_.degree(hop)} << 32U | size);
            size += is_kept;
        }
        tree_.size = size;
        if (size < 3) return false;
        std::swap(nodes[1], nodes[static_cast<node_id>(heaviest)]);
        for (node_id k = 0; k < size; ++k) {
            mark_[nodes[k].vertex] = base_ + k;
            tree_.branch[k] = k;
        }
        heavy_ = {1, 2, 1, 0, false};
        rest_ = {2, size, 1, 0, size > 3};
        return true;
    }

    template <class Scan>
    void for_each_batch(list_tails lists, const front& f, Scan scan) {
        batch_.for_each(lists, tree_, f.first, f.last, ledger_.rule_for(root_, tree_.length), [&] {
            steps_ += batch_.size();
            job_.pulse(batches_++);
            scan();
        });
    }

    /// Moves `f` one level on.
    void expand(front& f, const front& other, bool can_close) {
        const node_id next_level = tree_.size;
        // The shortest cycle that the next level could be on.
        const cycle_length next_length =
            f.depth + 2 + (other.empty() && can_close ? f.depth : other.depth);
        for_each_batch(g_, f, [&] {
            look_for_joins(f, other, can_close, true);
            if (next_length > tree_.length) return;
            const std::size_t repeats = add_new_nodes(next_level);
            for (std::size_t j = 0; j < repeats; ++j) {
                const node_id k = mark_[batch_.target(hits_[j])] - base_;
                const node_id parent = batch_.source(hits_[j]);
                if (can_close) try_junction(k, parent, f.depth);
                tree_.add_parent(k, parent);
            }
        });
        f = {next_level, tree_.size, f.depth + 1, 0, false};
        if (can_close && !f.empty() && 2 * f.depth < tree_.length) hand_down_branches(f);
    }

    void hand_down_branches(front& f) {
        node_id* const branch = tree_.branch.data();
        for (node_id k = f.first; k < f.last; ++k) branch[k] = branch[tree_.nodes[k].parent];
        f.has_branches = branch[f.first] != branch[f.last - 1];
    }

    /// Makes a node of each new target in the batch, with no branch on whether it is new. Notes in
    /// `hits_` the arcs to nodes that the next level has already, and returns their number.
    std::size_t add_new_nodes(node_id next_level) {
        tree_.make_room(batch_.size());
        search_tree::node* const nodes = tree_.nodes.data();
        std::uint32_t* const mark = mark_.data();
        const std::uint32_t base = base_;
        const std::uint32_t next_level_mark = base + next_level;
        node_id size = tree_.size;
        std::size_t repeats = 0;
        for_each_below(batch_.size(), [&](std::size_t i) {
            const vertex_id v = batch_.target(i);
            const std::uint32_t seen = mark[v];
            nodes[size].vertex = v;
            nodes[size].parent = batch_.source(i);
            // A new vertex's mark is below the base, and wraps round to more than any node.
            mark[v] = base + std::min(seen - base, size);
            size += seen < base ? 1U : 0U;
            if (BOOST_UNLIKELY(seen >= next_level_mark)) {
                hits_[repeats++] = static_cast<std::uint16_t>(i);
            }
        });
        tree_.size = size;
        return repeats;
    }

    /// Scans the batch for arcs to the other front, and within `f` if that can close cycles.
    void look_for_joins(const front& f, const front& other, bool can_close,
                        bool has_both_directions) {
        std::size_t hits = 0;
        if (can_close && (f.last == other.first || other.last == f.first)) {
            hits = find_arcs_into(std::min(f.first, other.first), f.size() + other.size(), hits);
        } else {
            hits = find_arcs_into(other.first, other.size(), hits);
            if (can_close) hits = find_arcs_into(f.first, f.size(), hits);
        }
        for (std::size_t j = 0; j < hits; ++j) {
            const node_id from = batch_.source(hits_[j]);
            const node_id to = mark_[batch_.target(hits_[j])] - base_;
            const bool crosses = to >= other.first && to < other.last;
            if (crosses ||
                ((from < to || !has_both_directions) && tree_.branch[from] != tree_.branch[to])) {
                join(from, to, f.depth, crosses ? other.depth : f.depth);
            }
        }
    }

    /// Notes the batch's arcs to `count` nodes after the `hits` so far, and returns their number.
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

    /// Looks for the edges that would end the search, without expanding a hub: each edge is an
    /// upward arc of one of its ends, and hubs have few of those. Returns whether it is over.
    bool fronts_touch() {
        probe(rest_, heavy_, rest_.has_branches && heavy_.depth == rest_.depth);
        probe(heavy_, rest_, false);
        return tree_.length == heavy_.depth + rest_.depth + 1;
    }

    void probe(const front& f, const front& other, bool can_close) {
        for_each_batch(upward_, f, [&] { look_for_joins(f, other, can_close, false); });
    }

    /// Parents come by branch, and node `k` is a junction from the first that leaves its own.
    void try_junction(node_id k, node_id parent, cycle_length parent_depth) {
        const node_id own = tree_.branch[tree_.nodes[k].parent];
        if (tree_.branch[parent] != own && tree_.branch[tree_.latest_parent(k)] == own &&
            closes(k, 2 * parent_depth + 2)) {
            tree_.junctions.push_back(k);
        }
    }

    void join(node_id from, node_id to, cycle_length from_depth, cycle_length to_depth) {
        if (closes(to, from_depth + 1 + to_depth)) tree_.joins.push_back({from, to, from_depth});
    }

    /// Whether cycles of this length through node `k` count. Forgets the longer ones if they do.
    bool closes(node_id k, cycle_length length) {
        if (length > tree_.length || ledger_.rule_for(root_, length)(tree_.nodes[k].vertex)) {
            return false;
        }
        if (length < tree_.length) {
            tree_.length = length;
            tree_.joins.clear();
            tree_.junctions.clear();
        }
        return true;
    }

    const csr& g_;
    list_tails upward_;
    const girth_ledger& ledger_;
    job& job_;
    /// base_ + k for the vertex of node k. Earlier runs left smaller marks, so none is cleared.
    buffer<std::uint32_t> mark_;
    std::uint32_t base_;
    search_tree tree_;
    front heavy_{};
    front rest_{};
    vertex_id root_ = 0;
    std::uint64_t steps_ = 0;
    unsigned batches_ = 0;
    arc_batch batch_;
    /// Places in the batch. Visiting them afterwards keeps the scans in registers.
    std::array<std::uint16_t, arc_batch::capacity> hits_;
};

}  // namespace cycleratio::detail
