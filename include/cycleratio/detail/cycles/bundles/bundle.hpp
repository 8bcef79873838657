// A bundle holds a root's cycles, however many there are, as the part of its search that lies on
// them.
#pragma once

#include <cstddef>

#include <cycleratio/detail/cycles/search/search_tree.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Each cycle is a join, and a path from each endpoint of the join to the root, which is node 0.
/// Several nodes may stand for one vertex, but no cycle passes two of them.
struct cycle_bundle {
    struct arc {
        node_id from;
        node_id to;
    };

    vertex_id root() const { return vertex_at[root_node]; }
    /// Many roots have only one cycle. Its bundle has the vertices, and no joins or arcs. A bundle
    /// that has lost all its cycles may also have this form, with no vertices.
    bool is_single_cycle() const { return joins.empty(); }

    cycle_length length;
    /// The number of arcs that lead to a second or later parent of a node.
    std::size_t forks;
    /// The vertex of each node.
    slice<vertex_id> vertex_at;
    slice<arc> joins;
    /// They lead from child to parent, and those into a node come before those out of it.
    slice<arc> arcs;
};

/// Bundles in three common arrays. A bundle is built by the `add` functions, and then `finish`.
class bundle_list {
public:
    std::size_t size() const { return entries_.size(); }

    cycle_bundle operator[](std::size_t i) const {
        const entry& at = entries_[i];
        return {at.length, at.forks, vertices_.part(at.first.node, at.last.node),
                joins_.part(at.first.join, at.last.join), arcs_.part(at.first.arc, at.last.arc)};
    }

    void clear() {
        entries_.clear();
        vertices_.clear();
        joins_.clear();
        arcs_.clear();
        finished_ = {};
    }

    node_id add_node(vertex_id v) {
        vertices_.push_back(v);
        return static_cast<node_id>(vertices_.size() - 1 - finished_.node);
    }
    void add_join(node_id a, node_id b) { joins_.push_back({a, b}); }
    void add_arc(node_id child, node_id parent) { arcs_.push_back({child, parent}); }

    /// Takes back the nodes of the unfinished bundle.
    void forget_new_nodes() {
        CYCLERATIO_ASSERT(joins_.size() == finished_.join && arcs_.size() == finished_.arc);
        vertices_.resize(finished_.node);
    }

    /// Makes a bundle of all that was added since the last one.
    void finish(cycle_length length) {
        const position end{vertices_.size(), joins_.size(), arcs_.size()};
        const std::size_t nodes = end.node - finished_.node;
        const std::size_t arcs = end.arc - finished_.arc;
        CYCLERATIO_ASSERT(arcs == 0 ? nodes == length : arcs >= nodes - 1);
        // Each node but the root has one arc to its first parent.
        const std::size_t forks = arcs == 0 ? 0 : arcs - (nodes - 1);
        entries_.push_back({length, forks, finished_, end});
        finished_ = end;
    }

    /// Removes from bundle `i` the cycles through the vertices that are excluded, by cutting the
    /// paths from those to the root. The bundle may be left with no cycle.
    template <class IsExcluded>
    void remove_cycles_through(std::size_t i, IsExcluded is_excluded) {
        const cycle_bundle bundle = (*this)[i];
        bool has_excluded = false;
        for (const vertex_id v : bundle.vertex_at) has_excluded |= is_excluded(v);
        if (!has_excluded) return;

        entry& at = entries_[i];
        if (bundle.is_single_cycle() || is_excluded(bundle.root())) {
            at.last = at.first;
            return;
        }
        at.last.arc = at.first.arc;
        for (const cycle_bundle::arc arc : bundle.arcs) {
            if (!is_excluded(bundle.vertex_at[arc.from])) arcs_[at.last.arc++] = arc;
        }
    }

private:
    /// An index into each of the three arrays.
    struct position {
        std::size_t node;
        std::size_t join;
        std::size_t arc;
    };

    struct entry {
        cycle_length length;
        std::size_t forks;
        position first;
        position last;
    };

    buffer<entry> entries_;
    position finished_{};
    buffer<vertex_id> vertices_;
    buffer<cycle_bundle::arc> joins_;
    buffer<cycle_bundle::arc> arcs_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
