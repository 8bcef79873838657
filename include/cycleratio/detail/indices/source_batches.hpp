// Groups the sources of betweenness into batches, and tells how well a batch fills the lanes.
#pragma once

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/indices/lane_search.hpp>
#include <cycleratio/detail/indices/lanes.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Each `lane_count` consecutive sources are a batch. The last batch may have fewer.
struct source_batches {
    std::size_t count() const { return (sources.size() + lane_count - 1) / lane_count; }
    slice<vertex_id> operator[](std::size_t batch) const {
        CYCLERATIO_ASSERT(batch < count());
        return {sources.data() + batch * lane_count,
                sources.data() + std::min((batch + 1) * lane_count, sources.size())};
    }

    std::vector<vertex_id> sources;
};

/// The sources, in an order in which each batch lies close together: a batch grows breadth-first
/// around a centre, and hubs are the first centres.
template <class Blocks>
source_batches sources_in_batches(const Blocks& blocks, job& job) {
    const csr& g = blocks.graph;
    std::size_t source_count = 0;
    for (const double behind : blocks.sources_behind) source_count += behind > 0 ? 1U : 0U;
    if (source_count == 0) return {};
    // A batch looks among as many vertices as hold 16 batches, so that ordering them stays linear.
    const std::size_t most_vertices_tried = 16 * lane_count * (g.size() / source_count);
    const buffer<vertex_id> centres =
        sorted_by_key(g, job, [&](vertex_id v) { return g.size() - 1 - g.degree(v); });

    std::vector<vertex_id> order;
    std::vector<char> is_taken(g.size(), 0);
    const auto take = [&](vertex_id v) {
        if (std::exchange(is_taken[v], 1) == 0 && blocks.sources_behind[v] > 0) order.push_back(v);
    };
    const auto is_full = [&] { return order.size() % lane_count == 0; };
    std::vector<vertex_id> seen_from(g.size(), no_vertex);
    std::vector<vertex_id> queue;
    for (const vertex_id centre : centres) {
        job.pulse(centre);
        const std::size_t before = order.size();
        take(centre);
        for (const vertex_id u : g.neighbors(centre)) take(u);
        if (order.size() == before) continue;
        queue.assign(1, centre);
        for (std::size_t i = 0; i < queue.size() && !is_full(); ++i) {
            for (const vertex_id u : g.neighbors(queue[i])) {
                if (is_full() || queue.size() == most_vertices_tried) break;
                if (std::exchange(seen_from[u], centre) == centre) continue;
                queue.push_back(u);
                take(u);
            }
        }
    }
    return {std::move(order)};
}

/// Whether searching from each source alone costs less than searching in lanes. It is estimated
/// from a few batches, by counting arcs, so the same sources always get the same answer.
inline bool is_faster_singly(const csr& g, const source_batches& batches, job& job) {
    // The cost of an arc that the lanes list, in arcs that a single search scans. It was 4 to 6 on
    // a road network, a grid, a power grid and small worlds.
    constexpr double listed_arc_cost = 4.5;
    constexpr std::size_t most_probes = 4;
    constexpr std::size_t batches_per_probe = 32;
    const std::size_t probes =
        std::min(most_probes, (batches.count() + batches_per_probe - 1) / batches_per_probe);
    lane_search search(g);
    double listed_arcs = 0;
    double scanned_arcs = 0;
    for (std::size_t probe = 0; probe < probes; ++probe) {
        search.run(batches[(2 * probe + 1) * batches.count() / (2 * probes)], job);
        listed_arcs += static_cast<double>(search.arcs().size());
        for (const vertex_id v : search.vertices()) {
            const std::size_t searches = std::bitset<lane_count>(search.reached[v]).count();
            scanned_arcs += static_cast<double>(searches) * g.degree(v);
        }
    }
    return scanned_arcs < listed_arc_cost * listed_arcs;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
