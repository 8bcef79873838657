// Betweenness block by block, a batch of nearby sources at a time. Boost's
// brandes_betweenness_centrality counts paths in 64-bit integers, which a 35 x 35 grid overflows.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/indices/brandes_lanes.hpp>
#include <cycleratio/detail/indices/brandes_singly.hpp>
#include <cycleratio/detail/indices/source_batches.hpp>
#include <cycleratio/detail/indices/vector_choice.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Runs a batch in lanes, and again with wide numbers if it has too many paths. This and its
/// callers are templates so that a program that calls none of them does not compile the lanes.
template <class Number>
class lanes_method {
public:
    lanes_method(const block_graph& blocks, job& job)
        : blocks_(blocks), search_(blocks.graph), narrow_(blocks, job) {}

    void add_dependencies(slice<vertex_id> batch, std::vector<exact_sum>& sums, job& job) {
        search_.run(batch, job);
        if (run_vectorized(job.tuned(), [&] { return narrow_.run(batch, search_, sums, job); })) {
            return;
        }
        if (!widened_) widened_.emplace(blocks_, job);
        widened_->run(batch, search_, sums, job);
    }

private:
    const block_graph& blocks_;
    lane_search search_;
    brandes_lanes<Number> narrow_;
    std::optional<brandes_lanes<wide>> widened_;
};

/// Runs the sources of a batch one after another, and in lanes if they have too many paths.
template <class Number>
class singly_method {
public:
    singly_method(const block_graph& blocks, job& /*job*/) : blocks_(blocks), singly_(blocks) {}

    void add_dependencies(slice<vertex_id> batch, std::vector<exact_sum>& sums, job& job) {
        if (singly_.run(batch, sums, job)) return;
        if (!in_lanes_) in_lanes_.emplace(blocks_, job);
        in_lanes_->add_dependencies(batch, sums, job);
    }

private:
    const block_graph& blocks_;
    brandes_singly singly_;
    std::optional<lanes_method<Number>> in_lanes_;
};

template <class Method>
struct betweenness_worker {
    betweenness_worker(const block_graph& blocks, job& job)
        : sums(blocks.graph.size()), method(blocks, job) {}

    std::vector<exact_sum> sums;
    Method method;
};

/// Betweenness from the sources of `batches`, each counted `scale` times.
template <class Method>
std::vector<double> betweenness_by(block_graph blocks, const source_batches& batches, double scale,
                                   job& job) {
    job.begin_stage(1, batches.count());
    const work_plan plan(job, batches.count(),
                         static_cast<double>(batches.sources.size()) * blocks.graph.arc_count());
    per_worker<betweenness_worker<Method>> workers(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        auto& worker = workers.of(chunk, blocks, job);
        for (std::size_t batch = chunk.first; batch < chunk.last; ++batch) {
            worker.method.add_dependencies(batches[batch], worker.sums, job);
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

/// Every vertex is a source, so a batch consists of neighbours, and fills the lanes well.
template <class Number = double>
std::vector<double> exact_betweenness(const csr& g, job& job) {
    block_graph blocks = cut_into_blocks(g, std::vector<vertex_id>(g.size(), 1), job);
    const source_batches batches = sources_in_batches(blocks, job);
    return betweenness_by<lanes_method<Number>>(std::move(blocks), batches, 1, job);
}

/// Betweenness from the sources that `is_source` marks with 1, each counted `scale` times.
template <class Number = double>
std::vector<double> betweenness_from(const csr& g, std::vector<vertex_id> is_source, double scale,
                                     job& job) {
    block_graph blocks = cut_into_blocks(g, std::move(is_source), job);
    const source_batches batches = sources_in_batches(blocks, job);
    if (is_faster_singly(blocks.graph, batches, job)) {
        return betweenness_by<singly_method<Number>>(std::move(blocks), batches, scale, job);
    }
    return betweenness_by<lanes_method<Number>>(std::move(blocks), batches, scale, job);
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
