#include <stdexcept>
#include <vector>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/graph_concepts.hpp>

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

TEST_CASE("a compact graph refuses a vertex that it does not have") {
    CHECK_THROWS_AS(cycleratio::compact_graph(3, {{0, 3}}), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::compact_graph(3, std::vector<std::pair<int, int>>{{-1, 2}}),
                    std::out_of_range);
    CHECK_THROWS_AS(out_edges(0, cycleratio::compact_graph()), std::out_of_range);
}

TEST_CASE("functions take a compact graph without a copy") {
    const cycleratio::compact_graph g(support::figure_1().to_graph());
    CHECK(&cycleratio::detail::snapshot<cycleratio::compact_graph>(g, {}).graph() ==
          csr_of(g).get());
    CHECK(cycleratio::cycle_ratio(g).values() ==
          cycleratio::cycle_ratio(support::figure_1().to_graph()).values());
}
