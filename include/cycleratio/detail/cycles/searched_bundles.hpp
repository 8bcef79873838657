// Makes the bundles of roots that are settled already: those of the hubs' groups, and those that
// the census had no room to keep.
#pragma once

#include <cstddef>
#include <optional>

#include <cycleratio/detail/cycles/bundles/bundle_maker.hpp>
#include <cycleratio/detail/cycles/bundles/hub_search.hpp>
#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

/// What one worker needs to turn roots into bundles.
class bundle_search {
public:
    bundle_search(const cycle_census& census, job& job)
        : census_(census),
          job_(job),
          search_(census.graph(), census.ranked.upward(), census.ledger, job) {}

    /// Appends the root's bundle, if it has cycles. See `cycle_search::run`.
    const search_tree& add(vertex_id root, cycle_length bound, bundle_list& bundles,
                           vertex_id shunned_hop = no_vertex) {
        const search_tree& tree = search_.run(root, bound, shunned_hop);
        if (tree.has_cycles()) maker_.add(tree, bundles, job_);
        return tree;
    }

    /// Appends the group's cycles through its hub, and each root's other cycles.
    void add(const hub_group& group, bundle_list& bundles) {
        if (!hub_search_) hub_search_.emplace(census_.graph(), census_.ledger, job_);
        hub_search_->add_bundle(group, bundles);
        for (const vertex_id root : group.roots) {
            if (census_.graph().degree(root) > 2) add(root, group.length, bundles, group.hub);
        }
    }

    std::uint64_t steps() const { return search_.steps(); }

private:
    const cycle_census& census_;
    job& job_;
    cycle_search search_;
    bundle_maker maker_;
    std::optional<hub_search> hub_search_;
};

/// Searches side by side, and calls `visit(bundle)` on the calling thread, in an order that does
/// not depend on the threads. `visit` may change the ledger's bounds, which no search here reads.
inline void for_each_searched_bundle(const cycle_census& census, job& job, double share_of_progress,
                                     bundle_visitor visit) {
    const auto& groups = census.shared.groups;
    const auto& roots = census.unkept_roots;
    job.begin_stage(share_of_progress, groups.size() + roots.size());
    const auto run = [&](std::size_t count, double steps,
                         function_ref<void(bundle_search&, std::size_t, bundle_list&)> add) {
        if (count == 0) return;
        const work_plan plan(job, count, steps);
        per_worker<bundle_search> searches(plan);
        per_slot<bundle_list> found(plan);
        const auto search_chunk = [&](const chunk& chunk, std::size_t slot) {
            found[slot].clear();
            for (std::size_t i = chunk.first; i < chunk.last; ++i) {
                add(searches.of(chunk, census, job), i, found[slot]);
            }
        };
        parallel_for_in_order(job, plan, search_chunk, [&](std::size_t slot) {
            for (std::size_t i = 0; i < found[slot].size(); ++i) visit(found[slot][i]);
            job.poll();
        });
    };
    run(groups.size(), census.shared.steps,
        [&](bundle_search& search, std::size_t i, bundle_list& to) { search.add(groups[i], to); });
    run(roots.size(), census.unkept_steps,
        [&](bundle_search& search, std::size_t i, bundle_list& to) {
            search.add(roots[i], census.ledger.girth(roots[i]), to);
        });
}

/// The same for all the bundles of a finished census.
inline void for_each_bundle(const cycle_census& census, job& job, double share_of_progress,
                            bundle_visitor visit) {
    census.kept_bundles.for_each(job, visit);
    for_each_searched_bundle(census, job, share_of_progress, visit);
}

}  // namespace cycleratio::detail
