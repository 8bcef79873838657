// A vertex is open if it is on no triangle, and closed if it is on one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A ranked graph, with lists that lead straight to its open vertices.
struct open_graph {
    open_graph(list_tails upward_arcs, const triangle_counts& triangles, job& job)
        : upward(upward_arcs),
          is_open(upward.graph.size()),
          has_open_wedges(upward.graph.size()),
          open_neighbors(upward.graph.size()) {
        const csr& g = upward.graph;
        arc_id open_arcs = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            is_open[v] = triangles.per_vertex[v] == 0 ? 1 : 0;
            open_arcs += is_open[v] * g.degree(v);
        }
        // Each edge in these lists has an arc from an open vertex and one from a closed vertex.
        open_neighbors.targets.resize(std::min(open_arcs, g.arc_count() - open_arcs) + 1);
        vertex_id* const targets = open_neighbors.targets.data();
        const std::uint8_t* const open = is_open.data();
        arc_id listed = 0;
        std::uint64_t wedges = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (open[v] == 0) {
                for (const vertex_id u : g.neighbors(v)) {
                    targets[listed] = u;
                    listed += open[u];
                }
            }
            open_neighbors.offsets[v + 1] = listed;
            has_open_wedges[v] = open[v] | (listed > open_neighbors.offsets[v] ? 1 : 0);
            wedges += upward.tail(v).size() * (open[v] * g.degree(v) + open_neighbors.degree(v));
            job.pulse(v);
        }
        steps = static_cast<double>(wedges) + g.arc_count();
    }

    std::size_t bytes() const {
        return bytes_of(is_open, has_open_wedges) + open_neighbors.bytes();
    }

    list_tails upward;
    /// 1 or 0 for each vertex.
    buffer<std::uint8_t> is_open;
    /// Whether the vertex or a neighbour is open, so that it can be the middle of an open wedge.
    buffer<std::uint8_t> has_open_wedges;
    /// The open neighbours of each closed vertex. The list of an open vertex is empty.
    csr open_neighbors;
    /// About what it takes to find all the open wedges.
    double steps = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
