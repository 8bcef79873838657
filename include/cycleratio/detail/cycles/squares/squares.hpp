// Sums over the squares of S, by pairing the wedges that end in the same vertex. With k open wedges
// and c closed ones, an open one is in k - 1 + c squares, and a closed one in k.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/squares/wedges.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail {

/// One worker's share of the squares through each vertex, counted twice.
class square_counter {
public:
    square_counter(const open_graph& open, const tuning& tuned)
        : sums(open.is_open.size(), 0), wedges_(open, tuned) {}

    /// Returns whether there are any.
    bool add_squares_below(vertex_id top) {
        wedges_.find(top, [](vertex_id) { return [](vertex_id) {}; });
        buffer<std::uint32_t>& open_to = wedges_.open_to;
        std::uint64_t at_top = 0;
        for (const vertex_id far : wedges_.far_ends()) {
            const std::uint64_t pairs = std::uint64_t{open_to[far]} * (open_to[far] - 1);
            sums[far] += pairs;
            at_top += pairs;
        }
        for (const auto& [middle, far] : wedges_.closed) {
            const std::uint64_t pairs = 2 * std::uint64_t{open_to[far]};
            sums[middle] += pairs;
            sums[far] += pairs;
            at_top += pairs;
        }
        if (at_top == 0) return false;
        sums[top] += at_top;

        for (const closed_wedge& wedge : wedges_.closed) ++open_to[wedge.far];
        for (const auto& [middle, far_ends] : wedges_.fans()) {
            std::uint64_t wedges = 0;
            for_each_below(far_ends.size(),
                           [&, far = far_ends.first](std::size_t i) { wedges += open_to[far[i]]; });
            sums[middle] += 2 * (wedges - far_ends.size());
        }
        return true;
    }

    buffer<std::uint64_t> sums;

private:
    wedges_below wedges_;
};

/// One worker's share of each vertex's sum, over its squares, of the other corners' weights.
class square_weigher {
public:
    square_weigher(const open_graph& open, const tuning& tuned, const buffer<double>& weight)
        : sums(weight.size(), {}),
          wedges_(open, tuned),
          weight_(weight),
          share_(weight.size(), 0) {}

    void add_squares_below(vertex_id top) {
        // At first the share of a far end is the weight of the open wedges' middles.
        wedges_.find(top, [&](vertex_id middle) {
            return [share = share_.data(), weight = weight_[middle]](vertex_id far) {
                share[far] += weight;
            };
        });
        const double top_weight = weight_[top];
        buffer<std::uint32_t>& open_to = wedges_.open_to;
        double at_top = 0;
        for (const auto& [middle, far] : wedges_.closed) {
            const double squares = open_to[far];
            const double middles = share_[far] + squares * weight_[middle];
            sums[middle] += share_[far] + squares * (top_weight + weight_[far]);
            sums[far] += middles + squares * top_weight;
            at_top += middles + squares * weight_[far];
        }
        // From here on it is what an open wedge's middle earns, but for its own weight.
        for (const vertex_id far : wedges_.shared_far_ends()) {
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

    buffer<exact_sum> sums;

private:
    wedges_below wedges_;
    const buffer<double>& weight_;
    buffer<double> share_;
};

/// Gives each worker a `Tally` of the arguments, and calls `visit(tally, top)` for each vertex that
/// could be the top of a square. Returns the sum of the tallies' `sums`.
template <class Tally, class Visit, class... Arguments>
auto sum_over_tops(const open_graph& open, job& job, Visit visit, const Arguments&... arguments) {
    constexpr double share_of_progress = 0.3;
    const vertex_id size = open.upward.graph.size();
    const work_plan plan(job, size, open.steps);
    per_worker<Tally> tallies(plan);
    job.begin_stage(share_of_progress, size);
    // From the top down, so that the longest chunks do not start last.
    parallel_for(job, plan, [&](const chunk& chunk) {
        Tally& tally = tallies.of(chunk, open, job.tuned(), arguments...);
        for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
            const auto top = static_cast<vertex_id>(size - 1 - turn);
            const std::size_t middles = open.upward.head(top).size();
            if (middles >= 2) visit(tally, top);
            if (middles >= least_hub_degree) job.poll();
        }
    });
    decltype(Tally::sums) total;
    tallies.for_each([&](Tally& tally) {
        if (total.empty()) return std::swap(total, tally.sums);
        for (vertex_id v = 0; v < size; ++v) total[v] += tally.sums[v];
    });
    return total;
}

/// Adds the squares through each vertex to `through`, marks their tops, and returns their number.
inline double count_squares(const open_graph& open, std::vector<double>& through,
                            buffer<std::uint8_t>& is_top, job& job) {
    is_top.resize(through.size(), 0);
    const auto twice = sum_over_tops<square_counter>(open, job, [&](auto& counter, vertex_id top) {
        is_top[top] = counter.add_squares_below(top) ? 1 : 0;
    });
    double corners = 0;
    for (vertex_id v = 0; v < through.size(); ++v) {
        const auto squares = static_cast<double>(static_cast<std::int64_t>(twice[v] / 2));
        through[v] += squares;
        corners += squares;
    }
    return corners / 4;
}

/// Adds to each vertex the sum, over its squares, of the weights of their other three corners.
inline void add_square_weights(const open_graph& open, const buffer<std::uint8_t>& is_top,
                               const buffer<double>& weight, std::vector<double>& sums, job& job) {
    const auto add_below = [&](square_weigher& weigher, vertex_id top) {
        if (is_top[top] != 0) weigher.add_squares_below(top);
    };
    const auto exact = sum_over_tops<square_weigher>(open, job, add_below, weight);
    for (vertex_id v = 0; v < sums.size(); ++v) sums[v] += exact[v].value();
}

}  // namespace cycleratio::detail
