// Lists the cycles of edges, by taking the midpoints out of the cycles of the subdivided graph.
#pragma once

#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/listing/one_vertex.hpp>
#include <cycleratio/detail/cycles/listing/stream.hpp>
#include <cycleratio/detail/edges/edge_table.hpp>
#include <cycleratio/detail/edges/short_cycles.hpp>
#include <cycleratio/detail/edges/subdivided_graph.hpp>
#include <cycleratio/detail/graph/edge_numbering.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Calls `visit(cycle)` for each cycle of S_E until it returns false.
template <class Csr, class Visit>
void stream_edge_cycles(const Csr& g, job& job, Visit visit) {
    edge_table<Csr> table(g, job);
    buffer<vertex_id> vertices;
    const auto visit_original = [&](slice<vertex_id> cycle) {
        vertices.clear();
        for (const vertex_id v : cycle) {
            if (!table.subdivided.is_midpoint(v)) vertices.push_back(table.ranked.original(v));
        }
        return visit(vertices.all());
    };

    if (!for_each_triangle(table.ranked.upward(), job, visit_original)) return;
    table.settle(triangles_by_edge(table, job), 3);
    stream_searched_cycles(table.subdivided.graph(), table.subdivided.upward(), table.roots(job),
                           table.girths, job, visit_original);
}

/// The shortest cycles of the edge between u and v, by a single search from its midpoint.
template <class Csr>
class cycles_of_edge {
public:
    cycles_of_edge(const Csr& g, vertex_id u, vertex_id v, job& job)
        : u_(u), subdivided_(g, job), found_(subdivided_.graph(), require_midpoint(u, v), job) {}

    length_counts by_length() const {
        length_counts counts;
        counts.add(found_.tree.length / 2, found_.count);
        return counts;
    }

    /// Calls `visit(cycle)` until it returns false. Each cycle starts with u and v.
    template <class Visit>
    void for_each(Visit visit) const {
        buffer<vertex_id> vertices;
        found_.for_each([&](slice<vertex_id> cycle) {
            // The cycle starts at the midpoint, so u and v come second and last, in either order.
            vertices.clear();
            for (std::size_t i = 1; i < cycle.size(); i += 2) vertices.push_back(cycle[i]);
            if (vertices[0] != u_) std::reverse(vertices.begin(), vertices.end());
            std::reverse(vertices.begin() + 1, vertices.end());
            return visit(vertices.all());
        });
    }

private:
    vertex_id require_midpoint(vertex_id u, vertex_id v) const {
        const vertex_id midpoint = subdivided_.midpoint_between(u, v);
        if (midpoint == no_vertex) throw_unknown_edge();
        return midpoint;
    }

    vertex_id u_;
    subdivided_graph<Csr> subdivided_;
    vertex_cycles found_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
