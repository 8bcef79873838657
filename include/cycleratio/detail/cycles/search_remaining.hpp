// The last step of the census: one search from each vertex that is not settled yet. In each round,
// workers turn roots into bundles, and the calling thread commits those in the order of the roots.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/cycles/search/girth_bounds.hpp>
#include <cycleratio/detail/cycles/search/rounds.hpp>
#include <cycleratio/detail/cycles/searched_cycles.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

class round_searcher {
public:
    /// Adds what it finds to `found`, and stores bundles in at most `room` bytes.
    round_searcher(list_tails upward, girth_table& girths, searched_cycles& found, double room,
                   job& job)
        : space_{upward.graph, upward, girths, found.blocks},
          girths_(girths),
          found_(found),
          job_(job),
          bounds_(upward.graph.size()),
          room_(room) {}

    /// Settles the roots of one round.
    void search(const buffer<vertex_id>& roots) {
        // Commits change the turn and the bounds while other roots are being searched, so the
        // claims are fixed beforehand. With one turn, no root of the round excludes another.
        claims_.clear();
        for (const vertex_id root : roots) claims_.push_back({girths_.next_turn(), bounds_[root]});

        const auto root_count = static_cast<double>(roots.size());
        const work_plan plan(job_, roots.size(), steps_per_root_ * root_count);
        searches_.cover(plan);
        results_.cover(plan);
        const auto search_chunk = [&](const chunk& chunk, std::size_t slot) {
            chunk_result& result = results_[slot];
            bundle_search& search = searches_.of(chunk, space_, job_);
            result.roots.clear();
            result.bundles.clear();
            for (std::size_t i = chunk.first; i < chunk.last; ++i) {
                const search_tree& tree = search.run(roots[i], claims_[i], result.bundles);
                result.roots.push_back({roots[i], tree.length, tree.has_cycles(), search.steps()});
            }
        };
        parallel_for_in_order(job_, plan, search_chunk,
                              [&](std::size_t slot) { commit(results_[slot]); });

        const std::uint64_t steps = std::exchange(steps_of_round_, 0);
        found_.blocks.add_steps(steps, space_.graph, job_);
        steps_per_root_ = steps_to_start_search + static_cast<double>(steps) / root_count;
    }

private:
    struct root_result {
        vertex_id root;
        cycle_length girth;
        bool has_bundle;
        std::uint64_t steps;
    };

    struct chunk_result {
        buffer<root_result> roots;
        bundle_list bundles;
    };

    void commit(chunk_result& result) {
        std::size_t next_bundle = 0;
        for (const root_result& each : result.roots) {
            if (each.has_bundle) commit_bundle(each, result.bundles, next_bundle++);
            // An earlier root of this round may have settled the root with its chain.
            if (!girths_.is_settled(each.root)) girths_.settle_root(each.root, each.girth);
            CYCLERATIO_ASSERT(girths_.girth(each.root) == each.girth);
            steps_of_round_ += each.steps;
        }
    }

    void commit_bundle(const root_result& result, bundle_list& bundles, std::size_t i) {
        // The root's true turn is known now, and so are the earlier roots of its own round.
        const claim true_claim{girths_.next_turn(), result.girth};
        bundles.remove_cycles_through(
            i, [&](vertex_id v) { return girths_.claim_of(v).excludes(true_claim); });

        const cycle_bundle bundle = bundles[i];
        const bool owns_cycles = found_.counts.add(
            bundle, job_, [&](vertex_id v) { bounds_.add_cycle_through(v, bundle.length); });
        if (owns_cycles && !found_.stored.store(bundle, room_)) {
            found_.unstored_roots.push_back(result.root);
            found_.unstored_steps += static_cast<double>(result.steps);
        }
    }

    search_space space_;
    girth_table& girths_;
    searched_cycles& found_;
    job& job_;
    per_worker<bundle_search> searches_;
    per_slot<chunk_result> results_;
    buffer<claim> claims_;
    /// Commits write the members from here on, which keep off the cache lines that workers read.
    alignas(128) girth_bounds bounds_;
    double room_;
    std::uint64_t steps_of_round_ = 0;
    double steps_per_root_ = steps_to_start_search;
};

/// The most memory that `search_remaining` takes for each vertex on so many threads, beside the
/// bundles.
inline std::size_t search_bytes_per_vertex(std::size_t threads) {
    constexpr std::size_t bound_and_root = sizeof(cycle_length) + sizeof(vertex_id);
    return bound_and_root + bundle_counts::bytes_per_vertex + sizeof(lazy_blocks::label) +
           threads * bundle_search::most_bytes_per_vertex;
}

/// Settles the roots, which `roots_by_degree_class` has arranged, and returns the cycles that they
/// own. Stores their bundles in at most `room` bytes.
inline searched_cycles search_remaining(list_tails upward, const csr& roots, girth_table& girths,
                                        double room, job& job) {
    constexpr double fraction_of_progress = 0.7;
    searched_cycles found;
    if (roots.arc_count() == 0) return found;
    found.counts = bundle_counts(upward.graph.size());
    round_searcher searcher(upward, girths, found, room, job);
    job.begin_stage(fraction_of_progress, roots.arc_count());
    for_each_round(roots, girths, job, [&](const buffer<vertex_id>& round) {
        searcher.search(round);
        return true;
    });
    return found;
}

}  // namespace cycleratio::detail
