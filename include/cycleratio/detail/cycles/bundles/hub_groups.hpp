// Chooses the roots that share a hub's search, and settles them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/bundles/hub_search.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

/// A hub with enough roots to pay for marking its rim.
struct shared_hub {
    vertex_id hub;
    /// The steps that the walks of one group may take. Their bundle must stay small beside the
    /// graph.
    double steps_per_group;
    buffer<vertex_id> roots = {};
    buffer<double> steps = {};
    buffer<cycle_length> girths = {};
};

inline std::vector<shared_hub> hubs_worth_sharing(const csr& g, const girth_ledger& ledger,
                                                  job& job) {
    const tuning& tuned = job.tuned();
    const csr roots_at = group_arcs(g.size(), job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (!ledger.is_settled(v)) add(*light_neighbors(g, v).last, v);
        }
    });
    std::vector<shared_hub> hubs;
    for (vertex_id hub = g.size(); hub-- > 0;) {
        if (roots_at.degree(hub) < 2 || g.degree(hub) < tuned.least_shared_degree) continue;
        // A root that searches alone may have to go through all of the hub's neighbours.
        const double rim = arcs_around(g, g.neighbors(hub));
        const double roots_needed = tuned.rim_cost * rim / g.degree(hub);
        if (roots_at.degree(hub) < roots_needed) continue;
        const double most_steps = std::min(4 * rim, g.arc_count() / 16.0);
        shared_hub shared{hub, std::max(most_steps, tuned.least_steps_per_group)};
        for (const vertex_id root : roots_at.neighbors(hub)) {
            // A walk that crosses other hubs costs more than a search, which goes round them.
            const double affordable = std::min(rim, shared.steps_per_group) / tuned.walk_cost;
            double steps = 0;
            for (const vertex_id first : light_neighbors(g, root)) {
                steps += g.degree(first);
                if (steps <= affordable) steps += arcs_around(g, g.neighbors(first));
            }
            job.pulse(root);
            if (steps > affordable) continue;
            shared.roots.push_back(root);
            shared.steps.push_back(steps);
        }
        if (static_cast<double>(shared.roots.size()) >= roots_needed) hubs.push_back(shared);
    }
    return hubs;
}

struct hub_groups {
    std::vector<hub_group> groups;
    /// About the arcs that making all their bundles scans.
    double steps = 0;
};

/// `g` is ranked, and the ledger has all its triangles and squares.
inline hub_groups settle_hub_groups(const csr& g, girth_ledger& ledger, job& job) {
    constexpr double share_of_progress = 0.1;
    std::vector<shared_hub> hubs = hubs_worth_sharing(g, ledger, job);
    hub_groups all;
    for (const shared_hub& each : hubs) {
        all.steps += arcs_around(g, g.neighbors(each.hub));
        for (const double steps : each.steps) all.steps += steps;
    }

    job.begin_stage(share_of_progress, hubs.size());
    const work_plan plan(job, hubs.size(), all.steps);
    per_worker<hub_search> searches(plan);
    parallel_for(job, plan, [&](const chunk& chunk) {
        for (std::size_t i = chunk.first; i < chunk.last; ++i) {
            hubs[i].girths = searches.of(chunk, g, ledger, job).girths(hubs[i].hub, hubs[i].roots);
        }
    });

    for (const shared_hub& each : hubs) {
        for (const cycle_length length : {5U, 6U}) {
            double room = -1;
            for (std::size_t i = 0; i < each.roots.size(); ++i) {
                // An earlier root of its chain may have settled this one.
                if (each.girths[i] != length || ledger.is_settled(each.roots[i])) continue;
                if (room < each.steps[i]) {
                    all.groups.push_back({each.hub, length, ledger.next_turn(), {}});
                    room = each.steps_per_group;
                }
                room -= each.steps[i];
                all.groups.back().roots.push_back(each.roots[i]);
                ledger.settle(each.roots[i], length);
            }
        }
    }
    ledger.publish(0, job);
    return all;
}

}  // namespace cycleratio::detail
