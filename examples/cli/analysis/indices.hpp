// The indices that the tool knows by name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <CLI/CLI.hpp>

#include <cycleratio/io/network.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cli {

/// A value for each vertex.
using scores = cycleratio::vertex_map<std::size_t, double>;

struct index_settings {
    /// What --index chose.
    std::vector<std::string> names;
    /// The weight of the degree in `mixed`.
    double epsilon = 0.01;
};

/// All that an index may depend on.
struct index_input {
    const cycleratio::io::network& network;
    const index_settings& settings;
    cycleratio::options opts;
};

struct vertex_index {
    std::string_view name;
    /// Whether `--index all` has it.
    bool is_in_all;
    scores (*exact)(const index_input&);
    /// From a sample of the vertices; null for an index that is fast enough without.
    scores (*sampled)(const index_input&, std::size_t samples, std::uint64_t seed) = nullptr;

    /// These two make tied scores equal, so that whatever reads the output sees the same ties.
    scores compute(const index_input& input) const;
    scores estimate(const index_input& input, std::size_t samples, std::uint64_t seed) const;
};

/// Adds --index, whose default is `default_name`, and --epsilon.
void add_index_arguments(CLI::App& command, index_settings& settings, const char* default_name);

/// The indices of `names`, each once, with "all" spelled out. An unknown name is a usage_error.
std::vector<vertex_index> indices_named(const std::vector<std::string>& names);

}  // namespace cli
