// Counts the 4-cycles of S by degree-ordered wedges (Chiba and Nishizeki, 1985), for graphs where
// searches would cross the same hubs again and again. A 4-cycle is two wedges top-middle-far from
// its corner of highest degree. It is in S unless all four corners are on triangles.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail {

/// Whether wedges are cheaper than the second levels of the searches, which leave out one hub each.
inline bool wedges_pay(const csr& g, const csr& upward, const girth_ledger& ledger, job& job) {
    // Building the ranked graph, in wedges for each arc.
    constexpr double set_up = 8;
    std::uint64_t wedges = 0;
    std::uint64_t search_steps = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        wedges += std::uint64_t{upward.degree(v)} * g.degree(v);
        job.pulse(v);
        if (ledger.is_settled(v)) continue;
        vertex_id heaviest = 0;
        for (const vertex_id u : g.neighbors(v)) {
            search_steps += g.degree(u);
            heaviest = std::max(heaviest, g.degree(u));
        }
        search_steps -= heaviest;
    }
    const double cost = static_cast<double>(wedges) + set_up * g.arc_count();
    return job.tuned().wedge_cost * cost < static_cast<double>(search_steps);
}

/// One worker's share of the sums of `sum_over_squares`, by rank.
class wedge_tally {
public:
    wedge_tally(const ranked_graph& ranked, const std::vector<double>& weight)
        : sums(weight.size()),
          g_(ranked.graph),
          on_triangle_(ranked.on_triangle),
          weight_(weight),
          wedges_to_(weight.size()),
          far_ends_(weight.size() + 1) {}

    void add_squares_below(vertex_id top) {
        std::size_t far_count = 0;
        for_each_middle(top, [&](vertex_id middle, std::size_t kind) {
            const double weight = weight_[middle];
            // The list holds `top` itself, which ends the loop.
            for (const vertex_id* far = g_.neighbors(middle).first; *far < top; ++far) {
                wedges& to_far = wedges_to_[*far];
                far_ends_[far_count] = *far;
                far_count += (to_far.count[open] | to_far.count[closed]) == 0 ? 1U : 0U;
                ++to_far.count[kind];
                to_far.weight[kind] += weight;
            }
        });
        const slice<vertex_id> far_ends{far_ends_.data(), far_ends_.data() + far_count};
        double at_top = 0;
        for (const vertex_id far : far_ends) at_top += pair_up(top, far);
        if (at_top > 0) {
            sums[top] += at_top;
            for_each_middle(
                top, [&](vertex_id middle, std::size_t kind) { add_at_middle(top, middle, kind); });
        }
        for (const vertex_id far : far_ends) wedges_to_[far] = {};
    }

    std::vector<exact_sum> sums;

private:
    /// A wedge is closed when its corners are all on triangles. Two closed ones make no cycle of S.
    static constexpr std::size_t open = 0;
    static constexpr std::size_t closed = 1;

    struct wedges {
        std::array<std::uint32_t, 2> count{};
        /// The sum of their middles' weights.
        std::array<double, 2> weight{};
    };

    template <class Visit>
    void for_each_middle(vertex_id top, Visit visit) const {
        for (const vertex_id middle : g_.neighbors(top)) {
            if (middle > top) return;
            visit(middle, on_triangle_[top] & on_triangle_[middle]);
        }
    }

    /// Adds the squares with the diagonal top-far to `far`, and returns their sum for `top`.
    /// Leaves in `weight` what they add to the middle of each kind of wedge.
    double pair_up(vertex_id top, vertex_id far) {
        auto& [count, weight] = wedges_to_[far];
        const bool are_all_open = on_triangle_[far] == 0;
        const double opens = count[open] + (are_all_open ? count[closed] : 0);
        const double others = count[open] + count[closed] - 1;
        const double all_weight = weight[open] + weight[closed];
        const double open_weight = are_all_open ? all_weight : weight[open];
        const double squares = opens * (others - (opens - 1) / 2);
        if (squares == 0) {
            weight = {};
            return 0;
        }
        const double middles = open_weight * others + (are_all_open ? 0 : weight[closed] * opens);
        const double ends = weight_[top] + weight_[far];
        sums[far] += squares * weight_[top] + middles;
        weight[open] = others * ends + all_weight;
        weight[closed] = are_all_open ? weight[open] : opens * ends + open_weight;
        return squares * weight_[far] + middles;
    }

    void add_at_middle(vertex_id top, vertex_id middle, std::size_t kind) {
        double sum = 0;
        for (const vertex_id* far = g_.neighbors(middle).first; *far < top; ++far) {
            // An open wedge's share holds its own middle, which is no other corner.
            const bool is_open = kind == open || on_triangle_[*far] == 0;
            sum += std::max(0.0, wedges_to_[*far].weight[kind] - (is_open ? weight_[middle] : 0));
        }
        sums[middle] += sum;
    }

    const csr& g_;
    const std::vector<std::uint8_t>& on_triangle_;
    const std::vector<double>& weight_;
    std::vector<wedges> wedges_to_;
    buffer<vertex_id> far_ends_;
};

/// Calls `add(v, sum)` for each ranked vertex: the sum, over the 4-cycles of S through it, of the
/// weights of their other three corners.
inline void sum_over_squares(const ranked_graph& ranked, job& job,
                             function_ref<double(vertex_id)> weight_of,
                             function_ref<void(vertex_id, const exact_sum&)> add) {
    constexpr double share_of_progress = 0.5;
    const csr& g = ranked.graph;
    std::vector<double> weight(g.size());
    double steps = 0;
    for (vertex_id rank = 0; rank < g.size(); ++rank) {
        weight[rank] = weight_of(ranked.vertex_at[rank]);
        const slice<vertex_id> list = g.neighbors(rank);
        const auto above = list.last - std::lower_bound(list.first, list.last, rank);
        steps += static_cast<double>(above) * g.degree(rank);
    }
    job.begin_stage(share_of_progress, g.size());
    const work_plan plan(job, g.size(), steps);
    per_worker<wedge_tally> tallies(plan);
    // From the top down, so that the longest chunks do not start last.
    parallel_for(job, plan, [&](const chunk& chunk) {
        wedge_tally& tally = tallies.of(chunk, ranked, weight);
        for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
            tally.add_squares_below(static_cast<vertex_id>(g.size() - 1 - turn));
            job.poll();
        }
    });
    for (vertex_id rank = 0; rank < g.size(); ++rank) {
        exact_sum sum;
        tallies.for_each([&](const wedge_tally& tally) { sum += tally.sums[rank]; });
        add(ranked.vertex_at[rank], sum);
    }
}

}  // namespace cycleratio::detail
