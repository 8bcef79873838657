#include <cmath>
#include <list>
#include <optional>
#include <vector>

#include <cycleratio/degree_indices.hpp>
#include <cycleratio/experiments/kendall_tau.hpp>

#include "support/catch.hpp"
#include "support/random_shapes.hpp"

namespace {

/// Eq. 7, pair by pair.
std::optional<double> tau_over_all_pairs(const std::vector<int>& x, const std::vector<int>& y) {
    double concordant = 0;
    double discordant = 0;
    double tied_in_x = 0;
    double tied_in_y = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const int product = (x[i] - x[j]) * (y[i] - y[j]);
            concordant += product > 0 ? 1 : 0;
            discordant += product < 0 ? 1 : 0;
            tied_in_x += x[i] == x[j] && y[i] != y[j] ? 1 : 0;
            tied_in_y += x[i] != x[j] && y[i] == y[j] ? 1 : 0;
        }
    }
    const double untied = concordant + discordant;
    if (untied + tied_in_x == 0 || untied + tied_in_y == 0) return std::nullopt;
    return (concordant - discordant) / std::sqrt((untied + tied_in_x) * (untied + tied_in_y));
}

}  // namespace

TEST_CASE("tau equals the count over all pairs") {
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        std::vector<int> x(random.below(60));
        std::vector<int> y(x.size());
        for (std::vector<int>* scores : {&x, &y}) {
            const std::uint64_t distinct = 1 + random.below(30);
            for (int& score : *scores) score = static_cast<int>(random.below(distinct)) - 5;
        }
        const std::optional<double> expected = tau_over_all_pairs(x, y);
        const std::optional<double> tau = cycleratio::kendall_tau(x, y);
        REQUIRE(tau.has_value() == expected.has_value());
        REQUIRE(std::abs(tau.value_or(0) - expected.value_or(0)) < 1e-14);
    }
}

TEST_CASE("tau is 1 for the same order, -1 for the reverse, and absent for a constant") {
    CHECK(cycleratio::kendall_tau({1, 2, 2, 5}, {0, 7, 7, 8}) == 1.0);
    CHECK(cycleratio::kendall_tau(std::list<int>{1, 2, 3}, {3, 2, 1}) == -1.0);
    CHECK_FALSE(cycleratio::kendall_tau({1, 2, 3}, {4, 4, 4}));
    CHECK_FALSE(cycleratio::kendall_tau({1}, {2}));
}

TEST_CASE("tau ties scores that differ only by rounding") {
    CHECK(cycleratio::kendall_tau({1, 1 + 1e-12, 2}, {5, 5, 6}) == 1.0);
    CHECK_FALSE(cycleratio::kendall_tau({1, 1 + 1e-12}, {5, 6}));
}

TEST_CASE("tau refuses scores that do not pair up, and NaN") {
    CHECK_REFUSED(cycleratio::kendall_tau({1, 2}, {1, 2, 3}), "x has 2 values and y has 3");
    CHECK_REFUSED(cycleratio::kendall_tau({1, NAN}, {1, 2}), "NaN");
    const auto three = cycleratio::degrees(support::path(3).to_compact());
    const auto four = cycleratio::degrees(support::path(4).to_compact());
    CHECK_REFUSED(cycleratio::kendall_tau(three, four), "share only 3");
}
