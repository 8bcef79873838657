// What results promise: lifetime, lookups, and working with BGL's own maps and algorithms.
#include <cstdint>
#include <iterator>
#include <map>
#include <sstream>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include <boost/graph/filtered_graph.hpp>
#include <boost/graph/graphviz.hpp>
#include <boost/graph/sequential_vertex_coloring.hpp>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/shapes.hpp"

TEST_CASE("results outlive their graph, and parts outlive their result") {
    const auto graph = [] { return support::figure_1().to_graph(); };
    double sum = 0;
    for (const double r : cycleratio::cycle_ratio(graph()).values()) sum += r;
    CHECK(sum == Approx(27.25));
    sum = 0;
    for (const auto entry : cycleratio::cycle_number_matrix(graph()).row(0)) sum += entry.count;
    CHECK(sum == 12);
    std::size_t vertex_sum = 0;
    for (const std::size_t v : cycleratio::shortest_cycles_through(graph(), 6)[0]) vertex_sum += v;
    CHECK(vertex_sum == 2 + 5 + 6 + 7);
}

TEST_CASE("lists, cycles and rows are random-access ranges") {
    const support::graph g = support::figure_1().to_graph();
    const auto list = cycleratio::shortest_cycles(g);
    const auto row = cycleratio::cycle_number_matrix(g).row(0);
    CHECK(list.begin()[5].size() == 4);
    CHECK(std::prev(list.end())->size() == 4);
    CHECK(row.begin()[1].count == 3);
#ifdef __cpp_lib_ranges
    static_assert(std::random_access_iterator<decltype(list.begin())>);
    static_assert(std::random_access_iterator<decltype(list[0].begin())>);
    static_assert(std::random_access_iterator<decltype(row.begin())>);
#endif
}

TEST_CASE("a copy of a vertex_map shares its storage") {
    const auto ratio = cycleratio::cycle_ratio(support::ring(5).to_graph());
    static_assert(
        std::is_same_v<decltype(ratio), const cycleratio::vertex_map<std::size_t, double>>);
    cycleratio::vertex_map<std::size_t, double> copy;
    CHECK(copy.empty());
    copy = ratio;
    CHECK(copy.values().data() == ratio.values().data());
    CHECK(get(copy, 4U) == 5);
    CHECK(boost::get(copy, 4U) == 5);
    CHECK(ratio.with_values(std::vector<int>{1, 2, 3, 4, 5})[2] == 3);
    CHECK(cycleratio::degrees(support::path(3).to_graph()).as_doubles().values() ==
          std::vector<double>{1, 2, 1});
    CHECK_THROWS_AS(ratio.with_values(std::vector<int>{1}), std::invalid_argument);
}

TEST_CASE("an unknown descriptor is out of range") {
    const support::graph g = support::ring(5).to_graph();
    CHECK_FALSE(cycleratio::degrees(g).contains(5));
    CHECK_THROWS_AS(cycleratio::degrees(g)[5], std::out_of_range);
    CHECK_THROWS_AS(cycleratio::degrees(g)[std::size_t{1} << 32U], std::out_of_range);
    CHECK_THROWS_AS(cycleratio::shortest_cycles_through(g, 5), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::cycle_length_histogram_through(g, 5), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::cycle_number_matrix(g)(0, 5), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::cycle_number_matrix(g).row(5), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::shortest_cycles(g)[1], std::out_of_range);
}

TEST_CASE("cycle numbers are ranked as counts, tied only when equal") {
    // Each joint is on 2^40 long cycles; the end joint 0 is on one diamond, and joint 1 on two.
    const support::graph g = support::necklace(40).to_graph();
    const auto number = cycleratio::cycle_number(g);
    CHECK(cycleratio::ranking(number).front() == 3);
    CHECK(cycleratio::ranking(g, number).front() == 3);
    CHECK(cycleratio::ranking(number.as_doubles()).front() == 3);
}

TEST_CASE("values go into bundled properties, iterator maps, associative maps and arrays") {
    struct city {
        double score = -1;
        int core = -1;
    };
    const support::shape shape = support::figure_1();
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, city> g(
        shape.edges.begin(), shape.edges.end(), shape.size);
    cycleratio::options opts;
    cycleratio::cycle_ratio(g, get(&city::score, g));
    cycleratio::coreness(g, get(&city::core, g), opts);
    CHECK(g[3].score == 2.5);
    CHECK(g[9].score == 0);
    CHECK(g[3].core == 3);
    CHECK(cycleratio::ranking(g, get(&city::score, g)).front() == 2);

    std::vector<float> floats(shape.size);
    cycleratio::betweenness(
        g, boost::make_iterator_property_map(floats.begin(), get(boost::vertex_index, g)));
    CHECK(floats[2] == 21.5F);
    std::map<std::size_t, unsigned> by_key;
    cycleratio::cycle_number(g, boost::make_assoc_property_map(by_key));
    CHECK(by_key.size() == shape.size);
    CHECK(by_key[3] == 3);
    std::vector<long> array(shape.size);
    cycleratio::vertex_girth(g, array.data());
    CHECK(array[6] == 4);
}

TEST_CASE("an output map is left alone when the call fails") {
    const support::graph star = support::complete_bipartite(300, 1).to_graph();
    const std::vector<std::uint8_t> untouched(301, 9);
    std::vector<std::uint8_t> bytes = untouched;
    CHECK_THROWS_AS(cycleratio::degrees(star, bytes.data()), std::overflow_error);
    cycleratio::options opts;
    opts.progress = [](double done) { return done < 1; };
    CHECK_THROWS_AS(cycleratio::coreness(star, bytes.data(), opts), cycleratio::cancelled);
    CHECK(bytes == untouched);
}

TEST_CASE("results are input to BGL's algorithms and to write_graphviz") {
    const support::graph g = support::figure_1().to_graph();
    const auto ratio = cycleratio::cycle_ratio(g);
    BOOST_CONCEPT_ASSERT((boost::ReadablePropertyMapConcept<decltype(ratio), std::size_t>));

    std::ostringstream dot;
    boost::write_graphviz(dot, g, boost::make_label_writer(ratio));
    CHECK_THAT(dot.str(), message_has("3[label=2.5]"));

    std::vector<std::size_t> order = cycleratio::ranking(ratio);
    std::vector<std::size_t> color(order.size());
    CHECK(boost::sequential_vertex_coloring(g, order.data(), color.data()) == 4);

    struct is_on_cycle {
        cycleratio::vertex_map<std::size_t, double> ratio;
        bool operator()(std::size_t v) const { return get(ratio, v) > 0; }
    };
    const boost::filtered_graph on_cycles(g, boost::keep_all{}, is_on_cycle{ratio});
    CHECK(cycleratio::degrees(on_cycles).size() == 8);
}
