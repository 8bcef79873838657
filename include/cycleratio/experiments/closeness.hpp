#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/statistics/closeness.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// An estimate of `closeness`, from the distances to a sample of the vertices (Eppstein and Wang,
/// 2004).
///
/// `seed` draws `samples` vertices from each connected component, and at least two, so that each
/// has a distance to another. A component of at most `samples` vertices gets exact values, and 0
/// samples throw std::invalid_argument. Time: O(samples (V + E)).
template <class Graph>
vertex_map<vertex_of<Graph>, double> approximate_closeness(const Graph& g, std::size_t samples,
                                                           std::uint64_t seed,
                                                           const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::closeness_of(view.graph(), samples, seed, view.job()));
}

/// Writes that estimate of the closeness of each vertex into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void approximate_closeness(const Graph& g, std::size_t samples, std::uint64_t seed, Map&& out,
                           const options& opts = {}) {
    detail::write_scores(cycleratio::approximate_closeness(g, samples, seed, opts),
                         std::forward<Map>(out));
}

/// The closeness centrality of every vertex, as NetworkX defines it (Wasserman and Faust, 1994).
///
/// It is 1 over the mean distance to the other vertices that the vertex reaches, times the fraction
/// of the graph's other vertices that it reaches. An isolated vertex has 0. Direction, weights,
/// loops and parallel edges are ignored. Time: O(V (V + E)).
template <class Graph>
vertex_map<vertex_of<Graph>, double> closeness(const Graph& g, const options& opts = {}) {
    return cycleratio::approximate_closeness(g, std::numeric_limits<std::size_t>::max(), 0, opts);
}

/// Writes the closeness of each vertex, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void closeness(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::closeness(g, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
