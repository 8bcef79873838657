// What a search leaves behind: the shortest paths from its root, and the places where two paths
// of different branches meet. Each pair of paths that meets there is a cycle.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/cycles/ownership.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A node is a vertex's place in one search. Nodes are numbered as they are found, so each comes
/// after its parents.
using node_id = std::uint32_t;
inline constexpr node_id root_node = 0;

/// The cycles that run from the root to a node of `left`, which is at depth `left_depth`, then
/// through the vertex `junction`, to a node of `right`, and back to the root. For a join,
/// `junction` is no_vertex and each side has one node.
struct meeting {
    slice<node_id> left;
    vertex_id junction;
    slice<node_id> right;
    cycle_length left_depth;
};

struct search_tree {
    using fork_id = std::uint32_t;
    static constexpr fork_id no_fork = std::numeric_limits<fork_id>::max();

    struct node {
        vertex_id vertex;
        /// The first parent, which found the node.
        node_id parent;
    };

    /// A further parent of a node. The forks of a node are a linked list, the latest first.
    struct fork {
        node_id child;
        node_id parent;
        fork_id earlier;
    };

    /// An edge between nodes of different branches.
    struct join {
        node_id left;
        node_id right;
        cycle_length left_depth;
    };

    /// Of `nodes`, `latest_fork` and `branch`.
    static constexpr std::size_t bytes_per_node = sizeof(node) + sizeof(fork_id) + sizeof(node_id);

    /// The length of the cycles, or the search's bound if it found none.
    cycle_length length = 0;
    /// The number of nodes. The three arrays by node are longer.
    node_id size = 0;
    buffer<node> nodes;
    buffer<fork_id> latest_fork;
    /// The first hop of the node's first path. It is set only at depths where two branches of the
    /// light front can still meet.
    buffer<node_id> branch;
    buffer<fork> forks;
    buffer<join> joins;
    /// The nodes that have parents in several branches.
    buffer<node_id> junctions;

    bool has_cycles() const { return !joins.empty() || !junctions.empty(); }

    void clear() {
        for (const fork& each : forks) latest_fork[each.child] = no_fork;
        forks.clear();
        joins.clear();
        junctions.clear();
        size = 0;
    }

    /// Makes room for so many more nodes, and for a write just after them.
    void make_room(std::size_t more) {
        if (size + more >= nodes.size()) grow(size + more);
    }

    void add_fork(node_id child, node_id parent) {
        CYCLERATIO_ASSERT(parent < child && child < size);
        forks.push_back({child, parent, latest_fork[child]});
        latest_fork[child] = static_cast<fork_id>(forks.size() - 1);
    }

    node_id latest_parent(node_id k) const {
        return latest_fork[k] == no_fork ? nodes[k].parent : forks[latest_fork[k]].parent;
    }

    /// Visits the first parent, and then the others, the latest first.
    template <class Visit>
    void for_each_parent(node_id k, Visit visit) const {
        visit(nodes[k].parent);
        for (fork_id at = latest_fork[k]; at != no_fork; at = forks[at].earlier) {
            visit(forks[at].parent);
        }
    }

    /// Calls `visit(meeting)` until it returns false. Each cycle is in exactly one meeting.
    /// `parents` is a workspace.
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
            // In the order in which they were found, the parents of one branch stand together.
            std::reverse(parents.begin() + 1, parents.end());
            if (!split(parents.begin(), parents.end(), nodes[k].vertex, visit)) return false;
        }
        return true;
    }

private:
    BOOST_NOINLINE void grow(std::size_t count) {
        constexpr std::size_t least_growth = 64;
        count += count / 2 + least_growth;
        nodes.resize(count);
        latest_fork.resize(count, no_fork);
        branch.resize(count);
    }

    /// Pairs the parents of different branches: it cuts them in two halves between two branches,
    /// pairs the halves, and repeats that within each half. So no sum over "the other branches"
    /// needs a subtraction, which would lose a 1 beside a 2^60. The recursion is O(log n) deep.
    template <class Visit>
    bool split(const node_id* first, const node_id* last, vertex_id junction, Visit& visit) const {
        if (branch[*first] == branch[last[-1]]) return true;
        const node_id* cut = first + (last - first) / 2;
        const bool is_in_first_branch = branch[*cut] == branch[*first];
        while (branch[*cut] == branch[cut[-1]]) cut += is_in_first_branch ? 1 : -1;
        CYCLERATIO_ASSERT(first < cut && cut < last && branch[cut[-1]] < branch[*cut]);
        return visit(meeting{{first, cut}, junction, {cut, last}, length / 2 - 1}) &&
               split(first, cut, junction, visit) && split(cut, last, junction, visit);
    }
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
