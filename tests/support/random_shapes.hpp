// Seeded random graphs, of the kinds that reach each method.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/numbers/random.hpp>

#include "support/shapes.hpp"

namespace support {

using cycleratio::detail::random_source;

inline vertex_list shuffled(std::size_t n, random_source& random) {
    vertex_list order = in_order(n);
    for (std::size_t i = n; i > 1; --i) std::swap(order[i - 1], order[random.below(i)]);
    return order;
}

/// Edges between uniformly drawn ends, so with loops and repeats.
inline shape random_edges(std::size_t n, std::size_t edges, random_source& random) {
    shape s{n, {}};
    for (; edges > 0; --edges) {
        const std::size_t u = random.below(n);
        s.join(u, random.below(n));
    }
    return s;
}

inline shape random_bipartite(std::size_t a, std::size_t b, std::size_t edges,
                              random_source& random) {
    shape s{a + b, {}};
    for (; edges > 0; --edges) {
        const std::size_t u = random.below(a);
        s.join(u, a + random.below(b));
    }
    return s;
}

inline shape renumbered(shape s, random_source& random) {
    const vertex_list name = shuffled(s.size, random);
    for (auto& edge : s.edges) edge = {name[edge.first], name[edge.second]};
    return s;
}

inline shape random_subdivided(random_source& random) {
    const std::size_t n = 2 + random.below(5);
    shape s{n, {}};
    const std::size_t least = random.below(3);
    for (const auto& [u, v] : random_edges(n, n + 1 + random.below(5), random).edges) {
        s.join_by_chain(u, v, least + random.below(2));
    }
    return s;
}

/// A few hubs, some of them on triangles, and small vertices that lead from hub to hub.
inline shape random_with_hubs(random_source& random) {
    const std::size_t hubs = 2 + random.below(3);
    shape s = random_edges(hubs, random.below(3), random);
    for (std::size_t hub = 0; hub < hubs; ++hub) {
        if (random.below(3) == 0) s.join_by_chain(hub, hub, 2);
    }
    const std::size_t least = 1 + random.below(2);
    for (const auto& [u, v] : random_edges(hubs, 4 + random.below(8), random).edges) {
        s.join_by_chain(u, v, least + (random.below(4) == 0 ? 1 : 0));
    }
    for (const auto& [u, v] : random_edges(s.size, random.below(3), random).edges) s.join(u, v);
    return s;
}

/// Small pieces that share a vertex with an earlier one, hang on a bridge, or stand alone.
inline shape random_with_blocks(random_source& random) {
    shape s{1, {}};
    while (s.size < 19) {
        const std::size_t n = 3 + random.below(4);
        shape piece = ring(n);
        for (const auto& [u, v] : random_edges(n, random.below(3), random).edges) piece.join(u, v);
        const std::size_t earlier = random.below(s.size);
        const std::uint64_t link = random.below(5);
        const std::size_t first = link < 2 ? earlier : s.add_vertex();
        if (link == 2 || link == 3) s.join_by_chain(earlier, first, random.below(3));
        const auto name = [&](std::size_t v) { return v == 0 ? first : s.size + v - 1; };
        for (const auto& [u, v] : piece.edges) s.join(name(u), name(v));
        s.size += n - 1;
    }
    return s;
}

/// Long cycles that can go several ways: a small graph whose edges are partly diamonds.
inline shape random_with_diamonds(random_source& random) {
    const std::size_t n = 3 + random.below(4);
    shape skeleton = ring(n);
    for (const auto& [u, v] : random_edges(n, random.below(4), random).edges) skeleton.join(u, v);
    shape s{n, {}};
    for (auto [u, v] : skeleton.edges) {
        if (random.below(2) == 0) {
            s.join(u, s.size);
            u = s.add_vertex();
        }
        for (std::uint64_t ways = 1 + random.below(2); ways > 0; --ways) s.join_by_chain(u, v, 1);
    }
    return s;
}

/// Two or three hubs, whose neighbours are joined by edges and short chains: many vertices have
/// girth 5 or 6, and cycles both through a hub and past it.
inline shape random_around_hubs(random_source& random) {
    const std::size_t hubs = 2 + random.below(2);
    const std::size_t spokes = 7 + random.below(5);
    shape s{hubs + spokes, {}};
    for (std::size_t spoke = 0; spoke < spokes; ++spoke) s.join(random.below(hubs), hubs + spoke);
    for (const auto& [u, v] : random_edges(spokes, spokes - random.below(3), random).edges) {
        if (u != v) s.join_by_chain(hubs + u, hubs + v, random.below(4));
    }
    return s;
}

/// Gives a few vertices a copy with the same neighbours.
inline shape with_twins(shape s, random_source& random) {
    for (std::uint64_t twins = 1 + random.below(3); twins > 0; --twins) {
        const std::size_t model = random.below(s.size);
        const std::size_t twin = s.add_vertex();
        for (const auto& [u, v] : edge_pairs(s.edges)) {
            if ((u == model) != (v == model)) s.join(twin, u == model ? v : u);
        }
    }
    return s;
}

/// Power-law degrees on one side of a bipartite graph, and an edge in ten times `odd` anywhere.
inline shape random_skewed(std::size_t n, std::size_t edges, std::uint64_t odd,
                           random_source& random) {
    shape s = random_edges(n, edges * odd / 10, random);
    const std::size_t items = n / 3;
    while (s.edges.size() < edges) {
        const double unit = random.unit();
        const auto item = static_cast<std::size_t>(static_cast<double>(items) * unit * unit);
        s.join(item, items + random.below(n - items));
    }
    return renumbered(s, random);
}

/// A graph of up to about 25 vertices, of a kind that the seed chooses.
inline shape random_small_graph(std::uint64_t seed) {
    random_source random(seed);
    const std::size_t n = 7 + random.below(19);
    const auto of_kind = [&] {
        switch (seed % 7) {
            case 0:
                return random_edges(n, n + random.below(10), random);
            case 1:
                return random_edges(8, 8 + random.below(20), random);
            case 2:
                return random_bipartite(n / 3, n - n / 3, n + random.below(12), random);
            case 3:
                return random_subdivided(random);
            case 4:
                return random_with_hubs(random);
            case 5:
                return random_with_blocks(random);
            default:
                return random_with_diamonds(random);
        }
    };
    return renumbered(of_kind(), random);
}

}  // namespace support
