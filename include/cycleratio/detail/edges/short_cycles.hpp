// The triangles and squares of S_E on each edge of a ranked graph. Counting them spares most edges
// of a real network their search. An edge is on fewer than 2E squares, so 32 bits hold each count.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/detail/edges/edge_table.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Csr>
buffer<std::uint32_t> triangles_by_edge(const edge_table<Csr>& table, job& job) {
    const list_tails upward = table.ranked.upward();
    const Csr& g = upward.graph;
    const edge_triangles counts = count_triangles(upward, job).per_edge;
    buffer<std::uint32_t> triangles(table.subdivided.edge_count());
    for (vertex_id v = 0; v < g.size(); ++v) {
        for (arc_id arc = upward.first[v]; arc < g.offsets[v + 1]; ++arc) {
            triangles[table.subdivided.edge_of(arc)] = counts.on_arc[arc];
        }
        job.pulse(v);
    }
    for (const auto& [low, high, count] : counts.overflows) {
        triangles[table.subdivided.edge_of(find_arc(g, low, high))] += count;
    }
    return triangles;
}

/// One worker's part of the squares on each arc. It pairs the wedges top-middle-far as
/// `square_counter` does, but here a wedge is open if one of its two edges is on no triangle.
template <class Csr>
class edge_square_counter {
public:
    edge_square_counter(list_tails upward, const buffer<std::uint8_t>& is_open_arc)
        : on_arc(is_open_arc.size(), 0),
          g_(upward.graph),
          upward_(upward),
          is_open_(is_open_arc),
          wedges_to_(g_.size(), {}),
          far_ends_(g_.size() + 1) {}

    void add_squares_below(vertex_id top) {
        std::size_t far_count = 0;
        // `first` and `second` are the two arcs of a wedge. The list of its middle is sorted, and
        // has the top in it.
        for (arc_id first = g_.offsets[top]; first < upward_.first[top]; ++first) {
            for (arc_id second = g_.offsets[g_.targets[first]]; g_.targets[second] < top;
                 ++second) {
                const vertex_id far = g_.targets[second];
                far_ends_[far_count] = far;
                far_count += wedges_to_[far].all++ == 0 ? 1U : 0U;
                wedges_to_[far].open += is_open_[first] | is_open_[second];
            }
        }
        for (arc_id first = g_.offsets[top]; first < upward_.first[top]; ++first) {
            std::uint32_t on_first = 0;
            for (arc_id second = g_.offsets[g_.targets[first]]; g_.targets[second] < top;
                 ++second) {
                const wedge_count wedges = wedges_to_[g_.targets[second]];
                const bool is_open = (is_open_[first] | is_open_[second]) != 0;
                const std::uint32_t squares = is_open ? wedges.all - 1 : wedges.open;
                on_arc[second] += squares;
                on_first += squares;
            }
            on_arc[first] += on_first;
        }
        for (const vertex_id far : far_ends_.part(0, far_count)) wedges_to_[far] = {};
    }

    buffer<std::uint32_t> on_arc;

private:
    struct wedge_count {
        std::uint32_t all;
        std::uint32_t open;
    };

    const Csr& g_;
    list_tails upward_;
    const buffer<std::uint8_t>& is_open_;
    buffer<wedge_count> wedges_to_;
    buffer<vertex_id> far_ends_;
};

/// Counts the squares that have an edge on no triangle.
template <class Csr>
buffer<std::uint32_t> squares_by_edge(const edge_table<Csr>& table,
                                      const buffer<std::uint32_t>& triangles, job& job) {
    // Each worker takes 8 bytes an edge.
    constexpr unsigned most_workers = 8;
    constexpr double fraction_of_progress = 0.3;
    const list_tails upward = table.ranked.upward();
    const Csr& g = upward.graph;
    buffer<std::uint32_t> squares(table.subdivided.edge_count(), 0);
    if (std::find(triangles.begin(), triangles.end(), 0U) == triangles.end()) return squares;

    buffer<std::uint8_t> is_open(g.arc_count());
    for (arc_id arc = 0; arc < g.arc_count(); ++arc) {
        is_open[arc] = triangles[table.subdivided.edge_of(arc)] == 0 ? 1 : 0;
    }
    double steps = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        steps += static_cast<double>(upward.tail(v).size()) * g.degree(v);
    }
    work_plan plan(job, g.size(), steps);
    plan.workers = std::min(plan.workers, most_workers);
    per_worker<edge_square_counter<Csr>> counters(plan);
    job.begin_stage(fraction_of_progress, g.size());
    // From the top down, so that the longest chunks do not start last.
    parallel_for(job, plan, [&](const chunk& chunk) {
        auto& counter = counters.of(chunk, upward, is_open);
        for (std::size_t item = chunk.first; item < chunk.last; ++item) {
            const auto top = static_cast<vertex_id>(g.size() - 1 - item);
            if (upward.head(top).size() >= 2) counter.add_squares_below(top);
            if (g.degree(top) >= least_hub_degree) job.poll();
        }
    });
    counters.for_each([&](const edge_square_counter<Csr>& counter) {
        for (arc_id arc = 0; arc < g.arc_count(); ++arc) {
            squares[table.subdivided.edge_of(arc)] += counter.on_arc[arc];
        }
        job.poll();
    });
    return squares;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
