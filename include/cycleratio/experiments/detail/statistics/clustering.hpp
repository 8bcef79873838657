#pragma once

#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail {

inline double mean_clustering_of(const csr& g, job& job) {
    if (g.size() == 0) refuse("a graph with no vertices has no mean clustering");
    const std::vector<std::uint64_t> triangles = count_triangles(g, job).per_vertex(job);
    double sum = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        const double degree = g.degree(v);
        if (degree >= 2) sum += 2 * static_cast<double>(triangles[v]) / (degree * (degree - 1));
    }
    job.finish();
    return sum / g.size();
}

}  // namespace cycleratio::detail
