// Every triangle is in S. Call its corners low, middle and top, by their numbers. It is found once,
// from its middle: the neighbours above the middle are marked, and the list of each neighbour below
// it is read from its end down to the middle. That is one step for each pair of upward arcs of a
// vertex, and O(E^1.5) in all.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <numeric>
#include <utility>

#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/jobs/vertex_sums.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The number of triangles on each edge ij, which is their part of c_ij.
struct edge_triangles {
    struct overflow {
        vertex_id low;
        vertex_id high;
        std::uint32_t triangles;
    };

    void add(std::size_t arc, std::uint32_t triangles) {
        CYCLERATIO_ASSERT(on_arc[arc] + triangles <= std::numeric_limits<std::uint16_t>::max());
        on_arc[arc] = static_cast<std::uint16_t>(on_arc[arc] + triangles);
    }

    /// By upward arc. The triangles whose low corner is the arc's source always fit 16 bits, since
    /// that vertex has fewer than sqrt(2E) upward arcs.
    buffer<std::uint16_t> on_arc;
    /// The other triangles of the few edges on which they would not fit.
    buffer<overflow> overflows;
};

struct triangle_counts {
    double total() const { return std::accumulate(per_vertex.begin(), per_vertex.end(), 0.0) / 3; }
    std::size_t bytes() const { return bytes_of(per_edge.on_arc, per_edge.overflows, per_vertex); }

    edge_triangles per_edge;
    /// Each triangle of a vertex has another opposite edge, so 32 bits hold their number.
    buffer<std::uint32_t> per_vertex;
};

/// One worker's part of the counts.
class triangle_counter {
public:
    triangle_counter(list_tails upward, buffer<std::uint32_t>& per_vertex)
        : counts{buffer<std::uint16_t>(upward.graph.arc_count(), 0), {}},
          upward_(upward),
          per_vertex_(per_vertex),
          mark_(upward.graph.size(), 0) {}

    void count_around(vertex_id middle, job& job) {
        const csr& g = upward_.graph;
        const slice<vertex_id> tops = upward_.tail(middle);
        if (upward_.head(middle).empty() || tops.empty()) return;
        for (const vertex_id top : tops) mark_[top] = is_top;
        for (arc_id arc = g.offsets[middle]; arc < upward_.first[middle]; ++arc) {
            prefetch_ahead_of(arc);
            count_above(g.targets[arc], middle);
            job.pulse(arc);
        }
        // The rest of the 16 bits is for the triangles in which this vertex is the low corner.
        const std::size_t room = std::numeric_limits<std::uint16_t>::max() - tops.size();
        arc_id arc = upward_.first[middle];
        std::uint32_t at_middle = 0;
        for (const vertex_id top : tops) {
            const std::uint32_t triangles = std::exchange(mark_[top], 0) / one_visit;
            at_middle += triangles;
            per_vertex_[top] += triangles;
            if (triangles > room) {
                counts.overflows.push_back({middle, top, triangles});
            } else {
                counts.add(arc, triangles);
            }
            ++arc;
        }
        per_vertex_[middle] += at_middle;
    }

    edge_triangles counts;

private:
    // The lowest bit of a vertex's mark is set while it is a neighbour above the middle. The other
    // bits count the visits to it, and each visit while that bit is set is a triangle.
    static constexpr std::uint32_t is_top = 1;
    static constexpr std::uint32_t one_visit = 2;

    /// The lists of the low corners lie anywhere; waiting for each took half of the time.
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

    /// Counts the triangles with these two lower corners on their edges low-top and low-middle.
    void count_above(vertex_id low, vertex_id middle) {
        const vertex_id* const targets = upward_.graph.targets.data();
        std::uint32_t* const mark = mark_.data();
        std::uint32_t found = 0;
        std::size_t arc = upward_.graph.offsets[low + 1] - 1;
        for (; targets[arc] != middle; --arc) {
            const std::uint32_t is_triangle = (mark[targets[arc]] += one_visit) & is_top;
            found += is_triangle;
            counts.add(arc, is_triangle);
        }
        counts.add(arc, found);
        per_vertex_[low] += found;
    }

    list_tails upward_;
    buffer<std::uint32_t>& per_vertex_;
    buffer<std::uint32_t> mark_;
};

/// The total of the workers' counts.
inline edge_triangles merge_counts(per_worker<triangle_counter>& counters, job& job) {
    edge_triangles all;
    counters.for_each([&](triangle_counter& counter) {
        if (all.on_arc.empty()) return std::swap(all, counter.counts);
        const auto& [on_arc, overflows] = counter.counts;
        for (std::size_t arc = 0; arc < on_arc.size(); ++arc) all.add(arc, on_arc[arc]);
        for (const auto& overflow : overflows) all.overflows.push_back(overflow);
        job.poll();
    });
    // Sums of doubles must not depend on which worker found what, so any fixed order will do.
    // qsort is far less to compile than std::sort.
    using overflow = edge_triangles::overflow;
    if (!all.overflows.empty()) {
        std::qsort(
            all.overflows.data(), all.overflows.size(), sizeof(overflow),
            [](const void* a, const void* b) { return std::memcmp(a, b, sizeof(overflow)); });
    }
    return all;
}

/// `upward` are the upward arcs of a ranked graph.
inline triangle_counts count_triangles(list_tails upward, job& job) {
    // Each worker takes 4 bytes an edge.
    constexpr unsigned most_workers = 8;
    constexpr double fraction_of_progress = 0.3;
    job.name_stage("triangles");
    const vertex_id size = upward.graph.size();
    double steps = upward.graph.arc_count();
    for (vertex_id v = 0; v < size; ++v) {
        const auto above = static_cast<double>(upward.tail(v).size());
        steps += above * above / 2;
    }
    job.begin_stage(fraction_of_progress, size);
    work_plan plan(job, size, steps);
    plan.workers = std::min(plan.workers, most_workers);
    per_worker<triangle_counter> counters(plan);
    vertex_sums<std::uint32_t> sums(size);
    sums.cover(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        triangle_counter& counter = counters.of(chunk, upward, sums.of(chunk));
        for (std::size_t middle = chunk.first; middle < chunk.last; ++middle) {
            counter.count_around(static_cast<vertex_id>(middle), job);
        }
    });
    return {merge_counts(counters, job), sums.take_totals(job)};
}

/// Adds to each vertex the sum, over its triangles, of the weights of their other two corners.
inline void add_triangle_weights(list_tails upward, const triangle_counts& triangles,
                                 const buffer<double>& weight, buffer<double>& sums, job& job) {
    const csr& g = upward.graph;
    const auto& [on_arc, overflows] = triangles.per_edge;
    for (vertex_id v = 0; v < g.size(); ++v) {
        job.pulse(v);
        if (triangles.per_vertex[v] == 0) continue;
        const double own_weight = weight[v];
        double own_sum = 0;
        for (arc_id arc = upward.first[v], end = g.offsets[v + 1]; arc < end; ++arc) {
            own_sum += on_arc[arc] * weight[g.targets[arc]];
            sums[g.targets[arc]] += on_arc[arc] * own_weight;
        }
        sums[v] += own_sum;
    }
    for (const auto& [low, high, count] : overflows) {
        sums[low] += count * weight[high];
        sums[high] += count * weight[low];
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
