#include <algorithm>
#include <iterator>
#include <random>
#include <set>
#include <stdexcept>
#include <vector>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/copy.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/range/adaptor/reversed.hpp>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/shapes.hpp"

BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<cycleratio::compact_graph>));
BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<cycleratio::compact_graph>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<cycleratio::compact_graph>));

TEST_CASE("a compact graph drops loops and repeats, and lists each edge once") {
    const cycleratio::compact_graph g(6, {{4, 1}, {1, 4}, {2, 2}, {1, 2}, {4, 1}});
    CHECK(boost::num_vertices(g) == 6);
    CHECK(boost::num_edges(g) == 2);
    CHECK(support::shape_of(g).edges == support::edge_pairs{{1, 2}, {1, 4}});
    CHECK(*out_edges(4, g).first == *in_edges(4, g).first);
    CHECK(source(*in_edges(4, g).first, g) == 1);
    CHECK(degree(1, g) == 2);
    CHECK(edge(4, 1, g).second);
    CHECK_FALSE(edge(4, 2, g).second);
    std::vector<int> component(6);
    CHECK(boost::connected_components(g, component.data()) == 4);
}

TEST_CASE("a compact graph's vertices and neighbours can be walked backwards") {
    const cycleratio::compact_graph g(3, {{0, 1}, {0, 2}});
    support::vertex_list backwards;
    for (const std::size_t v : boost::adaptors::reverse(vertices(g))) backwards.push_back(v);
    CHECK(backwards == support::vertex_list{2, 1, 0});
    CHECK(*std::make_reverse_iterator(vertices(g).second) == 2);
    CHECK(*std::prev(adjacent_vertices(0, g).second) == 2);
    CHECK(target(out_edges(0, g).first[1], g) == 2);
}

TEST_CASE("a constant compact graph can be filtered, and copied into an adjacency_list") {
    const cycleratio::compact_graph g = support::path(5).to_compact();
    struct all_but_middle {
        bool operator()(std::size_t v) const { return v != 2; }
    };
    std::vector<int> component(5);
    const auto halves = boost::make_filtered_graph(g, boost::keep_all{}, all_but_middle{});
    CHECK(boost::connected_components(halves, component.data()) == 2);

    support::graph copy;
    boost::copy_graph(g, copy);
    CHECK(support::shape_of(cycleratio::compact_graph(copy)).edges == support::path(5).edges);
}

TEST_CASE("a compact graph refuses a vertex that it does not have") {
    CHECK_THROWS_AS(cycleratio::compact_graph(3, {{0, 3}}), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::compact_graph(3, std::vector<std::pair<int, int>>{{-1, 2}}),
                    std::out_of_range);
    CHECK_THROWS_AS(edge(0, 3, support::ring(3).to_compact()), std::out_of_range);
    CHECK_THROWS_AS(out_edges(0, cycleratio::compact_graph()), std::out_of_range);
}

TEST_CASE("functions take a compact graph without a copy") {
    const cycleratio::compact_graph g(support::figure_1().to_graph());
    CHECK(&cycleratio::detail::snapshot<cycleratio::compact_graph>(g, {}).graph() ==
          csr_of(g).get());
    CHECK(cycleratio::cycle_ratio(g).values() ==
          cycleratio::cycle_ratio(support::figure_1().to_graph()).values());
}

TEST_CASE(
    "lists that are symmetric and sorted, or one change short of it, give their simple graph") {
    std::mt19937 random(1);
    constexpr std::size_t n = 5;
    for (int trial = 0; trial < 2000; ++trial) {
        std::vector<std::vector<std::size_t>> lists(n);
        for (std::size_t v = 0; v < n; ++v) {
            for (std::size_t u = 0; u < v; ++u) {
                if (random() % 2 == 0) continue;
                lists[v].push_back(u);
                lists[u].push_back(v);
            }
        }
        std::vector<std::size_t>& changed = lists[random() % n];
        if (trial % 2 == 1 && !changed.empty()) changed.pop_back();
        if (trial % 4 >= 2) {
            const auto place = static_cast<std::ptrdiff_t>(random() % (changed.size() + 1));
            changed.insert(changed.begin() + place, random() % n);
        }
        std::vector<std::set<std::size_t>> expected(n);
        for (std::size_t v = 0; v < n; ++v) {
            for (const std::size_t u : lists[v]) {
                if (u == v) continue;
                expected[v].insert(u);
                expected[u].insert(v);
            }
        }
        const cycleratio::compact_graph g(lists);
        for (std::size_t v = 0; v < n; ++v) {
            const auto [first, last] = adjacent_vertices(v, g);
            REQUIRE(std::equal(first, last, expected[v].begin(), expected[v].end()));
        }
    }
}
