// Searches from the vertices that are not settled yet, a round at a time. Workers turn
// roots into bundles, and the calling thread counts those in order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/searched_bundles.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

class round_searcher {
public:
    round_searcher(cycle_census& census, job& job)
        : census_(census), ledger_(census.ledger), job_(job) {
        // What the bound of 32 bytes an edge and 128 a vertex leaves, after the snapshot, the
        // census, and the searches and hubs' bundles of two threads.
        const csr& whole = census.ranked.original_graph();
        const csr& g = census.graph();
        const double bytes = 12.0 * whole.arc_count() + 124.0 * whole.size() -
                             (census.open ? 8.0 : 6.0) * g.arc_count() -
                             (census.shared.groups.empty() ? 100.0 : 130.0) * g.size();
        room_ = job.tuned().kept_bundles_scale * std::max(bytes, least_room);
    }

    void search(const buffer<vertex_id>& roots) {
        const auto root_count = static_cast<double>(roots.size());
        const work_plan plan(job_, roots.size(), steps_per_root_ * root_count);
        // Commits lower the bounds while other chunks are still being searched.
        bounds_.clear();
        for (const vertex_id root : roots) bounds_.push_back(ledger_.bound(root));

        searches_.cover(plan);
        findings_.cover(plan);
        const auto search_chunk = [&](const chunk& chunk, std::size_t slot) {
            findings& found = findings_[slot];
            bundle_search& search = searches_.of(chunk, census_, job_);
            found.roots.clear();
            found.bundles.clear();
            for (std::size_t i = chunk.first; i < chunk.last; ++i) {
                const search_tree& tree = search.add(roots[i], bounds_[i], found.bundles);
                found.roots.push_back({roots[i], tree.length, tree.has_cycles(), search.steps()});
            }
        };
        parallel_for_in_order(job_, plan, search_chunk,
                              [&](std::size_t slot) { commit(findings_[slot]); });
        const std::uint64_t steps = std::exchange(steps_, 0);
        ledger_.publish(steps, job_);
        steps_per_root_ = steps_to_start_search + static_cast<double>(steps) / root_count;
    }

private:
    static constexpr double least_room = 16384;

    /// What the searches of one chunk found.
    struct findings {
        struct root_result {
            vertex_id root;
            cycle_length girth;
            bool has_bundle;
            std::uint64_t steps;
        };

        buffer<root_result> roots;
        bundle_list bundles;
    };

    void commit(findings& found) {
        std::size_t next_bundle = 0;
        for (const auto& [root, girth, has_bundle, steps] : found.roots) {
            if (has_bundle && count_owned(found.bundles, next_bundle) &&
                !census_.kept_bundles.keep(found.bundles[next_bundle], room_)) {
                census_.unkept_roots.push_back(root);
                census_.unkept_steps += static_cast<double>(steps);
            }
            next_bundle += has_bundle ? 1 : 0;
            steps_ += steps;
            // An earlier root of its chain may have settled this one.
            if (!ledger_.is_settled(root)) ledger_.settle(root, girth);
        }
    }

    /// Counts the cycles that no earlier root of the round owns, and returns whether there are any.
    bool count_owned(bundle_list& bundles, std::size_t i) {
        const cycle_length length = bundles[i].length;
        const auto is_earlier_owner = [&](vertex_id v) { return ledger_.girth(v) == length; };
        bool is_shared = false;
        for (const vertex_id v : bundles[i].vertex_at) is_shared |= is_earlier_owner(v);
        if (is_shared) bundles.drop_cycles_through(i, is_earlier_owner);
        return census_.add_bundle(bundles[i], job_);
    }

    cycle_census& census_;
    girth_ledger& ledger_;
    job& job_;
    per_worker<bundle_search> searches_;
    per_slot<findings> findings_;
    buffer<cycle_length> bounds_;
    /// Aligned, since commits write from here on.
    alignas(128) std::uint64_t steps_ = 0;
    double steps_per_root_ = steps_to_start_search;
    double room_ = 0;
};

}  // namespace cycleratio::detail
