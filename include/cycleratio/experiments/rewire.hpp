#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/random_graphs/edge_swapper.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {

struct rewiring_settings {
    /// An attempt takes two edges, so even if half of them fail, all but e^-20 of the edges move.
    std::size_t attempts_per_edge = 20;
    /// Of the random numbers.
    std::uint64_t seed = 1;
};

/// A random simple graph with the degrees of `g`, whose vertices are numbered in `vertices(g)`
/// order (Maslov and Sneppen, 2002). It counts attempts and not swaps, so it ends on a graph that
/// allows none, and returns that graph. An attempt takes time in proportion to a degree.
template <class Graph>
compact_graph rewire(const Graph& g, const rewiring_settings& settings = {},
                     const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::rewired(view.graph(), settings.attempts_per_edge, settings.seed, view.job());
}

/// The same with the default number of attempts. A template, so that braces always mean settings.
template <class Graph, class Seed, class = std::enable_if_t<std::is_integral_v<Seed>>>
compact_graph rewire(const Graph& g, Seed seed, const options& opts = {}) {
    rewiring_settings settings;
    settings.seed = static_cast<std::uint64_t>(seed);
    return cycleratio::rewire(g, settings, opts);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
