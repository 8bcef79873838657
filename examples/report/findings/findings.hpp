// All that a report shows, computed before any of it is drawn.
#pragma once

#include <cstddef>
#include <vector>

#include "analysis/comparison.hpp"
#include "analysis/statistics.hpp"
#include "report/network.hpp"

namespace report {

struct findings {
    const described_network& network;
    const analysis::comparison_settings& settings;
    const analysis::comparison& compared;

    analysis::network_statistics statistics;
    std::size_t components = 0;
    analysis::cycle_lengths null_model_lengths;

    /// For each index, the standard deviation of its result over orders of its equal scores. Empty
    /// where the experiment does not apply, and for pinning on a large network.
    std::vector<double> robustness_noise;
    std::vector<double> pinning_noise;
};

/// The result refers to `network`, `settings` and `compared`, which must outlive it.
findings examine(const described_network& network, analysis::subject& studied,
                 const analysis::comparison_settings& settings,
                 const analysis::comparison& compared, const analysis::caller& user);

/// Whether every vertex has the same score.
bool is_constant(const findings& found, std::size_t index);

}  // namespace report
