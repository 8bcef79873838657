#include "analysis/sampling.hpp"

#include <algorithm>

namespace analysis {
namespace {

/// In vertices and edges, times the searches or eigenvalues.
struct work_allowance {
    double most_exact;
    double sampled;
    std::size_t least_samples;
};

// Each is some tens of seconds of one core when exact, and about ten when sampled.
constexpr work_allowance search_allowance{1e10, 2e9, 256};
constexpr work_allowance pinning_allowance{2e8, 2e7, 16};

std::optional<std::size_t> samples_within(const work_allowance& allowance,
                                          const cycleratio::compact_graph& graph, std::size_t total,
                                          std::optional<std::size_t> samples) {
    const auto size = static_cast<double>(num_vertices(graph) + num_edges(graph));
    if (!samples && size * static_cast<double>(total) > allowance.most_exact) {
        samples =
            std::max(allowance.least_samples, static_cast<std::size_t>(allowance.sampled / size));
    }
    return samples && *samples < total ? samples : std::nullopt;
}

}  // namespace

std::optional<std::size_t> sources_for(const cycleratio::compact_graph& graph,
                                       const sampling_settings& settings) {
    if (settings.exact && !settings.sources) return std::nullopt;
    return samples_within(search_allowance, graph, num_vertices(graph), settings.sources);
}

std::optional<std::size_t> pinning_samples_for(const cycleratio::compact_graph& graph,
                                               std::size_t pin_counts,
                                               const sampling_settings& settings) {
    if (settings.exact && !settings.pinning_samples) return std::nullopt;
    return samples_within(pinning_allowance, graph, pin_counts, settings.pinning_samples);
}

std::string estimate_notice(const std::string& what, std::size_t samples, std::size_t total,
                            const std::string& things, const caller& user) {
    return what + " is an estimate from a sample of " + std::to_string(samples) + " of the " +
           std::to_string(total) + " " + things + "; " + user.spelled("exact") + " takes them all";
}

}  // namespace analysis
