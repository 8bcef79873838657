// Calls BGL's free functions on a user's graph, wherever they are declared.
#pragma once

#include <type_traits>
#include <vector>

#include <boost/graph/adjacency_list.hpp>

#include <cycleratio/detail/graph/detection.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {
namespace bgl {

/// An adaptor for a type of another library may put its functions in namespace boost, where
/// argument-dependent lookup does not search. These are the ones declared before this header.
namespace in_boost {

using boost::adjacent_vertices, boost::edges, boost::out_edges, boost::source, boost::target,
    boost::vertices;

/// Makes a call of the function in vector_as_graph.hpp ambiguous. That function would take any
/// vector of containers for neighbour lists, even a 0/1 matrix or a list of edges.
template <class Row, class Allocator>
void vertices(const std::vector<Row, Allocator>&);

}  // namespace in_boost

// Defines `name_of(...)`, which calls the graph's own `name`, or else Boost's. A using-declaration
// would be shorter, but would hide an adaptor whose functions are in the global namespace.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define CYCLERATIO_GRAPH_FUNCTION(name)                                                     \
    template <class... Arguments>                                                           \
    using own_##name = decltype(name(any<Arguments>()...));                                 \
                                                                                            \
    template <class... Arguments>                                                           \
    own_##name<Arguments...> name##_of(const Arguments&... arguments) {                     \
        return name(arguments...);                                                          \
    }                                                                                       \
                                                                                            \
    template <class... Arguments, class = std::enable_if_t<!has<own_##name, Arguments...>>> \
    auto name##_of(const Arguments&... arguments)->decltype(in_boost::name(arguments...)) { \
        return in_boost::name(arguments...);                                                \
    }
// NOLINTEND(bugprone-macro-parentheses)

CYCLERATIO_GRAPH_FUNCTION(vertices)
CYCLERATIO_GRAPH_FUNCTION(edges)
CYCLERATIO_GRAPH_FUNCTION(out_edges)
CYCLERATIO_GRAPH_FUNCTION(adjacent_vertices)
CYCLERATIO_GRAPH_FUNCTION(source)
CYCLERATIO_GRAPH_FUNCTION(target)

#undef CYCLERATIO_GRAPH_FUNCTION

}  // namespace bgl
}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
