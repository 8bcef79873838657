// Decides what is too slow to compute exactly on a graph. The choice rests on its size alone, so
// that a result does not depend on the machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

#include <cycleratio/compact_graph.hpp>

#include "analysis/caller.hpp"

namespace analysis {

struct sampling_settings {
    /// Samples only where a number of samples is given.
    bool exact = false;
    std::optional<std::size_t> sources;
    std::optional<std::size_t> pinning_samples;
    std::uint64_t seed = 1;
};

/// From how many vertices to search for betweenness or distances; no value means all.
std::optional<std::size_t> sources_for(const cycleratio::compact_graph& graph,
                                       const sampling_settings& settings);

/// At how many of the `pin_counts` values of Q to solve; no value means all.
std::optional<std::size_t> pinning_samples_for(const cycleratio::compact_graph& graph,
                                               std::size_t pin_counts,
                                               const sampling_settings& settings);

/// Says that `what` is an estimate from `samples` of `total` `things`, and how to get it exactly.
std::string estimate_notice(const std::string& what, std::size_t samples, std::size_t total,
                            const std::string& things, const caller& user);

}  // namespace analysis
