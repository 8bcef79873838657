#include "report/findings.hpp"

#include <cmath>
#include <stdexcept>
#include <utility>

#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis/subgraph.hpp"
#include "report/tie_noise.hpp"

namespace cli::report {
namespace {

/// An axis needs room past its last value.
void require_drawable(const analysis::comparison& compared) {
    constexpr double largest_score = 1e300;
    for (const analysis::index_outcome& outcome : compared.outcomes) {
        if (!outcome.given_number) continue;
        for (const double value : outcome.values.values()) {
            if (std::abs(value) <= largest_score) continue;
            throw std::runtime_error("the score '" + outcome.name +
                                     "' has a value past 1e300, which is too large to draw");
        }
    }
}

void measure_robustness_noise(findings& found) {
    const auto robustness = [&](const std::vector<std::size_t>& order) {
        return cycleratio::robustness(found.network.graph, order);
    };
    for (const analysis::index_outcome& outcome : found.compared.outcomes) {
        if (!outcome.robustness) return;
        found.robustness_noise.push_back(
            noise_from_ties(outcome.values, found.settings.sampling.seed, robustness));
    }
}

void measure_pinning_noise(findings& found, const analysis::caller& user) {
    // In vertices and edges. At this size the shuffles of six indices take up to a minute.
    constexpr std::size_t largest_size = 100'000;
    constexpr std::size_t samples = 16;
    const analysis::subgraph& component = found.compared.component;
    if (num_vertices(component.graph) + num_edges(component.graph) > largest_size) return;
    for (const analysis::index_outcome& outcome : found.compared.outcomes) {
        if (!outcome.pinning) return;
        const cycleratio::pinning_settings settings{outcome.pinning->pinned.back(), samples};
        const cycleratio::options opts = user.options_for("noise of pinning " + outcome.name);
        const auto efficiency = [&](const std::vector<std::size_t>& order) {
            return cycleratio::pinning_control(
                       component.graph, analysis::order_within(component, order), settings, opts)
                .efficiency;
        };
        found.pinning_noise.push_back(
            noise_from_ties(outcome.values, found.settings.sampling.seed, efficiency));
    }
}

}  // namespace

findings examine(std::string source_name, cycleratio::io::network network,
                 const std::vector<analysis::vertex_index>& indices,
                 const analysis::comparison_settings& settings, const analysis::caller& user) {
    findings found;
    found.source_name = std::move(source_name);
    found.network = std::move(network);
    found.settings = settings;
    analysis::subject studied(found.network.graph, found.network.hyperedges);
    found.compared = analysis::compare_indices(studied, indices, settings, user);
    require_drawable(found.compared);
    measure_robustness_noise(found);
    measure_pinning_noise(found, user);

    const cycleratio::compact_graph& graph = found.network.graph;
    found.statistics = analysis::statistics_of(studied, settings.sampling, user);
    found.components = analysis::components_of(graph).size();
    if (found.statistics.vertices_on_cycles > 0) {
        const cycleratio::compact_graph null_model =
            cycleratio::rewire(graph, settings.sampling.seed, user.options_for("rewiring"));
        found.null_model_lengths =
            analysis::lengths_in(null_model, user.options_for("null model's cycles"));
    }
    return found;
}

bool is_constant(const findings& found, std::size_t index) {
    return !found.compared.outcomes[index].tau[index];
}

}  // namespace cli::report
