// The final size of an outbreak from each vertex. It does not depend on when a contact is made, so
// a run draws beforehand which contacts would infect, and that one draw serves every start
// (Newman, 2002; Kenah and Robins, 2007).
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/experiments/detail/common/merging_sets.hpp>
#include <cycleratio/experiments/detail/spreading/contact_gaps.hpp>
#include <cycleratio/experiments/detail/spreading/reach_counter.hpp>
#include <cycleratio/experiments/detail/spreading/sir_model.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// For each vertex, the others that its outbreaks infected. Whole numbers add up alike in any
/// order.
using infection_counts = std::vector<std::uint64_t>;

/// For γ = 1. An edge is tried at most once, from the end that is infected first, so an outbreak
/// is a component of the edges that would infect. A run takes time in proportion to those.
class one_step_outbreaks {
public:
    struct common_data {
        common_data(const csr& g, const sir_model& model) : gaps(stretch, model.beta) {
            edges.reserve(g.arc_count() / 2);
            for (vertex_id v = 0; v < g.size(); ++v) {
                for (const vertex_id u : g.neighbors(v)) {
                    if (v < u) edges.emplace_back(v, u);
                }
            }
        }
        contact_gaps gaps;
        std::vector<std::pair<vertex_id, vertex_id>> edges;
    };

    one_step_outbreaks(const csr& g, const common_data& from)
        : others(g.size(), 0),
          from_(from),
          sets_(g.size()),
          joined_(g.size() + 1),
          is_joined_(g.size(), 0) {}

    void run(random_source random, job& job) {
        std::size_t count = 0;
        for (std::size_t at = 0; at < from_.edges.size(); job.pulse(turn_++)) {
            const auto contacts =
                static_cast<arc_id>(std::min<std::size_t>(stretch, from_.edges.size() - at));
            const arc_id failures = std::min(contacts, from_.gaps.failures(contacts, random));
            at += failures;
            if (failures == contacts) continue;
            const auto [u, v] = from_.edges[at++];
            sets_.merge(u, v);
            for (const vertex_id end : {u, v}) {
                joined_[count] = end;
                count += 1U - std::exchange(is_joined_[end], std::uint8_t{1});
            }
        }
        const slice<vertex_id> joined{joined_.data(), joined_.data() + count};
        for (const vertex_id v : joined) others[v] += sets_.size_of(v) - 1;
        for (const vertex_id v : joined) {
            sets_.make_alone(v);
            is_joined_[v] = 0;
        }
    }

    infection_counts others;

private:
    /// The most edges that one draw passes over.
    static constexpr arc_id stretch = 1024;

    const common_data& from_;
    merging_sets sets_;
    /// The ends of the run's edges, each once, and room for a repeat.
    std::vector<vertex_id> joined_;
    std::vector<std::uint8_t> is_joined_;
    std::size_t turn_ = 0;
};

/// Draws for how many steps a vertex stays infected, and gives its probability to infect a
/// neighbour in that time. It goes by spans of 1, 2, 4 ... steps, so that a tiny γ costs little.
class infectious_period {
public:
    explicit infectious_period(const sir_model& model) : beta_(model.beta) {
        span doubled{model.gamma, model.beta};
        spans_.push_back(doubled);
        while (doubled.recovers < 1 && doubled.infects < 1 && doubled.infects > 0) {
            doubled = doubled.then(doubled);
            spans_.push_back(doubled);
        }
        std::reverse(spans_.begin(), spans_.end());
    }

    double probability_to_infect(random_source& random) const {
        const double draw = random.unit();
        // The first step is sure, and each recovery that fails adds one.
        span so_far{0, beta_};
        for (const span& more : spans_) {
            if (const span longer = so_far.then(more); longer.recovers <= draw) so_far = longer;
        }
        return so_far.infects;
    }

private:
    /// The probabilities of a recovery, and of infecting a given neighbour, within some steps.
    struct span {
        double recovers;
        double infects;

        span then(const span& next) const {
            return {recovers + (1 - recovers) * next.recovers,
                    infects + (1 - infects) * next.infects};
        }
    };

    double beta_;
    /// Longest first.
    std::vector<span> spans_;
};

/// For any γ. The contacts of a vertex all depend on its time of infection, so those that would
/// infect are arcs, and an outbreak is all that its start reaches.
class lasting_outbreaks {
public:
    struct common_data {
        common_data(const csr& /*g*/, const sir_model& model) : period(model) {}
        infectious_period period;
    };

    lasting_outbreaks(const csr& g, const common_data& from)
        : others(g.size(), 0), g_(g), period_(from.period), infecting_(g.size()) {
        infecting_.targets.resize(g.arc_count());
    }

    void run(random_source random, job& job) {
        arc_id kept = 0;
        for (vertex_id v = 0; v < g_.size(); ++v) {
            const double probability = period_.probability_to_infect(random);
            for (const vertex_id u : g_.neighbors(v)) {
                infecting_.targets[kept] = u;
                kept += random.unit() < probability ? 1U : 0U;
            }
            infecting_.offsets[v + 1] = kept;
            job.pulse(v);
        }
        counter_.count(infecting_, job);
        for (vertex_id v = 0; v < g_.size(); ++v) others[v] += counter_.reach_of(v) - 1;
    }

    infection_counts others;

private:
    const csr& g_;
    const infectious_period& period_;
    csr infecting_;
    reach_counter counter_;
};

template <class Outbreaks>
std::vector<double> mean_final_sizes(const csr& g, const sir_model& model, double steps_per_run,
                                     job& job) {
    const typename Outbreaks::common_data from(g, model);
    const auto runs = static_cast<double>(model.runs);
    const work_plan plan(job, model.runs, steps_per_run * runs);
    per_worker<Outbreaks> outbreaks(plan);
    job.begin_stage(1, model.runs);
    parallel_for(job, plan, [&](const chunk& chunk) {
        Outbreaks& own = outbreaks.of(chunk, g, from);
        for (std::size_t run = chunk.first; run < chunk.last; ++run) {
            own.run(random_source(model.seed, run), job);
        }
    });
    infection_counts total(g.size(), model.runs);
    outbreaks.for_each([&](const Outbreaks& own) {
        for (vertex_id v = 0; v < g.size(); ++v) total[v] += own.others[v];
    });
    std::vector<double> means(g.size());
    for (vertex_id v = 0; v < g.size(); ++v) means[v] = static_cast<double>(total[v]) / runs;
    return means;
}

inline std::vector<double> influences(const csr& graph, const sir_model& model, job& job) {
    model.require_valid();
    // Sorted, so that the draws do not depend on the order of the graph's lists.
    const csr g = transposed(graph, job);
    const double arcs = g.arc_count();
    return model.gamma == 1
               ? mean_final_sizes<one_step_outbreaks>(g, model, 1 + model.beta * arcs, job)
               : mean_final_sizes<lasting_outbreaks>(g, model, 1 + g.size() + arcs, job);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
