#include "report/findings/findings.hpp"

#include <cmath>
#include <cstdint>
#include <functional>
#include <stdexcept>

#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis/averages.hpp"
#include "analysis/subgraph.hpp"
#include "analysis/tie_orders.hpp"

namespace report {
namespace {

/// An axis needs room past its last value.
void require_drawable(const analysis::comparison& compared) {
    constexpr double largest_score = 1e300;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.given_number) continue;
        for (const double value : outcome.values.values()) {
            if (std::abs(value) <= largest_score) continue;
            throw std::overflow_error("the score '" + outcome.name +
                                      "' has a value past 1e300, which is too large to draw");
        }
    }
}

/// Fewer orders of the ties say too little of their own noise.
constexpr std::size_t orders_for_noise = 12;

bool knows_its_noise(const analysis::comparison& compared) {
    return compared.tie_orders.value_or(1) >= orders_for_noise;
}

/// The standard deviation of `measure`, averaged over as many orders as the comparison used.
double noise_from_ties(const analysis::comparison& compared, const analysis::scores& values,
                       std::uint64_t seed, const cycleratio::options& opts,
                       const std::function<double(const analysis::trial&)>& measure) {
    analysis::running_mean results;
    analysis::run_on_tie_orders(values, orders_for_noise, seed, opts,
                                [&](const analysis::trial& each) { results.add(measure(each)); });
    return results.standard_deviation().value() /
           std::sqrt(static_cast<double>(compared.tie_orders.value_or(1)));
}

std::vector<double> robustness_noise_of(const cycleratio::compact_graph& graph,
                                        const analysis::comparison& compared, std::uint64_t seed,
                                        const analysis::caller& user) {
    const auto robustness = [&](const analysis::trial& each) {
        return cycleratio::robustness(graph, each.order, each.opts);
    };
    std::vector<double> noise;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.robustness) break;
        const cycleratio::options opts = user.options_for("noise of percolating " + outcome.name);
        noise.push_back(knows_its_noise(compared)
                            ? outcome.robustness_error.value()
                            : noise_from_ties(compared, outcome.values, seed, opts, robustness));
    }
    return noise;
}

std::vector<double> pinning_noise_of(const analysis::comparison& compared, std::uint64_t seed,
                                     const analysis::caller& user) {
    // In vertices and edges. At this size the shuffles of six indices take up to a minute.
    constexpr std::size_t largest_size = 100'000;
    constexpr std::size_t samples = 16;
    const analysis::subgraph& component = compared.component;
    const std::size_t size = num_vertices(component.graph) + num_edges(component.graph);
    if (size > largest_size && !knows_its_noise(compared)) return {};
    std::vector<double> noise;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.pinning) break;
        const cycleratio::pinning_settings settings{outcome.pinning->pinned.back(), samples};
        const cycleratio::options opts = user.options_for("noise of pinning " + outcome.name);
        const auto efficiency = [&](const analysis::trial& each) {
            const std::vector<std::size_t> order = analysis::order_within(component, each.order);
            return cycleratio::pinning_control(component.graph, order, settings, each.opts)
                .efficiency;
        };
        noise.push_back(knows_its_noise(compared)
                            ? outcome.pinning_error.value()
                            : noise_from_ties(compared, outcome.values, seed, opts, efficiency));
    }
    return noise;
}

analysis::cycle_lengths lengths_after_rewiring(const cycleratio::compact_graph& graph,
                                               std::uint64_t seed, const analysis::caller& user) {
    const cycleratio::compact_graph null_model =
        cycleratio::rewire(graph, seed, user.options_for("rewiring"));
    return analysis::lengths_in(null_model, user.options_for("null model's cycles"));
}

}  // namespace

findings examine(const described_network& network, analysis::subject& studied,
                 const analysis::comparison_settings& settings,
                 const analysis::comparison& compared, const analysis::caller& user) {
    require_drawable(compared);
    const cycleratio::compact_graph& graph = network.graph;
    const std::uint64_t seed = settings.sampling.seed;
    const analysis::network_statistics statistics =
        analysis::statistics_of(studied, settings.sampling, user);
    const bool has_cycles = statistics.vertices_on_cycles > 0;
    return {network,
            settings,
            compared,
            statistics,
            analysis::components_of(graph).size(),
            has_cycles ? lengths_after_rewiring(graph, seed, user) : std::nullopt,
            robustness_noise_of(graph, compared, seed, user),
            pinning_noise_of(compared, seed, user)};
}

bool is_constant(const findings& found, std::size_t index) {
    return !found.compared.outcomes[index].tau[index];
}

}  // namespace report
