#include "analysis/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/mean_distance.hpp>
#include <cycleratio/shortest_cycles.hpp>

namespace analysis {
namespace {

void add_mean_distance(network_statistics& figures, const cycleratio::compact_graph& graph,
                       const sampling_settings& sampling, const caller& user) {
    const cycleratio::options opts = user.options_for("distances");
    if (const std::optional<std::size_t> sources = sources_for(graph, sampling)) {
        figures.mean_distance =
            cycleratio::approximate_mean_distance(graph, *sources, sampling.seed, opts);
        figures.distance_notice =
            estimate_notice("mean_distance", *sources, num_vertices(graph), "vertices", user);
    } else {
        figures.mean_distance = cycleratio::mean_distance(graph, opts);
    }
}

/// Each length in S is some vertex's girth, which is known even where the cycles are past counting.
void add_girths(network_statistics& figures, const std::vector<double>& girths) {
    for (const double girth : girths) {
        if (girth == 0) continue;
        ++figures.vertices_on_cycles;
        figures.min_cycle_length = std::min(girth, figures.min_cycle_length.value_or(girth));
        figures.max_cycle_length = std::max(girth, figures.max_cycle_length.value_or(girth));
    }
}

std::optional<double> total_of(const cycle_lengths& lengths) {
    if (!lengths) return std::nullopt;
    double total = 0;
    for (const auto& [length, count] : *lengths) total += count;
    return std::isfinite(total) ? std::optional(total) : std::nullopt;
}

}  // namespace

cycle_lengths lengths_in(const cycleratio::compact_graph& graph, const cycleratio::options& opts) {
    try {
        return cycleratio::cycle_length_histogram(graph, opts);
    } catch (const std::overflow_error&) {
        return std::nullopt;
    }
}

network_statistics statistics_of(subject& network, const sampling_settings& sampling,
                                 const caller& user) {
    const cycleratio::compact_graph& graph = network.graph();
    network_statistics figures;
    if (num_vertices(graph) > 0) {
        figures.mean_degree =
            2 * static_cast<double>(num_edges(graph)) / static_cast<double>(num_vertices(graph));
        figures.mean_clustering =
            cycleratio::mean_clustering(graph, user.options_for("clustering"));
    }
    if (num_edges(graph) > 0) add_mean_distance(figures, graph, sampling, user);
    const auto& cycles = network.cycles(user.options_for("cycles"));
    add_girths(figures, cycles.vertex_girth.as_doubles().values());
    figures.lengths = cycles.cycle_length_histogram;
    figures.shortest_cycles = total_of(figures.lengths);
    return figures;
}

}  // namespace analysis
