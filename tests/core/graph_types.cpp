// Every function on every kind of graph.
#include "core/adaptors.hpp"

#include <cycleratio/cycleratio.hpp>

// Here vector_as_graph comes after our header; in the consumer project it comes before. Boost
// itself needs it before filtered_graph.
#include <boost/graph/vector_as_graph.hpp>

#include <boost/graph/adjacency_matrix.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/directed_graph.hpp>
#include <boost/graph/edge_list.hpp>
#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/grid_graph.hpp>
#include <boost/graph/labeled_graph.hpp>
#include <boost/graph/reverse_graph.hpp>
#include <boost/graph/subgraph.hpp>
#include <boost/graph/undirected_graph.hpp>

#include <array>
#include <functional>
#include <list>
#include <set>
#include <string>
#include <vector>

#include "core/same_values.hpp"
#include "core/user_graphs.hpp"
#include "support/catch.hpp"

namespace {

/// Fig. 1 with a loop, an edge repeated in both directions, and a 5-cycle.
support::shape untidy_graph() {
    support::shape shape = support::figure_1();
    shape.edges.insert(shape.edges.end(), {{3, 3}, {1, 0}, {0, 1}});
    shape.join_by_chain(9, 10, 2);
    return shape;
}

template <class Graph>
std::vector<cycleratio::vertex_of<Graph>> fill(Graph& g, const support::shape& shape) {
    std::vector<cycleratio::vertex_of<Graph>> named;
    for (std::size_t v = 0; v < shape.size; ++v) named.push_back(add_vertex(g));
    for (const auto& [u, v] : shape.edges) add_edge(named[u], named[v], g);
    return named;
}

template <class Graph>
void check_mutable_graph() {
    Graph g;
    const auto named = fill(g, untidy_graph());
    check_same_values(g, named, untidy_graph());
}

template <class Graph>
void check_after_removal() {
    Graph g;
    const auto doomed = add_vertex(g);
    const auto named = fill(g, untidy_graph());
    add_edge(doomed, named[5], g);
    clear_vertex(doomed, g);
    remove_vertex(doomed, g);
    check_same_values(g, named, untidy_graph());
}

}  // namespace

TEST_CASE("adjacency lists of each container and direction give the same values") {
    using boost::adjacency_list, boost::vecS, boost::listS, boost::setS;
    using unfilled_index = boost::property<boost::vertex_index_t, int>;
    check_mutable_graph<adjacency_list<vecS, vecS, boost::undirectedS>>();
    check_mutable_graph<adjacency_list<setS, vecS, boost::undirectedS>>();
    check_mutable_graph<adjacency_list<listS, vecS, boost::directedS>>();
    check_mutable_graph<adjacency_list<boost::hash_setS, listS, boost::bidirectionalS>>();
    check_mutable_graph<adjacency_list<vecS, listS, boost::undirectedS, unfilled_index>>();
    check_mutable_graph<adjacency_list<boost::multisetS, setS, boost::directedS>>();
}

TEST_CASE("undirected_graph and directed_graph give the same values after a removal") {
    check_after_removal<boost::undirected_graph<>>();
    check_after_removal<boost::directed_graph<>>();
}

TEST_CASE("Boost's other graphs give the same values") {
    const support::shape shape = untidy_graph();
    const auto& pairs = shape.edges;
    const auto named = support::in_order(shape.size);

    boost::adjacency_matrix<boost::undirectedS> matrix(shape.size);
    for (const auto& [u, v] : pairs) add_edge(u, v, matrix);
    check_same_values(matrix, named, shape);

    const boost::compressed_sparse_row_graph<> rows(boost::edges_are_unsorted_multi_pass,
                                                    pairs.begin(), pairs.end(), shape.size);
    check_same_values(rows, named, shape);

    const boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS> directed(
        pairs.begin(), pairs.end(), shape.size);
    check_same_values(boost::make_reverse_graph(directed), named, shape);

    boost::labeled_graph<support::graph, std::string> labeled;
    for (const std::size_t v : named) labeled.add_vertex(std::to_string(v));
    for (const auto& [u, v] : pairs) {
        add_edge_by_label(std::to_string(u), std::to_string(v), labeled);
    }
    check_same_values(labeled, named, shape);

    std::vector<std::list<int>> lists(shape.size);
    for (const auto& [u, v] : pairs) lists[u].push_back(static_cast<int>(v));
    check_same_values(lists, std::vector<int>(named.begin(), named.end()), shape);

    check_same_values(cycleratio::compact_graph(shape.size, pairs), named, shape);
}

TEST_CASE("an edge_list has the ends of its edges as vertices, however far apart") {
    const support::shape shape = untidy_graph();
    const auto spread = [](std::size_t v) { return static_cast<long long>(v) * 1'000'000'007 - 5; };
    std::vector<std::pair<long long, long long>> pairs;
    for (const auto& [u, v] : shape.edges) pairs.emplace_back(spread(u), spread(v));
    std::vector<long long> named;
    for (std::size_t v = 0; v < shape.size; ++v) named.push_back(spread(v));
    const boost::edge_list<decltype(pairs)::iterator> g(pairs.begin(), pairs.end());
    check_same_values(g, named, shape);
    CHECK(cycleratio::degrees(g).keys() == named);
    std::vector<double> no_place_for_negatives(10);
    CHECK_THROWS_WITH(cycleratio::degrees(g, no_place_for_negatives), message_has("vertex -5"));
}

TEST_CASE("a grid_graph, whose descriptors are arrays, gives the same values") {
    const boost::grid_graph<2> g(boost::array<std::size_t, 2>{{4, 3}});
    check_same_values(g, std::vector(vertices(g).first, vertices(g).second), support::grid(3, 4));
}

TEST_CASE("a subgraph gives the values of its own vertices") {
    using indexed =
        boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                              boost::property<boost::edge_index_t, int>>;
    const support::shape shape = untidy_graph();
    boost::subgraph<indexed> whole(shape.size + 1);
    for (const auto& [u, v] : shape.edges) add_edge(u + 1, v + 1, whole);
    add_edge(0, 1, whole);
    add_edge(0, 7, whole);
    auto& part = whole.create_subgraph();
    for (std::size_t v = 1; v <= shape.size; ++v) add_vertex(v, part);
    check_same_values(part, support::in_order(shape.size), shape);
}

TEST_CASE("a filtered graph gives the values of what it shows") {
    using edge_test = std::function<bool(support::graph::edge_descriptor)>;
    using vertex_test = std::function<bool(std::size_t)>;
    using view = boost::filtered_graph<support::graph, edge_test, vertex_test>;
    const auto all = [](auto) { return true; };
    const support::shape shape = untidy_graph();

    SECTION("with every other vertex hidden") {
        support::shape doubled{2 * shape.size, {}};
        for (const auto& [u, v] : shape.edges) {
            doubled.edges.insert(doubled.edges.end(), {{2 * u + 1, 2 * v + 1}, {2 * u, 2 * v + 1}});
        }
        std::vector<std::size_t> named = support::in_order(shape.size);
        for (std::size_t& v : named) v = 2 * v + 1;
        const support::graph g = doubled.to_graph();
        const view odd(g, all, [](std::size_t v) { return v % 2 == 1; });
        check_same_values(odd, named, shape);
        std::vector<double> by_descriptor(doubled.size, -1);
        cycleratio::cycle_ratio(odd, by_descriptor);
        for (const auto [v, ratio] : cycleratio::cycle_ratio(odd)) {
            CHECK(by_descriptor[v] == ratio);
            CHECK(by_descriptor[v - 1] == -1);
        }
        CHECK(cycleratio::ranking(odd, by_descriptor) ==
              cycleratio::ranking(cycleratio::cycle_ratio(odd)));
        CHECK_THROWS_AS(cycleratio::cycle_ratio(odd)[2], std::out_of_range);
        CHECK_THROWS_AS(cycleratio::shortest_cycles_through(odd, 2), std::out_of_range);
    }
    SECTION("with an edge hidden, and the others shown from one end only") {
        support::graph g = shape.to_graph();
        add_edge(0, 12, g);
        const view upward(
            g,
            [&](auto e) { return source(e, g) < target(e, g) && target(e, g) - source(e, g) < 12; },
            all);
        check_same_values(upward, support::in_order(shape.size), shape);
    }
    SECTION("a 5-path with one end hidden has four values") {
        const support::graph g = support::path(5).to_graph();
        const std::size_t hidden = GENERATE(0U, 4U);
        const view rest(g, all, [&](std::size_t v) { return v != hidden; });
        CHECK(cycleratio::articulation_ranking(rest).values() ==
              std::vector<std::size_t>{0, 1, 1, 0});
    }
}

TEST_CASE("a filtered vector of lists gives the values of what it shows") {
    using lists = std::vector<std::list<std::size_t>>;
    struct avoids_last {
        std::size_t last;
        bool operator()(std::pair<std::size_t, std::size_t> e) const { return e.second != last; }
    };
    const lists g{{1, 3}, {2, 3}, {0}, {}};
    const boost::filtered_graph<lists, avoids_last> view(g, avoids_last{3});
    CHECK(cycleratio::cycle_ratio(view).values() == std::vector<double>{3, 3, 3, 0});
}

TEST_CASE("an adaptor with its functions in namespace boost gives the same values") {
    const support::shape shape = untidy_graph();
    foreign::mesh mesh;
    mesh.links_from.resize(shape.size);
    for (const auto& [u, v] : shape.edges) mesh.links_from[u].emplace_back(u, v);
    check_same_values(mesh, support::in_order(shape.size), shape);
}

TEST_CASE("an adaptor with its functions in the global namespace is a graph") {
    const queued_lists triangle{{1}, {2}, {0}};
    CHECK(cycleratio::cycle_ratio(triangle).values() == std::vector<double>{3, 3, 3});
}

TEST_CASE("a user's own types give the same values") {
    const support::shape shape = untidy_graph();
    user::contacts contacts;
    user::wiring wiring;
    for (std::size_t v = 0; v < shape.size; ++v) {
        contacts.people.push_back("person " + std::to_string(v));
        wiring.pins.push_back({100 - v});
    }
    for (const auto& [u, v] : shape.edges) {
        contacts.knows[contacts.people[u]].push_back(contacts.people[v]);
        wiring.wires.emplace_back(wiring.pins[u], wiring.pins[v]);
    }
    check_same_values(contacts, contacts.people, shape);
    check_same_values(wiring, wiring.pins, shape);
    const auto cycles = cycleratio::shortest_cycles(wiring);
    CHECK(cycles == cycleratio::shortest_cycles(wiring));
    CHECK(cycles[0] != cycles[1]);

    contacts.knows["person 1"].emplace_back("a stranger");
    CHECK_THROWS_AS(cycleratio::degrees(contacts), std::out_of_range);
    wiring.pins.push_back({100});
    CHECK_THROWS_AS(cycleratio::degrees(wiring), std::invalid_argument);
}

TEST_CASE("a row that names a missing vertex is refused") {
    CHECK_THROWS_AS(cycleratio::degrees(std::vector<std::vector<int>>{{1}, {2}}),
                    std::out_of_range);
    CHECK_THROWS_AS(cycleratio::degrees(std::vector<std::vector<int>>{{-1}}), std::out_of_range);
}

TEST_CASE("vectors of edges, of flags and of text are not taken for neighbour lists") {
    using cycleratio::detail::is_graph;
    CHECK(is_graph<std::vector<std::set<unsigned>>>);
    CHECK_FALSE(is_graph<std::vector<std::array<int, 2>>>);
    CHECK_FALSE(is_graph<std::vector<std::vector<bool>>>);
    CHECK_FALSE(is_graph<std::vector<std::string>>);
}
