// The girth of every edge. It needs only one cycle through each edge, and no counts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/search_remaining.hpp>
#include <cycleratio/detail/edges/edge_table.hpp>
#include <cycleratio/detail/edges/short_cycles.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Settles the edges whose girth is at most `tuning::longest_lone_search`. Each gets a lone
/// search: one in the graph itself, which knows of no other and ends at the first cycle. Their
/// cycles are not counted, so afterwards only the table's girths have a meaning.
template <class Csr>
void settle_by_lone_searches(edge_table<Csr>& table, job& job) {
    constexpr double fraction_of_progress = 0.7;
    // Only a guess, to divide the work among threads.
    constexpr double steps_per_search = 4 * steps_to_start_search;
    const list_tails upward = table.ranked.upward();
    const Csr& g = upward.graph;
    const girth_table trees(g, job);
    const lazy_blocks no_blocks;
    const search_space space{g, upward, trees, no_blocks};
    const claim up_to_limit{trees.next_turn(), job.tuned().longest_lone_search};

    double unsettled = 0;
    for (edge_id edge = 0; edge < table.subdivided.edge_count(); ++edge) {
        unsettled += table.is_settled(edge) ? 0 : 1;
    }
    const work_plan plan(job, g.size(), steps_per_search * unsettled);
    per_worker<cycle_search> searches(plan);
    job.begin_stage(fraction_of_progress, g.size());
    parallel_for(job, plan, [&](const chunk& chunk) {
        for (auto low = static_cast<vertex_id>(chunk.first); low < chunk.last; ++low) {
            for (arc_id arc = upward.first[low]; arc < g.offsets[low + 1]; ++arc) {
                const edge_id edge = table.subdivided.edge_of(arc);
                if (table.is_settled(edge)) continue;
                const cycle_length girth =
                    searches.of(chunk, space, job).girth_of_edge(low, g.targets[arc], up_to_limit);
                if (girth != no_cycle) table.settle(edge, girth);
            }
        }
    });
}

/// The girths of `edges`, which is what `edges_in_order` gives for `g`.
template <class Csr>
std::vector<std::size_t> edge_girths(const Csr& g, const Csr& edges, job& job) {
    edge_table<Csr> table(g, job);
    {
        const buffer<std::uint32_t> triangles = triangles_by_edge(table, job);
        table.settle(triangles, 3);
        table.settle(squares_by_edge(table, triangles, job), 4);
    }
    settle_by_lone_searches(table, job);
    // A long cycle would be searched once for each of its edges. The census searches it only once.
    search_remaining(search_graph(table.subdivided.upward()), table.roots(job), table.girths,
                     /*room=*/0, job);
    return table.template unranked<std::size_t>(edges, job, [&](edge_id edge) {
        const cycle_length girth = table.girths.girth(table.subdivided.midpoint(edge));
        return girth == no_cycle ? 0 : girth / 2;
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
