// Peels off the trees that hang on a graph. Boost's core_numbers would go on to the deeper cores.
#pragma once

#include <cstddef>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Each vertex's degree without its neighbours in trees; below 2 if it is in a tree itself.
inline buffer<vertex_id> core_degrees(const csr& g, job& job) {
    buffer<vertex_id> degree(g.size());
    buffer<vertex_id> leaves(std::size_t{g.size()} + 1);
    std::size_t count = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        degree[v] = g.degree(v);
        leaves[count] = v;
        count += degree[v] < 2 ? 1U : 0U;
    }
    for (std::size_t i = 0; i < count; ++i) {
        for (const vertex_id u : g.neighbors(leaves[i])) {
            leaves[count] = u;
            count += --degree[u] == 1 ? 1U : 0U;
        }
        job.pulse(i);
    }
    return degree;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
