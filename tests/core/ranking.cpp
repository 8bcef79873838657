#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>
#include <random>
#include <vector>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/kendall_tau.hpp>

#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace {

template <class Value>
std::vector<std::size_t> ranking_of(const std::vector<Value>& scores) {
    return cycleratio::ranking(support::graph(scores.size()), scores.data());
}

cycleratio::vertex_map<std::size_t, double> map_of(const std::vector<double>& scores) {
    return cycleratio::degrees(support::graph(scores.size())).with_values(scores);
}

using order = std::vector<std::size_t>;

}  // namespace

TEST_CASE("a ranking is highest first, and ties keep vertex order") {
    CHECK(ranking_of<double>({1, 3, -2, 3, 0}) == order{1, 3, 0, 4, 2});
    CHECK(ranking_of<double>({}).empty());
    CHECK(cycleratio::ranking(cycleratio::degrees(support::path(4).to_graph())) ==
          order{1, 2, 0, 3});
}

TEST_CASE("scores that follow each other within 1e-10 relative are tied") {
    CHECK(ranking_of<double>({1, 1 + 1e-11}) == order{0, 1});
    CHECK(ranking_of<double>({1, 1 + 1e-9}) == order{1, 0});
    CHECK(ranking_of<double>({1e-20, 2e-20}) == order{1, 0});
    CHECK(ranking_of<double>({1, 1 + 8e-11, 1 + 16e-11}) == order{0, 1, 2});
}

TEST_CASE("integer counts are tied only when equal") {
    const std::uint64_t large = std::uint64_t{1} << 60U;
    CHECK(ranking_of<std::uint64_t>({large, large + 1}) == order{1, 0});
}

TEST_CASE("an infinite score is tied with no finite one") {
    const double infinity = std::numeric_limits<double>::infinity();
    CHECK(ranking_of<double>({-infinity, 1, infinity, infinity}) == order{2, 3, 1, 0});
}

TEST_CASE("a NaN has no rank") {
    CHECK_THROWS_AS(ranking_of<double>({1, std::numeric_limits<double>::quiet_NaN()}),
                    std::invalid_argument);
}

TEST_CASE("tied scores are made equal to their median") {
    const auto equalized = [](const std::vector<double>& scores) {
        return cycleratio::equalize_ties(map_of(scores)).values();
    };
    using values = std::vector<double>;
    CHECK(equalized({2.333333333333333, 5, 2.3333333333333335}) == values{7.0 / 3, 5, 7.0 / 3});
    CHECK(equalized({3 + 1e-15, 3, 3 - 1e-15, 3 + 1e-9}) == values{3, 3, 3, 3 + 1e-9});
    CHECK(equalized({}).empty());
    CHECK_THROWS_AS(equalized({std::numeric_limits<double>::quiet_NaN()}), std::invalid_argument);
}

TEST_CASE("making ties equal keeps the ranking and tau, and a second time changes nothing") {
    std::mt19937 random(1);
    for (int round = 0; round < 200; ++round) {
        // Steps of about the tolerance, so that ties form chains and groups nearly touch.
        std::vector<double> values(30);
        std::vector<double> others(30);
        for (double& x : values) {
            x = static_cast<double>(random() % 3) - 1;
            x *= 1 + 0.34e-10 * static_cast<double>(random() % 30);
        }
        for (double& x : others) x = static_cast<double>(random() % 5);
        const auto scores = map_of(values);
        const auto equal = cycleratio::equalize_ties(scores);
        REQUIRE(cycleratio::ranking(equal) == cycleratio::ranking(scores));
        REQUIRE(cycleratio::kendall_tau(equal, map_of(others)) ==
                cycleratio::kendall_tau(scores, map_of(others)));
        REQUIRE(cycleratio::equalize_ties(equal).values() == equal.values());
        const order ranked = cycleratio::ranking(equal);
        for (std::size_t i = 1; i < ranked.size(); ++i) {
            const double drop = equal[ranked[i - 1]] - equal[ranked[i]];
            REQUIRE((drop == 0 || drop > 1e-10));
        }
    }
}

TEST_CASE("counts are not made equal, however close") {
    const std::uint64_t large = std::uint64_t{1} << 50U;
    const auto counts = map_of({0, 0}).with_values<std::uint64_t>({large, large + 1});
    CHECK(cycleratio::equalize_ties(counts).values() == counts.values());
    const auto doubles = cycleratio::equalize_ties(counts.as_doubles());
    CHECK(doubles.holds_counts());
    CHECK(doubles[1] - doubles[0] == 1);
}

TEST_CASE("many scores of every sign and size rank as a stable sort has them") {
    std::mt19937 random(1);
    const std::vector<double> scales{0, -0.0, 1, -1, 1e-300, -1e300, 1e-9};
    std::vector<double> scores(3000);
    for (double& score : scores) {
        const double step = random() % 2 == 0 ? 1 : 0x1p-28;
        score = scales[random() % scales.size()] * (1 + step * static_cast<double>(random() % 50));
    }
    order expected(scores.size());
    std::iota(expected.begin(), expected.end(), std::size_t{0});
    std::stable_sort(expected.begin(), expected.end(),
                     [&](std::size_t a, std::size_t b) { return scores[b] < scores[a]; });
    CHECK(ranking_of(scores) == expected);
}
