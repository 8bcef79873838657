#include <cmath>
#include <cstdint>
#include <map>
#include <vector>

#include <cycleratio/degree_indices.hpp>
#include <cycleratio/experiments/monotonicity.hpp>
#include <cycleratio/experiments/shuffled_ranking.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/shapes.hpp"

TEST_CASE("a shuffled ranking moves only ties, and gives each of their orders equally often") {
    const auto g = support::path(6).to_compact();
    const std::vector<double> scores{0.3, 2, 0.1 + 0.2, 0, 0.3, 0};
    std::map<support::vertex_list, int> times_drawn;
    for (std::uint64_t seed = 0; seed < 6000; ++seed) {
        ++times_drawn[cycleratio::shuffled_ranking(g, scores, seed)];
    }
    REQUIRE(times_drawn.size() == 12);
    for (const auto& [order, times] : times_drawn) {
        std::vector<double> ranked_scores;
        for (const std::size_t v : order) ranked_scores.push_back(scores[v]);
        CHECK_CLOSE(ranked_scores, (std::vector<double>{2, 0.3, 0.3, 0.3, 0, 0}));
        CHECK(std::abs(times - 500) < 100);
    }
}

TEST_CASE("a seed keeps its shuffled ranking") {
    const auto degrees = cycleratio::degrees(support::path(8).to_compact());
    CHECK(cycleratio::shuffled_ranking(degrees, 1) == support::vertex_list{1, 2, 3, 6, 5, 4, 0, 7});
    CHECK(cycleratio::shuffled_ranking(degrees, 1, {}) == cycleratio::shuffled_ranking(degrees, 1));
}

TEST_CASE("monotonicity is the squared fraction of the pairs that are not tied") {
    CHECK(cycleratio::monotonicity({3, 1, 2}) == 1);
    CHECK(cycleratio::monotonicity({0.3, 0.1 + 0.2}) == 0);
    // The degrees of a path of 5 are in groups of 2 and 3, so 6 of the 10 pairs are not tied.
    CHECK(support::is_close(
        cycleratio::monotonicity(cycleratio::degrees(support::path(5).to_compact())), 0.36));
    CHECK_REFUSED(cycleratio::monotonicity(std::vector<int>{1}), "at least two");
    CHECK_REFUSED(cycleratio::monotonicity({1, std::nan("")}), "NaN");
}
