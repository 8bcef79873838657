// Sums over the squares of S, by pairing the wedges that end in the same vertex. With k open wedges
// and c closed ones, an open one is in k - 1 + c squares, and a closed one in k.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/wedges.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail {

/// One worker's share of the squares through each vertex, counted twice.
class square_counter {
public:
    square_counter(const open_graph& open, const tuning& tuned)
        : twice(open.is_open.size(), 0), wedges_(open, tuned) {}

    /// Returns whether there are any.
    bool add_squares_below(vertex_id top) {
        wedges_.find(top, [](vertex_id) { return [](vertex_id) {}; });
        std::vector<std::uint32_t>& open_to = wedges_.open_to;
        std::uint64_t at_top = 0;
        for (const vertex_id far : wedges_.far_ends()) {
            const std::uint64_t pairs = std::uint64_t{open_to[far]} * (open_to[far] - 1);
            twice[far] += pairs;
            at_top += pairs;
        }
        for (const auto& [middle, far] : wedges_.closed) {
            const std::uint64_t pairs = 2 * std::uint64_t{open_to[far]};
            twice[middle] += pairs;
            twice[far] += pairs;
            at_top += pairs;
        }
        if (at_top == 0) return false;
        twice[top] += at_top;

        for (const closed_wedge& wedge : wedges_.closed) ++open_to[wedge.far];
        for (const auto& [middle, far_ends] : wedges_.fans()) {
            std::uint64_t wedges = 0;
            for_each_below(far_ends.size(),
                           [&, far = far_ends.first](std::size_t i) { wedges += open_to[far[i]]; });
            twice[middle] += 2 * (wedges - far_ends.size());
        }
        return true;
    }

    std::vector<std::uint64_t> twice;

private:
    wedges_below wedges_;
};

/// One worker's share of each vertex's sum, over its squares, of the other corners' weights.
class square_weigher {
public:
    square_weigher(const open_graph& open, const tuning& tuned, const buffer<double>& weight)
        : sums(weight.size()), wedges_(open, tuned), weight_(weight), share_(weight.size(), 0) {}

    void add_squares_below(vertex_id top) {
        // At first the share of a far end is the weight of the open wedges' middles.
        wedges_.find(top, [&](vertex_id middle) {
            return [share = share_.data(), weight = weight_[middle]](vertex_id far) {
                share[far] += weight;
            };
        });
        const double top_weight = weight_[top];
        std::vector<std::uint32_t>& open_to = wedges_.open_to;
        double at_top = 0;
        for (const auto& [middle, far] : wedges_.closed) {
            const double squares = open_to[far];
            const double middles = share_[far] + squares * weight_[middle];
            sums[middle] += share_[far] + squares * (top_weight + weight_[far]);
            sums[far] += middles + squares * top_weight;
            at_top += middles + squares * weight_[far];
        }
        // From here on it is what an open wedge's middle earns, but for its own weight.
        for (const vertex_id far : wedges_.far_ends()) {
            if (open_to[far] == 1) continue;
            const double partners = open_to[far] - 1;
            const double squares = partners * open_to[far] / 2;
            const double middles = partners * share_[far];
            sums[far] += middles + squares * top_weight;
            at_top += middles + squares * weight_[far];
            share_[far] += partners * (top_weight + weight_[far]);
        }
        for (const auto& [middle, far] : wedges_.closed) {
            share_[far] += weight_[middle] + top_weight + weight_[far];
        }
        sums[top] += at_top;

        for (const auto& [middle, far_ends] : wedges_.fans()) {
            const double own_weight = weight_[middle];
            // Two sums, so that an addition need not wait for the one before.
            double sum = 0;
            double other_sum = 0;
            for_each_below(far_ends.size(), [&, far = far_ends.first](std::size_t i) {
                sum = std::exchange(other_sum, sum + (share_[far[i]] - own_weight));
            });
            sums[middle] += sum + other_sum;
        }
        for (const vertex_id far : wedges_.far_ends()) share_[far] = 0;
    }

    std::vector<exact_sum> sums;

private:
    wedges_below wedges_;
    const buffer<double>& weight_;
    std::vector<double> share_;
};

/// Calls `visit(chunk, top)` for every vertex, side by side.
class top_loop {
public:
    top_loop(const open_graph& open, job& job) : plan(job, open.is_open.size(), steps(open)) {}

    void run(job& job, function_ref<void(const chunk&, vertex_id)> visit) const {
        constexpr double share_of_progress = 0.3;
        job.begin_stage(share_of_progress, plan.turns);
        // From the top down, so that the longest chunks do not start last.
        parallel_for(job, plan, [&](const chunk& chunk) {
            for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
                visit(chunk, static_cast<vertex_id>(plan.turns - 1 - turn));
            }
        });
    }

    const work_plan plan;

private:
    static double steps(const open_graph& open) {
        const csr& g = open.upward.graph;
        std::uint64_t steps = g.arc_count();
        for (vertex_id v = 0; v < g.size(); ++v) {
            steps += open.upward.tail(v).size() *
                     (open.is_open[v] * g.degree(v) + open.open_neighbors.degree(v));
        }
        return static_cast<double>(steps);
    }
};

/// Adds the squares through each vertex to `through`, marks their tops, and returns their number.
inline double count_squares(const open_graph& open, std::vector<double>& through,
                            std::vector<std::uint8_t>& is_top, job& job) {
    is_top.resize(through.size());
    const top_loop loop(open, job);
    per_worker<square_counter> counters(loop.plan);
    loop.run(job, [&](const chunk& chunk, vertex_id top) {
        is_top[top] = counters.of(chunk, open, job.tuned()).add_squares_below(top) ? 1 : 0;
    });
    double corners = 0;
    for (vertex_id v = 0; v < through.size(); ++v) {
        std::uint64_t twice = 0;
        counters.for_each([&](const square_counter& counter) { twice += counter.twice[v]; });
        through[v] += static_cast<double>(twice) / 2;
        corners += static_cast<double>(twice) / 2;
    }
    return corners / 4;
}

/// Adds to each vertex the sum, over its squares, of the weights of their other three corners.
inline void add_square_weights(const open_graph& open, const std::vector<std::uint8_t>& is_top,
                               const buffer<double>& weight, std::vector<double>& sums, job& job) {
    const top_loop loop(open, job);
    per_worker<square_weigher> weighers(loop.plan);
    loop.run(job, [&](const chunk& chunk, vertex_id top) {
        if (is_top[top] != 0) weighers.of(chunk, open, job.tuned(), weight).add_squares_below(top);
    });
    for (vertex_id v = 0; v < sums.size(); ++v) {
        exact_sum sum;
        weighers.for_each([&](const square_weigher& weigher) { sum += weigher.sums[v]; });
        sums[v] += sum.value();
    }
}

}  // namespace cycleratio::detail
