#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/detail/blocks/block_forest.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Deleting a vertex leaves one piece for each of its blocks.
inline std::vector<std::size_t> components_added(const csr& g, job& job) {
    const block_forest forest = find_blocks(g, job);
    std::vector<std::size_t> added(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (forest.starts_block[v] != 0) ++added[forest.parent[v]];
    }
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (forest.parent[v] == no_vertex && added[v] > 0) --added[v];
    }
    return added;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
