// Lists S on one thread, with no census first, so that the first cycles come at once.
#pragma once

#include <cycleratio/detail/cycles/listing/upward.hpp>
#include <cycleratio/detail/cycles/listing/walk.hpp>
#include <cycleratio/detail/cycles/search/rounds.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Searches from the roots one after another, and calls `visit(cycle)` until it returns false.
/// Each search knows all the earlier ones, so it finds only the cycles that its root owns.
template <class Visit>
void stream_searched_cycles(const csr& g, list_tails upward, const csr& roots, girth_table& girths,
                            job& job, Visit visit) {
    lazy_blocks blocks;
    cycle_search search({g, upward, girths, blocks}, job);
    cycle_walk walk;
    const auto bound_and_visit = [&](slice<vertex_id> cycle) {
        for (const vertex_id v : cycle) {
            girths.add_cycle_through(v, static_cast<cycle_length>(cycle.size()));
        }
        job.poll();
        return visit(cycle);
    };
    job.begin_stage(1, roots.arc_count());
    for_each_round(roots, girths, job, window_rounds::by_strides,
                   [&](const buffer<vertex_id>& round) {
                       for (const vertex_id root : round) {
                           job.advance(1);
                           if (girths.is_settled(root)) continue;
                           const search_tree& tree = search.run(root, girths.next_claim(root));
                           if (tree.has_cycles() && !walk.for_each_cycle(tree, bound_and_visit)) {
                               return false;
                           }
                           girths.settle_root(root, tree.length);
                           blocks.add_steps(search.steps(), g, job);
                       }
                       return true;
                   });
}

/// Calls `visit(cycle)` for each cycle of S until it returns false.
template <class Visit>
void stream_cycles(const csr& g, job& job, Visit visit) {
    const csr upward = turned_upward(g, job);
    girth_table girths(g, job);
    const bool goes_on = for_each_triangle(upward, job, [&](slice<vertex_id> corners) {
        for (const vertex_id v : corners) girths.settle_before_roots(v, 3);
        return visit(corners);
    });
    if (!goes_on) return;
    stream_searched_cycles(g, upward, roots_by_degree_class(g, girths, job), girths, job, visit);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
