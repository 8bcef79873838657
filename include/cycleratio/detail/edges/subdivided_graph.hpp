// A graph with a new vertex, the midpoint, on each edge. The shortest cycles of a midpoint are
// those of its edge, at twice the length. So the searches for vertices also serve for edges.
#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Edges are numbered by their lower endpoints, and then in the order of those vertices' lists.
using edge_id = std::uint32_t;

/// Throws `too_large` if the subdivided graph would have more vertices or edges than a csr can.
inline void require_subdividable(std::uint64_t vertices, std::uint64_t edges) {
    require_index_range(edges, most_edges / 2, "edges to find cycles through");
    require_index_range(vertices + edges, most_vertices, "vertices and edges together");
}

/// The vertices of `g` keep their numbers, and the midpoints follow in the order of the edges.
/// As a template on `csr`, this and what uses it are compiled only by a program that needs them.
template <class Csr>
class subdivided_graph {
public:
    subdivided_graph(const Csr& g, job& job) : vertices_(g.size()), edges_(g.arc_count() / 2) {
        require_subdividable(vertices_, edges_);
        graph_ = group_arcs(std::size_t{vertices_} + edges_, job, [&](auto add) {
            vertex_id next_midpoint = vertices_;
            for (vertex_id low = 0; low < vertices_; ++low) {
                for (const vertex_id high : g.neighbors(low)) {
                    if (high < low) continue;
                    for (const vertex_id endpoint : {low, high}) {
                        add(endpoint, next_midpoint);
                        add(next_midpoint, endpoint);
                    }
                    ++next_midpoint;
                }
            }
        });
        // Every edge has a midpoint as one endpoint, and that has the lower degree.
        first_upward_.resize(graph_.size());
        for (vertex_id v = 0; v < graph_.size(); ++v) {
            first_upward_[v] = graph_.offsets[is_midpoint(v) ? v : v + 1];
        }
    }

    const Csr& graph() const { return graph_; }
    list_tails upward() const { return {graph_, first_upward_.data()}; }

    edge_id edge_count() const { return edges_; }
    vertex_id midpoint(edge_id edge) const { return vertices_ + edge; }
    bool is_midpoint(vertex_id v) const { return v >= vertices_; }

    /// The edge of an arc of `g`. Call this only if the lists of `g` are sorted, as in a ranked
    /// graph. Only then are a vertex's midpoints in the order of its neighbours.
    edge_id edge_of(arc_id arc) const { return graph_.targets[arc] - vertices_; }

    /// The midpoint of the edge between two vertices of `g`, or no_vertex.
    vertex_id midpoint_between(vertex_id u, vertex_id v) const {
        for (const vertex_id midpoint : graph_.neighbors(u)) {
            const slice<vertex_id> endpoints = graph_.neighbors(midpoint);
            if (endpoints[endpoints[0] == u ? 1 : 0] == v) return midpoint;
        }
        return no_vertex;
    }

private:
    vertex_id vertices_;
    edge_id edges_;
    Csr graph_;
    buffer<arc_id> first_upward_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
