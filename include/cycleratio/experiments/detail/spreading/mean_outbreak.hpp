// Averages runs of SIR, side by side. Each run has its own stream of random numbers.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/experiments/detail/spreading/outbreak.hpp>
#include <cycleratio/experiments/detail/spreading/sir_model.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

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

/// The number ever infected by step 0 ... steps.
inline std::vector<running_mean> mean_outbreak(const csr& graph, std::vector<vertex_id> seeds,
                                               const sir_model& model, job& job) {
    model.require_valid();
    const auto steps = static_cast<double>(model.steps);
    job.require_room("the spreading curve", (steps + 1) * 2 * sizeof(double));

    // Sorted, so that the draws do not depend on the order of the seeds or of the graph's lists.
    std::sort(seeds.begin(), seeds.end());
    const csr g = transposed(graph, job);
    vertex_id most_contacts = 0;
    for (vertex_id v = 0; v < g.size(); ++v) most_contacts = std::max(most_contacts, g.degree(v));
    const contact_gaps gaps(most_contacts, model.beta);
    std::vector<running_mean> by_step(model.steps + 1);

    const double steps_per_run = steps + 1 + static_cast<double>(seeds.size()) +
                                 model.beta * static_cast<double>(g.arc_count());
    const work_plan plan(job, model.runs, steps_per_run * static_cast<double>(model.runs));
    per_worker<outbreak> outbreaks(plan);
    using run_counts = std::vector<std::vector<vertex_id>>;
    per_slot<run_counts> slots(plan);
    const auto simulate = [&](const chunk& chunk, std::size_t slot) {
        run_counts& runs = slots[slot];
        outbreak& own = outbreaks.of(chunk, g, gaps, model.gamma);
        runs.clear();
        for (std::size_t run = chunk.first; run < chunk.last; ++run) {
            runs.push_back(own.run(seeds, model.steps, random_source(model.seed, run), job));
        }
    };
    const auto add_to_means = [&](std::size_t slot) {
        for (const std::vector<vertex_id>& counts : slots[slot]) {
            for (std::size_t step = 0; step < by_step.size(); ++step) {
                by_step[step].add(counts[std::min(step, counts.size() - 1)]);
            }
        }
    };
    job.begin_stage(1, model.runs);
    parallel_for_in_order(job, plan, simulate, add_to_means);
    return by_step;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
