#include <cstdint>
#include <vector>

#include <cycleratio/experiments/pagerank.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

/// Moves the walker's distribution on, step by step, until it no longer changes.
std::vector<double> pagerank_by_walking(const reference::adjacency& around) {
    const auto n = static_cast<double>(around.size());
    std::vector<double> rank(around.size(), 1 / n);
    for (int step = 0; step < 250; ++step) {
        std::vector<double> next(around.size(), 0);
        double jumping = 0;
        for (std::size_t v = 0; v < around.size(); ++v) {
            jumping += around[v].empty() ? rank[v] : 0.15 * rank[v];
            for (const std::size_t u : around[v]) {
                next[u] += 0.85 * rank[v] / static_cast<double>(around[v].size());
            }
        }
        for (std::size_t v = 0; v < around.size(); ++v) rank[v] = next[v] + jumping / n;
    }
    return rank;
}

}  // namespace

TEST_CASE("PageRank is where the random walk settles") {
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        CAPTURE(seed);
        support::shape s = support::random_small_graph(seed);
        if (seed % 2 == 0) s.add_vertex();
        const std::vector<double> expected = pagerank_by_walking(reference::simple_graph(s));
        REQUIRE(support::difference(cycleratio::pagerank(s.to_compact()).values(), expected, 1e-13)
                    .empty());
    }
    CHECK(cycleratio::pagerank(cycleratio::compact_graph()).size() == 0);
}

TEST_CASE("the centre of a large star, where the walk settles slowest, has its closed form") {
    constexpr std::size_t leaves = 20'000;
    const auto rank = cycleratio::pagerank(support::complete_bipartite(1, leaves).to_compact());
    CHECK(support::is_close(rank[0], (1 + 0.85 * leaves) / (1.85 * (leaves + 1)), 1e-11));
}
