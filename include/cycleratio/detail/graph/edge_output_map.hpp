// Writes an edge_map into a property map of the graph's own edge descriptors.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/output_map.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Calls `visit(edge, source, target)` for each edge descriptor, once or from both endpoints.
template <class Graph, class Visit>
void for_each_edge_descriptor(const Graph& g, Visit visit) {
    using vertex = vertex_of<Graph>;
    if constexpr (edge_access_of<Graph>() == edge_access::rows) {
        // vector_as_graph.hpp describes an edge by the pair of its endpoints.
        for (std::size_t row = 0; row < g.size(); ++row) {
            const auto u = static_cast<vertex>(row);
            for (const vertex v : g[row]) visit(std::pair(u, v), u, v);
        }
    } else if constexpr (edge_access_of<Graph>() == edge_access::out_edges) {
        for_each_in(bgl::vertices_of(g), [&](const vertex& u) {
            for_each_in(bgl::out_edges_of(u, g),
                        [&](const auto& edge) { visit(edge, u, bgl::target_of(edge, g)); });
        });
    } else if constexpr (has<edge_source, Graph>) {
        for_each_in(bgl::edges_of(g), [&](const auto& edge) {
            visit(edge, bgl::source_of(edge, g), bgl::target_of(edge, g));
        });
    } else {
        static_assert(has<edge_source, Graph> || !is_graph<Graph>,
                      "cycleratio: this graph has no edge descriptors for an output map. Call the "
                      "function without a map, and use the edge_map that it returns.");
    }
}

/// Writes every value, or none if one of them does not fit. A loop gets 0.
template <class Graph, class Result, class Map>
void write_edge_values(const Graph& g, const Result& result, Map&& out) {
    using map = std::decay_t<Map>;
    map handle = std::forward<Map>(out);
    bool is_checked = false;
    detail::for_each_edge_descriptor(g, [&](const auto& edge, const auto& u, const auto& v) {
        using descriptor = std::decay_t<decltype(edge)>;
        if constexpr (is_writable_property_map<map, descriptor>()) {
            if (!std::exchange(is_checked, true)) require_fit<value_of<map>, false>(result);
            using boost::put;
            put(handle, edge, static_cast<value_of<map>>(result.contains(u, v) ? result(u, v) : 0));
        } else {
            static_assert(is_writable_property_map<map, descriptor>(),
                          "cycleratio: this type is not an output map for these edges. Pass a "
                          "writable property map of numbers by edge descriptor, such as "
                          "get(&Bond::ring_size, g) or boost::make_assoc_property_map(map).");
        }
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
