// The calls that a user writes without the manual.
#include <algorithm>
#include <cstddef>
#include <iterator>
#include <map>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace user {

/// A property map with a `put` of its own and no subscript.
struct running_total {
    using key_type = std::size_t;
    using value_type = double;
    using reference = double;
    using category = boost::writable_property_map_tag;
    double* total;
};

inline void put(running_total& map, std::size_t /*v*/, double value) {
    *map.total += value;
}

}  // namespace user

namespace {

/// A triangle on 0, 1 and 2, and a square on 2, 3, 4 and 5.
cycleratio::compact_graph triangle_and_square() {
    return {6, {{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 2}}};
}

const std::vector<double> triangle_and_square_ratios{2.5, 2.5, 6, 3.5, 3.5, 3.5};

}  // namespace

TEST_CASE("a vertex_map is a range of vertices with their values, even as a temporary") {
    std::vector<std::size_t> vertices;
    std::vector<double> ratios;
    for (auto [v, r] : cycleratio::cycle_ratio(triangle_and_square())) {
        vertices.push_back(v);
        ratios.push_back(r);
    }
    CHECK(vertices == support::in_order(6));
    CHECK(ratios == triangle_and_square_ratios);

    const auto ratio = cycleratio::cycle_ratio(triangle_and_square());
    for (auto& [v, r] : ratio) CHECK(ratio.at(v) == r);
    CHECK(std::map<std::size_t, double>(ratio.begin(), ratio.end()).at(2) == 6);
    const auto by_value = [](const auto& a, const auto& b) { return a.second < b.second; };
    CHECK(std::max_element(ratio.begin(), ratio.end(), by_value)->first == 2);
    const auto last = std::prev(cycleratio::degrees(triangle_and_square()).end());
    CHECK(*last == std::pair<std::size_t, std::size_t>(5, 2));
    const cycleratio::vertex_map<int, double> none;
    CHECK(none.begin() == none.end());
#ifdef __cpp_lib_ranges
    static_assert(std::random_access_iterator<decltype(ratio.begin())>);
#endif
}

TEST_CASE("at checks its argument on maps, lists, cycles and matrices") {
    const auto g = triangle_and_square();
    const auto through_4 = cycleratio::shortest_cycles_through(g, 4);
    const auto matrix = cycleratio::cycle_number_matrix(g);
    CHECK(through_4.at(0).at(2) == 2);
    CHECK(matrix.at(2, 2) == 2);
    CHECK_THROWS_AS(cycleratio::cycle_ratio(g).at(6), std::out_of_range);
    CHECK_THROWS_AS(through_4.at(1), std::out_of_range);
    CHECK_THROWS_AS(through_4.at(0).at(4), std::out_of_range);
    CHECK_THROWS_AS(matrix.at(2, 6), std::out_of_range);
}

TEST_CASE("cycles are equal when they have the same edges") {
    const auto g = triangle_and_square();
    const auto all = cycleratio::shortest_cycles(g);
    CHECK(all[0] != all[1]);
    CHECK(all == cycleratio::shortest_cycles(g));
    CHECK(all != cycleratio::shortest_cycles_through(g, 0));
    for (std::size_t v = 0; v < 6; ++v) {
        const auto through = cycleratio::shortest_cycles_through(g, v).at(0);
        CHECK(std::count(all.begin(), all.end(), through) == 1);
    }

    // The 24 orders of four vertices make three squares, each from four starts in two directions.
    std::vector<std::size_t> order = support::in_order(4);
    std::vector<cycleratio::cycle<std::size_t>> squares;
    do {
        const cycleratio::compact_graph ring(4, {{order[0], order[1]},
                                                 {order[1], order[2]},
                                                 {order[2], order[3]},
                                                 {order[3], order[0]}});
        squares.push_back(cycleratio::shortest_cycles_through(ring, order[0]).at(0));
    } while (std::next_permutation(order.begin(), order.end()));
    for (const auto& square : squares) {
        CHECK(std::count(squares.begin(), squares.end(), square) == 8);
        CHECK(square != cycleratio::cycle<std::size_t>());
    }
}

TEST_CASE("a vector gives the scores of a ranking") {
    const auto g = triangle_and_square();
    CHECK(cycleratio::ranking(g, triangle_and_square_ratios) ==
          std::vector<std::size_t>{2, 3, 4, 5, 0, 1});
    CHECK(cycleratio::ranking(g, std::vector<int>{0, 1, 2, 3, 4, 5, 99}).front() == 5);
    CHECK_THROWS_AS(cycleratio::ranking(g, std::vector<double>(5)), std::out_of_range);
    const double array[] = {0, 0, 0, 1, 0, 0};
    CHECK(cycleratio::ranking(g, array).front() == 3);
}

TEST_CASE("a vector is an output map of every index, and is written in place") {
    const auto g = triangle_and_square();
    std::vector<double> out(6, -1);
    const double* const storage = out.data();
    cycleratio::options opts;
    cycleratio::cycle_ratio(g, out, opts);
    CHECK(out == triangle_and_square_ratios);
    cycleratio::cycle_number(g, out);
    CHECK(out == cycleratio::cycle_number(g).values());
    cycleratio::vertex_girth(g, out);
    CHECK(out == std::vector<double>{3, 3, 3, 4, 4, 4});
    cycleratio::degrees(g, out);
    CHECK(out == std::vector<double>{2, 2, 4, 2, 2, 2});
    cycleratio::h_index(g, out);
    CHECK(out == std::vector<double>(6, 2));
    cycleratio::articulation_ranking(g, out);
    CHECK(out == std::vector<double>{0, 0, 1, 0, 0, 0});
    cycleratio::betweenness(g, out);
    CHECK(out == cycleratio::betweenness(g).values());
    cycleratio::coreness(g, out);
    CHECK(out == std::vector<double>(6, 2));
    cycleratio::approximate_betweenness(g, 6, 1, out);
    CHECK(out == cycleratio::betweenness(g).values());
    CHECK(out.data() == storage);
}

TEST_CASE("a vector that is too short or too narrow is left as it was") {
    std::vector<int> too_short(5, -1);
    CHECK_THROWS_WITH(cycleratio::degrees(triangle_and_square(), too_short),
                      message_has("has 5 elements, and none for the vertex 5"));
    CHECK(too_short == std::vector<int>(5, -1));
    std::vector<bool> flags(6, false);
    CHECK_THROWS_AS(cycleratio::degrees(triangle_and_square(), flags), std::overflow_error);
    CHECK(flags == std::vector<bool>(6, false));
}

TEST_CASE("an array and a user's own property map are output maps, also as a template argument") {
    const auto g = triangle_and_square();
    double array[6] = {};
    cycleratio::cycle_ratio(g, array);
    CHECK(array[2] == 6);
    double total = 0;
    const user::running_total map{&total};
    cycleratio::cycle_ratio(g, map);
    cycleratio::cycle_ratio<cycleratio::compact_graph, user::running_total>(g, map);
    CHECK(total == 2 * 21.5);
}
