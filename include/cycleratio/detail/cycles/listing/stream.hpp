// Lists S on one thread, with no census first, so that the first cycles come at once.
#pragma once

#include <array>

#include <cycleratio/detail/cycles/listing/upward.hpp>
#include <cycleratio/detail/cycles/listing/walk.hpp>
#include <cycleratio/detail/cycles/search/rounds.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail {

/// Calls `visit(cycle)` for each cycle of S until it returns false.
template <class Visit>
void stream_cycles(const csr& g, job& job, Visit visit) {
    constexpr double triangles_share_of_progress = 0.3;
    const csr upward = turned_upward(g, job);
    girth_ledger ledger(g, job);
    const auto pass_on = [&](slice<vertex_id> cycle) {
        job.poll();
        return visit(cycle);
    };

    job.begin_stage(triangles_share_of_progress, g.size());
    const bool goes_on = for_each_triangle(upward, job, [&](vertex_id a, vertex_id b, vertex_id c) {
        const std::array<vertex_id, 3> corners{a, b, c};
        for (const vertex_id v : corners) ledger.settle_unsearched(v, 3);
        return pass_on({corners.data(), corners.data() + corners.size()});
    });
    if (!goes_on) return;

    // Each search knows all the earlier ones' cycles, so it finds only those that its root owns.
    cycle_search search(g, upward, ledger, job);
    cycle_walk walk;
    const auto note_and_pass_on = [&](slice<vertex_id> cycle) {
        for (const vertex_id v : cycle) {
            ledger.note_cycle_through(v, static_cast<cycle_length>(cycle.size()));
        }
        return pass_on(cycle);
    };
    for_each_round(g, ledger, job, 1, [&](const buffer<vertex_id>& roots) {
        for (const vertex_id root : roots) {
            job.advance(1);
            if (ledger.is_settled(root)) continue;
            const search_tree& tree = search.run(root, ledger.bound(root));
            if (tree.has_cycles() && !walk.for_each_cycle(tree, note_and_pass_on)) return false;
            ledger.settle(root, tree.length);
            ledger.publish(search.steps(), job);
        }
        return true;
    });
}

}  // namespace cycleratio::detail
