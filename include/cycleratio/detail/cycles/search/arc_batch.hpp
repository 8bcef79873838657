// Copies the lists of a search's front into one array. Most lists are short. A processor cannot
// predict where a short loop ends, and waits for the memory of each list in turn. One long loop
// over a batch of arcs avoids both delays.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include <cycleratio/detail/arrays/unrolled.hpp>
#include <cycleratio/detail/cycles/search/search_tree.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class arc_batch {
public:
    static constexpr std::size_t capacity = 256;

    std::size_t size() const { return size_; }
    vertex_id target(std::size_t i) const { return targets_[i]; }
    node_id source(std::size_t i) const { return sources_[i]; }

    /// Calls `scan()` with each batch of the arcs of the nodes [first, last), in order, until it
    /// returns false. It leaves
    /// out the nodes whose vertices are excluded.
    template <class IsExcluded, class Scan>
    void for_each(list_tails from, const search_tree& tree, node_id first, node_id last,
                  IsExcluded is_excluded, Scan scan) {
        while (first < last) {
            std::size_t count = 0;
            for (const node_id end = std::min(last, first + lists_at_once); first < end; ++first) {
                const vertex_id v = tree.nodes[first].vertex;
                const arc_id arc = from.first[v];
                prefetch(from.graph.targets.data() + arc);
                lists_[count] = {arc, from.graph.offsets[v + std::size_t{1}] - arc, first};
                count += is_excluded(v) ? 0U : 1U;
            }
            for (list *next = lists_.data(), *const end = next + count; next != end;) {
                next = fill(from.graph, next, end);
                if (!scan()) return;
            }
        }
    }

private:
    static constexpr node_id lists_at_once = 64;
    /// Arcs are copied this many at a time, whatever the length of the list. Most lists are
    /// shorter.
    static constexpr arc_id copy_width = 16;

    struct list {
        arc_id first;
        arc_id length;
        node_id source;
    };

    /// Copies as many arcs as fit, and returns the first list that still has arcs left.
    list* fill(const csr& g, list* next, const list* end) {
        const vertex_id* const targets = g.targets.data();
        const std::size_t arc_count = g.arc_count();
        std::size_t size = 0;
        while (next != end && size + copy_width <= capacity) {
            const auto [first, length, source] = *next;
            if (BOOST_LIKELY(first + std::size_t{copy_width} <= arc_count)) {
                std::memcpy(&targets_[size], targets + first, copy_width * sizeof(vertex_id));
            } else {
                CYCLERATIO_ASSERT(length < copy_width);
                for (arc_id i = 0; i < length; ++i) targets_[size + i] = targets[first + i];
            }
            for_each_below(copy_width, [&, k = source](std::size_t i) { sources_[size + i] = k; });
            if (length <= copy_width) {
                size += length;
                ++next;
            } else {
                size += copy_width;
                *next = {first + copy_width, length - copy_width, source};
            }
        }
        size_ = size;
        return next;
    }

    std::size_t size_ = 0;
    std::array<vertex_id, capacity> targets_;
    std::array<node_id, capacity> sources_;
    std::array<list, lists_at_once> lists_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
