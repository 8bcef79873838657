// Finds out how a type can be read as a graph. It tests expressions and not graph_traits, which
// is a hard error on a type that is no graph, and which some of Boost's graphs fill in wrongly.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/iterator/iterator_categories.hpp>

#include <cycleratio/detail/graph/detection.hpp>
#include <cycleratio/detail/graph/graph_functions.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class G>
using listed_vertex = std::decay_t<decltype(*bgl::vertices_of(any<G>()).first)>;
template <class G>
using out_edge_target =
    decltype(bgl::target_of(*bgl::out_edges_of(any<listed_vertex<G>>(), any<G>()).first, any<G>()));
template <class G>
using adjacent_vertex =
    decltype(*bgl::adjacent_vertices_of(any<listed_vertex<G>>(), any<G>()).first);
template <class G>
using edge_source =
    std::decay_t<decltype(bgl::source_of(*bgl::edges_of(any<G>()).first, any<G>()))>;

// vector_as_graph's functions are invisible to argument-dependent lookup, so it is read directly.
// Rows of a fixed size are edges, rows of bool a matrix, and rows of char text: none counts.
template <class Row, class Allocator, class Entry = typename Row::value_type,
          class = decltype(std::declval<Row&>().clear())>
std::enable_if_t<std::is_integral_v<Entry> && !std::is_same_v<Entry, bool> &&
                     !std::is_same_v<Entry, char>,
                 Entry>
entry_of_rows(const std::vector<Row, Allocator>&);
template <class G>
using row_entry = decltype(detail::entry_of_rows(any<G>()));

/// How the edges of a graph are read.
enum class edge_access { rows, out_edges, adjacent_vertices, edges, none };

/// The first way that compiles. The later ones must not even be tested, as `||` would test them:
/// a filtered_graph declares them all, and one that the graph under it lacks is a hard error.
template <class G>
constexpr edge_access edge_access_of() {
    if constexpr (has<row_entry, G>) {
        return edge_access::rows;
    } else if constexpr (has<out_edge_target, G>) {
        return edge_access::out_edges;
    } else if constexpr (has<adjacent_vertex, G>) {
        return edge_access::adjacent_vertices;
    } else if constexpr (has<edge_source, G>) {
        return edge_access::edges;
    } else {
        return edge_access::none;
    }
}

template <class T>
struct type_tag {
    using type = T;
};

/// The descriptor of a graph; void for anything else.
template <class G>
auto descriptor_tag() {
    if constexpr (edge_access_of<G>() == edge_access::none) {
        return type_tag<void>{};
    } else if constexpr (edge_access_of<G>() == edge_access::rows) {
        return type_tag<row_entry<G>>{};
    } else if constexpr (has<listed_vertex, G>) {
        return type_tag<listed_vertex<G>>{};
    } else {
        return type_tag<edge_source<G>>{};
    }
}
template <class G>
using descriptor_or_void = typename decltype(descriptor_tag<G>())::type;

template <class G>
inline constexpr bool is_graph =
    is_hashable<descriptor_or_void<G>> || has<less_than, descriptor_or_void<G>>;

/// Guards an `if constexpr`, so that what is no graph gets this error and no other.
template <class G>
constexpr bool require_graph() {
    static_assert(is_graph<G>,
                  "cycleratio: this type is not a graph. It must model VertexListGraph and one of "
                  "IncidenceGraph, AdjacencyGraph or EdgeListGraph (or be a boost::edge_list), "
                  "with vertex descriptors that are integral, hashable or ordered. An adaptor "
                  "whose functions are in namespace boost must come before cycleratio's headers.");
    return is_graph<G>;
}

/// Graphs that surely list each edge from both ends, in the same order on every run, and that
/// several threads may read at once. A tag does not promise that: a filter can hide one direction.
template <class G>
inline constexpr bool is_plain_undirected = false;
template <class OutEdges, class... Rest>
inline constexpr bool
    is_plain_undirected<boost::adjacency_list<OutEdges, boost::vecS, boost::undirectedS, Rest...>> =
        true;

/// Graphs that already are a csr, and so need no copy.
template <class G>
using shared_csr = decltype(csr_of(any<G>()));

template <class Iterator>
using random_access_traversal = std::enable_if_t<
    std::is_convertible_v<typename std::iterator_traits<Iterator>::iterator_category,
                          std::random_access_iterator_tag> ||
    std::is_convertible_v<typename std::iterator_traits<Iterator>::iterator_category,
                          boost::random_access_traversal_tag>>;

/// The length of a pair of iterators, in constant time where they allow it.
template <class Iterators>
std::uint64_t length_of(const Iterators& range) {
    if constexpr (has<random_access_traversal, decltype(range.first)>) {
        return static_cast<std::uint64_t>(range.second - range.first);
    } else {
        std::uint64_t length = 0;
        for (auto it = range.first; it != range.second; ++it) ++length;
        return length;
    }
}

/// Calls `visit` on each element of a pair of iterators, as BGL returns them.
template <class Iterators, class Visit>
void for_each_in(Iterators range, Visit visit) {
    for (; range.first != range.second; ++range.first) visit(*range.first);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// The vertex descriptor of a graph. What is no graph gets a stand-in, so that a call
/// gets as far as `require_graph`.
template <class Graph>
using vertex_of =
    std::conditional_t<detail::is_graph<Graph>, detail::descriptor_or_void<Graph>, std::size_t>;

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio
