// Graphs with known answers, as plain lists of edges.
#pragma once

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include <boost/graph/adjacency_list.hpp>

#include <cycleratio/compact_graph.hpp>

namespace support {

using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
using edge_pairs = std::vector<std::pair<std::size_t, std::size_t>>;
using vertex_list = std::vector<std::size_t>;

struct shape {
    std::size_t size = 0;
    edge_pairs edges;

    std::size_t add_vertex() { return size++; }
    void join(std::size_t u, std::size_t v) { edges.emplace_back(u, v); }

    /// Joins u and v through `inner` new vertices.
    void join_by_chain(std::size_t u, std::size_t v, std::size_t inner) {
        for (; inner > 0; --inner) {
            join(u, size);
            u = add_vertex();
        }
        join(u, v);
    }

    graph to_graph() const { return {edges.begin(), edges.end(), size}; }
    cycleratio::compact_graph to_compact() const { return {size, edges}; }
};

inline shape shape_of(const cycleratio::compact_graph& g) {
    shape s{num_vertices(g), {}};
    for (auto [edge, end] = edges(g); edge != end; ++edge) {
        s.join(source(*edge, g), target(*edge, g));
    }
    return s;
}

/// 0 ... n - 1.
inline vertex_list in_order(std::size_t n) {
    vertex_list order(n);
    std::iota(order.begin(), order.end(), std::size_t{0});
    return order;
}

/// The paper's Fig. 1, numbered from 0. The paper does not give the edges of its 1-shell: the tail
/// 4-8-9 and the leaf 10 on vertex 8 are ours.
inline shape figure_1() {
    // clang-format off
    return {11, {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}, {0, 4}, {1, 4},
                 {2, 5}, {5, 6}, {6, 7}, {7, 2}, {4, 8}, {8, 9}, {8, 10}}};
    // clang-format on
}

inline shape path(std::size_t n) {
    shape s{n, {}};
    for (std::size_t v = 1; v < n; ++v) s.join(v - 1, v);
    return s;
}

inline shape ring(std::size_t n) {
    shape s = path(n);
    s.join(n - 1, 0);
    return s;
}

inline shape complete(std::size_t n) {
    shape s{n, {}};
    for (std::size_t u = 0; u < n; ++u) {
        for (std::size_t v = 0; v < u; ++v) s.join(v, u);
    }
    return s;
}

/// K(a, b); the first side is 0 ... a - 1.
inline shape complete_bipartite(std::size_t a, std::size_t b) {
    shape s{a + b, {}};
    for (std::size_t u = 0; u < a; ++u) {
        for (std::size_t v = a; v < a + b; ++v) s.join(u, v);
    }
    return s;
}

inline shape grid(std::size_t rows, std::size_t columns) {
    shape s{rows * columns, {}};
    for (std::size_t v = 0; v < s.size; ++v) {
        if ((v + 1) % columns != 0) s.join(v, v + 1);
        if (v + columns < s.size) s.join(v, v + columns);
    }
    return s;
}

/// 4-cycles joined at opposite corners. Joint i is vertex 3 i.
inline shape row_of_diamonds(std::size_t k) {
    shape s{3 * k + 1, {}};
    for (std::size_t joint = 0; joint < 3 * k; joint += 3) {
        for (const std::size_t side : {joint + 1, joint + 2}) {
            s.join(joint, side);
            s.join(side, joint + 3);
        }
    }
    return s;
}

/// A row of diamonds whose ends are joined through one more vertex, the last.
inline shape necklace(std::size_t k) {
    shape s = row_of_diamonds(k);
    s.join_by_chain(0, 3 * k, 1);
    return s;
}

/// The graph on n vertices whose edges are the set bits of `code`.
inline shape graph_with_code(std::size_t n, std::uint64_t code) {
    shape s{n, {}};
    for (const auto& [u, v] : complete(n).edges) {
        if ((code & 1U) != 0) s.join(u, v);
        code >>= 1U;
    }
    return s;
}

}  // namespace support
