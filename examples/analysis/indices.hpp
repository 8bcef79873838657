// The indices that are known by name, and those whose scores the user gives.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <cycleratio/experiments/spreading.hpp>
#include <cycleratio/vertex_map.hpp>

#include "analysis/caller.hpp"
#include "analysis/sampling.hpp"
#include "analysis/subject.hpp"

namespace analysis {

/// A value for each vertex.
using scores = cycleratio::vertex_map<std::size_t, double>;

struct index_settings {
    /// The weight of the degree in `mixed`.
    double epsilon = 0.01;
    sampling_settings sampling;
    /// Its seed is taken from `sampling`.
    cycleratio::spreading_settings spreading;

    cycleratio::spreading_settings seeded_spreading() const;
};

/// All that an index may depend on.
struct index_input {
    subject& network;
    const index_settings& settings;
    const caller& user;
    cycleratio::options opts;
};

struct index_scores {
    /// Tied ones are equal, so that whatever reads the output sees the same ties.
    scores values;
    /// How many vertices were sampled; no value if the scores are exact.
    std::optional<std::size_t> sources;
};

struct vertex_index {
    enum class group { in_all, by_name, given };

    std::string name;
    group kind;
    std::function<scores(const index_input&)> exact;
    /// From a sample of the vertices; null for an index that is fast enough without.
    scores (*sampled)(const index_input&, std::size_t samples) = nullptr;

    index_scores compute(subject& network, const index_settings& settings,
                         const caller& user) const;
};

class unknown_index : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// The names, as a list for the user.
std::string index_choices();

/// The indices of `names`, each once, with "all" spelled out. Throws `unknown_index`.
std::vector<vertex_index> indices_named(const std::vector<std::string>& names);

/// The user's own scores, in vertex order. If all are whole, only equal ones are tied.
vertex_index given_index(std::string name, std::vector<double> values);

/// Whether an outbreak has a probability of infection: the user's, or a threshold of at most 1.
bool has_beta(const cycleratio::compact_graph& graph, const index_settings& settings);

}  // namespace analysis
