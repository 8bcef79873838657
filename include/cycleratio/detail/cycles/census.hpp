// The first pass, or census: the girth of every vertex, and the number of cycles of S through it.
// docs/algorithm.md explains the method and its terms, and examples/by_definition.cpp computes the
// same values in the plainest way.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/cycles/search_remaining.hpp>
#include <cycleratio/detail/cycles/squares/squares.hpp>
#include <cycleratio/detail/cycles/squares/wedge_choice.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// S in three disjoint parts, in the numbering of the ranked graph.
struct cycle_census {
    ranked_graph ranked;
    girth_table girths;
    triangle_counts triangles;
    /// Empty if the squares were left to the searches.
    square_counts squares;
    /// The graph in which `searched` was found.
    search_graph merged;
    searched_cycles searched;

    const csr& graph() const { return ranked.graph(); }

    /// c_vv, or infinity if that exceeds the range of double.
    double cycle_number(vertex_id v) const {
        if (searched.in_large_bundles.empty()) {
            return on_short_cycles(v) + searched.in_small(merged.leader(v));
        }
        return static_cast<double>(wide_cycle_number(v));
    }
    wide wide_cycle_number(vertex_id v) const {
        return on_short_cycles(v) + searched.through(merged.leader(v));
    }

    length_counts by_length() const {
        length_counts counts = searched.by_length;
        counts.add(3, triangles.total());
        counts.add(4, squares.total());
        return counts;
    }

private:
    double on_short_cycles(vertex_id v) const {
        return static_cast<double>(triangles.per_vertex[v] +
                                   (squares.empty() ? 0 : squares.per_vertex[v]));
    }
};

/// The memory in which bundles may be stored, when the graph and the first steps of the census
/// take `bytes_taken`. It must not depend on the number of threads, or the last digits would.
inline double room_for_bundles(const ranked_graph& ranked, std::size_t bytes_taken,
                               const tuning& tuned) {
    // docs/performance.md states this budget for a whole call.
    constexpr double budget_per_edge = 32;
    constexpr double budget_per_vertex = 128;
    constexpr std::size_t budgeted_threads = 2;
    // A small graph would otherwise store nothing.
    constexpr double least_room = 16384;

    const double budget =
        budget_per_edge * ranked.original_arcs() / 2 + budget_per_vertex * ranked.original_size();
    const double for_searches =
        static_cast<double>(search_bytes_per_vertex(budgeted_threads)) * ranked.graph().size();
    const double room = budget - static_cast<double>(bytes_taken) - for_searches;
    return tuned.stored_bundles_scale * std::max(room, least_room);
}

inline cycle_census take_census(shared_graph g, job& job, census_use use = census_use::scores) {
    ranked_graph ranked(std::move(g), job);
    const list_tails upward = ranked.upward();
    girth_table girths(ranked.graph(), job);

    triangle_counts triangles = count_triangles(upward, job);
    girths.settle_before_roots(triangles.per_vertex, 3);

    square_counts squares;
    if (wedges_pay(upward, girths, use, job)) squares = count_squares(upward, triangles, job);
    girths.settle_before_roots(squares.per_vertex, 4);

    // The matrix has entries for each twin.
    const bool may_merge = use == census_use::scores && !squares.empty();
    search_graph merged = may_merge ? search_graph(upward, girths, job) : search_graph(upward);
    const std::size_t bytes_taken =
        ranked.bytes() + girths.bytes() + triangles.bytes() + squares.bytes() + merged.bytes();
    searched_cycles searched =
        search_remaining(merged, roots_by_degree_class(ranked.graph(), girths, job), girths,
                         room_for_bundles(ranked, bytes_taken, job.tuned()), job);
    CYCLERATIO_ASSERT(girths.is_complete());

    return {std::move(ranked),  std::move(girths), std::move(triangles),
            std::move(squares), std::move(merged), std::move(searched)};
}

// The results of a census, in the user's numbering.

inline std::vector<double> cycle_numbers(const cycle_census& census, job& job) {
    return census.ranked.unranked<double>(
        job, [&](vertex_id v) { return require_finite_count(census.cycle_number(v)); });
}

inline std::vector<std::size_t> girths(const cycle_census& census, job& job) {
    return census.ranked.unranked<std::size_t>(job, [&](vertex_id v) {
        const cycle_length girth = census.girths.girth(v);
        return girth == no_cycle ? 0 : girth;
    });
}

inline std::map<std::size_t, double> cycles_by_length(const cycle_census& census) {
    return histogram_of(census.by_length());
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
