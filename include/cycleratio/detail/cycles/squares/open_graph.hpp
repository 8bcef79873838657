// A vertex is open if it is on no triangle, and else closed.
#pragma once

#include <algorithm>
#include <cstdint>

#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// A ranked graph, with its open vertices told from the closed ones.
struct open_graph {
    open_graph(list_tails upward_arcs, const girth_ledger& ledger, job& job)
        : upward(upward_arcs),
          is_open(upward.graph.size()),
          has_open_wedges(upward.graph.size()),
          open_neighbors(upward.graph.size()) {
        const csr& g = upward.graph;
        arc_id open_arcs = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            is_open[v] = ledger.girth(v) != 3 ? 1 : 0;
            open_arcs += is_open[v] * g.degree(v);
        }
        open_neighbors.targets.resize(std::min(open_arcs, g.arc_count() - open_arcs) + 1);
        vertex_id* const targets = open_neighbors.targets.data();
        const std::uint8_t* const open = is_open.data();
        arc_id kept = 0;
        std::uint64_t wedges = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (open[v] == 0) {
                for (const vertex_id u : g.neighbors(v)) {
                    targets[kept] = u;
                    kept += open[u];
                }
            }
            open_neighbors.offsets[v + 1] = kept;
            has_open_wedges[v] = open[v] | (kept > open_neighbors.offsets[v] ? 1 : 0);
            wedges += upward.tail(v).size() * (open[v] * g.degree(v) + open_neighbors.degree(v));
            job.pulse(v);
        }
        steps = static_cast<double>(wedges) + g.arc_count();
    }

    list_tails upward;
    buffer<std::uint8_t> is_open;
    /// Whether the vertex or a neighbour is open.
    buffer<std::uint8_t> has_open_wedges;
    /// Of the closed vertices only.
    csr open_neighbors;
    /// About what it takes to find all the wedges.
    double steps = 0;
};

}  // namespace cycleratio::detail
