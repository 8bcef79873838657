// The paper's three models. Boost's erdos_renyi_iterator and small_world_iterator can repeat an
// edge, their draws may change with Boost.Random, and Boost has no preferential attachment.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <unordered_set>
#include <utility>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/random_graphs/edge_collector.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// A graph drawn uniformly from the simple graphs with n vertices and m edges (Erdős and Rényi,
/// 1960). Expected time: O(n + m).
inline compact_graph erdos_renyi_graph(std::size_t n, std::size_t m, std::uint64_t seed,
                                       const options& opts = {}) {
    detail::require_index_range(n, detail::most_vertices, "vertices");
    const std::uint64_t pairs = std::uint64_t{n} * (n - 1) / 2;
    if (m > pairs) {
        detail::refuse(n, " vertices have room for ", pairs, " edges, but ", m, " were requested");
    }
    detail::edge_collector edges(n, m, opts);
    std::unordered_set<std::uint64_t> chosen(m);
    detail::random_source(seed).draw_distinct(m, pairs, [&](std::uint64_t pair) {
        if (!chosen.insert(pair).second) return false;
        // Pair number p joins p mod n to the vertex 1 + p / n places further round a ring.
        edges.add(pair % n, (pair % n + 1 + pair / n) % n);
        return true;
    });
    return edges.to_graph();
}

/// A random graph of n vertices, grown by preferential attachment (Barabási and Albert, 1999). The
/// first `m0` vertices start without edges, and the next is joined to them all. Each later vertex
/// is joined to m earlier ones, drawn in proportion to their degrees. With m0 = m there are
/// m (n - m) edges. Expected time: O(n m log m).
inline compact_graph barabasi_albert_graph(std::size_t n, std::size_t m, std::size_t m0,
                                           std::uint64_t seed, const options& opts = {}) {
    if (m == 0) detail::refuse("each new vertex needs at least one edge");
    if (m > m0) detail::refuse("a new vertex cannot join ", m, " of ", m0, " initial vertices");
    if (m0 >= n) detail::refuse(m0, " initial vertices leave none of the ", n, " vertices to add");
    detail::require_index_range(n, detail::most_vertices, "vertices");
    detail::edge_collector edges(n, m0 + std::uint64_t{m} * (n - m0 - 1), opts);
    detail::random_source random(seed);

    for (std::size_t v = 0; v < m0; ++v) edges.add(v, m0);
    std::vector<std::size_t> last_joined_by(n, 0);
    for (std::size_t v = m0 + 1; v < n; ++v) {
        const std::uint64_t earlier_ends = 2 * edges.size();
        for (std::size_t joined = 0; joined < m;) {
            const std::size_t u = edges.end_at(random.below(earlier_ends));
            if (std::exchange(last_joined_by[u], v) == v) continue;
            edges.add(u, v);
            ++joined;
        }
    }
    return edges.to_graph();
}

/// A random small-world graph (Watts and Strogatz, 1998). It starts as a ring of n vertices, each
/// joined to its z nearest, where z is even. Then, with probability p, one endpoint of each edge is
/// moved to a random vertex that makes no loop or repeated edge. There are n z / 2 edges. Expected
/// time: O(n z), unless z is close to n.
inline compact_graph watts_strogatz_graph(std::size_t n, std::size_t z, double p,
                                          std::uint64_t seed, const options& opts = {}) {
    detail::require_probability(p, "p");
    if (z % 2 != 0) {
        detail::refuse("z is ", z,
                       ", and must be even, since half of the neighbours lie on each side");
    }
    if (z >= n) {
        detail::refuse("a ring of ", n, " vertices has no room for ", z, " neighbours each");
    }
    detail::require_index_range(n, detail::most_vertices, "vertices");
    detail::edge_collector edges(n, std::uint64_t{n} * z / 2, opts);
    detail::random_source random(seed);

    // The graph is the ring, with the pairs in `flipped` changed from joined to not, or back.
    std::unordered_set<std::uint64_t> flipped;
    const auto key = [n](std::uint64_t u, std::uint64_t v) {
        return std::min(u, v) * n + std::max(u, v);
    };
    const auto flip = [&](std::uint64_t u, std::uint64_t v) {
        if (flipped.erase(key(u, v)) == 0) flipped.insert(key(u, v));
    };
    const auto are_joined = [&](std::uint64_t u, std::uint64_t v) {
        const std::uint64_t apart = std::max(u, v) - std::min(u, v);
        return (std::min(apart, n - apart) <= z / 2) != (flipped.count(key(u, v)) != 0);
    };
    std::vector<std::size_t> degree(n, z);
    for (std::size_t reach = 1; reach <= z / 2; ++reach) {
        for (std::size_t v = 0; v < n; ++v) {
            std::size_t end = (v + reach) % n;
            if (random.unit() < p && degree[v] < n - 1) {
                const std::size_t old_end = end;
                while (are_joined(v, end)) end = static_cast<std::size_t>(random.below(n));
                flip(v, old_end);
                flip(v, end);
                --degree[old_end];
                ++degree[end];
            }
            edges.add(v, end);
        }
    }
    return edges.to_graph();
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
