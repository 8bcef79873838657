// The cycles of S that searches found, and the way to visit their bundles again.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/bundles/bundle_counts.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_maker.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_store.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

struct searched_cycles {
    bundle_counts counts;
    bundle_store stored;
    /// The roots whose bundles there was no room to store, and the steps that their searches took.
    buffer<vertex_id> unstored_roots;
    double unstored_steps = 0;
    lazy_blocks blocks;
};

/// What one worker needs to turn roots into bundles.
class bundle_search {
public:
    static constexpr std::size_t most_bytes_per_vertex =
        cycle_search::most_bytes_per_vertex + bundle_maker::most_bytes_per_vertex;

    bundle_search(const search_space& space, job& job) : job_(job), search_(space, job) {}

    /// Runs `cycle_search`, and appends the root's bundle if it has cycles.
    const search_tree& run(vertex_id root, claim root_claim, bundle_list& bundles) {
        const search_tree& tree = search_.run(root, root_claim);
        if (tree.has_cycles()) maker_.add(tree, bundles, job_);
        return tree;
    }

    std::uint64_t steps() const { return search_.steps(); }

private:
    job& job_;
    cycle_search search_;
    bundle_maker maker_;
};

/// Calls `visit(bundle)` for each bundle on the calling thread, in an order that does not depend on
/// the number of threads. The bundles that were not stored are searched for again, in parallel.
inline void for_each_bundle(const searched_cycles& searched, list_tails upward,
                            const girth_table& girths, job& job, double fraction_of_progress,
                            bundle_visitor visit) {
    searched.stored.for_each(job, visit);

    const buffer<vertex_id>& roots = searched.unstored_roots;
    if (roots.empty()) return;
    job.begin_stage(fraction_of_progress, roots.size());
    const search_space space{upward.graph, upward, girths, searched.blocks};
    const work_plan plan(job, roots.size(), searched.unstored_steps);
    per_worker<bundle_search> searches(plan);
    per_slot<bundle_list> found(plan);
    const auto search_chunk = [&](const chunk& chunk, std::size_t slot) {
        bundle_search& search = searches.of(chunk, space, job);
        found[slot].clear();
        for (const vertex_id root : roots.part(chunk.first, chunk.last)) {
            // With its own turn, the root finds exactly the cycles that it owns.
            search.run(root, girths.claim_of(root), found[slot]);
        }
        CYCLERATIO_ASSERT(found[slot].size() == chunk.last - chunk.first);
    };
    parallel_for_in_order(job, plan, search_chunk, [&](std::size_t slot) {
        for (std::size_t i = 0; i < found[slot].size(); ++i) visit(found[slot][i]);
        job.poll();
    });
}

}  // namespace cycleratio::detail
