// Degree, H-index and coreness.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Count>
std::vector<Count> degrees_of(const csr& g) {
    std::vector<Count> degree(g.size());
    for (vertex_id v = 0; v < g.size(); ++v) degree[v] = g.degree(v);
    return degree;
}

inline std::vector<std::size_t> h_indices(const csr& g, job& job) {
    std::vector<std::size_t> h_index(g.size());
    job.begin_stage(1, g.size());
    parallel_for(job, work_plan(job, g.size(), g.arc_count()), [&](const chunk& chunk) {
        std::vector<vertex_id> with_degree;
        for (auto v = static_cast<vertex_id>(chunk.first); v < chunk.last; ++v) {
            vertex_id h = g.degree(v);
            with_degree.assign(h + 1, 0);
            for (const vertex_id u : g.neighbors(v)) ++with_degree[std::min(g.degree(u), h)];
            for (vertex_id at_least = with_degree[h]; at_least < h;) at_least += with_degree[--h];
            h_index[v] = h;
        }
    });
    return h_index;
}

/// Peels shell after shell. A vertex is looked at once for each shell up to its own, which is at
/// most its degree. Boost's core_numbers would count loops and parallel edges.
inline std::vector<std::size_t> core_numbers(const csr& g, job& job) {
    std::vector<std::size_t> coreness(g.size());
    // Keeps falling after its vertex is peeled, and so passes each shell's number only once.
    std::vector<vertex_id> degree_left = degrees_of<vertex_id>(g);
    buffer<vertex_id> remaining(g.size());
    std::iota(remaining.begin(), remaining.end(), vertex_id{0});
    buffer<vertex_id> shell(std::size_t{g.size()} + 1);
    job.begin_stage(1, g.size());
    for (vertex_id k = 0; !remaining.empty(); ++k) {
        std::size_t shell_size = 0;
        std::size_t kept = 0;
        for (const vertex_id v : remaining) {
            shell[shell_size] = remaining[kept] = v;
            shell_size += degree_left[v] == k ? 1U : 0U;
            kept += degree_left[v] > k ? 1U : 0U;
        }
        remaining.resize(kept);
        for (std::size_t i = 0; i < shell_size; ++i) {
            coreness[shell[i]] = k;
            for (const vertex_id u : g.neighbors(shell[i])) {
                shell[shell_size] = u;
                shell_size += --degree_left[u] == k ? 1U : 0U;
            }
            job.pulse(i);
        }
        job.advance(shell_size);
    }
    return coreness;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
