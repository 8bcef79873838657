// Biconnected blocks, by Hopcroft and Tarjan's depth-first search. Boost's biconnected_components
// needs a map over the edges, and does not tell how many pieces a cut vertex leaves.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A depth-first forest. Each vertex but a root is in the block of the edge to its parent.
struct block_forest {
    buffer<vertex_id> preorder;
    /// no_vertex for a root.
    buffer<vertex_id> parent;
    /// Whether the subtree of the vertex is joined to the rest through its parent alone.
    buffer<char> starts_block;

    /// Names the block of each vertex by the vertex that starts it; a root names itself.
    buffer<vertex_id> block_names() const {
        buffer<vertex_id> name(parent.size());
        for (const vertex_id v : preorder) {
            name[v] = parent[v] == no_vertex || starts_block[v] != 0 ? v : name[parent[v]];
        }
        return name;
    }
};

inline block_forest find_blocks(const csr& g, job& job) {
    block_forest forest{buffer<vertex_id>(g.size()), buffer<vertex_id>(g.size()),
                        buffer<char>(g.size(), 0)};
    struct visit {
        vertex_id vertex;
        arc_id next_arc;
        /// The earliest time of a neighbour of the subtree.
        vertex_id low;
    };
    buffer<vertex_id> time_of(g.size(), no_vertex);
    buffer<visit> stack(g.size());
    vertex_id time = 0;
    const auto enter = [&](vertex_id v, vertex_id parent) {
        job.pulse(time);
        forest.preorder[time] = v;
        forest.parent[v] = parent;
        time_of[v] = time;
        return visit{v, g.offsets[v], time++};
    };

    for (vertex_id root = 0; root < g.size(); ++root) {
        if (time_of[root] != no_vertex) continue;
        std::size_t depth = 0;
        for (visit at = enter(root, no_vertex);;) {
            const arc_id end = g.offsets[at.vertex + 1];
            for (; at.next_arc < end; ++at.next_arc) {
                const vertex_id seen_at = time_of[g.targets[at.next_arc]];
                if (seen_at == no_vertex) break;
                at.low = std::min(at.low, seen_at);
            }
            if (at.next_arc < end) {
                const vertex_id child = g.targets[at.next_arc++];
                stack[depth++] = at;
                at = enter(child, at.vertex);
            } else if (depth > 0) {
                const visit child = std::exchange(at, stack[--depth]);
                forest.starts_block[child.vertex] =
                    static_cast<char>(child.low >= time_of[at.vertex]);
                at.low = std::min(at.low, child.low);
            } else {
                break;
            }
        }
    }
    return forest;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
