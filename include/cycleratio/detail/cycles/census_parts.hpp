// What the first pass learns. S comes in four parts: triangles, 4-cycles by wedges, kept cycles,
// and the bundles of the roots that own too many cycles to keep.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/bundle.hpp>
#include <cycleratio/detail/cycles/kept_cycles.hpp>
#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/cycles/search.hpp>
#include <cycleratio/detail/cycles/squares.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail {

struct cycle_census {
    const csr& graph;
    triangle_counts triangles;
    girth_ledger ledger;
    /// Whether wedges counted 4-cycles. Their ranked graph is rebuilt when needed, to save memory.
    bool has_squares = false;
    kept_cycles kept = {};
    std::vector<vertex_id> bundle_roots = {};
    /// The arcs that the searches from those roots scan.
    double bundle_steps = 0;

    /// c_ii is the sum of these two; the second is empty if there is no bundle.
    std::vector<std::uint64_t> cycles_through = {};
    std::vector<wide> bundled_through = {};
    /// The lengths and numbers of the cycles that are not in `kept`; a length may come many times.
    std::vector<std::pair<cycle_length, wide>> unkept = {};

    wide cycle_number(vertex_id v) const {
        const wide few = static_cast<double>(cycles_through[v]);
        return bundled_through.empty() ? few : few + bundled_through[v];
    }

    /// Calls `visit(length, cycles)` for parts of S that make up the whole.
    template <class Visit>
    void for_each_count(job& job, Visit visit) const {
        for (const auto& [length, cycles] : unkept) visit(std::size_t{length}, cycles);
        kept.for_each(
            job, [&](vertex_id, slice<vertex_id> others) { visit(others.size() + 1, wide(1)); });
    }

    cycle_search& search_of(per_worker<cycle_search>& searches, const chunk& chunk,
                            job& job) const {
        return searches.of(chunk, graph, triangles.upward, ledger, job);
    }
};

/// Searches again from settled roots, side by side, and calls `compute(bundle)` for each that owns
/// cycles. Then calls `commit(root, result)` for one root at a time, in their order.
template <class Result>
void for_each_bundle(const cycle_census& census, const std::vector<vertex_id>& roots, double steps,
                     per_worker<cycle_search>& searches, job& job,
                     function_ref<Result(const cycle_bundle&)> compute,
                     function_ref<void(vertex_id, const Result&)> commit) {
    const work_plan plan(job, roots.size(), steps);
    searches.cover(plan);
    std::vector<std::vector<std::pair<vertex_id, Result>>> results(plan.slots());
    const auto compute_chunk = [&](const chunk& chunk, std::size_t slot) {
        cycle_search& search = census.search_of(searches, chunk, job);
        for (std::size_t i = chunk.first; i < chunk.last; ++i) {
            const search_tree& tree = search.run(roots[i], census.ledger.girth(roots[i]));
            if (tree.has_cycles()) {
                results[slot].emplace_back(roots[i], compute(bundle_of(tree, job)));
            }
        }
    };
    parallel_for_in_order(job, plan, compute_chunk, [&](std::size_t slot) {
        for (const auto& [root, result] : results[slot]) commit(root, result);
        results[slot].clear();
    });
}

}  // namespace cycleratio::detail
