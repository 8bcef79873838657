// Betweenness block by block, a batch of nearby sources at a time. Boost's
// brandes_betweenness_centrality counts paths in 64-bit integers, which a 35 x 35 grid overflows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/indices/brandes_lanes.hpp>
#include <cycleratio/detail/indices/vector_choice.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The sources, in an order in which each batch lies close together: a batch grows breadth-first
/// around a centre, and hubs are the first centres.
template <class Blocks>
std::vector<vertex_id> sources_in_batches(const Blocks& blocks, job& job) {
    // How far a batch looks for its sources, so that ordering them stays linear.
    constexpr std::size_t most_vertices_tried = 16 * lane_count;
    const csr& g = blocks.graph;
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
    return order;
}

template <class Number>
struct betweenness_worker {
    betweenness_worker(const block_graph& blocks, job& job)
        : sums(blocks.graph.size()), search(blocks.graph), narrow(blocks, job) {}

    std::vector<exact_sum> sums;
    lane_search search;
    brandes_lanes<Number> narrow;
    std::optional<brandes_lanes<wide>> widened;
};

/// Betweenness from the sources that `is_source` marks with 1, each counted `scale` times. This and
/// its callers are templates so that a program that calls none of them does not compile the lanes.
template <class Number = double>
std::vector<double> betweenness_from(const csr& g, std::vector<vertex_id> is_source, double scale,
                                     job& job) {
    block_graph blocks = cut_into_blocks(g, std::move(is_source), job);
    const std::vector<vertex_id> sources = sources_in_batches(blocks, job);
    const std::size_t batches = (sources.size() + lane_count - 1) / lane_count;
    job.begin_stage(1, batches);
    const work_plan plan(job, batches,
                         static_cast<double>(sources.size()) * blocks.graph.arc_count());
    per_worker<betweenness_worker<Number>> workers(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        auto& worker = workers.of(chunk, blocks, job);
        for (std::size_t first = chunk.first * lane_count; first < chunk.last * lane_count;
             first += lane_count) {
            const slice<vertex_id> batch{
                &sources[first], sources.data() + std::min(first + lane_count, sources.size())};
            worker.search.run(batch, job);
            if (run_vectorized(job.tuned(), [&] {
                    return worker.narrow.run(batch, worker.search, worker.sums, job);
                })) {
                continue;
            }
            if (!worker.widened) worker.widened.emplace(blocks, job);
            worker.widened->run(batch, worker.search, worker.sums, job);
        }
    });

    std::vector<double> betweenness = std::move(blocks.pairs_separated);
    for (vertex_id copy = 0; copy < blocks.graph.size(); ++copy) {
        exact_sum both_ways;
        workers.for_each([&](const auto& worker) { both_ways += worker.sums[copy]; });
        betweenness[blocks.original[copy]] += scale * both_ways.value() / 2;
    }
    return betweenness;
}

template <class Number = double>
std::vector<double> exact_betweenness(const csr& g, job& job) {
    return betweenness_from<Number>(g, std::vector<vertex_id>(g.size(), 1), 1, job);
}

template <class Number = double>
std::vector<double> sampled_betweenness(const csr& g, std::size_t samples, std::uint64_t seed,
                                        job& job) {
    if (samples >= g.size()) return exact_betweenness<Number>(g, job);
    if (samples == 0) {
        throw std::invalid_argument(
            "cycleratio: approximate_betweenness needs at least one sample");
    }
    std::vector<vertex_id> is_source(g.size(), 0);
    random_source(seed).draw_distinct(samples, g.size(), [&](std::uint64_t v) {
        return std::exchange(is_source[static_cast<std::size_t>(v)], 1) == 0;
    });
    return betweenness_from<Number>(g, std::move(is_source),
                                    g.size() / static_cast<double>(samples), job);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
