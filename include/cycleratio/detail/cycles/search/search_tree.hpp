// What a search leaves behind: the shortest paths from its root, and the places where two of them
// that left the root by different first hops (branches) meet. Each such pair is a cycle.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// Nodes are numbered as they are found, so each comes after its parents.
using node_id = std::uint32_t;
inline constexpr node_id root_node = 0;

/// The cycles that run from the root to a node of `left`, at depth `left_depth`, through `middle`
/// unless that is no_vertex, to a node of `right` and back to the root.
struct meeting {
    slice<node_id> left;
    vertex_id middle;
    slice<node_id> right;
    cycle_length left_depth;
};

struct search_tree {
    static constexpr std::uint32_t no_link = std::numeric_limits<std::uint32_t>::max();

    struct node {
        vertex_id vertex;
        /// The one that found it.
        node_id parent;
    };

    /// A further parent of a node, and the place in `links` of the one that came before.
    struct link {
        node_id child;
        node_id parent;
        std::uint32_t next;
    };

    /// An edge between nodes of different branches.
    struct join {
        node_id left;
        node_id right;
        cycle_length left_depth;
    };

    /// The length of the cycles, or the search's bound if there are none.
    cycle_length length = 0;
    /// The first `size` are in use.
    buffer<node> nodes;
    node_id size = 0;
    /// Each node's latest link.
    buffer<std::uint32_t> link_of;
    buffer<link> links;
    /// The first hop of each node's first path, on the levels where two branches could meet.
    buffer<node_id> branch;
    buffer<join> joins;
    /// The nodes with parents in several branches.
    buffer<node_id> junctions;

    bool has_cycles() const { return !joins.empty() || !junctions.empty(); }

    void clear() {
        for (const link& each : links) link_of[each.child] = no_link;
        links.clear();
        joins.clear();
        junctions.clear();
        size = 0;
    }

    void make_room(std::size_t more) {
        if (size + more >= nodes.size()) grow(size + more);
    }

    void add_parent(node_id k, node_id parent) {
        links.push_back({k, parent, link_of[k]});
        link_of[k] = static_cast<std::uint32_t>(links.size() - 1);
    }

    node_id latest_parent(node_id k) const {
        return link_of[k] == no_link ? nodes[k].parent : links[link_of[k]].parent;
    }

    template <class Visit>
    void for_each_parent(node_id k, Visit visit) const {
        visit(nodes[k].parent);
        for (std::uint32_t at = link_of[k]; at != no_link; at = links[at].next) {
            visit(links[at].parent);
        }
    }

    /// Calls `visit(meeting)` until it returns false. Each cycle is in exactly one meeting.
    template <class Visit>
    bool for_each_meeting(buffer<node_id>& parents, Visit visit) const {
        for (const auto& [left, right, left_depth] : joins) {
            if (!visit(meeting{{&left, &left + 1}, no_vertex, {&right, &right + 1}, left_depth})) {
                return false;
            }
        }
        for (const node_id k : junctions) {
            parents.clear();
            for_each_parent(k, [&](node_id parent) { parents.push_back(parent); });
            // The first parent was found first and the others are linked in reverse. In the order
            // of finding, the parents of one branch stand together.
            std::reverse(parents.begin() + 1, parents.end());
            if (!split(parents.data(), parents.data() + parents.size(), nodes[k].vertex, visit)) {
                return false;
            }
        }
        return true;
    }

private:
    BOOST_NOINLINE void grow(std::size_t count) {
        constexpr std::size_t first_room = 64;
        count += count / 2 + first_room;
        nodes.resize(count);
        link_of.resize(count, no_link);
        branch.resize(count);
    }

    /// Pairs the parents of different branches by halving them, so that no sum over "the other
    /// branches" needs a subtraction, which would lose a 1 beside a 2^60. O(log n) deep.
    template <class Visit>
    bool split(const node_id* first, const node_id* last, vertex_id middle, Visit& visit) const {
        if (branch[*first] == branch[last[-1]]) return true;
        const node_id* cut = first + (last - first) / 2;
        const bool goes_up = branch[*cut] == branch[*first];
        while (branch[*cut] == branch[cut[-1]]) cut += goes_up ? 1 : -1;
        return visit(meeting{{first, cut}, middle, {cut, last}, length / 2 - 1}) &&
               split(first, cut, middle, visit) && split(cut, last, middle, visit);
    }
};

}  // namespace cycleratio::detail
