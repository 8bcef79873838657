#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/compact_graph.hpp>

namespace analysis {

struct subgraph {
    /// Vertex i of `graph` is members[i] of the whole.
    std::vector<std::size_t> members;
    cycleratio::compact_graph graph;
};

/// `members` and all the edges among them.
subgraph induced_subgraph(const cycleratio::compact_graph& whole, std::vector<std::size_t> members);

/// The vertices of each component, the largest component first.
std::vector<std::vector<std::size_t>> components_of(const cycleratio::compact_graph& graph);

/// Of equal ones, the first; empty for an empty graph.
subgraph largest_component(const cycleratio::compact_graph& whole);

/// Any one of the components of the largest size. The graph must have a vertex.
subgraph random_largest_component(const cycleratio::compact_graph& whole,
                                  std::uint64_t random_number);

/// The part's own vertices, in the order that they have in an order of the whole graph.
std::vector<std::size_t> order_within(const subgraph& part, const std::vector<std::size_t>& order);

}  // namespace analysis
