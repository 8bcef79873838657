// The arguments that choose the indices, and set up the experiments and their sampling.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include "analysis/comparison.hpp"
#include "arguments.hpp"

namespace cli {

/// Of `rank`, `compare` and `report`.
struct scoring_arguments : common_arguments {
    std::vector<std::string> index_names;
    analysis::comparison_settings settings;

    /// What --index chose. An unknown name is a usage_error.
    std::vector<analysis::vertex_index> indices() const;
};

/// Warns of those `flags` that were given though none of the indices that use them was chosen.
void warn_unless_chosen(const CLI::App& command, const scoring_arguments& arguments,
                        const std::vector<std::string>& users,
                        const std::vector<std::string>& flags);

/// Adds --seed.
void add_seed_argument(CLI::App& command, std::uint64_t& seed);

/// Adds --exact, --sources and --seed, and --pinning-samples if the command pins.
void add_sampling_arguments(CLI::App& command, analysis::sampling_settings& settings, bool pins);

/// Adds --index, and what the indices depend on.
void add_ranking_arguments(CLI::App& command, scoring_arguments& arguments);

/// Adds --index, --scores, and the options of the experiments.
void add_comparison_arguments(CLI::App& command, scoring_arguments& arguments);

}  // namespace cli
