#include "analysis/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <cycleratio/cycle_ratio.hpp>
#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/mean_distance.hpp>
#include <cycleratio/shortest_cycles.hpp>

namespace cli {
namespace {

void add_mean_distance(network_statistics& figures, const cycleratio::compact_graph& graph,
                       const sampling_settings& sampling, const cycleratio::options& opts) {
    if (const std::optional<std::size_t> sources = sources_for(graph, sampling)) {
        figures.mean_distance =
            cycleratio::approximate_mean_distance(graph, *sources, sampling.seed, opts);
        figures.distance_notice =
            estimate_notice("mean_distance", *sources, num_vertices(graph), "vertices");
    } else {
        figures.mean_distance = cycleratio::mean_distance(graph, opts);
    }
}

/// Each length in S is some vertex's girth, which is known even where the cycles are past counting.
void add_girths(network_statistics& figures, const cycleratio::compact_graph& graph,
                const cycleratio::options& opts) {
    for (const double girth : cycleratio::vertex_girth(graph, opts).as_doubles().values()) {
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

network_statistics statistics_of(const cycleratio::compact_graph& graph,
                                 const sampling_settings& sampling,
                                 const options_source& options_for) {
    network_statistics figures;
    if (num_vertices(graph) > 0) {
        figures.mean_degree =
            2 * static_cast<double>(num_edges(graph)) / static_cast<double>(num_vertices(graph));
        figures.mean_clustering = cycleratio::mean_clustering(graph, options_for("clustering"));
    }
    if (num_edges(graph) > 0) add_mean_distance(figures, graph, sampling, options_for("distances"));
    add_girths(figures, graph, options_for("girth"));
    figures.lengths = lengths_in(graph, options_for("cycles"));
    figures.shortest_cycles = total_of(figures.lengths);
    return figures;
}

}  // namespace cli
