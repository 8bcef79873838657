// Closeness, from the distances to some or all vertices of each component.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/common/merging_sets.hpp>
#include <cycleratio/experiments/detail/common/random_order.hpp>
#include <cycleratio/experiments/detail/statistics/batch_search.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline merging_sets merged_components(const csr& g, job& job) {
    merging_sets components(g.size());
    for (vertex_id v = 0; v < g.size(); ++v) {
        for (const vertex_id u : g.neighbors(v)) {
            if (u < v) components.merge(u, v);
        }
        job.pulse(v);
    }
    return components;
}

/// At most `samples` random vertices of each component. They are in vertex order, because vertices
/// with close numbers are often close in the graph, and then their searches share more.
inline std::vector<vertex_id> closeness_sources(const csr& g, merging_sets& components,
                                                std::size_t samples, std::uint64_t seed) {
    std::vector<vertex_id> seen_in_component(g.size(), 0);
    std::vector<bool> is_drawn(g.size(), false);
    for (const std::size_t v : random_order(g.size(), seed)) {
        is_drawn[v] = seen_in_component[components.root_of(static_cast<vertex_id>(v))]++ < samples;
    }
    std::vector<vertex_id> sources;
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (is_drawn[v] && g.degree(v) > 0) sources.push_back(v);
    }
    return sources;
}

inline std::vector<double> closeness_of(const csr& g, std::size_t samples, std::uint64_t seed,
                                        job& job) {
    if (samples == 0) refuse("an estimate of closeness needs at least one sample");
    merging_sets components = merged_components(g, job);
    const std::vector<distance_sum> sums = distances_from(
        g, closeness_sources(g, components, std::max<std::size_t>(samples, 2), seed), job);
    std::vector<double> closeness(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (g.degree(v) == 0) continue;
        CYCLERATIO_ASSERT(sums[v].sources > 0);
        const double reached_fraction = (components.size_of(v) - 1.0) / (g.size() - 1.0);
        closeness[v] = static_cast<double>(sums[v].sources) /
                       static_cast<double>(sums[v].distances) * reached_fraction;
    }
    return closeness;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
