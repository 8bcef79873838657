// Runs the paper's experiments on each of some indices. It prints nothing.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <CLI/CLI.hpp>

#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/spreading.hpp>
#include <cycleratio/io/network.hpp>

#include "analysis/indices.hpp"
#include "analysis/options_source.hpp"
#include "analysis/sampling.hpp"
#include "analysis/subgraph.hpp"

namespace cli {

/// The steps of the paper's Fig. 6.
inline constexpr std::array<std::size_t, 4> shown_steps{1, 2, 4, 8};

struct comparison_settings {
    index_settings indices;
    sampling_settings sampling;
    /// Its seed is taken from `sampling`.
    cycleratio::spreading_settings spreading;
    /// By default floor(0.1 N) and floor(0.3 N).
    std::optional<std::size_t> spreaders;
    std::optional<std::size_t> max_pinned;
};

/// Adds --index and the options of the experiments.
void add_comparison_arguments(CLI::App& command, comparison_settings& settings);

/// An experiment that does not apply to the network has no value, for every index alike.
struct index_outcome {
    std::string_view name;
    scores values;
    /// Highest first.
    std::vector<std::size_t> order;
    /// With each index of the comparison; no value where one of the two is constant.
    std::vector<std::optional<double>> tau;
    std::vector<double> percolation_curve;
    std::optional<double> robustness;
    std::optional<cycleratio::pinning_result> pinning;
    std::optional<cycleratio::spreading_result> spreading;
};

/// Says what was sampled, narrowed or left out, and why.
struct comparison_note {
    enum class topic { indices, percolation, pinning, spreading };
    topic about;
    std::string text;
};

struct comparison {
    std::vector<index_outcome> outcomes;
    /// The largest component, which is the one that is pinned.
    subgraph component;
    std::size_t spreaders = 0;
    std::vector<comparison_note> notes;
};

comparison compare_indices(const cycleratio::io::network& network,
                           const std::vector<vertex_index>& indices,
                           const comparison_settings& settings, const options_source& options_for);

}  // namespace cli
