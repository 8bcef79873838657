// The shortest cycles through edges, against brute force, known shapes and real networks.
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/edge_list.hpp>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/data.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"
#include "support/threads.hpp"

namespace {

template <class Map>
reference::edge_values by_edge(const Map& map) {
    reference::edge_values values;
    for (const auto& [u, v, value] : map) values[{u, v}] = static_cast<double>(value);
    REQUIRE(values.size() == map.size());
    return values;
}

/// Hubs, chains, twins and bipartite parts, by turns.
support::shape graph_for_edges(std::uint64_t seed) {
    support::random_source random(seed);
    switch (seed % 4) {
        case 0:
            return support::renumbered(support::random_around_hubs(random), random);
        case 1:
            return support::with_twins(support::random_around_hubs(random), random);
        case 2:
            return support::random_bipartite(5, 6, 9 + random.below(8), random);
        default:
            return support::random_small_graph(seed);
    }
}

void check_edge_functions(const support::shape& shape, const reference::edge_facts& facts) {
    const support::graph g = shape.to_graph();
    REQUIRE(by_edge(cycleratio::edge_girth(g)) == facts.girth);
    REQUIRE(by_edge(cycleratio::edge_cycle_number(g)) == facts.number);
    REQUIRE(cycleratio::edge_cycle_length_histogram(g) == facts.histogram);
    REQUIRE(reference::sorted_cycles(cycleratio::edge_shortest_cycles(g)) == facts.shortest);
}

/// The kernels, with each threshold at one of its extremes.
void check_edge_kernels(const support::shape& shape, const reference::edge_facts& facts,
                        unsigned threads, support::random_source& random) {
    namespace kernels = cycleratio::detail;
    const auto either = [&](auto low, auto high) { return random.below(2) == 0 ? low : high; };
    kernels::tuning tuned;
    tuned.steps_per_thread = 1;
    tuned.steps_per_chunk = either(1.0, 200.0);
    tuned.most_unranked_degree = either(0U, 1000U);
    tuned.longest_lone_search = either(either(0U, 6U), 64U);
    tuned.steps_per_arc_before_blocks = either(0.0, 1e18);
    tuned.arcs_per_probed_node = either(0U, 1000U);
    tuned.most_cycles_in_small_bundle = either(1.0, 0x1p32);
    kernels::job job(support::on_threads(threads), tuned);
    const cycleratio::compact_graph compact = shape.to_compact();
    const kernels::csr& g = *csr_of(compact);
    const kernels::csr edges = kernels::edges_in_order(g, job);

    std::vector<std::size_t> girths;
    std::vector<double> numbers;
    for (const auto& [edge, girth] : facts.girth) {
        girths.push_back(static_cast<std::size_t>(girth));
        numbers.push_back(facts.number.at(edge));
    }
    REQUIRE(kernels::edge_girths(g, edges, job) == girths);
    REQUIRE(kernels::edge_cycle_numbers(g, edges, job) == numbers);
}

}  // namespace

TEST_CASE("the cycles of edges are those of brute force") {
    for (std::uint64_t seed = 0; seed < 1200; ++seed) {
        CAPTURE(seed);
        const support::shape shape = graph_for_edges(seed);
        const reference::edge_facts facts(shape);
        check_edge_functions(shape, facts);
        support::random_source random(~seed);
        for (int trial = 0; trial < 3; ++trial) check_edge_kernels(shape, facts, 1, random);
    }
}

TEST_CASE("the cycles of edges are those of a plain listing on larger graphs", "[threads]") {
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const support::shape shape = support::random_skewed(200, 330, seed % 3, random);
        const reference::edge_facts facts(shape, reference::shortest_cycles_of_edges(shape));
        check_edge_functions(shape, facts);
        for (const unsigned threads : {1U, 2U, 7U}) {
            check_edge_kernels(shape, facts, threads, random);
        }
    }
}

TEST_CASE("hubs on no short cycle own the cycles of their edges") {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        support::shape shape{3, {}};
        for (int path = 0; path < 40; ++path) {
            const std::size_t hub = random.below(3);
            shape.join_by_chain(hub, (hub + 1) % 3, 2 + random.below(3));
        }
        for (std::uint64_t chord = 0; chord < seed % 5; ++chord) {
            shape.join(random.below(shape.size), random.below(shape.size));
        }
        shape = support::shape_of(support::renumbered(shape, random).to_compact());
        const reference::edge_facts facts(shape, reference::shortest_cycles_of_edges(shape));
        check_edge_functions(shape, facts);
        check_edge_kernels(shape, facts, 1, random);
    }
}

TEST_CASE("the cycles through one edge start with its endpoints, in the order given") {
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        CAPTURE(seed);
        const support::shape shape = graph_for_edges(seed);
        const support::graph g = shape.to_graph();
        reference::edge_facts facts(shape);
        for (const auto& [u, v] : shape.edges) {
            if (u == v) continue;
            const auto cycles = cycleratio::shortest_cycles_through_edge(g, u, v);
            REQUIRE(reference::sorted_cycles(cycles) ==
                    reference::sorted_cycles(facts.shortest_through[std::minmax(u, v)]));
            for (const auto& cycle : cycles) REQUIRE((cycle[0] == u && cycle[1] == v));
            std::map<std::size_t, double> counts;
            for (const auto& cycle : cycles) ++counts[cycle.size()];
            REQUIRE(cycleratio::cycle_length_histogram_through_edge(g, u, v) == counts);
        }
    }
}

TEST_CASE("S is within S_E, and a vertex's girth is the least non-zero girth of its edges") {
    for (std::uint64_t seed = 0; seed < 20; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const support::graph g = support::random_edges(400, 600 + 30 * seed, random).to_graph();
        const auto of_vertices = reference::sorted_cycles(cycleratio::shortest_cycles(g));
        const auto of_edges = reference::sorted_cycles(cycleratio::edge_shortest_cycles(g));
        CHECK(std::includes(of_edges.begin(), of_edges.end(), of_vertices.begin(),
                            of_vertices.end()));

        std::vector<std::size_t> least(num_vertices(g), 0);
        for (const auto& [source, target, girth] : cycleratio::edge_girth(g)) {
            for (const std::size_t v : {source, target}) {
                if (girth != 0 && (least[v] == 0 || girth < least[v])) least[v] = girth;
            }
        }
        CHECK(least == cycleratio::vertex_girth(g).values());
    }
}

TEST_CASE("the cycles of a necklace's edges are counted and not listed") {
    const std::map<std::size_t, double> histogram{{4, 1000}, {2002, std::ldexp(1, 1000)}};
    CHECK(cycleratio::edge_cycle_length_histogram(support::necklace(1000).to_graph()) == histogram);

    const support::graph g = support::necklace(2000).to_graph();
    CHECK_THROWS_AS(cycleratio::edge_cycle_length_histogram(g), std::overflow_error);
    CHECK_THROWS_AS(cycleratio::edge_cycle_number(g), std::overflow_error);
    CHECK_THROWS_AS(cycleratio::edge_shortest_cycles(g), cycleratio::too_large);
    const std::vector<std::size_t> girths = cycleratio::edge_girth(g).values();
    CHECK(std::count(girths.begin(), girths.end(), 4) == 8000);
    CHECK(std::count(girths.begin(), girths.end(), 4002) == 2);
    std::size_t visits = 0;
    cycleratio::for_each_edge_shortest_cycle(g, [&](const auto&) { return ++visits < 3000; });
    CHECK(visits == 3000);
}

TEST_CASE("an edge may be on more triangles than 16 bits count, in its cycle number too") {
    support::shape book{2, {{0, 1}}};
    for (std::size_t page = 0; page < 70'000; ++page) book.join_by_chain(0, 1, 1);
    const auto number = cycleratio::edge_cycle_number(book.to_graph());
    CHECK(number(1, 0) == 70'000);
    CHECK(number(0, 2) == 1);
}

TEST_CASE("an edge map has each edge once, in either order, and refuses other pairs") {
    const support::graph g =
        support::shape{5, {{2, 0}, {1, 2}, {0, 1}, {1, 0}, {3, 2}, {3, 3}}}.to_graph();
    const cycleratio::edge_map<std::size_t, std::size_t> girth = cycleratio::edge_girth(g);
    CHECK(girth.values() == std::vector<std::size_t>{3, 3, 3, 0});
    CHECK(girth.begin()[1].source == 0);
    CHECK(girth.begin()[1].target == 2);
    CHECK(girth(2, 1) == 3);
    CHECK(girth.at(2, 3) == 0);
    for (const auto& [u, v] : support::edge_pairs{{0, 3}, {3, 3}, {4, 0}, {0, 9}, {9, 9}}) {
        CHECK_FALSE(girth.contains(u, v));
        CHECK_THROWS_AS(girth(u, v), std::out_of_range);
        CHECK_THROWS_AS(cycleratio::shortest_cycles_through_edge(g, u, v), std::out_of_range);
    }
    CHECK(cycleratio::shortest_cycles_through_edge(g, 3, 2).empty());
    CHECK(cycleratio::edge_cycle_number(support::graph()).empty());
    CHECK(cycleratio::edge_map<int, double>().empty());
}

TEST_CASE("an output map gets a value for every edge descriptor, and 0 for a loop") {
    const std::vector<std::pair<std::size_t, std::size_t>> pairs{{0, 1}, {1, 2}, {2, 0},
                                                                 {1, 0}, {2, 3}, {3, 3}};
    const std::vector<int> expected{3, 3, 3, 3, 0, 0};

    struct bond {
        int ring_size = -1;
    };
    boost::adjacency_list<boost::vecS, boost::vecS, boost::bidirectionalS, boost::no_property, bond>
        molecule(pairs.begin(), pairs.end(), 4);
    cycleratio::edge_girth(molecule, get(&bond::ring_size, molecule));
    std::vector<int> written;
    for (const auto e : boost::make_iterator_range(edges(molecule))) {
        written.push_back(molecule[e].ring_size);
    }
    CHECK(written == expected);

    const boost::edge_list<decltype(pairs.begin())> only_edges(pairs.begin(), pairs.end());
    written.assign(pairs.size(), -1);
    cycleratio::edge_girth(only_edges, boost::make_iterator_property_map(
                                           written.begin(), get(boost::edge_index, only_edges)));
    CHECK(written == expected);

    const std::vector<std::vector<int>> lists{{1, 2}, {2}, {3}, {}};
    std::map<std::pair<int, int>, double> numbers;
    cycleratio::edge_cycle_number(lists, boost::make_assoc_property_map(numbers));
    CHECK(numbers == decltype(numbers){{{0, 1}, 1}, {{0, 2}, 1}, {{1, 2}, 1}, {{2, 3}, 0}});
}

TEST_CASE("an output map of edges is not written if a count does not fit it") {
    const support::graph g = support::complete_bipartite(2, 300).to_graph();
    std::map<support::graph::edge_descriptor, std::uint8_t> numbers;
    CHECK_THROWS_AS(cycleratio::edge_cycle_number(g, boost::make_assoc_property_map(numbers)),
                    std::overflow_error);
    CHECK(numbers.empty());
}

TEST_CASE("a graph whose midpoints cannot be numbered is refused") {
    using cycleratio::detail::require_subdividable;
    constexpr std::uint64_t half = std::uint64_t{1} << 30U;
    CHECK_NOTHROW(require_subdividable(half, half - 1));
    CHECK_THROWS_AS(require_subdividable(3, half), cycleratio::too_large);
    CHECK_THROWS_AS(require_subdividable(half + 1, half - 1), cycleratio::too_large);
}

TEST_CASE("the cycles of edges in molecules, glasses and networks are the expected ones",
          "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("edge_cycles")) {
        CAPTURE(row.at("file"));
        const support::graph g = support::read_pairs(support::data_path(row.at("file"))).to_graph();
        const std::vector<std::size_t> girth = cycleratio::edge_girth(g).values();
        const std::vector<double> number = cycleratio::edge_cycle_number(g).values();
        CHECK(girth.size() == std::stoul(row.at("edges")));
        CHECK(std::count(girth.begin(), girth.end(), 0) == std::stol(row.at("bridges")));
        CHECK(std::accumulate(girth.begin(), girth.end(), std::size_t{0}) ==
              std::stoul(row.at("sum_of_girths")));
        CHECK(std::inner_product(number.begin(), number.end(), number.begin(), 0.0) ==
              std::stod(row.at("sum_of_squared_cycle_numbers")));
        const auto histogram = support::parse_pairs(row.at("cycles_by_length"));
        CHECK(cycleratio::edge_cycle_length_histogram(g) == histogram);
        std::map<std::size_t, double> listed;
        cycleratio::for_each_edge_shortest_cycle(g, [&](const auto& c) { ++listed[c.size()]; });
        CHECK(listed == histogram);
    }
}
