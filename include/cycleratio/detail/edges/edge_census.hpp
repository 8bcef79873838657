// The number of cycles of S_E through every edge. The steps are those of the census of vertices,
// with the searches in the subdivided graph.
#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

#include <cycleratio/detail/cycles/search_remaining.hpp>
#include <cycleratio/detail/edges/edge_table.hpp>
#include <cycleratio/detail/edges/short_cycles.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// S_E in three disjoint parts.
struct edge_census {
    length_counts by_length() const {
        length_counts counts;
        counts.add(3, std::accumulate(triangles.begin(), triangles.end(), 0.0) / 3);
        counts.add(4, std::accumulate(squares.begin(), squares.end(), 0.0) / 4);
        for (const auto& [length, cycles] : searched.by_length) {
            counts.add(length / 2, cycles);
        }
        return counts;
    }

    /// By edge.
    buffer<std::uint32_t> triangles;
    buffer<std::uint32_t> squares;
    /// In the subdivided graph.
    searched_cycles searched;
};

/// Settles every edge of the table.
template <class Csr>
edge_census take_edge_census(edge_table<Csr>& table, job& job) {
    edge_census census;
    census.triangles = triangles_by_edge(table, job);
    table.settle(census.triangles, 3);
    census.squares = squares_by_edge(table, census.triangles, job);
    table.settle(census.squares, 4);
    // There is no second pass, so no bundle is stored.
    census.searched =
        search_remaining(search_graph(table.subdivided.upward()), table.roots(job), table.girths,
                         /*room=*/0, job);
    return census;
}

/// The cycle numbers of `edges`, which is what `edges_in_order` gives for `g`.
template <class Csr>
std::vector<double> edge_cycle_numbers(const Csr& g, const Csr& edges, job& job) {
    edge_table<Csr> table(g, job);
    const edge_census census = take_edge_census(table, job);
    return table.template unranked<double>(edges, job, [&](edge_id edge) {
        const double counted = static_cast<double>(census.triangles[edge]) + census.squares[edge];
        const wide searched = census.searched.through(table.subdivided.midpoint(edge));
        return require_finite_count(counted + static_cast<double>(searched));
    });
}

template <class Csr>
length_counts edge_cycles_by_length(const Csr& g, job& job) {
    edge_table<Csr> table(g, job);
    return take_edge_census(table, job).by_length();
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
