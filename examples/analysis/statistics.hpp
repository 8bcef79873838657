// The figures of a network that `stats` and `report` show, the paper's Table 1 among them.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>

#include <cycleratio/compact_graph.hpp>

#include "analysis/caller.hpp"
#include "analysis/sampling.hpp"
#include "analysis/subject.hpp"

namespace analysis {

/// How many cycles of S have each length; no value if a double cannot hold their number.
using cycle_lengths = std::optional<std::map<std::size_t, double>>;

cycle_lengths lengths_in(const cycleratio::compact_graph& graph, const cycleratio::options& opts);

/// A mean over nothing has no value.
struct network_statistics {
    std::optional<double> mean_degree;
    std::optional<double> mean_distance;
    /// Says that the mean distance was sampled; empty if it is exact.
    std::string distance_notice;
    std::optional<double> mean_clustering;
    std::size_t vertices_on_cycles = 0;
    cycle_lengths lengths;
    /// The size of S; no value if a double cannot hold it.
    std::optional<double> shortest_cycles;
    /// The least and the greatest length in S; no value if it is empty.
    std::optional<double> min_cycle_length;
    std::optional<double> max_cycle_length;
};

network_statistics statistics_of(subject& network, const sampling_settings& sampling,
                                 const caller& user);

}  // namespace analysis
