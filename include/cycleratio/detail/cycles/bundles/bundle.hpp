// A root's cycles, however many, as the part of its search that lies on them.
#pragma once

#include <cstddef>

#include <cycleratio/detail/cycles/search/search_tree.hpp>

namespace cycleratio::detail {

/// Each cycle is a join, and a path from either of its ends to the root, which is node 0. Several
/// nodes may stand for one vertex, but no cycle passes two of them.
struct cycle_bundle {
    struct arc {
        node_id from;
        node_id to;
    };

    vertex_id root() const { return *vertex_at.first; }
    /// A lone cycle needs its vertices and nothing else.
    bool is_lone() const { return joins.size() == 0; }

    cycle_length length;
    /// What each cycle counts for: 1, or a half where all are there twice.
    double share;
    /// The arcs of a search that are a node's second or later way to the root.
    std::size_t forks;
    slice<vertex_id> vertex_at;
    slice<arc> joins;
    /// They lead towards the root, and those into a node come before those out of it.
    slice<arc> arcs;
};

/// Bundles end to end. The last may be in the making.
class bundle_list {
public:
    std::size_t size() const { return places_.size(); }

    cycle_bundle operator[](std::size_t i) const {
        const place& at = places_[i];
        return {at.length,           at.share,         at.forks, at.nodes.in(vertices_),
                at.joins.in(joins_), at.arcs.in(arcs_)};
    }

    void clear() {
        places_.clear();
        vertices_.clear();
        joins_.clear();
        arcs_.clear();
        making_ = {};
    }

    node_id add_node(vertex_id v) {
        vertices_.push_back(v);
        return static_cast<node_id>(vertices_.size() - 1 - making_.nodes.first);
    }
    void add_join(node_id a, node_id b) { joins_.push_back({a, b}); }
    void add_arc(node_id child, node_id parent) { arcs_.push_back({child, parent}); }

    /// Takes back the nodes from `k` on, which no arc or join names.
    void forget_nodes_from(node_id k) { vertices_.resize(making_.nodes.first + k); }

    /// Makes a bundle of all that was added since the last.
    void finish(cycle_length length, double share = 1) {
        const span nodes{making_.nodes.first, vertices_.size()};
        const span arcs{making_.arcs.first, arcs_.size()};
        const std::size_t forks =
            arcs.first == arcs.last ? 0 : (arcs.last - arcs.first) + 1 - (nodes.last - nodes.first);
        places_.push_back(
            {length, share, forks, nodes, {making_.joins.first, joins_.size()}, arcs});
        making_.nodes.first = vertices_.size();
        making_.joins.first = joins_.size();
        making_.arcs.first = arcs_.size();
    }

    /// Takes the cycles through some vertices out of a bundle, by cutting their ways to the root.
    /// There must be such a vertex.
    template <class IsDropped>
    void drop_cycles_through(std::size_t i, IsDropped is_dropped) {
        const cycle_bundle bundle = (*this)[i];
        place& at = places_[i];
        at.arcs.last = at.arcs.first;
        if (bundle.is_lone() || is_dropped(bundle.root())) {
            at.nodes.last = at.nodes.first;
            at.joins.last = at.joins.first;
            return;
        }
        for (const cycle_bundle::arc arc : bundle.arcs) {
            if (!is_dropped(bundle.vertex_at.first[arc.from])) arcs_[at.arcs.last++] = arc;
        }
    }

private:
    struct span {
        std::size_t first;
        std::size_t last;

        template <class T>
        slice<T> in(const buffer<T>& all) const {
            return {all.data() + first, all.data() + last};
        }
    };

    struct place {
        cycle_length length;
        double share;
        std::size_t forks;
        span nodes;
        span joins;
        span arcs;
    };

    buffer<place> places_;
    place making_{};
    buffer<vertex_id> vertices_;
    buffer<cycle_bundle::arc> joins_;
    buffer<cycle_bundle::arc> arcs_;
};

}  // namespace cycleratio::detail
