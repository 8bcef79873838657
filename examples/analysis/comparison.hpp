// Runs the paper's experiments on each of some indices. It prints nothing.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/spreading.hpp>

#include "analysis/caller.hpp"
#include "analysis/indices.hpp"
#include "analysis/sampling.hpp"
#include "analysis/subgraph.hpp"

namespace analysis {

/// The steps of the paper's Fig. 6.
inline constexpr std::array<std::size_t, 4> shown_steps{1, 2, 4, 8};

struct comparison_settings : index_settings {
    /// By default floor(0.1 N) and floor(0.3 N).
    std::optional<std::size_t> spreaders;
    std::optional<std::size_t> max_pinned;
    /// Each experiment is averaged over so many random orders of the tied scores. By default it is
    /// run once, with the ties in vertex order.
    std::optional<std::size_t> tie_orders;
};

/// An experiment that does not apply to the network has no value, for every index alike.
struct index_outcome {
    std::string name;
    /// Its place among the indices whose scores the user gave; no value for one of ours.
    std::optional<std::size_t> given_number;
    scores values;
    /// Highest first, with ties in vertex order.
    std::vector<std::size_t> order;
    /// With each index of the comparison; no value where one of the two is constant.
    std::vector<std::optional<double>> tau;
    std::vector<double> percolation_curve;
    std::optional<double> robustness;
    std::optional<cycleratio::pinning_result> pinning;
    std::optional<cycleratio::spreading_result> spreading;
    /// The standard errors of the means over two or more `tie_orders`.
    std::optional<double> robustness_error;
    std::optional<double> pinning_error;
};

/// Says what was sampled, narrowed or left out, and why.
struct comparison_note {
    enum class topic { indices, ties, percolation, pinning, spreading };
    topic about;
    std::string text;
};

struct comparison {
    std::vector<index_outcome> outcomes;
    /// The first of the largest components, which is the one that is pinned in vertex order.
    subgraph component;
    std::size_t spreaders = 0;
    std::optional<std::size_t> tie_orders;
    std::vector<comparison_note> notes;
};

/// How often a comparison asks its caller for options, at most, for each index.
inline constexpr std::size_t pieces_of_work = 6;

/// Throws std::invalid_argument if two indices have one name, or the settings do not fit.
comparison compare_indices(subject& network, const std::vector<vertex_index>& indices,
                           const comparison_settings& settings, const caller& user);

}  // namespace analysis
