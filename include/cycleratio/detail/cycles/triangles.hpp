// Every triangle is in S. Each edge is turned towards its end of higher degree, which leaves no
// vertex more than sqrt(2E) arcs, and a triangle is found once, from its lowest corner.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

/// Each edge once, from its end of lower degree.
inline csr turned_upward(const csr& g, job& job) {
    const auto rank = [&](vertex_id v) { return std::uint64_t{g.degree(v)} << 32U | v; };
    csr upward(g.size());
    upward.targets.resize(g.arc_count() / 2 + 1);
    arc_id kept = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        const std::uint64_t own_rank = rank(v);
        for (const vertex_id u : g.neighbors(v)) {
            upward.targets[kept] = u;
            kept += rank(u) > own_rank ? 1U : 0U;
        }
        upward.offsets[v + 1] = kept;
        job.pulse(v);
    }
    return upward;
}

/// One worker's share of the triangles on each upward arc.
class triangle_tally {
public:
    explicit triangle_tally(const csr& upward)
        : on_arc(upward.arc_count(), 0),
          upward_(upward),
          is_above_(upward.size(), 0),
          arc_to_(upward.size()) {}

    /// Marks the vertices above `low`, and notes the arcs between them with no branch. AVX2
    /// gathers measured no faster than this loop.
    void count_from(vertex_id low) {
        const arc_id first = upward_.offsets[low];
        const arc_id last = upward_.offsets[low + 1];
        if (last - first < 2) return;
        if (closing_.size() < std::size_t{last - first} + batch) {
            closing_.resize(std::size_t{last - first} + batch);
        }
        const arc_id* const offsets = upward_.offsets.data();
        const vertex_id* const targets = upward_.targets.data();
        const std::uint8_t* const is_above = is_above_.data();
        arc_id* const closing = closing_.data();
        for (arc_id arc = first; arc < last; ++arc) {
            is_above_[targets[arc]] = 1;
            arc_to_[targets[arc]] = arc;
        }
        std::size_t found = 0;
        for (arc_id arc = first; arc < last; ++arc) {
            const arc_id soon =
                offsets[targets[std::min(arc + lookahead, upward_.arc_count() - 1)]];
            prefetch(targets + soon);
            prefetch(targets + std::min(soon + arcs_per_line, upward_.arc_count()));
            const std::size_t before = found;
            for (std::size_t top = offsets[targets[arc]], end = offsets[targets[arc] + 1];
                 top < end; ++top) {
                closing[found] = static_cast<arc_id>(top);
                found += is_above[targets[top]];
            }
            on_arc[arc] += static_cast<std::uint32_t>(found - before);
            if (found < batch && arc + 1 < last) continue;
            for (; found > 0; --found) {
                ++on_arc[closing[found - 1]];
                ++on_arc[arc_to_[targets[closing[found - 1]]]];
            }
        }
        for (const vertex_id v : upward_.neighbors(low)) is_above_[v] = 0;
    }

    std::vector<std::uint32_t> on_arc;

private:
    static constexpr std::size_t batch = 512;
    static constexpr arc_id lookahead = 4;
    static constexpr arc_id arcs_per_line = 16;

    const csr& upward_;
    std::vector<std::uint8_t> is_above_;
    buffer<arc_id> arc_to_;
    buffer<arc_id> closing_;
};

/// The number of triangles on each edge, which is their share of c_ij.
struct triangle_counts {
    csr upward;
    std::vector<std::uint32_t> on_arc;

    /// Calls `visit(v, u, triangles)` once for each edge.
    template <class Visit>
    void for_each_edge(job& job, Visit visit) const {
        for (vertex_id v = 0; v < upward.size(); ++v) {
            const arc_id end = upward.offsets[v + 1];
            for (arc_id arc = upward.offsets[v]; arc < end; ++arc) {
                visit(v, upward.targets[arc], on_arc[arc]);
            }
            job.pulse(v);
        }
    }

    /// Adds to each vertex the sum, over its triangles, of the weights of their other two corners.
    template <class Sum, class WeightOf>
    void add_weights(std::vector<Sum>& sums, job& job, WeightOf weight_of) const {
        for (vertex_id v = 0; v < upward.size(); ++v) {
            const Sum own_weight = weight_of(v);
            Sum own_sum = 0;
            for (arc_id arc = upward.offsets[v], end = upward.offsets[v + 1]; arc < end; ++arc) {
                const vertex_id u = upward.targets[arc];
                own_sum += on_arc[arc] * weight_of(u);
                sums[u] += on_arc[arc] * own_weight;
            }
            sums[v] += own_sum;
            job.pulse(v);
        }
    }

    /// The number of triangles through each vertex.
    std::vector<std::uint64_t> per_vertex(job& job) const {
        std::vector<std::uint64_t> through(upward.size(), 0);
        add_weights(through, job, [](vertex_id) { return std::uint64_t{1}; });
        for (std::uint64_t& twice : through) twice /= 2;
        return through;
    }
};

inline triangle_counts count_triangles(const csr& g, job& job) {
    // Each worker takes 4 bytes an edge.
    constexpr unsigned most_workers = 8;
    constexpr double share_of_progress = 0.3;
    job.begin_stage(share_of_progress, g.size());
    triangle_counts counts{turned_upward(g, job), {}};
    const csr& upward = counts.upward;

    double steps = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        steps += upward.degree(v) * static_cast<double>(g.degree(v) - upward.degree(v) + 1);
    }
    work_plan plan(job, g.size(), steps);
    plan.workers = std::min(plan.workers, most_workers);
    per_worker<triangle_tally> tallies(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        triangle_tally& tally = tallies.of(chunk, upward);
        for (auto v = static_cast<vertex_id>(chunk.first); v < chunk.last; ++v) tally.count_from(v);
    });
    tallies.for_each([&](triangle_tally& tally) {
        if (counts.on_arc.empty()) return counts.on_arc.swap(tally.on_arc);
        for (arc_id arc = 0; arc < upward.arc_count(); ++arc) {
            counts.on_arc[arc] += tally.on_arc[arc];
        }
        job.poll();
    });
    return counts;
}

/// Calls `visit(a, b, c)` for each triangle until it returns false; returns whether it never did.
template <class Visit>
bool for_each_triangle(const csr& upward, job& job, Visit visit) {
    std::vector<vertex_id> above(upward.size(), no_vertex);
    for (vertex_id low = 0; low < upward.size(); ++low) {
        for (const vertex_id top : upward.neighbors(low)) above[top] = low;
        for (const vertex_id middle : upward.neighbors(low)) {
            for (const vertex_id top : upward.neighbors(middle)) {
                if (above[top] == low && !visit(low, middle, top)) return false;
            }
        }
        job.advance(1);
    }
    return true;
}

}  // namespace cycleratio::detail
