// The cycles of S that searches found, and the way to visit their bundles again.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/bundles/bundle_maker.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_store.hpp>
#include <cycleratio/detail/cycles/length_counts.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

struct searched_cycles {
    /// The number of cycles through a vertex. For twins, only the leader has it.
    wide through(vertex_id v) const {
        return in_large_bundles.empty() ? in_small(v) : in_small(v) + in_large_bundles[v];
    }
    double in_small(vertex_id v) const {
        return in_small_bundles.empty() ? 0 : static_cast<double>(in_small_bundles[v]);
    }

    /// The cycles through each vertex, by the size of their bundles. Either array may be empty.
    buffer<std::uint64_t> in_small_bundles;
    buffer<wide> in_large_bundles;
    length_counts by_length;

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

    bundle_search(const search_space& space, const search_graph& graph, job& job)
        : graph_(graph), job_(job), search_(space, job) {}

    /// Runs `cycle_search`, and appends the root's bundle to `bundles` if it has cycles.
    const search_tree& run(vertex_id root, claim root_claim) {
        const search_tree& tree = search_.run(root, root_claim);
        if (tree.has_cycles()) maker_.add(tree, graph_, bundles, job_);
        return tree;
    }

    std::uint64_t steps() const { return search_.steps(); }

    bundle_list bundles;

private:
    const search_graph& graph_;
    job& job_;
    cycle_search search_;
    bundle_maker maker_;
};

/// What `for_each_bundle` calls.
struct bundle_visitor {
    /// Is called before each loop. If it leaves the plan one worker, the order of the bundles does
    /// not depend on the number of threads.
    function_ref<void(work_plan&)> prepare;
    /// Is called for each bundle, by the worker of the chunk.
    function_ref<void(const chunk&, const cycle_bundle&)> visit;
};

/// Visits the stored bundles, and searches for the others again.
inline void for_each_bundle(const searched_cycles& searched, const search_graph& graph,
                            const girth_table& girths, job& job, double fraction_of_progress,
                            bundle_visitor visitor) {
    const bundle_store& stored = searched.stored;
    const buffer<vertex_id>& roots = searched.unstored_roots;
    if (stored.page_count() + roots.size() == 0) return;
    job.begin_stage(fraction_of_progress, stored.page_count() + roots.size());

    work_plan reading(job, stored.page_count(), static_cast<double>(stored.used_bytes()));
    visitor.prepare(reading);
    parallel_for(job, reading, [&](const chunk& chunk) {
        for (std::size_t page = chunk.first; page < chunk.last; ++page) {
            stored.read_page(page, [&](const cycle_bundle& each) { visitor.visit(chunk, each); });
        }
    });

    if (roots.empty()) return;
    work_plan searching(job, roots.size(), searched.unstored_steps);
    visitor.prepare(searching);
    const search_space space{graph.upward().graph, graph.upward(), girths, searched.blocks};
    per_worker<bundle_search> searches(searching);
    parallel_for(job, searching, [&](const chunk& chunk) {
        bundle_search& search = searches.of(chunk, space, graph, job);
        for (const vertex_id root : roots.part(chunk.first, chunk.last)) {
            // With its own turn, the root finds exactly the cycles that it owns.
            search.bundles.clear();
            search.run(root, girths.claim_of(root));
            visitor.visit(chunk, search.bundles[0]);
        }
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
