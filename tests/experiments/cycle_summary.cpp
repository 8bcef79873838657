#include <cstdint>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/random_shapes.hpp"

TEST_CASE("the summary has the results of its four functions") {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        CAPTURE(seed);
        const auto g = support::random_small_graph(seed).to_compact();
        const auto summary = cycleratio::summarize_cycles(g);
        REQUIRE(summary.cycle_ratio.values() == cycleratio::cycle_ratio(g).values());
        REQUIRE(summary.vertex_girth.values() == cycleratio::vertex_girth(g).values());
        REQUIRE(summary.cycle_number.value().values() == cycleratio::cycle_number(g).values());
        REQUIRE(summary.cycle_number.value().holds_counts());
        REQUIRE(summary.cycle_length_histogram == cycleratio::cycle_length_histogram(g));
    }
}

TEST_CASE("a summary of more cycles than a double holds has ratios and girths, and no counts") {
    const auto g = support::necklace(1100).to_compact();
    const auto summary = cycleratio::summarize_cycles(g);
    CHECK(summary.cycle_ratio.values() == cycleratio::cycle_ratio(g).values());
    CHECK(summary.vertex_girth[num_vertices(g) - 1] == 2202);
    CHECK_FALSE(summary.cycle_number.has_value());
    CHECK_FALSE(summary.cycle_length_histogram.has_value());
}
