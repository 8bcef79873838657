#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/detail/indices/betweenness.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// The sum, over unordered pairs of other vertices, of the share of their shortest paths that pass
/// through the vertex; not normalised (Brandes, 2001). O(V E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, double> betweenness(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::exact_betweenness(view.graph(), view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void betweenness(const Graph& g, Map out, const options& opts = {}) {
    detail::write_scores(cycleratio::betweenness(g, opts), out);
}

/// An unbiased estimate of `betweenness` from `samples` sources, which `seed` draws without
/// replacement (Brandes and Pich, 2007). The pairs that a cut vertex separates are counted exactly.
/// With `samples` >= V it equals `betweenness`; 0 throws std::invalid_argument. O(samples E) time.
template <class Graph>
vertex_map<vertex_of<Graph>, double> approximate_betweenness(const Graph& g, std::size_t samples,
                                                             std::uint64_t seed,
                                                             const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::sampled_betweenness(view.graph(), samples, seed, view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void approximate_betweenness(const Graph& g, std::size_t samples, std::uint64_t seed, Map out,
                             const options& opts = {}) {
    detail::write_scores(cycleratio::approximate_betweenness(g, samples, seed, opts), out);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
