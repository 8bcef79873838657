// Every triangle is in S. It is found once, from its middle corner: the vertices above the middle
// are marked, and each lower neighbour's list is read from the top down to the middle. That is one
// step for each pair of upward arcs of a vertex, O(E^1.5) in all, and none of them branches.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

/// The number of triangles on each edge, which is their share of c_ij.
struct triangle_counts {
    struct edge {
        vertex_id low;
        vertex_id high;
        std::uint32_t triangles;
    };

    /// Adds to each vertex the sum, over its triangles, of the weights of their other two corners.
    template <class WeightOf>
    void add_weights(list_tails upward, std::vector<double>& sums, job& job,
                     WeightOf weight_of) const {
        const csr& g = upward.graph;
        for (vertex_id v = 0; v < g.size(); ++v) {
            job.pulse(v);
            const double own_weight = weight_of(v);
            double own_sum = 0;
            for (arc_id arc = upward.first[v], end = g.offsets[v + 1]; arc < end; ++arc) {
                own_sum += on_arc[arc] * weight_of(g.targets[arc]);
                sums[g.targets[arc]] += on_arc[arc] * own_weight;
            }
            sums[v] += own_sum;
        }
        for (const auto& [low, high, triangles] : crowded) {
            sums[low] += triangles * weight_of(high);
            sums[high] += triangles * weight_of(low);
        }
    }

    /// The number of triangles through each vertex.
    std::vector<double> per_vertex(list_tails upward, job& job) const {
        std::vector<double> through(upward.graph.size(), 0);
        add_weights(upward, through, job, [](vertex_id) { return 0.5; });
        return through;
    }

    /// Sums of doubles must not depend on which worker found what. This is rare, and qsort is far
    /// less to compile than std::sort.
    void sort_crowded() {
        if (crowded.empty()) return;
        std::qsort(crowded.data(), crowded.size(), sizeof(edge),
                   [](const void* a, const void* b) { return std::memcmp(a, b, sizeof(edge)); });
    }

    /// By upward arc. Its lower end is the lowest corner of fewer than sqrt(2E) of them, which fit.
    buffer<std::uint16_t> on_arc;
    /// The other triangles of the few edges that have more than fit.
    buffer<edge> crowded;
};

/// One worker's share of the counts.
class triangle_tally {
public:
    explicit triangle_tally(list_tails upward)
        : counts{buffer<std::uint16_t>(upward.graph.arc_count(), 0), {}},
          upward_(upward),
          mark_(upward.graph.size(), 0) {}

    void count_around(vertex_id middle, job& job) {
        const csr& g = upward_.graph;
        const slice<vertex_id> tops = upward_.tail(middle);
        if (upward_.head(middle).size() == 0 || tops.size() == 0) return;
        for (const vertex_id top : tops) mark_[top] = is_above;
        for (arc_id arc = g.offsets[middle]; arc < upward_.first[middle]; ++arc) {
            prefetch_ahead_of(arc);
            count_above(g.targets[arc], middle);
            job.pulse(arc);
        }
        const std::size_t room = std::numeric_limits<std::uint16_t>::max() - tops.size();
        arc_id arc = upward_.first[middle];
        for (const vertex_id top : tops) {
            const std::uint32_t triangles = std::exchange(mark_[top], 0) / visit;
            if (triangles > room) {
                counts.crowded.push_back({middle, top, triangles});
            } else {
                add(arc, triangles);
            }
            ++arc;
        }
    }

    void add(std::size_t arc, std::uint32_t triangles) {
        counts.on_arc[arc] = static_cast<std::uint16_t>(counts.on_arc[arc] + triangles);
    }

    triangle_counts counts;

private:
    // A vertex's mark counts the visits to it in all but its lowest bit, which is set while it is
    // above the middle. Then each visit is a triangle.
    static constexpr std::uint32_t is_above = 1;
    static constexpr std::uint32_t visit = 2;

    /// The lists of the lower neighbours lie anywhere; waiting for each took half of the time.
    void prefetch_ahead_of(std::size_t arc) const {
        constexpr std::size_t lookahead = 10;
        constexpr arc_id arcs_per_line = 16;
        const csr& g = upward_.graph;
        if (arc + 2 * lookahead >= g.arc_count()) return;
        prefetch(&g.offsets[g.targets[arc + 2 * lookahead] + 1]);
        const arc_id last = g.offsets[g.targets[arc + lookahead] + 1] - 1;
        prefetch(&g.targets[last]);
        prefetch(&g.targets[last - std::min(last, arcs_per_line)]);
        prefetch(&counts.on_arc[last]);
    }

    void count_above(vertex_id low, vertex_id middle) {
        const vertex_id* const targets = upward_.graph.targets.data();
        std::uint32_t* const mark = mark_.data();
        std::uint32_t found = 0;
        std::size_t arc = upward_.graph.offsets[low + 1] - 1;
        for (; targets[arc] != middle; --arc) {
            const std::uint32_t closes = (mark[targets[arc]] += visit) & is_above;
            found += closes;
            add(arc, closes);
        }
        add(arc, found);
    }

    list_tails upward_;
    buffer<std::uint32_t> mark_;
};

inline triangle_counts count_triangles(list_tails upward, job& job) {
    // Each worker takes 4 bytes an edge.
    constexpr unsigned most_workers = 8;
    constexpr double share_of_progress = 0.3;
    const vertex_id size = upward.graph.size();
    double steps = upward.graph.arc_count();
    for (vertex_id v = 0; v < size; ++v) {
        const auto above = static_cast<double>(upward.tail(v).size());
        steps += above * above / 2;
    }
    job.begin_stage(share_of_progress, size);
    work_plan plan(job, size, steps);
    plan.workers = std::min(plan.workers, most_workers);
    per_worker<triangle_tally> tallies(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        triangle_tally& tally = tallies.of(chunk, upward);
        for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
            tally.count_around(static_cast<vertex_id>(turn), job);
        }
    });

    triangle_tally* first = nullptr;
    tallies.for_each([&](triangle_tally& tally) {
        if (first == nullptr) {
            first = &tally;
            return;
        }
        const auto& [on_arc, crowded] = tally.counts;
        for (std::size_t arc = 0; arc < on_arc.size(); ++arc) first->add(arc, on_arc[arc]);
        for (const auto& edge : crowded) first->counts.crowded.push_back(edge);
        job.poll();
    });
    if (first == nullptr) return {};
    first->counts.sort_crowded();
    return std::move(first->counts);
}

}  // namespace cycleratio::detail
