// Sums over the squares of S, by pairing the wedges from one top to one far end. If k of those
// wedges are open and c are closed, an open one is in k - 1 + c squares, and a closed one is in k.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>

#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/cycles/squares/wedges.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/jobs/vertex_sums.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The squares of S. If there are none, or if they were not counted, all the members are empty.
struct square_counts {
    bool empty() const { return open == nullptr; }
    double total() const { return std::accumulate(per_vertex.begin(), per_vertex.end(), 0.0) / 4; }
    std::size_t bytes() const { return empty() ? 0 : open->bytes() + bytes_of(per_vertex, is_top); }

    buffer<std::uint64_t> per_vertex;
    /// Whether the vertex is the top of a square. The second pass visits only those.
    buffer<std::uint8_t> is_top;
    std::unique_ptr<const open_graph> open;
};

/// One worker's part of the number of squares through each vertex.
class square_counter {
public:
    square_counter(const open_graph& open, const tuning& tuned, buffer<std::uint64_t>& sums)
        : wedges_(open, tuned), sums_(sums) {}

    /// Returns whether there are any.
    bool add_squares_below(vertex_id top) {
        wedges_.find(top, [](vertex_id /*middle*/) { return [](vertex_id /*far*/) {}; });
        std::uint64_t at_top = 0;
        // The squares of two open wedges, at their top and far end.
        for (const vertex_id far : wedges_.far_ends()) {
            const std::uint64_t open = wedges_.wedges_to(far);
            const std::uint64_t squares = open * (open - 1) / 2;
            sums_[far] += squares;
            at_top += squares;
        }
        // The squares of an open and a closed wedge, at all corners of the closed one.
        for (const auto& [middle, far] : wedges_.closed()) {
            const std::uint64_t squares = wedges_.wedges_to(far);
            sums_[middle] += squares;
            sums_[far] += squares;
            at_top += squares;
        }
        if (at_top == 0) return false;
        sums_[top] += at_top;

        // Both kinds at the middles of their open wedges, each of which pairs with all the others.
        wedges_.count_closed_too();
        for (const open_wedges& open : wedges_.by_middle()) {
            std::uint64_t wedges = 0;
            for_each_below(open.far_ends.size(),
                           [&](std::size_t i) { wedges += wedges_.wedges_to(open.far_ends[i]); });
            sums_[open.middle] += wedges - open.far_ends.size();
        }
        return true;
    }

private:
    wedges_below wedges_;
    buffer<std::uint64_t>& sums_;
};

/// One worker's part of each vertex's sum, over its squares, of the other corners' weights.
class square_weigher {
public:
    square_weigher(const open_graph& open, const tuning& tuned, buffer<exact_sum>& sums,
                   const buffer<double>& weight)
        : wedges_(open, tuned), sums_(sums), weight_(weight), sum_at_far_(weight.size(), 0) {}

    void add_squares_below(vertex_id top) {
        wedges_.find(top, [&](vertex_id middle) {
            return [sum = sum_at_far_.data(), weight = weight_[middle]](vertex_id far) {
                sum[far] += weight;
            };
        });
        // Now each far end has the total weight of the middles of its open wedges.
        const double with_closed = weigh_pairs_with_closed(top);
        sums_[top] += with_closed + weigh_open_pairs(top);
        for (const auto& [middle, far] : wedges_.closed()) {
            sum_at_far_[far] += weight_[middle] + weight_[top] + weight_[far];
        }
        // Now each far end has what the middle of an open wedge gets, plus that middle's weight.
        weigh_open_middles();
        for (const vertex_id far : wedges_.far_ends()) sum_at_far_[far] = 0;
    }

private:
    /// Weighs the squares of an open and a closed wedge, for the middle and the far end of the
    /// closed one. Returns the sum for the top.
    double weigh_pairs_with_closed(vertex_id top) {
        const double top_weight = weight_[top];
        double at_top = 0;
        for (const auto& [middle, far] : wedges_.closed()) {
            const double squares = wedges_.wedges_to(far);
            const double both_middles = sum_at_far_[far] + squares * weight_[middle];
            sums_[middle] += sum_at_far_[far] + squares * (top_weight + weight_[far]);
            sums_[far] += both_middles + squares * top_weight;
            at_top += both_middles + squares * weight_[far];
        }
        return at_top;
    }

    /// Weighs the squares of two open wedges for their far end, and returns the sum for the top.
    /// Adds to `sum_at_far_` what the top and the far end give to each middle.
    double weigh_open_pairs(vertex_id top) {
        const double top_weight = weight_[top];
        double at_top = 0;
        for (const vertex_id far : wedges_.repeated_far_ends()) {
            const double partners = wedges_.wedges_to(far) - 1;
            const double squares = partners * wedges_.wedges_to(far) / 2;
            const double both_middles = partners * sum_at_far_[far];
            sums_[far] += both_middles + squares * top_weight;
            at_top += both_middles + squares * weight_[far];
            sum_at_far_[far] += partners * (top_weight + weight_[far]);
        }
        return at_top;
    }

    void weigh_open_middles() {
        for (const open_wedges& open : wedges_.by_middle()) {
            const double own_weight = weight_[open.middle];
            // Two sums take turns, so that an addition need not wait for the one before.
            double sum = 0;
            double other_sum = 0;
            for_each_below(open.far_ends.size(), [&](std::size_t i) {
                sum = std::exchange(other_sum, sum + (sum_at_far_[open.far_ends[i]] - own_weight));
            });
            sums_[open.middle] += sum + other_sum;
        }
    }

    wedges_below wedges_;
    buffer<exact_sum>& sums_;
    const buffer<double>& weight_;
    /// A workspace by far end, which is 0 between two tops.
    buffer<double> sum_at_far_;
};

/// Makes a `Worker` of the arguments for each thread, and calls `visit(worker, top)` for each
/// vertex that could be the top of a square. The workers add to `sums`.
template <class Worker, class Sum, class Visit, class... Arguments>
void sum_over_tops(const open_graph& open, vertex_sums<Sum>& sums, job& job, Visit visit,
                   const Arguments&... arguments) {
    constexpr double fraction_of_progress = 0.3;
    const vertex_id size = open.upward.graph.size();
    const work_plan plan(job, size, open.steps);
    per_worker<Worker> workers(plan);
    sums.cover(plan);
    job.begin_stage(fraction_of_progress, size);
    // From the top down, so that the longest chunks do not start last.
    parallel_for(job, plan, [&](const chunk& chunk) {
        Worker& worker = workers.of(chunk, open, job.tuned(), sums.of(chunk), arguments...);
        for (std::size_t item = chunk.first; item < chunk.last; ++item) {
            const auto top = static_cast<vertex_id>(size - 1 - item);
            const std::size_t middles = open.upward.head(top).size();
            if (middles >= 2) visit(worker, top);
            if (middles >= least_hub_degree) job.poll();
        }
    });
}

/// Counts the squares that have a corner on no triangle.
inline square_counts count_squares(list_tails upward, const triangle_counts& triangles, job& job) {
    const vertex_id size = upward.graph.size();
    square_counts counts{
        {}, buffer<std::uint8_t>(size, 0), std::make_unique<open_graph>(upward, triangles, job)};
    vertex_sums<std::uint64_t> sums(size);
    sum_over_tops<square_counter>(*counts.open, sums, job,
                                  [&](square_counter& counter, vertex_id top) {
                                      counts.is_top[top] = counter.add_squares_below(top) ? 1 : 0;
                                  });
    if (std::find(counts.is_top.begin(), counts.is_top.end(), 1) == counts.is_top.end()) return {};
    counts.per_vertex = sums.take_totals(job);
    return counts;
}

/// Adds to each vertex the sum, over its squares, of the weights of their other three corners.
inline void add_square_weights(const square_counts& squares, const buffer<double>& weight,
                               vertex_sums<exact_sum>& sums, job& job) {
    if (squares.empty()) return;
    const auto add_below = [&](square_weigher& weigher, vertex_id top) {
        if (squares.is_top[top] != 0) weigher.add_squares_below(top);
    };
    sum_over_tops<square_weigher>(*squares.open, sums, job, add_below, weight);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
