#include "report/findings/findings.hpp"

#include <cmath>
#include <cstdint>
#include <stdexcept>

#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis/subgraph.hpp"
#include "report/findings/tie_noise.hpp"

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

std::vector<double> robustness_noise_of(const cycleratio::compact_graph& graph,
                                        const analysis::comparison& compared, std::uint64_t seed,
                                        const analysis::caller& user) {
    std::vector<double> noise;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.robustness) break;
        const cycleratio::options opts = user.options_for("noise of percolating " + outcome.name);
        const auto robustness = [&](const std::vector<std::size_t>& order) {
            return cycleratio::robustness(graph, order, opts);
        };
        noise.push_back(noise_from_ties(outcome.values, seed, robustness));
    }
    return noise;
}

std::vector<double> pinning_noise_of(const analysis::comparison& compared, std::uint64_t seed,
                                     const analysis::caller& user) {
    // In vertices and edges. At this size the shuffles of six indices take up to a minute.
    constexpr std::size_t largest_size = 100'000;
    constexpr std::size_t samples = 16;
    const analysis::subgraph& component = compared.component;
    if (num_vertices(component.graph) + num_edges(component.graph) > largest_size) return {};
    std::vector<double> noise;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.pinning) break;
        const cycleratio::pinning_settings settings{outcome.pinning->pinned.back(), samples};
        const cycleratio::options opts = user.options_for("noise of pinning " + outcome.name);
        const auto efficiency = [&](const std::vector<std::size_t>& order) {
            return cycleratio::pinning_control(
                       component.graph, analysis::order_within(component, order), settings, opts)
                .efficiency;
        };
        noise.push_back(noise_from_ties(outcome.values, seed, efficiency));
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
