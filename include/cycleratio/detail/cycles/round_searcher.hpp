// Searches from the vertices that neither triangles nor wedges have settled, a round at a time.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/walk.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail {

class round_searcher {
public:
    round_searcher(cycle_census& census, job& job)
        : census_(census), ledger_(census.ledger), job_(job) {
        // What the memory target of 32 bytes an edge and 128 a vertex leaves for kept cycles.
        const csr& g = census.graph;
        const double words = 1.5 * g.arc_count() + 10.0 * g.size();
        word_budget_ = job.tuned().kept_cycles_scale * std::max(words, least_word_budget);
    }

    void search(const std::vector<vertex_id>& roots) {
        const auto root_count = static_cast<double>(roots.size());
        const work_plan plan(job_, roots.size(), steps_per_root_ * root_count);
        const double words_left =
            std::max(0.0, word_budget_ - static_cast<double>(census_.kept.words()));
        const auto words_per_chunk = static_cast<std::size_t>(words_left) / plan.chunks();
        // Commits lower the bounds while other chunks are still being searched.
        bounds_.clear();
        for (const vertex_id root : roots) bounds_.push_back(ledger_.bound(root));

        searches_.cover(plan);
        if (findings_.size() < plan.slots()) findings_ = decltype(findings_)(plan.slots());
        const auto search_chunk = [&](const chunk& chunk, std::size_t slot) {
            findings& found = findings_[slot].value;
            cycle_search& search = census_.search_of(searches_, chunk, job_);
            found.clear();
            for (std::size_t i = chunk.first; i < chunk.last; ++i) {
                const search_tree& tree = search.run(roots[i], bounds_[i]);
                found.add(roots[i], tree, search.steps(), words_per_chunk);
            }
        };
        parallel_for_in_order(job_, plan, search_chunk,
                              [&](std::size_t slot) { commit(findings_[slot].value); });
        const std::uint64_t steps = std::exchange(steps_, 0);
        ledger_.publish(steps, job_);
        steps_per_root_ = steps_to_start + static_cast<double>(steps) / root_count;
        if (!rich_roots_.empty()) count_bundles();
    }

private:
    static constexpr double least_word_budget = 4096;
    /// What a search costs before its first step.
    static constexpr double steps_to_start = 50;

    /// What the searches of one chunk found.
    struct findings {
        struct root_result {
            vertex_id root;
            cycle_length girth;
            /// Where its cycles end in `vertices`; too_many if they were not listed.
            std::size_t end;
        };
        static constexpr std::size_t too_many = std::size_t{0} - 1;

        void clear() {
            results.clear();
            words = steps = rich_steps = 0;
        }

        /// Lists the cycles of a search, if they fit and that costs no more than their bundle.
        void add(vertex_id root, const search_tree& tree, std::uint64_t search_steps,
                 std::size_t most_words) {
            constexpr std::uint64_t words_per_step = 16;
            const std::size_t before = words;
            const std::uint64_t limit =
                std::min<std::uint64_t>(most_words, before + words_per_step * search_steps);
            const bool are_few =
                !tree.has_cycles() || walk.for_each_cycle(tree, [&](slice<vertex_id> cycle) {
                    const std::size_t end = words + cycle.size() - 1;
                    if (end > limit) return false;
                    if (end > vertices.size()) vertices.resize(end + words / 2);
                    std::copy(cycle.first + 1, cycle.last,
                              vertices.data() + std::exchange(words, end));
                    return true;
                });
            results.push_back({root, tree.length, are_few ? words : too_many});
            steps += search_steps;
            if (are_few) return;
            words = before;
            rich_steps += search_steps;
        }

        std::vector<root_result> results;
        /// The first `words` hold the listed cycles, each without its root.
        buffer<vertex_id> vertices;
        std::size_t words = 0;
        std::uint64_t steps = 0;
        std::uint64_t rich_steps = 0;
        cycle_walk walk;
    };

    void commit(const findings& found) {
        const vertex_id* next = found.vertices.data();
        for (const auto& [root, girth, end] : found.results) {
            const bool is_rich = end == findings::too_many;
            const slice<vertex_id> cycles{next, is_rich ? next : found.vertices.data() + end};
            next = cycles.last;
            // An earlier root of its chain may have settled this one.
            if (ledger_.is_settled(root)) continue;
            if (is_rich) rich_roots_.push_back(root);
            if (cycles.size() > 0) keep_owned(root, girth, cycles);
            ledger_.settle(root, girth);
        }
        steps_ += found.steps;
        rich_steps_ += static_cast<double>(found.rich_steps);
    }

    /// Counts and keeps the cycles that no earlier root of the round owns.
    void keep_owned(vertex_id root, cycle_length length, slice<vertex_id> cycles) {
        vertex_id* const first = census_.kept.begin_root(cycles.size());
        vertex_id* kept = first;
        for (const vertex_id* at = cycles.first; at != cycles.last; at += length - 1) {
            // Few cycles turn out to be another's, so one loop counts and a second takes back.
            bool is_anothers = false;
            for (const vertex_id v : slice<vertex_id>{at, at + length - 1}) {
                is_anothers |= ledger_.girth(v) == length;
                ++census_.cycles_through[v];
                ledger_.note_cycle_through(v, length);
                *kept++ = v;
            }
            if (!is_anothers) continue;
            for (cycle_length i = 1; i < length; ++i) --census_.cycles_through[*--kept];
        }
        census_.cycles_through[root] +=
            census_.kept.end_root(root, length, static_cast<std::size_t>(kept - first));
    }

    void count_bundles() {
        // Trying to list these roots' cycles has stretched the buffers.
        findings_ = decltype(findings_)();
        if (census_.bundled_through.empty()) {
            // The bundles' counts and lists come out of the same memory.
            constexpr double words_per_vertex = 6;
            word_budget_ -= words_per_vertex * census_.graph.size();
            census_.bundled_through.resize(census_.graph.size());
        }
        const auto count = [&](const cycle_bundle& bundle) {
            const path_counts paths(bundle, job_);
            return bundle.value_at_each_node(
                [&](std::uint32_t k) { return paths.cycles_through(k); });
        };
        const auto add = [&](vertex_id root, const node_values& counts) {
            const cycle_length length = ledger_.girth(root);
            for (const auto& [v, cycles] : counts) {
                census_.bundled_through[v] += cycles;
                ledger_.note_cycle_through(v, length);
            }
            census_.unkept.emplace_back(length, counts[cycle_bundle::source].second);
            census_.bundle_roots.push_back(root);
        };
        job_.add_steps(rich_roots_.size());
        for_each_bundle<node_values>(census_, rich_roots_, rich_steps_, searches_, job_, count,
                                     add);
        census_.bundle_steps += std::exchange(rich_steps_, 0);
        rich_roots_.clear();
    }

    cycle_census& census_;
    girth_ledger& ledger_;
    job& job_;
    per_worker<cycle_search> searches_;
    std::vector<cache_aligned<findings>> findings_;
    std::vector<cycle_length> bounds_;
    /// This round's roots with too many cycles to list. Aligned, since commits write from here on.
    alignas(128) std::vector<vertex_id> rich_roots_;
    std::uint64_t steps_ = 0;
    double rich_steps_ = 0;
    double steps_per_root_ = steps_to_start;
    double word_budget_ = 0;
};

}  // namespace cycleratio::detail
