// Lists the cycles that a search found, one at a time.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/search/search_tree.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class cycle_walk {
public:
    /// Calls `visit(cycle)` until it returns false. A cycle starts at the root.
    template <class Visit>
    bool for_each_cycle(const search_tree& tree, Visit visit) {
        const std::size_t length = tree.length;
        if (cycle_.size() < length) {
            cycle_.resize(length);
            untried_.resize(length);
        }
        cycle_[0] = tree.nodes[root_node].vertex;
        const slice<vertex_id> cycle = cycle_.part(0, length);
        return tree.for_each_meeting(parents_, [&](const meeting& meeting) {
            const side left{meeting.left_depth, 1, backward};
            side right{left.deepest + 1, length - 1, forward};
            if (meeting.junction != no_vertex) cycle_[right.deepest++] = meeting.junction;
            for (const node_id a : meeting.left) {
                for (const node_id b : meeting.right) {
                    const bool goes_on = for_each_path(tree, a, left, [&] {
                        return for_each_path(tree, b, right, [&] { return visit(cycle); });
                    });
                    if (!goes_on) return false;
                }
            }
            return true;
        });
    }

private:
    static constexpr std::size_t forward = 1;
    static constexpr std::size_t backward = std::size_t{0} - 1;

    /// The places in the cycle of a path's deepest node and of its first hop, and the direction
    /// (1 or -1) from the former to the latter.
    struct side {
        std::size_t deepest;
        std::size_t first_hop;
        std::size_t direction;
    };

    /// Writes each path from a node to the root into the cycle, and calls `visit()`. After a path,
    /// it takes the untried fork that is nearest to the root, and first parents from there on.
    template <class Visit>
    bool for_each_path(const search_tree& tree, node_id k, side path, Visit visit) {
        bool has_forks = false;
        for (std::size_t place = path.deepest;; place += path.direction) {
            for (; k != root_node; place += path.direction) {
                cycle_[place] = tree.nodes[k].vertex;
                untried_[place] = tree.latest_fork[k];
                has_forks |= tree.latest_fork[k] != search_tree::no_fork;
                k = tree.nodes[k].parent;
            }
            if (!visit()) return false;
            if (!has_forks) return true;
            for (place = path.first_hop; untried_[place] == search_tree::no_fork;
                 place -= path.direction) {
                if (place == path.deepest) return true;
            }
            const search_tree::fork other = tree.forks[untried_[place]];
            untried_[place] = other.earlier;
            k = other.parent;
        }
    }

    buffer<vertex_id> cycle_;
    buffer<node_id> parents_;
    /// For each place, the first of the forks of its node that are still to be tried.
    buffer<search_tree::fork_id> untried_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
