// Lists the vertices of a user's graph, in the cheapest way that its type allows.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <set>
#include <type_traits>
#include <unordered_set>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The vertices of a graph that has only edges: in ascending order if they are integers, else in
/// order of first appearance.
template <class Graph, class Vertex = vertex_of<Graph>>
std::vector<Vertex> edge_ends(const Graph& g, job& job) {
    std::conditional_t<is_hashable<Vertex>, std::unordered_set<Vertex, descriptor_hash>,
                       std::set<Vertex>>
        seen;
    std::vector<Vertex> ends;
    std::size_t turn = 0;
    for_each_in(bgl::edges_of(g), [&](const auto& edge) {
        for (const Vertex& end :
             {Vertex(bgl::source_of(edge, g)), Vertex(bgl::target_of(edge, g))}) {
            if (seen.insert(end).second) ends.push_back(end);
        }
        job.pulse(turn++);
    });
    require_index_range(ends.size(), most_vertices, "vertices");
    if constexpr (std::is_integral_v<Vertex>) std::sort(ends.begin(), ends.end());
    return ends;
}

template <class Graph, class Vertex = vertex_of<Graph>>
vertex_numbering<Vertex> number_vertices(const Graph& g, job& job) {
    if constexpr (edge_access_of<Graph>() == edge_access::rows) {
        const auto largest = static_cast<std::uint64_t>(std::numeric_limits<Vertex>::max());
        require_index_range(g.size(), std::min(largest, most_vertices - 1) + 1, "vertices");
        return vertex_numbering<Vertex>(g.size());
    } else if constexpr (is_plain_undirected<Graph>) {
        require_index_range(num_vertices(g), most_vertices, "vertices");
        return vertex_numbering<Vertex>(num_vertices(g));
    } else if constexpr (has<listed_vertex, Graph>) {
        // Not num_vertices, which counts the vertices that a filter hides.
        const std::uint64_t count = length_of(bgl::vertices_of(g));
        require_index_range(count, most_vertices, "vertices");
        if constexpr (std::is_integral_v<Vertex>) {
            std::uint64_t in_place = 0;
            auto it = bgl::vertices_of(g).first;
            for (; in_place < count && static_cast<std::uint64_t>(*it) == in_place; ++it) {
                ++in_place;
            }
            if (in_place == count) return vertex_numbering<Vertex>(static_cast<std::size_t>(count));
        }
        std::vector<Vertex> descriptors;
        descriptors.reserve(static_cast<std::size_t>(count));
        for_each_in(bgl::vertices_of(g), [&](const Vertex& v) { descriptors.push_back(v); });
        return {std::move(descriptors), job};
    } else {
        return {edge_ends(g, job), job};
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
