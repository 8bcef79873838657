// The mean distance from some or all vertices.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/statistics/batch_search.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// At most `samples` of the vertices that have an edge, drawn without repeats.
inline std::vector<vertex_id> distance_sources(const csr& g, std::size_t samples,
                                               std::uint64_t seed) {
    std::vector<vertex_id> sources;
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (g.degree(v) > 0) sources.push_back(v);
    }
    if (samples >= sources.size()) return sources;
    std::vector<vertex_id> drawn;
    random_source(seed).draw_distinct(samples, sources.size(), [&](std::uint64_t place) {
        const vertex_id v = std::exchange(sources[static_cast<std::size_t>(place)], no_vertex);
        if (v != no_vertex) drawn.push_back(v);
        return v != no_vertex;
    });
    return drawn;
}

inline double mean_distance_of(const csr& g, std::size_t samples, std::uint64_t seed, job& job) {
    if (samples == 0) refuse("an estimate of the mean distance needs at least one sample");
    if (g.arc_count() == 0) refuse("a graph with no edges has no mean distance");
    double distances = 0;
    double pairs = 0;
    for (const distance_sum& sum : distances_from(g, distance_sources(g, samples, seed), job)) {
        distances += static_cast<double>(sum.distances);
        pairs += static_cast<double>(sum.sources);
    }
    job.finish();
    return distances / pairs;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
