#pragma once

#include <vector>

#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline double mean_clustering_of(const csr& g, job& job) {
    if (g.size() == 0) refuse("a graph with no vertices has no mean clustering");
    const ranked_graph ranked(g, job);
    const triangle_counts counts = count_triangles(ranked.upward(), job);
    const std::vector<double> triangles =
        ranked.unranked<double>(job, [&](vertex_id v) { return counts.per_vertex[v]; });
    double sum = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        const double degree = g.degree(v);
        if (degree >= 2) sum += 2 * triangles[v] / (degree * (degree - 1));
    }
    job.finish();
    return sum / g.size();
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
