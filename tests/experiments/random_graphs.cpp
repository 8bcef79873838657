#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

#include <cycleratio/degree_indices.hpp>
#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"

namespace {

/// Checks that `draw(seed)` gives each of `outcomes` graphs as often, within 4 deviations.
template <class Draw>
void check_uniform(std::size_t outcomes, Draw draw) {
    constexpr std::size_t each = 200;
    std::map<support::edge_pairs, double> times;
    for (std::uint64_t seed = 0; seed < each * outcomes; ++seed) {
        ++times[support::shape_of(draw(seed)).edges];
    }
    CHECK(times.size() == outcomes);
    for (const auto& outcome : times) CHECK(std::abs(outcome.second - each) < 4 * std::sqrt(each));
}

std::uint64_t fingerprint(const cycleratio::compact_graph& g) {
    std::uint64_t hash = 0;
    for (const auto& [u, v] : support::shape_of(g).edges) {
        hash = (hash * 1009 + u * 101 + v) % 1'000'003;
    }
    return hash;
}

}  // namespace

// A compact_graph drops loops and repeats, so a full count of edges shows that there were none.
TEST_CASE("each model gives a simple graph of the stated size, however dense") {
    for (std::size_t n = 2; n < 12; ++n) {
        for (std::size_t m = 0; m <= n * (n - 1) / 2; ++m) {
            REQUIRE(num_edges(cycleratio::erdos_renyi_graph(n, m, m)) == m);
        }
        for (std::size_t m = 1; m < n; ++m) {
            REQUIRE(num_edges(cycleratio::barabasi_albert_graph(n, m, m, n)) == m * (n - m));
            REQUIRE(num_edges(cycleratio::barabasi_albert_graph(n, 1, m, n)) == n - 1);
        }
        for (std::size_t z = 0; z < n; z += 2) {
            REQUIRE(num_edges(cycleratio::watts_strogatz_graph(n, z, 1, n)) == n * z / 2);
        }
    }
    CHECK(num_vertices(cycleratio::erdos_renyi_graph(0, 0, 1)) == 0);
}

TEST_CASE("each graph of 4 vertices and 2 edges is as likely") {
    check_uniform(15, [](std::uint64_t seed) { return cycleratio::erdos_renyi_graph(4, 2, seed); });
}

TEST_CASE("preferential attachment leaves 2 / (m + 2) of the vertices with degree m") {
    const auto degrees =
        cycleratio::degrees(cycleratio::barabasi_albert_graph(20'000, 3, 3, 1)).values();
    CHECK(support::is_close(static_cast<double>(std::count(degrees.begin(), degrees.end(), 3)),
                            8000, 0.03));
}

TEST_CASE("a small world's clustering is the lattice's, times (1 - p)³") {
    const auto clustering = [](double p) {
        return cycleratio::mean_clustering(cycleratio::watts_strogatz_graph(5000, 6, p, 1));
    };
    CHECK(support::is_close(clustering(0), 0.6));
    CHECK(support::is_close(clustering(0.2), 0.6 * 0.512, 0.05));
}

TEST_CASE("rewiring keeps every degree") {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        const auto g = support::random_small_graph(seed).to_compact();
        REQUIRE(cycleratio::degrees(cycleratio::rewire(g, seed)).values() ==
                cycleratio::degrees(g).values());
    }
}

TEST_CASE("rewiring makes each of the 12 rings on 5 vertices as likely") {
    const auto ring = support::ring(5).to_compact();
    check_uniform(12, [&](std::uint64_t seed) { return cycleratio::rewire(ring, seed); });
}

TEST_CASE("rewiring takes its attempts and its seed from the settings") {
    const support::graph g = support::grid(7, 7).to_graph();
    const auto rewired = [&](auto how) {
        return support::shape_of(cycleratio::rewire(g, how)).edges;
    };
    CHECK(rewired(cycleratio::rewiring_settings{20, 3}) == rewired(3U));
    CHECK(rewired(cycleratio::rewiring_settings{1, 3}) != rewired(3U));
    CHECK(support::shape_of(cycleratio::rewire(g, {})).edges == rewired(1));
    CHECK(support::shape_of(cycleratio::rewire(g, {5})).edges ==
          rewired(cycleratio::rewiring_settings{5, 1}));
}

TEST_CASE("rewiring ends on a graph that allows no swap, and returns it") {
    for (const support::shape& s : {support::complete(6), support::complete_bipartite(1, 7),
                                    support::path(2), support::shape{3, {}}}) {
        const auto g = s.to_compact();
        CHECK(support::shape_of(cycleratio::rewire(g, 1)).edges == support::shape_of(g).edges);
    }
}

// These were recorded, not derived: they guard against a change in what a seed means.
TEST_CASE("a seed gives the same graph with every compiler and standard library") {
    CHECK(fingerprint(cycleratio::erdos_renyi_graph(50, 100, 3)) == 618489);
    CHECK(fingerprint(cycleratio::barabasi_albert_graph(50, 2, 4, 3)) == 695979);
    CHECK(fingerprint(cycleratio::watts_strogatz_graph(50, 4, 0.3, 3)) == 639878);
    CHECK(fingerprint(cycleratio::rewire(support::grid(7, 7).to_graph(), 3)) == 685548);
}

TEST_CASE("impossible generator arguments are refused") {
    CHECK_REFUSED(cycleratio::erdos_renyi_graph(4, 7, 1), "room for 6 edges");
    CHECK_REFUSED(cycleratio::barabasi_albert_graph(9, 0, 2, 1), "at least one edge");
    CHECK_REFUSED(cycleratio::barabasi_albert_graph(9, 3, 2, 1), "cannot join 3 of 2");
    CHECK_REFUSED(cycleratio::barabasi_albert_graph(3, 3, 3, 1), "leave none");
    CHECK_REFUSED(cycleratio::watts_strogatz_graph(9, 3, 0.5, 1), "must be even");
    CHECK_REFUSED(cycleratio::watts_strogatz_graph(4, 4, 0.5, 1), "no room");
    CHECK_REFUSED(cycleratio::watts_strogatz_graph(9, 4, 1.5, 1), "p is 1.5");
    CHECK_REFUSED(cycleratio::rewire(cycleratio::compact_graph(), {0, 1}), "at least one attempt");
    CHECK_THROWS_AS(cycleratio::erdos_renyi_graph(SIZE_MAX, 1, 1), cycleratio::too_large);
    CHECK_THROWS_AS(cycleratio::erdos_renyi_graph(1'000'000, 1'000'000'000, 1),
                    cycleratio::too_large);
}
