// Sums over the squares of S, by pairing the wedges from one top to one far end. If k of those
// wedges are open and c are closed, an open one is in k - 1 + c squares, and a closed one is in k.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <utility>

#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/cycles/squares/wedges.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail {

/// The squares of S. If there are none, or if they were not counted, all the members are empty.
struct square_counts {
    bool empty() const { return per_vertex.empty(); }
    double total() const { return std::accumulate(per_vertex.begin(), per_vertex.end(), 0.0) / 4; }
    std::size_t bytes() const { return empty() ? 0 : open->bytes() + bytes_of(per_vertex, is_top); }

    buffer<double> per_vertex;
    /// Whether the vertex is the top of a square. The second pass visits only those.
    buffer<std::uint8_t> is_top;
    std::unique_ptr<const open_graph> open;
};

/// One worker's part of the number of squares through each vertex.
class square_counter {
public:
    square_counter(const open_graph& open, const tuning& tuned)
        : sums(open.is_open.size(), 0), wedges_(open, tuned) {}

    /// Returns whether there are any.
    bool add_squares_below(vertex_id top) {
        wedges_.find(top, [](vertex_id /*middle*/) { return [](vertex_id /*far*/) {}; });
        std::uint64_t at_top = 0;
        // The squares of two open wedges, at their top and far end.
        for (const vertex_id far : wedges_.far_ends()) {
            const std::uint64_t open = wedges_.wedges_to(far);
            const std::uint64_t squares = open * (open - 1) / 2;
            sums[far] += squares;
            at_top += squares;
        }
        // The squares of an open and a closed wedge, at all corners of the closed one.
        for (const auto& [middle, far] : wedges_.closed()) {
            const std::uint64_t squares = wedges_.wedges_to(far);
            sums[middle] += squares;
            sums[far] += squares;
            at_top += squares;
        }
        if (at_top == 0) return false;
        sums[top] += at_top;

        // Both kinds at the middles of their open wedges, each of which pairs with all the others.
        wedges_.count_closed_too();
        for (const open_wedges& open : wedges_.by_middle()) {
            std::uint64_t wedges = 0;
            for_each_below(open.far_ends.size(),
                           [&](std::size_t i) { wedges += wedges_.wedges_to(open.far_ends[i]); });
            sums[open.middle] += wedges - open.far_ends.size();
        }
        return true;
    }

    buffer<std::uint64_t> sums;

private:
    wedges_below wedges_;
};

/// One worker's part of each vertex's sum, over its squares, of the other corners' weights.
class square_weigher {
public:
    square_weigher(const open_graph& open, const tuning& tuned, const buffer<double>& weight)
        : sums(weight.size(), {}),
          wedges_(open, tuned),
          weight_(weight),
          sum_at_far_(weight.size(), 0) {}

    void add_squares_below(vertex_id top) {
        wedges_.find(top, [&](vertex_id middle) {
            return [sum = sum_at_far_.data(), weight = weight_[middle]](vertex_id far) {
                sum[far] += weight;
            };
        });
        // Now each far end has the total weight of the middles of its open wedges.
        const double with_closed = weigh_pairs_with_closed(top);
        sums[top] += with_closed + weigh_open_pairs(top);
        for (const auto& [middle, far] : wedges_.closed()) {
            sum_at_far_[far] += weight_[middle] + weight_[top] + weight_[far];
        }
        // Now each far end has what the middle of an open wedge gets, plus that middle's weight.
        weigh_open_middles();
        for (const vertex_id far : wedges_.far_ends()) sum_at_far_[far] = 0;
    }

    buffer<exact_sum> sums;

private:
    /// Weighs the squares of an open and a closed wedge, for the middle and the far end of the
    /// closed one. Returns the sum for the top.
    double weigh_pairs_with_closed(vertex_id top) {
        const double top_weight = weight_[top];
        double at_top = 0;
        for (const auto& [middle, far] : wedges_.closed()) {
            const double squares = wedges_.wedges_to(far);
            const double both_middles = sum_at_far_[far] + squares * weight_[middle];
            sums[middle] += sum_at_far_[far] + squares * (top_weight + weight_[far]);
            sums[far] += both_middles + squares * top_weight;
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
            sums[far] += both_middles + squares * top_weight;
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
            sums[open.middle] += sum + other_sum;
        }
    }

    wedges_below wedges_;
    const buffer<double>& weight_;
    /// A workspace by far end, which is 0 between two tops.
    buffer<double> sum_at_far_;
};

/// Makes a `Worker` of the arguments for each thread, and calls `visit(worker, top)` for each
/// vertex that could be the top of a square. Returns the total of the workers' `sums`.
template <class Worker, class Visit, class... Arguments>
auto sum_over_tops(const open_graph& open, job& job, Visit visit, const Arguments&... arguments) {
    constexpr double fraction_of_progress = 0.3;
    const vertex_id size = open.upward.graph.size();
    const work_plan plan(job, size, open.steps);
    per_worker<Worker> workers(plan);
    job.begin_stage(fraction_of_progress, size);
    // From the top down, so that the longest chunks do not start last.
    parallel_for(job, plan, [&](const chunk& chunk) {
        Worker& worker = workers.of(chunk, open, job.tuned(), arguments...);
        for (std::size_t item = chunk.first; item < chunk.last; ++item) {
            const auto top = static_cast<vertex_id>(size - 1 - item);
            const std::size_t middles = open.upward.head(top).size();
            if (middles >= 2) visit(worker, top);
            if (middles >= least_hub_degree) job.poll();
        }
    });
    decltype(Worker::sums) total;
    workers.for_each([&](Worker& worker) {
        if (total.empty()) return std::swap(total, worker.sums);
        for (vertex_id v = 0; v < size; ++v) total[v] += worker.sums[v];
    });
    return total;
}

/// Counts the squares that have a corner on no triangle.
inline square_counts count_squares(list_tails upward, const triangle_counts& triangles, job& job) {
    const vertex_id size = upward.graph.size();
    square_counts counts{buffer<double>(size), buffer<std::uint8_t>(size, 0),
                         std::make_unique<open_graph>(upward, triangles, job)};
    const buffer<std::uint64_t> sums = sum_over_tops<square_counter>(
        *counts.open, job, [&](square_counter& counter, vertex_id top) {
            counts.is_top[top] = counter.add_squares_below(top) ? 1 : 0;
        });
    bool has_squares = false;
    for (vertex_id v = 0; v < size; ++v) {
        // The conversion from a signed integer is the faster one.
        counts.per_vertex[v] = static_cast<double>(static_cast<std::int64_t>(sums[v]));
        has_squares |= sums[v] > 0;
    }
    if (!has_squares) return {};
    return counts;
}

/// Adds to each vertex the sum, over its squares, of the weights of their other three corners.
inline void add_square_weights(const square_counts& squares, const buffer<double>& weight,
                               buffer<double>& sums, job& job) {
    if (squares.empty()) return;
    const auto add_below = [&](square_weigher& weigher, vertex_id top) {
        if (squares.is_top[top] != 0) weigher.add_squares_below(top);
    };
    const auto exact = sum_over_tops<square_weigher>(*squares.open, job, add_below, weight);
    for (vertex_id v = 0; v < sums.size(); ++v) sums[v] += exact[v].value();
}

}  // namespace cycleratio::detail
