#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <utility>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/pagerank.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The PageRank of every vertex (Brin and Page, 1998): the fraction of its time that a random
/// walker spends there. The values sum to 1.
///
/// With probability 0.85 the walker moves to a random neighbour. Otherwise, and always from an
/// isolated vertex, it jumps to a random vertex of the graph. These are the defaults of NetworkX.
/// Direction, weights, loops and parallel edges are ignored. Time: O(V + E).
template <class Graph>
vertex_map<vertex_of<Graph>, double> pagerank(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    return view.to_vertex_map(detail::pageranks(view.graph(), view.job()));
}

/// Writes the PageRank of each vertex, as defined above, into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void pagerank(const Graph& g, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::pagerank(g, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
