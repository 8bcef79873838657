// PageRank as the solution of a linear system. Boost's page_rank loses the walkers of isolated
// vertices, runs on one thread, and needs three times as many iterations for the same accuracy.
#pragma once

#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Every jump lands on a uniformly random vertex, so PageRank is proportional to the solution of
///
///     visits[v] = 1 + damping × the sum of visits[u] / degree(u) over the neighbours u of v.
///
/// In an undirected graph this system has real eigenvalues. So each iteration may extrapolate from
/// the last but one (Golub and Varga, 1961), and the error falls by a factor of 0.56, not 0.85.
inline std::vector<double> pageranks(const csr& g, job& job) {
    constexpr double damping = 0.85;
    const double extrapolation = 2 / (1 + std::sqrt(1 - damping * damping));
    // 0.56^80 is 1e-20, so only rounding errors remain, and they are too small to split a tie.
    constexpr std::size_t iterations = 80;

    std::vector<double> visits(g.size(), 1);
    std::vector<double> earlier_visits(g.size(), 1);
    std::vector<double> flow_per_edge(g.size());
    job.begin_stage(1, iterations * g.size());
    for (std::size_t iteration = 0; iteration < iterations; ++iteration) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (g.degree(v) > 0) flow_per_edge[v] = damping * visits[v] / g.degree(v);
        }
        const work_plan plan(job, g.size(), static_cast<double>(g.size()) + g.arc_count());
        parallel_for(job, plan, [&](const chunk& chunk) {
            for (std::size_t v = chunk.first; v < chunk.last; ++v) {
                double arriving = 1;
                for (const vertex_id u : g.neighbors(static_cast<vertex_id>(v))) {
                    arriving += flow_per_edge[u];
                }
                earlier_visits[v] += extrapolation * (arriving - earlier_visits[v]);
            }
        });
        visits.swap(earlier_visits);
    }
    const double total = std::accumulate(visits.begin(), visits.end(), 0.0);
    for (double& each : visits) each /= total;
    return visits;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
