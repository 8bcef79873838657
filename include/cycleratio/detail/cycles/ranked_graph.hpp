#pragma once

#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// The graph without its trees, renumbered by rising degree, with sorted lists.
struct ranked_graph {
    ranked_graph(const csr& g, const girth_ledger& ledger, job& job) {
        vertex_at = sorted_by_key(g, job, [&](vertex_id v) {
            return ledger.girth(v) == no_cycle ? no_vertex : ledger.core_degree(v);
        });
        rank_of.assign(g.size(), no_vertex);
        for (const vertex_id v : vertex_at) {
            rank_of[v] = static_cast<vertex_id>(on_triangle.size());
            on_triangle.push_back(ledger.girth(v) == 3 ? 1 : 0);
        }
        graph = group_arcs(vertex_at.size(), job, [&](auto add) {
            for (const vertex_id v : vertex_at) {
                for (const vertex_id u : g.neighbors(v)) {
                    if (rank_of[u] != no_vertex) add(rank_of[u], rank_of[v]);
                }
            }
        });
    }

    csr graph;
    buffer<vertex_id> vertex_at;
    std::vector<vertex_id> rank_of;
    std::vector<std::uint8_t> on_triangle;
};

}  // namespace cycleratio::detail
