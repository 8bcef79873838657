// Spells out the cycles that a search found, one at a time.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/search/search_tree.hpp>

namespace cycleratio::detail {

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
        const slice<vertex_id> cycle{cycle_.data(), cycle_.data() + length};
        return tree.for_each_meeting(parents_, [&](const meeting& meeting) {
            const side left{meeting.left_depth, 1, std::size_t{0} - 1};
            side right{left.far_end + 1, length - 1, 1};
            if (meeting.middle != no_vertex) cycle_[right.far_end++] = meeting.middle;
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
    /// The places in the cycle of a path, and the step (1 or -1) from its far end towards the root.
    struct side {
        std::size_t far_end;
        std::size_t near_end;
        std::size_t step;
    };

    /// Runs through the paths from a node to the root as an odometer does, without recursion.
    template <class Visit>
    bool for_each_path(const search_tree& tree, node_id k, side path, Visit visit) {
        bool has_forks = false;
        for (std::size_t place = path.far_end;; place += path.step) {
            for (; k != root_node; place += path.step) {
                cycle_[place] = tree.nodes[k].vertex;
                untried_[place] = tree.link_of[k];
                has_forks |= tree.link_of[k] != search_tree::no_link;
                k = tree.nodes[k].parent;
            }
            if (!visit()) return false;
            if (!has_forks) return true;
            for (place = path.near_end; untried_[place] == search_tree::no_link;
                 place -= path.step) {
                if (place == path.far_end) return true;
            }
            const search_tree::link other = tree.links[untried_[place]];
            untried_[place] = other.next;
            k = other.parent;
        }
    }

    buffer<vertex_id> cycle_;
    buffer<node_id> parents_;
    /// For each place, the link to the parents of its node that are still to be tried.
    buffer<std::uint32_t> untried_;
};

}  // namespace cycleratio::detail
