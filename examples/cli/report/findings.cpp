#include "report/findings.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <random>
#include <stdexcept>
#include <utility>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis/subgraph.hpp"

namespace cli::report {
namespace {

/// Equal scores are ranked in vertex order, so shuffling the vertices shows how much that decides.
double noise_from_ties(const cycleratio::compact_graph& graph, const scores& values,
                       std::uint64_t seed) {
    constexpr std::size_t shuffles = 12;
    if (values.empty()) return 0;
    std::mt19937_64 random(seed);
    std::vector<std::size_t> vertex_at(values.size());
    std::iota(vertex_at.begin(), vertex_at.end(), std::size_t{0});
    std::vector<double> results;
    while (results.size() < shuffles) {
        std::shuffle(vertex_at.begin(), vertex_at.end(), random);
        std::vector<double> shuffled(values.size());
        for (std::size_t i = 0; i < shuffled.size(); ++i) shuffled[i] = values[vertex_at[i]];
        std::vector<std::size_t> order =
            cycleratio::ranking(values.with_values(std::move(shuffled)));
        for (std::size_t& each : order) each = vertex_at[each];
        results.push_back(cycleratio::robustness(graph, order));
    }
    const double mean = std::accumulate(results.begin(), results.end(), 0.0) / shuffles;
    double squares = 0;
    for (const double each : results) squares += (each - mean) * (each - mean);
    return std::sqrt(squares / (shuffles - 1));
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

    const cycleratio::compact_graph& graph = found.network.graph;
    const std::uint64_t seed = settings.sampling.seed;
    for (const index_outcome& outcome : found.compared.outcomes)
        found.robustness_noise.push_back(noise_from_ties(graph, outcome.values, seed));

    found.statistics = statistics_of(graph, settings.sampling, options_for);
    found.components = components_of(graph).size();
    if (found.statistics.vertices_on_cycles > 0) {
        const cycleratio::compact_graph null_model =
            cycleratio::rewire(graph, seed, options_for("rewiring"));
        found.null_model_lengths = lengths_in(null_model, options_for("null model's cycles"));
    }
    return found;
}

bool is_constant(const findings& found, std::size_t index) {
    return !found.compared.outcomes[index].tau[index];
}

}  // namespace cli::report
