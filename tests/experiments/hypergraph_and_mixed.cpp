#include <cmath>
#include <string>
#include <vector>

#include <cycleratio/cycle_ratio.hpp>
#include <cycleratio/degree_indices.hpp>
#include <cycleratio/edge_cycles.hpp>
#include <cycleratio/experiments/hypergraph_cycle_ratio.hpp>
#include <cycleratio/experiments/mixed_index.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/shapes.hpp"

TEST_CASE("the hypergraph of Fig. 1's shortest cycles has Fig. 1's ratios") {
    const auto r = cycleratio::hypergraph_cycle_ratio(
        {{3, 6, 7, 8}, {1, 2, 3}, {1, 2, 4}, {1, 2, 5}, {1, 3, 4}, {2, 3, 4}});
    CHECK(r.keys() == support::vertex_list{1, 2, 3, 4, 5, 6, 7, 8});
    CHECK_CLOSE(r.values(), {47 / 12.0, 47 / 12.0, 17 / 3.0, 2.5, 1.5, 3.25, 3.25, 3.25});
}

TEST_CASE(
    "a repeated member counts once, a repeated hyperedge twice, and an empty one not at all") {
    const std::vector<std::vector<std::string>> groups{{"b", "a", "b"}, {}, {"a", "b"}, {"a"}};
    const auto r = cycleratio::hypergraph_cycle_ratio(groups);
    CHECK(r.keys() == std::vector<std::string>{"b", "a"});
    CHECK_CLOSE(r.values(), {1 + 2 / 3.0, 2});
    CHECK(cycleratio::hypergraph_cycle_ratio(std::vector<support::vertex_list>()).empty());
}

TEST_CASE("the shortest cycles of the edges serve as hyperedges") {
    // A prism: every vertex is on a triangle, so only S_E has the three squares.
    const support::shape prism{
        6, {{0, 1}, {1, 2}, {2, 0}, {3, 4}, {4, 5}, {5, 3}, {0, 3}, {1, 4}, {2, 5}}};
    const auto r =
        cycleratio::hypergraph_cycle_ratio(cycleratio::edge_shortest_cycles(prism.to_graph()));
    CHECK_CLOSE(r.values(), std::vector<double>(6, (3 + 4 + 4) / 3.0));
}

TEST_CASE("the mixed index ranks the vertices on no cycle by degree") {
    const auto g = support::figure_1().to_compact();
    const auto mixed =
        cycleratio::mixed_index(cycleratio::cycle_ratio(g), cycleratio::degrees(g), 0.01);
    CHECK_CLOSE(std::vector{mixed[3], mixed[8], mixed[9]}, {2.53, 0.03, 0.01});
}

TEST_CASE("the mixed index refuses other vertices, and never gives infinity") {
    const auto degrees = cycleratio::degrees(support::ring(4).to_compact());
    const auto others = cycleratio::degrees(support::ring(3).to_compact());
    CHECK_REFUSED(cycleratio::mixed_index(degrees, others, 1), "share only 3");
    CHECK_REFUSED(cycleratio::mixed_index(degrees, degrees, NAN), "must be finite");
    CHECK_THROWS_AS(cycleratio::mixed_index(degrees, degrees, 1e308), std::overflow_error);
}
