#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/graph/graph_traits.hpp>
#include <boost/graph/properties.hpp>
#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/compact_parts.hpp>
#include <cycleratio/detail/graph/copy_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// An immutable simple undirected graph on the vertices 0 ... n - 1, in 8 bytes an edge and 4 a
/// vertex. Every function of this library takes it without a copy, and copies of it are O(1).
/// It models BGL's VertexListGraph, EdgeListGraph, BidirectionalGraph and AdjacencyGraph.
class compact_graph {
public:
    using vertex_descriptor = std::size_t;
    using edge_descriptor = detail::compact_edge;

    /// A graph of no vertices.
    compact_graph() : graph_(std::make_shared<detail::csr>()) {}

    /// A copy of any BGL graph, whose vertices are numbered in `vertices(g)` order.
    template <class Graph, class = std::enable_if_t<!std::is_arithmetic_v<Graph>>>
    explicit compact_graph(const Graph& g, const options& opts = {}) {
        detail::snapshot<Graph> view(g, opts);
        graph_ = view.take_graph();
        view.job().finish();
    }

    /// The graph whose edges are a range of pairs, which is read twice. Loops and repeated edges
    /// are dropped, and each vertex lists its neighbours in ascending order. An endpoint above
    /// n - 1 throws std::out_of_range.
    template <class Pairs = std::vector<std::pair<std::size_t, std::size_t>>>
    compact_graph(std::size_t n, const Pairs& pairs, const options& opts = {}) {
        detail::require_index_range(n, detail::most_vertices, "vertices");
        detail::job job(opts);
        graph_ = std::make_shared<detail::csr>(detail::copy_pairs(n, pairs, job));
        job.finish();
    }

    // A move copies, so that no graph is ever left without storage.
    compact_graph(const compact_graph&) = default;
    compact_graph& operator=(const compact_graph&) = default;

    using vertex_iterator = detail::computed_iterator<detail::itself>;
    using adjacency_iterator = detail::computed_iterator<detail::to_neighbor>;
    using out_edge_iterator = detail::computed_iterator<detail::to_out_edge>;
    using in_edge_iterator = detail::computed_iterator<detail::to_in_edge>;
    using edge_iterator = detail::compact_edge_iterator;
    using vertices_size_type = std::size_t;
    using edges_size_type = std::size_t;
    using degree_size_type = std::size_t;
    using directed_category = boost::undirected_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;
    struct traversal_category : boost::vertex_list_graph_tag,
                                boost::edge_list_graph_tag,
                                boost::bidirectional_graph_tag,
                                boost::adjacency_graph_tag {};

    static vertex_descriptor null_vertex() { return std::numeric_limits<std::size_t>::max(); }

    /// For the library's own use.
    friend const std::shared_ptr<const detail::csr>& csr_of(const compact_graph& g) {
        return g.graph_;
    }

private:
    std::shared_ptr<const detail::csr> graph_;
};

// BGL's free functions. A vertex above n - 1 throws std::out_of_range. Those that give iterators
// are templates, so that only a program that calls them compiles Boost's iterator facade.

inline std::size_t num_vertices(const compact_graph& g) {
    return csr_of(g)->size();
}
inline std::size_t num_edges(const compact_graph& g) {
    return csr_of(g)->arc_count() / 2;
}
inline std::size_t vertex(std::size_t n, const compact_graph& /*g*/) {
    return n;
}
inline std::size_t source(detail::compact_edge e, const compact_graph& /*g*/) {
    return e.from;
}
inline std::size_t target(detail::compact_edge e, const compact_graph& /*g*/) {
    return e.to;
}

template <class Iterator = compact_graph::vertex_iterator>
auto vertices(const compact_graph& g) {
    return std::pair(Iterator({}, 0), Iterator({}, num_vertices(g)));
}
template <class Iterator = compact_graph::edge_iterator>
auto edges(const compact_graph& g) {
    return std::pair(Iterator(*csr_of(g), 0), Iterator(*csr_of(g), csr_of(g)->arc_count()));
}
template <class Convert = detail::to_neighbor>
auto adjacent_vertices(std::size_t v, const compact_graph& g) {
    return detail::around<Convert>(*csr_of(g), v);
}
template <class Convert = detail::to_out_edge>
auto out_edges(std::size_t v, const compact_graph& g) {
    return detail::around<Convert>(*csr_of(g), v);
}
template <class Convert = detail::to_in_edge>
auto in_edges(std::size_t v, const compact_graph& g) {
    return detail::around<Convert>(*csr_of(g), v);
}

inline std::size_t degree(std::size_t v, const compact_graph& g) {
    return csr_of(g)->degree(detail::checked_vertex(*csr_of(g), v));
}
inline std::size_t out_degree(std::size_t v, const compact_graph& g) {
    return degree(v, g);
}
inline std::size_t in_degree(std::size_t v, const compact_graph& g) {
    return degree(v, g);
}

/// The edge from u to v, and whether the graph has it. Time: O(degree of u).
inline std::pair<detail::compact_edge, bool> edge(std::size_t u, std::size_t v,
                                                  const compact_graph& g) {
    const detail::csr& lists = *csr_of(g);
    const auto [first, last] = lists.neighbors(detail::checked_vertex(lists, u));
    return {{u, v}, std::find(first, last, detail::checked_vertex(lists, v)) != last};
}

inline boost::identity_property_map get(boost::vertex_index_t, const compact_graph& /*g*/) {
    return {};
}
inline std::size_t get(boost::vertex_index_t, const compact_graph& /*g*/, std::size_t v) {
    return v;
}

// boost::copy_graph asks for all the properties, and there are none.
inline detail::no_properties get(boost::vertex_all_t, const compact_graph& /*g*/) {
    return detail::no_properties(boost::no_property());
}
inline detail::no_properties get(boost::edge_all_t, const compact_graph& g) {
    return get(boost::vertex_all, g);
}

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio

namespace boost {

template <class Tag>
struct property_map<cycleratio::compact_graph, Tag> : cycleratio::detail::compact_property<Tag> {};
template <class Tag>
struct property_map<const cycleratio::compact_graph, Tag>
    : cycleratio::detail::compact_property<Tag> {};

// Users write boost::num_vertices(g) as often as num_vertices(g).
using cycleratio::adjacent_vertices, cycleratio::degree, cycleratio::edge, cycleratio::edges,
    cycleratio::get, cycleratio::in_degree, cycleratio::in_edges, cycleratio::num_edges,
    cycleratio::num_vertices, cycleratio::out_degree, cycleratio::out_edges, cycleratio::source,
    cycleratio::target, cycleratio::vertex, cycleratio::vertices;

}  // namespace boost

#include <cycleratio/detail/restore_macros.hpp>
