#include "report/findings.hpp"

#include <utility>

#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis/subgraph.hpp"
#include "report/tie_noise.hpp"

namespace cli::report {
namespace {

void measure_robustness_noise(findings& found) {
    const auto robustness = [&](const std::vector<std::size_t>& order) {
        return cycleratio::robustness(found.network.graph, order);
    };
    for (const index_outcome& outcome : found.compared.outcomes) {
        if (!outcome.robustness) return;
        found.robustness_noise.push_back(
            noise_from_ties(outcome.values, found.settings.sampling.seed, robustness));
    }
}

void measure_pinning_noise(findings& found, const options_source& options_for) {
    // In vertices and edges. At this size the shuffles of six indices take up to a minute.
    constexpr std::size_t largest_size = 100'000;
    constexpr std::size_t samples = 16;
    const subgraph& component = found.compared.component;
    if (num_vertices(component.graph) + num_edges(component.graph) > largest_size) return;
    for (const index_outcome& outcome : found.compared.outcomes) {
        if (!outcome.pinning) return;
        const cycleratio::pinning_settings settings{outcome.pinning->pinned.back(), samples};
        const cycleratio::options opts =
            options_for("noise of pinning " + std::string(outcome.name));
        const auto efficiency = [&](const std::vector<std::size_t>& order) {
            return cycleratio::pinning_control(component.graph, order_within(component, order),
                                               settings, opts)
                .efficiency;
        };
        found.pinning_noise.push_back(
            noise_from_ties(outcome.values, found.settings.sampling.seed, efficiency));
    }
}

}  // namespace

findings examine(std::string source_name, cycleratio::io::network network,
                 const std::vector<vertex_index>& indices, const comparison_settings& settings,
                 const options_source& options_for) {
    findings found;
    found.source_name = std::move(source_name);
    found.network = std::move(network);
    found.settings = settings;
    found.compared = compare_indices(found.network, indices, settings, options_for);
    measure_robustness_noise(found);
    measure_pinning_noise(found, options_for);

    const cycleratio::compact_graph& graph = found.network.graph;
    found.statistics = statistics_of(graph, settings.sampling, options_for);
    found.components = components_of(graph).size();
    if (found.statistics.vertices_on_cycles > 0) {
        const cycleratio::compact_graph null_model =
            cycleratio::rewire(graph, settings.sampling.seed, options_for("rewiring"));
        found.null_model_lengths = lengths_in(null_model, options_for("null model's cycles"));
    }
    return found;
}

bool is_constant(const findings& found, std::size_t index) {
    return !found.compared.outcomes[index].tau[index];
}

}  // namespace cli::report
