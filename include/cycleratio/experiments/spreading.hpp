#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <cycleratio/detail/parallel.hpp>
#include <cycleratio/detail/snapshot.hpp>
#include <cycleratio/experiments/detail/arguments.hpp>
#include <cycleratio/experiments/detail/outbreak.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {

/// The defaults are the paper's.
struct spreading_settings {
    /// The chance that an infected vertex infects a neighbour in a step; by default
    /// `epidemic_threshold`.
    std::optional<double> beta;
    /// The chance that an infected vertex recovers, after it has met its neighbours.
    double gamma = 1;
    std::size_t steps = 10;
    std::size_t runs = 1000;
    /// Of the random numbers.
    std::uint64_t seed = 1;
};

struct spreading_result {
    /// The mean number ever infected by step 0 ... steps. Step 0 is the seeds.
    std::vector<double> curve;
    /// The standard error of each mean; 0 after a single run.
    std::vector<double> standard_errors;
    /// The chance of infection that was used.
    double beta = 0;
};

namespace detail {

inline double threshold_of(const csr& g) {
    std::uint64_t onward_contacts = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        onward_contacts += std::uint64_t{g.degree(v)} * g.degree(v) - g.degree(v);
    }
    if (onward_contacts == 0) {
        refuse("the graph has no epidemic threshold, since no vertex has two neighbours");
    }
    return g.arc_count() / static_cast<double>(onward_contacts);
}

inline double chosen_beta(const csr& g, const spreading_settings& settings) {
    if (settings.beta) {
        require_probability(*settings.beta, "beta");
        return *settings.beta;
    }
    const double threshold = threshold_of(g);
    if (threshold > 1) {
        refuse(
            "the graph is too sparse to have an epidemic threshold from 0 to 1 (the formula "
            "gives ",
            threshold, "), so beta must be given");
    }
    return threshold;
}

/// Mean and variance in one pass (Welford, 1962).
struct running_mean {
    void add(double value) {
        const double change = value - mean;
        mean += change / ++count;
        squared_deviations += change * (value - mean);
    }
    double standard_error() const {
        return count < 2 ? 0 : std::sqrt(squared_deviations / (count - 1) / count);
    }

    double count = 0;
    double mean = 0;
    double squared_deviations = 0;
};

inline spreading_result spread(const csr& graph, std::vector<vertex_id> seeds,
                               const spreading_settings& settings, job& job) {
    spreading_result result;
    result.beta = chosen_beta(graph, settings);
    require_probability(settings.gamma, "gamma");
    if (settings.runs == 0) refuse("spreading needs at least one run");
    const auto steps = static_cast<double>(settings.steps);
    job.require_room("the spreading curve", (steps + 1) * 2 * sizeof(double));

    // Sorted, so that the draws do not depend on the order of the seeds or of the graph's lists.
    std::sort(seeds.begin(), seeds.end());
    const csr g = transposed(graph, job);
    const contact_gaps gaps(g, result.beta);
    std::vector<running_mean> by_step(settings.steps + 1);

    const double steps_per_run = steps + 1 + static_cast<double>(seeds.size()) +
                                 result.beta * static_cast<double>(g.arc_count());
    const work_plan plan(job, settings.runs, steps_per_run * static_cast<double>(settings.runs));
    per_worker<outbreak> outbreaks(plan);
    using run_counts = std::vector<std::vector<vertex_id>>;
    std::vector<cache_aligned<run_counts>> slots(plan.slots());
    const auto simulate = [&](const chunk& chunk, std::size_t slot) {
        run_counts& runs = slots[slot].value;
        outbreak& own = outbreaks.of(chunk, g, gaps, settings.gamma);
        runs.clear();
        for (std::size_t run = chunk.first; run < chunk.last; ++run) {
            runs.push_back(own.run(seeds, settings.steps, random_source(settings.seed, run), job));
        }
    };
    const auto add_to_means = [&](std::size_t slot) {
        for (const std::vector<vertex_id>& counts : slots[slot].value) {
            for (std::size_t step = 0; step < by_step.size(); ++step) {
                by_step[step].add(counts[std::min(step, counts.size() - 1)]);
            }
        }
    };
    job.begin_stage(1, settings.runs);
    parallel_for_in_order(job, plan, simulate, add_to_means);
    for (const running_mean& step : by_step) {
        result.curve.push_back(step.mean);
        result.standard_errors.push_back(step.standard_error());
    }
    job.finish();
    return result;
}

}  // namespace detail

/// <k> / (<k²> - <k>) (Eq. 5), which is above 1 on a graph as sparse as a path. O(V + E) time.
template <class Graph>
double epidemic_threshold(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const double threshold = detail::threshold_of(view.graph());
    view.job().finish();
    return threshold;
}

/// Synchronous SIR from the vertices `seeds`. A run takes time in proportion to the contacts that
/// pass the infection on, and to the steps for which each vertex is infected.
template <class Graph, class Seeds = std::vector<vertex_of<Graph>>>
spreading_result epidemic_spreading(const Graph& g, const Seeds& seeds,
                                    const spreading_settings& settings = {},
                                    const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::spread(
        view.graph(),
        detail::distinct_ids(*view.numbering(), seeds, "the list of seeds", view.job()), settings,
        view.job());
}

/// The mean number ever infected by step 0 ... 10, with the paper's settings.
template <class Graph, class Seeds = std::vector<vertex_of<Graph>>>
std::vector<double> spreading_curve(const Graph& g, const Seeds& seeds, const options& opts = {}) {
    return cycleratio::epidemic_spreading(g, seeds, {}, opts).curve;
}

}  // namespace cycleratio
