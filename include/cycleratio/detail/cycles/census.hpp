// The first pass: every vertex's girth, and the number of cycles of S through it.
#pragma once

#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/round_searcher.hpp>
#include <cycleratio/detail/cycles/search/rounds.hpp>
#include <cycleratio/detail/cycles/squares/squares.hpp>
#include <cycleratio/detail/cycles/wedge_choice.hpp>

namespace cycleratio::detail {

inline void add_squares(cycle_census& census, job& job) {
    const open_graph& open = census.open.emplace(census.ranked.upward(), census.ledger, job);
    const double squares = count_squares(open, census.cycles_through, census.is_top_of_square, job);
    if (squares == 0) census.open.reset();
    census.add_count(4, squares);
    census.settle_counted(4);
}

/// Must follow `add_squares`.
inline void add_hub_groups(cycle_census& census, job& job) {
    constexpr double share_of_progress = 0.3;
    if (census.ledger.highest_degree() < job.tuned().least_shared_degree ||
        census.ledger.is_complete()) {
        return;
    }
    census.shared = settle_hub_groups(census.graph(), census.ledger, job);
    for_each_searched_bundle(census, job, share_of_progress,
                             [&](const cycle_bundle& bundle) { census.add_bundle(bundle, job); });
}

/// Searches from every vertex that is not settled yet.
inline void add_bundles(cycle_census& census, job& job) {
    constexpr double share_of_progress = 0.7;
    if (census.ledger.is_complete()) return;
    round_searcher searcher(census, job);
    for_each_round(census.graph(), census.ledger, job, share_of_progress, [&](const auto& roots) {
        searcher.search(roots);
        return true;
    });
}

inline cycle_census take_census(const csr& g, job& job) {
    cycle_census census(g, job);
    if (wedges_pay(census, /*other_wedges=*/0, /*longest=*/6, job)) {
        add_squares(census, job);
        add_hub_groups(census, job);
    }
    add_bundles(census, job);
    return census;
}

inline std::vector<double> cycle_numbers(const cycle_census& census) {
    std::vector<double> numbers(census.graph().size());
    for (vertex_id v = 0; v < numbers.size(); ++v) {
        numbers[v] = require_finite_count(static_cast<double>(census.cycle_number(v)));
    }
    return census.ranked.unranked(std::move(numbers));
}

inline std::map<std::size_t, double> cycles_by_length(const cycle_census& census) {
    std::map<std::size_t, double> histogram;
    for (const auto& [length, cycles] : census.counts) {
        histogram[length] = require_finite_count(static_cast<double>(cycles));
    }
    return histogram;
}

inline std::vector<std::size_t> girths(const cycle_census& census) {
    std::vector<std::size_t> girth(census.graph().size());
    for (vertex_id v = 0; v < girth.size(); ++v) {
        girth[v] = census.ledger.girth(v) == no_cycle ? 0 : census.ledger.girth(v);
    }
    return census.ranked.unranked(std::move(girth));
}

}  // namespace cycleratio::detail
