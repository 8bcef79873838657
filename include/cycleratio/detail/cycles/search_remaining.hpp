// The last step of the census: one search from each vertex that is not settled yet.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/search/rounds.hpp>
#include <cycleratio/detail/cycles/searched_cycles.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/jobs/vertex_sums.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Runs each part of a round in four phases. Those that take most of the time are parallel, and
/// those whose results depend on the order of the roots are on the calling thread.
class round_searcher {
public:
    /// Adds what it finds to `found`.
    round_searcher(const search_graph& graph, girth_table& girths, searched_cycles& found, job& job)
        : graph_(graph),
          space_{graph.upward().graph, graph.upward(), girths, found.blocks},
          girths_(girths),
          found_(found),
          job_(job),
          in_small_bundles_(space_.graph.size()) {}

    /// Settles the roots of one round.
    void search_round(const buffer<vertex_id>& roots) {
        // The claims are fixed first, and have one turn. So no root of the round excludes another,
        // and what a search finds does not depend on how the round is divided into parts.
        roots_.clear();
        for (const vertex_id v : roots) roots_.push_back({v, girths_.next_claim(v)});
        arcs_scanned_ = 0;
        round_steps_ = 0;

        // The bundles of a part wait in memory, so it has only a few chunks for each worker. They
        // are smaller than usual, since all the workers wait for the last one of each part.
        constexpr std::size_t chunks_per_usual_chunk = 4;
        work_plan whole(job_, roots.size(), steps_per_root_ * static_cast<double>(roots.size()));
        const std::size_t usual_chunks =
            whole.workers > 1 ? job_.tuned().waiting_chunks * whole.workers : 1;
        const std::size_t part_size = whole.chunk_size * usual_chunks;
        whole.chunk_size = 1 + whole.chunk_size / chunks_per_usual_chunk;
        for (std::size_t first = 0; first < roots.size(); first += part_size) {
            const std::size_t last = std::min(first + part_size, roots.size());
            const work_plan plan = whole.part(last - first);
            find_bundles(plan, first);
            for (std::size_t i = first; i < last; ++i) give_turn(roots_[i]);
            count_small_bundles(plan);
            for (std::size_t i = first; i < last; ++i) finish(roots_[i]);
        }
        found_.blocks.add_steps(arcs_scanned_, space_.graph, job_);
        steps_per_root_ = round_steps_ / static_cast<double>(roots.size());
    }

    /// Adds up the workers' counts, after the last round.
    buffer<std::uint64_t> cycles_in_small_bundles() { return in_small_bundles_.take_totals(job_); }

private:
    /// What the four phases of a round learn about a root.
    struct root_state {
        vertex_id vertex;
        /// Before the search, the round's turn and the root's bound. After `give_turn`, the root's
        /// own turn and its girth.
        claim own_claim;
        std::uint64_t arcs_scanned = 0;
        /// The bundle is `(*bundles)[bundle]`. There is none if `bundles` is null.
        bundle_list* bundles = nullptr;
        std::size_t bundle = 0;
        std::size_t bundle_bytes = 0;
        bundle_store::record record = {};
        bool is_large = false;
        /// The cycles that the root owns, if its bundle is small.
        double cycles = 0;
    };

    /// The roots whose bundles one worker has found in the present part, and those bundles.
    struct finder {
        finder(const search_space& space, const search_graph& graph, job& job)
            : search(space, graph, job) {}

        bundle_search search;
        buffer<root_state*> roots;
        bundle_counter<double> counter;
    };

    /// Phase 1, in parallel: the searches.
    void find_bundles(const work_plan& plan, std::size_t first_root) {
        finders_.cover(plan);
        finders_.for_each([](finder& each) {
            each.roots.clear();
            each.search.bundles.clear();
        });
        parallel_for(job_, plan, [&](const chunk& chunk) {
            finder& own = finders_.of(chunk, space_, graph_, job_);
            bundle_list& bundles = own.search.bundles;
            for (std::size_t i = chunk.first; i < chunk.last; ++i) {
                root_state& root = roots_[first_root + i];
                const search_tree& tree = own.search.run(root.vertex, root.own_claim);
                root.own_claim.length = tree.length;
                root.arcs_scanned = own.search.steps();
                if (!tree.has_cycles()) continue;
                root.bundles = &bundles;
                root.bundle = bundles.size() - 1;
                root.bundle_bytes = bundle_store::bytes_for(bundles[root.bundle]);
                own.roots.push_back(&root);
            }
        });
    }

    /// Phase 2, in the order of the roots: the root's turn, and its place in the store.
    void give_turn(root_state& root) {
        root.own_claim.turn = girths_.next_turn();
        // An earlier root of this round may have settled the root with its chain. Then the root's
        // place in the table excludes this later claim, and phase 3 empties its bundle.
        if (!girths_.is_settled(root.vertex)) {
            girths_.settle_root(root.vertex, root.own_claim.length);
            if (root.bundles != nullptr) root.record = found_.stored.reserve(root.bundle_bytes);
        }
        CYCLERATIO_ASSERT(girths_.girth(root.vertex) == root.own_claim.length);
    }

    /// Phase 3, in parallel: the counts.
    void count_small_bundles(const work_plan& plan) {
        in_small_bundles_.cover(plan);
        for_each_worker(job_, plan, [&](const chunk& chunk) {
            // This worker may get the roots of another, but it adds to its own sums.
            finder* const own = finders_.find(chunk.number);
            if (own == nullptr) return;
            for (root_state* const root : own->roots) {
                count_if_small(*root, own->counter, in_small_bundles_.of(chunk));
            }
        });
    }

    void count_if_small(root_state& root, bundle_counter<double>& counter,
                        buffer<std::uint64_t>& sums) {
        // The search could not know which cycles the earlier roots of its own round would own.
        root.bundles->remove_cycles_through(
            root.bundle, [&](vertex_id v) { return girths_.claim_of(v).excludes(root.own_claim); });
        const cycle_bundle bundle = (*root.bundles)[root.bundle];
        if (root.record.start != nullptr) bundle_store::write(bundle, root.record);
        for (const vertex_id v : bundle.vertex_at) girths_.add_cycle_through(v, bundle.length);

        root.is_large = !fits_double(bundle, graph_, job_.tuned());
        if (root.is_large) return;
        root.cycles = counter.count(bundle, graph_, job_);
        root.is_large = root.cycles > job_.tuned().most_cycles_in_small_bundle;
        if (root.is_large) return;
        counter.for_each_node(bundle, [&](vertex_id v, double cycles) {
            // The conversion to a signed integer is the faster one.
            sums[v] += static_cast<std::uint64_t>(static_cast<std::int64_t>(cycles));
        });
    }

    /// Phase 4, in the order of the roots: the sums that are rounded, and so depend on their order.
    void finish(const root_state& root) {
        // A bundle costs about as much for each of its bytes as a search does for an arc.
        const double steps =
            steps_to_start_search + static_cast<double>(root.arcs_scanned + root.bundle_bytes);
        arcs_scanned_ += root.arcs_scanned;
        round_steps_ += steps;

        const wide cycles = root.is_large ? count_large((*root.bundles)[root.bundle]) : root.cycles;
        found_.by_length.add(root.own_claim.length, cycles);
        if (!cycles.is_zero() && root.record.start == nullptr) {
            found_.unstored_roots.push_back(root.vertex);
            found_.unstored_steps += steps;
        }
    }

    wide count_large(const cycle_bundle& bundle) {
        buffer<wide>& sums = found_.in_large_bundles;
        sums.resize(space_.graph.size(), 0);
        const wide cycles = wide_counter_.count(bundle, graph_, job_);
        wide_counter_.for_each_node(bundle, [&](vertex_id v, wide through) { sums[v] += through; });
        return cycles;
    }

    const search_graph& graph_;
    search_space space_;
    girth_table& girths_;
    searched_cycles& found_;
    job& job_;
    buffer<root_state> roots_;
    per_worker<finder> finders_;
    vertex_sums<std::uint64_t> in_small_bundles_;
    bundle_counter<wide> wide_counter_;
    /// Of the present round.
    std::uint64_t arcs_scanned_ = 0;
    double round_steps_ = 0;
    /// The mean of the previous round, by which the next is planned.
    double steps_per_root_ = steps_to_start_search;
};

/// The most memory that `search_remaining` takes for each vertex on so many threads, beside the
/// bundles.
inline std::size_t search_bytes_per_vertex(std::size_t threads) {
    constexpr std::size_t root_and_block = sizeof(vertex_id) + sizeof(lazy_blocks::label);
    constexpr std::size_t per_thread = bundle_search::most_bytes_per_vertex + sizeof(std::uint64_t);
    return root_and_block + threads * per_thread;
}

/// Settles the roots, which come in classes as from `roots_by_degree_class`, and returns the cycles
/// that they own. Stores their bundles in at most `room` bytes.
inline searched_cycles search_remaining(const search_graph& graph, const csr& roots,
                                        girth_table& girths, double room, job& job) {
    constexpr double fraction_of_progress = 0.7;
    searched_cycles found;
    if (roots.arc_count() == 0) return found;
    found.stored = bundle_store(room);
    round_searcher searcher(graph, girths, found, job);
    job.begin_stage(fraction_of_progress, roots.arc_count());
    for_each_round(
        roots, girths, job, [](std::size_t place) { return window_rounds::evenly(place); },
        [&](const buffer<vertex_id>& round) {
            searcher.search_round(round);
            return true;
        });
    found.in_small_bundles = searcher.cycles_in_small_bundles();
    return found;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
