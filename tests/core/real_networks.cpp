#include <map>
#include <numeric>
#include <string>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

TEST_CASE("every index has its expected values on the paper's networks", "[data]") {
    if (!support::has_data()) return;
    const auto summary = support::expected_table("summary");
    REQUIRE(summary.size() == 8);
    for (const support::table_row& row : summary) {
        CAPTURE(row.at("network"));
        const support::graph g = support::paper_network(row.at("network")).to_graph();
        const auto table = support::expected_table(row.at("network"));
        const auto expected = [&](const char* name) { return support::column(table, name); };
        CHECK_CLOSE(cycleratio::cycle_ratio(g).values(), expected("cycle_ratio"), 1e-9);
        CHECK_CLOSE(cycleratio::betweenness(g).values(), expected("betweenness"), 1e-9);
        CHECK_CLOSE(cycleratio::vertex_girth(g).values(), expected("girth"), 0);
        CHECK_CLOSE(cycleratio::cycle_number(g).values(), expected("cycle_number"), 0);
        CHECK_CLOSE(cycleratio::degrees(g).values(), expected("degree"), 0);
        CHECK_CLOSE(cycleratio::h_index(g).values(), expected("h_index"), 0);
        CHECK_CLOSE(cycleratio::coreness(g).values(), expected("coreness"), 0);
        CHECK_CLOSE(cycleratio::articulation_ranking(g).values(), expected("articulation_ranking"),
                    0);

        const auto histogram = support::parse_pairs(row.at("cycles_by_length"));
        CHECK(cycleratio::cycle_length_histogram(g) == histogram);
        std::map<std::size_t, double> listed;
        for (const auto cycle : cycleratio::shortest_cycles(g)) ++listed[cycle.size()];
        CHECK(listed == histogram);

        const auto matrix = cycleratio::cycle_number_matrix(g);
        std::vector<double> by_equation_1(matrix.size());
        for (std::size_t i = 0; i < matrix.size(); ++i) {
            for (const auto [j, count] : matrix.row(i)) by_equation_1[i] += count / matrix(j, j);
        }
        CHECK_CLOSE(by_equation_1, expected("cycle_ratio"), 1e-9);
    }
}

TEST_CASE("the large networks have their expected sums, top five and histogram", "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("large")) {
        CAPTURE(row.at("network"));
        const support::shape shape = support::large_network(row.at("network"));
        const cycleratio::compact_graph g = shape.to_compact();
        const auto ratio = cycleratio::cycle_ratio(g);
        double sum = 0;
        double squares = 0;
        for (const double r : ratio.values()) {
            sum += r;
            squares += r * r;
        }
        CHECK(support::is_close(sum, std::stod(row.at("sum_of_ratios"))));
        CHECK(support::is_close(squares, std::stod(row.at("sum_of_squared_ratios"))));
        CHECK(cycleratio::cycle_length_histogram(g) ==
              support::parse_pairs(row.at("cycles_by_length")));
        const auto top_five = support::parse_pairs(row.at("top_5"));
        const std::vector<std::size_t> order = cycleratio::ranking(ratio);
        for (std::size_t place = 0; place < 5; ++place) {
            CHECK(support::is_close(ratio[order[place]], top_five.at(order[place])));
        }

        for (const unsigned threads : {1U, 7U}) {
            CHECK_CLOSE(cycleratio::cycle_ratio(g, support::on_threads(threads)).values(),
                        ratio.values(), 0);
        }
    }
}

TEST_CASE("the networks of few triangles have their expected sums on any threads", "[data]") {
    if (!support::has_data()) return;
    const auto kinds = support::expected_table("kinds");
    REQUIRE(kinds.size() == 6);
    for (const support::table_row& row : kinds) {
        CAPTURE(row.at("network"));
        const support::graph g = support::large_network(row.at("network"), "kinds").to_graph();
        const std::vector<double> r = cycleratio::cycle_ratio(g, support::on_threads(1)).values();
        CHECK(support::is_close(std::accumulate(r.begin(), r.end(), 0.0),
                                std::stod(row.at("sum_of_ratios"))));
        CHECK(support::is_close(std::inner_product(r.begin(), r.end(), r.begin(), 0.0),
                                std::stod(row.at("sum_of_squared_ratios"))));
        CHECK_CLOSE(cycleratio::cycle_ratio(g, support::on_threads(7)).values(), r, 0);
    }
}
