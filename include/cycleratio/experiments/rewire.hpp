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
inline namespace CYCLERATIO_PER_RELEASE {

struct rewiring_settings {
    /// An attempt takes two edges, so even if half of them fail, all but e^-20 of the edges move.
    std::size_t attempts_per_edge = 20;
    /// Of the random numbers.
    std::uint64_t seed = 1;
};

}  // namespace CYCLERATIO_PER_RELEASE

inline namespace CYCLERATIO_PER_BUILD {

/// A random simple graph with the degrees of `g`, whose vertices are numbered in `vertices(g)`
/// order (Maslov and Sneppen, 2002).
///
/// An attempt draws two edges a-b and c-d, and replaces them by a-d and c-b unless that makes a
/// loop or a repeated edge. Attempts are counted and not swaps, so a graph that allows no swap is
/// returned as it is. An attempt takes time in proportion to a degree.
template <class Graph>
compact_graph rewire(const Graph& g, const rewiring_settings& settings = {},
                     const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return detail::rewired(view.graph(), settings.attempts_per_edge, settings.seed, view.job());
}

/// A random simple graph with the degrees of `g`, from this seed and the default number of
/// attempts. `Seed` is a template parameter, so that braces always mean settings.
template <class Graph, class Seed, class = std::enable_if_t<std::is_integral_v<Seed>>>
compact_graph rewire(const Graph& g, Seed seed, const options& opts = {}) {
    rewiring_settings settings;
    settings.seed = static_cast<std::uint64_t>(seed);
    return cycleratio::rewire(g, settings, opts);
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
