// Lays the lists of a search's front end to end. Most lists are short, and a processor can neither
// foresee where a short loop ends nor wait for several lists at once; one long loop does both.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include <cycleratio/detail/cycles/search/search_tree.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>

namespace cycleratio::detail {

class arc_batch {
public:
    static constexpr std::size_t capacity = 256;

    std::size_t size() const { return size_; }
    vertex_id target(std::size_t i) const { return targets_[i]; }
    node_id source(std::size_t i) const { return child(i).parents.parent; }
    /// The node that the arc makes if its target is new, but for the vertex.
    const search_tree::node& child(std::size_t i) const { return children_[list_of_[i]]; }

    /// Calls `scan()` with each batch of the arcs of the nodes [first, last), in order.
    template <class IsSkipped, class Scan>
    void for_each(list_tails from, const search_tree& tree, node_id first, node_id last,
                  IsSkipped is_skipped, Scan scan) {
        const csr& g = from.graph;
        const arc_id* const offsets = g.offsets.data();
        const vertex_id* const targets = g.targets.data();
        const std::size_t arc_count = g.arc_count();
        for (node_id k = first; k < last;) {
            std::size_t lists = 0;
            const search_tree::node* const nodes = tree.nodes.data();
            for (const node_id end = std::min(last, k + lists_at_once); k < end; ++k) {
                const vertex_id v = nodes[k].vertex;
                arcs_[lists] = {from.first[v], offsets[v + 1]};
                children_[lists] = {no_vertex, nodes[k].branch, {k, search_tree::no_link}};
                prefetch(targets + arcs_[lists][0]);
                lists += is_skipped(v) ? 0U : 1U;
            }
            std::size_t size = 0;
            for (std::size_t list = 0; list < lists; ++list) {
                std::size_t arc = arcs_[list][0];
                const std::size_t end = arcs_[list][1];
                do {
                    if (size + copy_width > capacity) {
                        size_ = std::exchange(size, 0);
                        scan();
                    }
                    if (arc + copy_width <= arc_count) {
                        std::memcpy(&targets_[size], targets + arc, copy_width * sizeof(vertex_id));
                    } else {
                        std::copy(targets + arc, targets + end, &targets_[size]);
                    }
                    std::fill_n(&list_of_[size], copy_width, static_cast<std::uint16_t>(list));
                    size += std::min(end - arc, copy_width);
                    arc += copy_width;
                } while (arc < end);
            }
            size_ = size;
            scan();
        }
    }

private:
    static constexpr node_id lists_at_once = 64;
    /// Takes most lists in one go.
    static constexpr std::size_t copy_width = 16;

    std::size_t size_ = 0;
    std::array<vertex_id, capacity> targets_;
    std::array<std::uint16_t, capacity> list_of_;
    std::array<search_tree::node, lists_at_once> children_;
    std::array<std::array<arc_id, 2>, lists_at_once> arcs_;
};

}  // namespace cycleratio::detail
