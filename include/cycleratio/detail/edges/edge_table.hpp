// What every computation on edges starts from, and the way from its results back to the user's
// edges.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/edges/subdivided_graph.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Csr>
struct edge_table {
    edge_table(const Csr& g, job& job)
        : ranked(g, job), subdivided(ranked.graph(), job), girths(subdivided.graph(), job) {}

    // The table of girths refers to the subdivided graph.
    edge_table(const edge_table&) = delete;
    edge_table& operator=(const edge_table&) = delete;

    bool is_settled(edge_id edge) const { return girths.is_settled(subdivided.midpoint(edge)); }

    /// Settles an edge on a cycle of `length` without making it a root, unless it is settled.
    void settle(edge_id edge, cycle_length length) {
        girths.settle_before_roots(subdivided.midpoint(edge), 2 * length);
    }
    /// The same for every edge that has a cycle in `cycles_on_edge`.
    void settle(const buffer<std::uint32_t>& cycles_on_edge, cycle_length length) {
        for (edge_id edge = 0; edge < cycles_on_edge.size(); ++edge) {
            if (cycles_on_edge[edge] > 0) settle(edge, length);
        }
    }

    /// The roots in two classes: hubs, and then the midpoints that are not settled. Vertices need
    /// no search, since each shortest cycle of a vertex is also a shortest cycle of an edge. But
    /// a hub that owns its cycles spares each of its edges a search through all the others.
    Csr roots(job& job) const {
        const auto is_on_known_cycle = [&](vertex_id midpoint) {
            return girths.claim_of(midpoint).length != no_cycle;
        };
        return group_arcs(2, job, [&](auto add) {
            for (vertex_id v = 0; v < ranked.graph().size(); ++v) {
                const slice<vertex_id> midpoints = subdivided.graph().neighbors(v);
                if (midpoints.size() < least_hub_degree || girths.is_settled(v)) continue;
                if (std::none_of(midpoints.begin(), midpoints.end(), is_on_known_cycle)) add(0, v);
            }
            for (edge_id edge = 0; edge < subdivided.edge_count(); ++edge) {
                if (!is_settled(edge)) add(1, subdivided.midpoint(edge));
            }
        });
    }

    /// `value_of(edge)` for each arc of `edges`, which is what `edges_in_order` gives for the
    /// user's graph. The edges that ranking left out get 0.
    template <class Value, class ValueOf>
    std::vector<Value> unranked(const Csr& edges, job& job, ValueOf value_of) const {
        const Csr& g = ranked.graph();
        std::vector<Value> values(edges.arc_count());
        // The place in `edges` of the arc from the present source to each of its targets.
        buffer<arc_id> place_of(edges.size());
        for (vertex_id v = 0; v < g.size(); ++v) {
            const vertex_id source = ranked.original(v);
            for (arc_id place = edges.offsets[source]; place < edges.offsets[source + 1]; ++place) {
                place_of[edges.targets[place]] = place;
            }
            for (arc_id arc = g.offsets[v]; arc < g.offsets[v + 1]; ++arc) {
                const vertex_id target = ranked.original(g.targets[arc]);
                if (source < target) values[place_of[target]] = value_of(subdivided.edge_of(arc));
            }
            job.pulse(v);
        }
        return values;
    }

    ranked_graph ranked;
    subdivided_graph<Csr> subdivided;
    /// Of the subdivided graph, in which every length is doubled.
    girth_table girths;
};

/// Each edge once, as an arc from its lower endpoint, in sorted lists.
template <class Csr>
Csr edges_in_order(const Csr& g, job& job) {
    return group_arcs(g.size(), job, [&](auto add) {
        for (vertex_id high = 0; high < g.size(); ++high) {
            for (const vertex_id low : g.neighbors(high)) {
                if (low < high) add(low, high);
            }
        }
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
