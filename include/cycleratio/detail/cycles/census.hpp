// The first pass: every vertex's girth, and the number of cycles of S through it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/round_searcher.hpp>
#include <cycleratio/detail/cycles/rounds.hpp>

namespace cycleratio::detail {

/// Settles the unsettled vertices that are on a cycle of `length`, once all those are counted.
/// `corners` is the sum over the vertices of the cycles of that length through them.
inline void settle_counted(cycle_census& census, cycle_length length, wide corners) {
    if (corners.is_zero()) return;
    census.unkept.emplace_back(length, corners / static_cast<double>(length));
    for (vertex_id v = 0; v < census.graph.size(); ++v) {
        if (census.cycles_through[v] > 0 && !census.ledger.is_settled(v)) {
            census.ledger.settle_unsearched(v, length);
        }
    }
}

inline void count_squares(cycle_census& census, job& job) {
    double corners = 0;
    const auto add = [&](vertex_id v, const exact_sum& other_corners) {
        const std::uint64_t squares = other_corners.whole() / 3;
        census.cycles_through[v] += squares;
        corners += static_cast<double>(squares);
    };
    const auto unit_weight = [](vertex_id) { return 1.0; };
    sum_over_squares(ranked_graph(census.graph, census.ledger, job), job, unit_weight, add);
    settle_counted(census, 4, corners);
    census.has_squares = corners > 0;
}

inline cycle_census take_census(const csr& g, job& job) {
    cycle_census census{g, count_triangles(g, job), girth_ledger(g, job)};
    const auto& through = census.cycles_through = census.triangles.per_vertex(job);
    const std::uint64_t corners = std::accumulate(through.begin(), through.end(), std::uint64_t{0});
    settle_counted(census, 3, static_cast<double>(corners));

    if (wedges_pay(g, census.triangles.upward, census.ledger, job)) count_squares(census, job);

    constexpr double share_of_progress = 0.8;
    round_searcher searcher(census, job);
    for_each_round(g, census.ledger, job, share_of_progress, [&](const auto& roots) {
        searcher.search(roots);
        return true;
    });
    return census;
}

inline std::vector<double> cycle_numbers(const cycle_census& census) {
    std::vector<double> numbers(census.graph.size());
    for (vertex_id v = 0; v < numbers.size(); ++v) {
        numbers[v] = require_finite_count(static_cast<double>(census.cycle_number(v)));
    }
    return numbers;
}

inline std::vector<std::size_t> girths(const cycle_census& census) {
    std::vector<std::size_t> girth(census.graph.size());
    for (vertex_id v = 0; v < girth.size(); ++v) {
        girth[v] = census.ledger.girth(v) == no_cycle ? 0 : census.ledger.girth(v);
    }
    return girth;
}

}  // namespace cycleratio::detail
