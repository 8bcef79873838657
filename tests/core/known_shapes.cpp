// Shapes whose answers have a closed form, at sizes that brute force cannot reach.
#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/shapes.hpp"

namespace {

double sum_of(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

}  // namespace

TEST_CASE("a ring of a million has that ratio everywhere, and its matrix is refused") {
    const auto g = support::ring(1'000'000).to_compact();
    CHECK_CLOSE(cycleratio::cycle_ratio(g).values(), std::vector<double>(1'000'000, 1e6), 0);
    CHECK(cycleratio::shortest_cycles(g)[0].size() == 1'000'000);
    CHECK_THROWS_AS(cycleratio::cycle_number_matrix(g), cycleratio::too_large);
    CHECK_THROWS_WITH(cycleratio::cycle_number_matrix(g), message_has("12000000000000 bytes"));
}

TEST_CASE("a path of a million has no cycle, and overflows no stack") {
    const std::size_t n = 1'000'000;
    const auto g = support::path(n).to_compact();
    CHECK(sum_of(cycleratio::cycle_ratio(g).values()) == 0);
    CHECK(cycleratio::shortest_cycles(g).empty());
    CHECK(cycleratio::articulation_ranking(g)[n / 2] == 1);
    CHECK(cycleratio::coreness(g)[n / 2] == 1);
    CHECK(cycleratio::h_index(g)[n / 2] == 2);
    CHECK(cycleratio::betweenness(g)[400'000] == 400'000.0 * 599'999);
}

TEST_CASE("the hubs of K(2, n) have ratio n + 2") {
    const std::size_t n = 100'000;
    support::shape shape = support::complete_bipartite(2, n);
    const auto ratio = cycleratio::cycle_ratio(shape.to_compact());
    CHECK(support::is_close(ratio[0], n + 2));
    CHECK(support::is_close(ratio[1], n + 2));
    CHECK(support::is_close(ratio[2], 2 + 4.0 / n));

    SECTION("triangles on the hubs leave the 4-cycles in S") {
        shape.join_by_chain(0, 0, 2);
        shape.join_by_chain(1, 1, 2);
        CHECK(cycleratio::cycle_length_histogram(shape.to_compact()) ==
              std::map<std::size_t, double>{{3, 2}, {4, 4'999'950'000}});
    }
}

TEST_CASE("two hubs joined by n chains of 3 have ratio 3 n + 2") {
    const std::size_t n = 50'000;
    support::shape shape{2, {}};
    for (std::size_t i = 0; i < n; ++i) shape.join_by_chain(0, 1, 3);
    CHECK(support::is_close(cycleratio::cycle_ratio(shape.to_compact())[1], 3 * n + 2));
}

TEST_CASE("K(1000) has ratio 3 everywhere") {
    CHECK_CLOSE(cycleratio::cycle_ratio(support::complete(1000).to_compact()).values(),
                std::vector<double>(1000, 3), 1e-12);
}

TEST_CASE("a 1000 x 1000 grid has ratio 4 inside, and 4 on average") {
    const auto ratio = cycleratio::cycle_ratio(support::grid(1000, 1000).to_compact());
    CHECK(ratio[500'500] == 4);
    CHECK(ratio[0] == 2.25);
    CHECK(support::is_close(sum_of(ratio.values()), 4e6));
}

TEST_CASE("a wheel of 4 spokes has ratio 5 at the hub and 2.5 on the rim") {
    support::shape wheel = support::ring(4);
    const std::size_t hub = wheel.add_vertex();
    for (std::size_t v = 0; v < hub; ++v) wheel.join(hub, v);
    CHECK_CLOSE(cycleratio::cycle_ratio(wheel.to_compact()).values(), {2.5, 2.5, 2.5, 2.5, 5});
}

TEST_CASE("a necklace of k diamonds has 2^k long cycles, which are counted and not listed") {
    const int k = GENERATE(5, 70, 2000);
    const auto diamonds = static_cast<std::size_t>(k);
    const auto g = support::necklace(diamonds).to_compact();
    const std::size_t clasp = 3 * diamonds + 1;
    const double small = std::ldexp(1.0, -k);
    const auto ratio = cycleratio::cycle_ratio(g);
    CHECK(support::is_close(ratio[clasp], 1 + 2 / (1 + small) + (3 * k - 1) / (1 + 2 * small),
                            1e-12));
    CHECK(cycleratio::vertex_girth(g)[clasp] == 2 * diamonds + 2);

    if (k < 1024) {
        CHECK(cycleratio::cycle_number(g)[clasp] == std::ldexp(1.0, k));
        CHECK(cycleratio::cycle_length_histogram_through(g, clasp) ==
              std::map<std::size_t, double>{{2 * diamonds + 2, std::ldexp(1.0, k)}});
        const auto matrix = cycleratio::cycle_number_matrix(g);
        CHECK(matrix(1, 4) == std::ldexp(1.0, k - 2));
        CHECK(matrix(1, 2) == 1);
    } else {
        CHECK_THROWS_AS(cycleratio::cycle_number(g), std::overflow_error);
        CHECK_THROWS_AS(cycleratio::cycle_length_histogram(g), std::overflow_error);
        CHECK_THROWS_AS(cycleratio::cycle_length_histogram_through(g, clasp), std::overflow_error);
        CHECK_THROWS_AS(cycleratio::cycle_number_matrix(g), std::overflow_error);
        CHECK_THROWS_WITH(cycleratio::shortest_cycles(g), message_has("1e606 bytes"));
    }
    if (k > 60) {
        CHECK_THROWS_AS(cycleratio::shortest_cycles(g), cycleratio::too_large);
        CHECK_THROWS_AS(cycleratio::shortest_cycles_through(g, clasp), cycleratio::too_large);
    }
}

TEST_CASE("one path beside 2^68 others is not lost") {
    // From vertex 0 to `far`: a row of diamonds, and two plain chains of the same length.
    support::shape shape{1, {}};
    for (const auto& [u, v] : support::row_of_diamonds(68).edges) shape.join(u + 1, v + 1);
    shape.size = 206;
    const std::size_t far = shape.add_vertex();
    shape.join(0, 1);
    shape.join(205, far);
    const std::size_t on_chain = shape.size;
    shape.join_by_chain(0, far, 137);
    shape.join_by_chain(0, far, 137);
    const auto matrix = cycleratio::cycle_number_matrix(shape.to_compact());
    CHECK(matrix(on_chain, on_chain + 137) == 1);
    CHECK(matrix(on_chain, 1) == 0x1p68);
    CHECK(matrix(1, 1) == 0x1p69);
}

TEST_CASE("betweenness on a 35 x 35 grid is right, though its path counts pass 2^64") {
    const auto value = cycleratio::betweenness(support::grid(35, 35).to_compact());
    CHECK(support::is_close(value[17 * 35 + 17], 30469.592166, 1e-10));
    CHECK(support::is_close(sum_of(value.values()), 16'743'300, 1e-12));
}

TEST_CASE("the i-th inner joint of a row of k diamonds has betweenness 9 i (k - i) + 1") {
    const std::size_t k = GENERATE(70U, 2000U);
    const auto value = cycleratio::betweenness(support::row_of_diamonds(k).to_compact());
    std::vector<double> got;
    std::vector<double> expected;
    for (std::size_t i = 1; i < k; ++i) {
        got.push_back(value[3 * i]);
        expected.push_back(static_cast<double>(9 * i * (k - i) + 1));
    }
    CHECK_CLOSE(got, expected, 1e-13);
}

TEST_CASE("loops and repeated edges change no index") {
    support::shape ring = support::ring(4);
    ring.join(1, 0);
    CHECK(cycleratio::betweenness(ring.to_graph()).values() == std::vector<double>(4, 0.5));
    const support::shape triangle{3, {{0, 1}, {1, 2}, {2, 0}, {0, 0}, {1, 2}}};
    CHECK(cycleratio::coreness(triangle.to_graph()).values() == std::vector<std::size_t>(3, 2));
}

TEST_CASE("the hub of a star of 4 leaves adds 3 components, whatever its number") {
    for (std::size_t hub = 0; hub < 5; ++hub) {
        support::shape star{5, {}};
        for (std::size_t v = 0; v < 5; ++v) star.join(hub, v);
        std::vector<std::size_t> expected(5, 0);
        expected[hub] = 3;
        CHECK(cycleratio::articulation_ranking(star.to_graph()).values() == expected);
    }
}
