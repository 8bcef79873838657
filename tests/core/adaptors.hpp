// Adaptors for types of other libraries. Argument-dependent lookup does not find their functions,
// so they must come before cycleratio's headers.
#pragma once

#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>

namespace foreign {

struct mesh {
    using link = std::pair<std::size_t, std::size_t>;
    std::vector<std::vector<link>> links_from;
};

}  // namespace foreign

// As in Boost's own adaptors.
namespace boost {

template <>
struct graph_traits<foreign::mesh> {
    using vertex_descriptor = std::size_t;
    using edge_descriptor = foreign::mesh::link;
    using vertex_iterator = counting_iterator<std::size_t>;
    using out_edge_iterator = std::vector<edge_descriptor>::const_iterator;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    struct traversal_category : vertex_list_graph_tag, incidence_graph_tag {};
};

inline auto vertices(const foreign::mesh& g) {
    using iterator = graph_traits<foreign::mesh>::vertex_iterator;
    return std::pair(iterator(0), iterator(g.links_from.size()));
}

// Boost has `source` and `target` for edges that are pairs.
inline auto out_edges(std::size_t v, const foreign::mesh& g) {
    return std::pair(g.links_from[v].begin(), g.links_from[v].end());
}

}  // namespace boost

// In the global namespace.
using queued_lists = std::deque<std::vector<std::size_t>>;

inline auto vertices(const queued_lists& g) {
    using iterator = boost::counting_iterator<std::size_t>;
    return std::pair(iterator(0), iterator(g.size()));
}
inline auto adjacent_vertices(std::size_t v, const queued_lists& g) {
    return std::pair(g[v].begin(), g[v].end());
}
