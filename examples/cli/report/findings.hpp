// All that a report shows, computed before any of it is drawn.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include <cycleratio/io/network.hpp>

#include "analysis/comparison.hpp"
#include "analysis/statistics.hpp"

namespace cli::report {

struct findings {
    std::string source_name;
    cycleratio::io::network network;
    analysis::comparison_settings settings;
    analysis::comparison compared;

    analysis::network_statistics statistics;
    std::size_t components = 0;
    analysis::cycle_lengths null_model_lengths;

    /// For each index, the standard deviation of its result over orders of its equal scores. Empty
    /// where the experiment does not apply, and for pinning on a large network.
    std::vector<double> robustness_noise;
    std::vector<double> pinning_noise;
};

findings examine(std::string source_name, cycleratio::io::network network,
                 const std::vector<analysis::vertex_index>& indices,
                 const analysis::comparison_settings& settings, const analysis::caller& user);

/// Whether every vertex has the same score.
bool is_constant(const findings& found, std::size_t index);

}  // namespace cli::report
