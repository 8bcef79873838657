// Longer cycles, one length after another. A vertex is open until it has been on cycles of enough
// lengths, and the cycles that count are those through an open vertex. Each is walked from the
// first open vertex on it, highest degree first, and none is stored: the ratios take a second walk.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/experiments/detail/common/options_within.hpp>
#include <cycleratio/experiments/detail/common/sweep.hpp>
#include <cycleratio/experiments/detail/longer_cycles/cycle_walker.hpp>
#include <cycleratio/experiments/detail/longer_cycles/root_schedule.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class longer_census {
public:
    static constexpr std::size_t unbounded = std::numeric_limits<std::size_t>::max();

    /// Counts the cycles of at most `max_length` edges that have one of the first
    /// `lengths_per_vertex` lengths of one of their vertices.
    longer_census(const csr& g, std::size_t lengths_per_vertex, std::size_t max_length, job& job,
                  bool counts_by_vertex = false)
        : job_(job),
          counts_by_vertex_(counts_by_vertex),
          blocks_(cut_into_blocks(g, std::vector<vertex_id>(g.size(), 0), job)),
          members_(sweep(blocks_.graph, job)),
          girth_(quiet_girths(blocks_.graph, job)),
          schedule_(blocks_.graph),
          lengths_wanted_(g.size(), lengths_per_vertex),
          last_length_(g.size(), 0),
          cycles_through_(g.size(), 0),
          may_have_longer_(blocks_.graph.size(), 0) {
        step_budget budget(job.opts().max_search_steps);
        const cycle_worth one_each;
        walkers_type walkers(work_plan(job, 0, 0));
        for (std::size_t block = 0; block < members_.components(); ++block) put_on_agenda(block, 0);
        for (double round = 0; !agenda_.empty() && agenda_.begin()->first <= max_length; ++round) {
            const auto due = agenda_.extract(agenda_.begin());
            // How many rounds there will be is not known. These fractions add up to less than half.
            fraction_of_progress_ = 3 / ((round + 4) * (round + 5));
            count_length(due.key(), due.mapped(), {one_each, budget, walkers});
        }
    }

    const std::map<std::size_t, double>& histogram() const { return histogram_; }

    /// For each length in the histogram, the cycles through each vertex, if they were asked for.
    std::map<std::size_t, std::vector<double>> take_counts_by_vertex() {
        return std::move(by_length_and_vertex_);
    }

    /// Eq. 1: a cycle gives each of its vertices the sum of 1 / c_jj over all of them.
    std::vector<double> ratios() {
        cycle_worth worth{0, {}};
        for (const vertex_id v : blocks_.original) {
            worth.weights.push_back(cycles_through_[v] > 0 ? 1 / cycles_through_[v] : 0);
        }
        step_budget paid_before(std::numeric_limits<std::uint64_t>::max());
        walkers_type walkers(work_plan(job_, 0, 0));
        std::vector<double> ratio(cycles_through_.size(), 0);
        double cycles_left = 0;
        for (const auto& [length, cycles] : histogram_) cycles_left += cycles;
        for (const auto& [length, roots] : roots_by_length_) {
            fraction_of_progress_ = histogram_[length] / cycles_left;
            cycles_left -= histogram_[length];
            walk(length, schedule_.plan(roots, job_), {worth, paid_before, walkers},
                 [&](vertex_id v, double amount) { ratio[v] += amount; });
        }
        return ratio;
    }

private:
    using walkers_type = per_worker<cycle_walker>;

    /// What stays the same from one length to the next.
    struct pass {
        const cycle_worth& worth;
        step_budget& budget;
        walkers_type& walkers;
    };

    /// The girths would take all the progress that is left, and are a small part of the work.
    static std::vector<std::size_t> quiet_girths(const csr& g, job& outer) {
        job inner(options_within(outer), outer.tuned());
        return girths(take_census(borrowed(g), inner), inner);
    }

    bool is_open(vertex_id copy) const { return lengths_wanted_[blocks_.original[copy]] > 0; }

    /// Finds the next length, after `done`, that an open vertex of the block may have.
    void put_on_agenda(std::size_t block, vertex_id done) {
        vertex_id next = no_vertex;
        bool may_have_longer = false;
        for (const vertex_id v : members_.component(block)) {
            may_have_longer |= std::exchange(may_have_longer_[v], 0) != 0 || girth_[v] > done;
            if (is_open(v)) {
                next = std::min(next, std::max(done + 1, static_cast<vertex_id>(girth_[v])));
            }
        }
        if (may_have_longer && next <= members_.component(block).size()) {
            agenda_[next].push_back(block);
        }
    }

    void count_length(vertex_id length, const std::vector<std::size_t>& blocks, const pass& with) {
        std::vector<vertex_id> candidates;
        for (const std::size_t block : blocks) {
            for (const vertex_id v : members_.component(block)) {
                if (is_open(v) && girth_[v] <= length) candidates.push_back(v);
            }
            with.budget.spend(members_.component(block).size(), length);
        }
        std::stable_sort(candidates.begin(), candidates.end(), [&](vertex_id u, vertex_id v) {
            return blocks_.graph.degree(u) > blocks_.graph.degree(v);
        });
        std::vector<vertex_id> roots = schedule_.plan(candidates, job_);
        const double cycles = walk(length, roots, with, [&](vertex_id v, double count) {
            cycles_through_[v] += count;
            if (counts_by_vertex_) counts_of_length(length)[v] += count;
            const bool is_new_length = std::exchange(last_length_[v], length) != length;
            if (is_new_length && lengths_wanted_[v] > 0) --lengths_wanted_[v];
        });
        if (cycles > 0) {
            histogram_[length] = cycles;
            roots_by_length_[length] = std::move(roots);
        }
        for (const std::size_t block : blocks) put_on_agenda(block, length);
    }

    std::vector<double>& counts_of_length(vertex_id length) {
        std::vector<double>& counts = by_length_and_vertex_[length];
        if (counts.empty()) {
            const auto lengths = static_cast<double>(by_length_and_vertex_.size());
            const auto vertices = static_cast<double>(cycles_through_.size());
            job_.require_room("the counts of cycles", lengths * vertices * sizeof(double));
            counts.resize(cycles_through_.size(), 0);
        }
        return counts;
    }

    /// Gives `credit(vertex, amount)` the worth of the cycles through the scheduled roots, in the
    /// same order for every number of threads, and returns their total.
    template <class Credit>
    double walk(vertex_id length, const std::vector<vertex_id>& roots, const pass& with,
                Credit credit) {
        // A guess, high enough that a hub is a chunk of its own.
        constexpr double steps_per_edge_and_level = 200;
        double steps = 0;
        for (const vertex_id root : roots) steps += blocks_.graph.degree(root);
        const work_plan plan(job_, roots.size(), steps * length * steps_per_edge_and_level);
        with.walkers.cover(plan);
        per_slot<cycle_tally> tallies(plan);
        const auto walk_from_roots = [&](const chunk& chunk, std::size_t slot) {
            cycle_tally& tally = tallies[slot];
            cycle_walker& walker =
                with.walkers.of(chunk, blocks_.graph, with.worth, with.budget, job_);
            tally = {};
            for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
                const auto is_present = [&](vertex_id v) { return schedule_.is_present(v, turn); };
                may_have_longer_[roots[turn]] =
                    static_cast<char>(walker.walk(roots[turn], length, is_present, tally));
            }
        };
        double total = 0;
        job_.begin_stage(fraction_of_progress_, roots.size());
        parallel_for_in_order(job_, plan, walk_from_roots, [&](std::size_t slot) {
            const cycle_tally& tally = tallies[slot];
            total += tally.total;
            for (const auto& [copy, amount] : tally.credits) credit(blocks_.original[copy], amount);
        });
        return total;
    }

    job& job_;
    bool counts_by_vertex_;
    /// A cut vertex has a copy in each of its blocks, so no path strays from its own.
    block_graph blocks_;
    breadth_first_sweep members_;
    std::vector<std::size_t> girth_;
    root_schedule schedule_;
    /// By original vertex.
    std::vector<std::size_t> lengths_wanted_;
    std::vector<vertex_id> last_length_;
    std::vector<double> cycles_through_;
    /// By copy: what the last walk from it said.
    std::vector<char> may_have_longer_;
    /// The blocks to search at each length.
    std::map<vertex_id, std::vector<std::size_t>> agenda_;
    std::map<vertex_id, std::vector<vertex_id>> roots_by_length_;
    std::map<std::size_t, double> histogram_;
    std::map<std::size_t, std::vector<double>> by_length_and_vertex_;
    double fraction_of_progress_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
