#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/betweenness.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The betweenness centrality of every vertex (Brandes, 2001).
///
/// It is the sum, over the unordered pairs of other vertices, of the fraction of their shortest
/// paths that pass through the vertex. It is not normalised: the middle of a path of three vertices
/// has 1. Direction, weights, loops and parallel edges are ignored. Time: O(V E).
template <class Graph>
vertex_map<vertex_of<Graph>, double> betweenness(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::exact_betweenness(view.graph(), view.job()));
}

/// Writes the betweenness of each vertex, as defined above, into `out`: a writable property map, or
/// a std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void betweenness(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::betweenness(g, opts), std::forward<Map>(out));
}

/// An unbiased estimate of `betweenness`, from the shortest paths that start at `samples` vertices
/// (Brandes and Pich, 2007).
///
/// `seed` draws those vertices without replacement. The pairs that a cut vertex separates are
/// counted exactly. With `samples` >= V the result equals `betweenness`, and 0 samples throw
/// std::invalid_argument. Time: O(samples E).
template <class Graph>
vertex_map<vertex_of<Graph>, double> approximate_betweenness(const Graph& g, std::size_t samples,
                                                             std::uint64_t seed,
                                                             const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::sampled_betweenness(view.graph(), samples, seed, view.job()));
}

/// Writes that estimate of the betweenness of each vertex into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void approximate_betweenness(const Graph& g, std::size_t samples, std::uint64_t seed, Map&& out,
                             const options& opts = {}) {
    detail::write_scores(cycleratio::approximate_betweenness(g, samples, seed, opts),
                         std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
