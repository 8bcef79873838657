#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <vector>

#include <cycleratio/experiments/longer_cycles.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

using length_counts = std::map<std::size_t, double>;

cycleratio::options within_steps(std::uint64_t steps) {
    cycleratio::options opts;
    opts.max_search_steps = steps;
    return opts;
}

std::vector<double> ratios_by_matrix(std::size_t size, const std::vector<reference::cycle>& cycles,
                                     std::size_t k) {
    std::vector<std::set<std::size_t>> lengths(size);
    for (const auto& cycle : cycles) {
        for (const std::size_t v : cycle) lengths[v].insert(cycle.size());
    }
    std::vector<std::vector<double>> matrix(size, std::vector<double>(size, 0));
    for (const auto& cycle : cycles) {
        const auto is_among_first = [&](std::size_t v) {
            return std::distance(lengths[v].begin(), lengths[v].find(cycle.size())) <
                   static_cast<std::ptrdiff_t>(k);
        };
        if (std::none_of(cycle.begin(), cycle.end(), is_among_first)) continue;
        for (const std::size_t i : cycle) {
            for (const std::size_t j : cycle) ++matrix[i][j];
        }
    }
    std::vector<double> ratio(size, 0);
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j) {
            if (matrix[i][j] > 0) ratio[i] += matrix[i][j] / matrix[j][j];
        }
    }
    return ratio;
}

}  // namespace

TEST_CASE("cycle counts and higher ratios equal those from a list of all simple cycles") {
    for (std::uint64_t seed = 0; seed < 350; ++seed) {
        CAPTURE(seed);
        const support::shape s = support::random_small_graph(seed);
        const auto g = s.to_compact();
        const auto cycles = reference::all_simple_cycles(reference::simple_graph(s));
        length_counts counts;
        for (const auto& cycle : cycles) ++counts[cycle.size()];
        REQUIRE(cycleratio::count_cycles(g, SIZE_MAX) == counts);
        counts.erase(counts.upper_bound(6), counts.end());
        REQUIRE(cycleratio::count_cycles(g, 6) == counts);
        for (std::size_t k = 1; k <= 4; ++k) {
            CAPTURE(k);
            REQUIRE_CLOSE(cycleratio::higher_order_cycle_ratio(g, k).values(),
                          ratios_by_matrix(s.size, cycles, k));
        }
    }
}

TEST_CASE("a clique of n has n! / (2 L (n - L)!) cycles of length L") {
    const auto clique = support::complete(7).to_compact();
    CHECK(cycleratio::count_cycles(clique, 6) ==
          length_counts{{3, 35}, {4, 105}, {5, 252}, {6, 420}});
    CHECK(cycleratio::count_cycles(clique, 2).empty());
    CHECK(cycleratio::count_cycles(cycleratio::compact_graph(), 5).empty());
}

TEST_CASE("a long ring with a triangle on it takes linear work and no deep stack") {
    support::shape s = support::ring(100'000);
    s.join_by_chain(0, 0, 2);
    const auto r = cycleratio::higher_order_cycle_ratio(s.to_compact(), 3, within_steps(2'000'000));
    CHECK(r[1] == 99'999.5);
    CHECK(r[0] == 100'002);
}

TEST_CASE("vertices with fewer than k lengths do not keep the search going") {
    const cycleratio::options limit = within_steps(2'000'000);
    const auto two_hubs = support::complete_bipartite(2, 200).to_compact();
    CHECK(support::is_close(cycleratio::higher_order_cycle_ratio(two_hubs, 2, limit)[0], 202));

    support::shape clique_with_triangle = support::complete(20);
    clique_with_triangle.join_by_chain(0, 0, 2);
    CHECK(cycleratio::higher_order_cycle_ratio(clique_with_triangle.to_compact(), 2, limit)[20] >
          2);
}

TEST_CASE("a path that has blocked its own way home is given up") {
    // Corner 2 of a triangle leads into a grid, from which only a long chain leads to corner 1.
    // Squares give those two their second length, so that only corner 0 looks for the long cycle.
    support::shape s = support::ring(3);
    for (const auto& [u, v] : support::grid(9, 9).edges) s.join(3 + u, 3 + v);
    s.size += 81;
    s.join(2, 3);
    s.join_by_chain(1, 4, 60);
    for (const std::size_t corner : {1U, 2U}) s.join_by_chain(corner, corner, 3);
    const auto r = cycleratio::higher_order_cycle_ratio(s.to_compact(), 2, within_steps(2'000'000));
    // It is on one of the two cycles through the chain.
    CHECK(r[0] > 60 / 2.0);
}

TEST_CASE("longer cycles stop at the work limit, and go on when it is raised") {
    const auto clique = support::complete(12).to_compact();
    const cycleratio::options low = within_steps(1000);
    CHECK_THROWS_AS(cycleratio::count_cycles(clique, 6, low), cycleratio::too_large);
    CHECK_THROWS_WITH(cycleratio::higher_order_cycle_ratio(clique, 4, low),
                      message_has("max_search_steps, which is 1000"));
    CHECK(cycleratio::count_cycles(clique, 6, within_steps(1'000'000)).at(6) == 55'440);
}

TEST_CASE("there is no cycle ratio of order 0") {
    CHECK_REFUSED(cycleratio::higher_order_cycle_ratio(support::ring(3).to_compact(), 0),
                  "at least 1");
}

TEST_CASE("the cycles of each length through each vertex are those of brute force") {
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        CAPTURE(seed);
        const support::shape shape = support::random_small_graph(seed);
        const std::size_t max_length = 3 + seed % 7;
        std::map<std::size_t, std::vector<double>> expected;
        for (const auto& cycle : reference::all_simple_cycles(reference::simple_graph(shape))) {
            if (cycle.size() > max_length) continue;
            expected[cycle.size()].resize(shape.size);
            for (const std::size_t v : cycle) ++expected[cycle.size()][v];
        }
        const support::graph g = shape.to_graph();
        const auto totals = cycleratio::count_cycles(g, max_length);
        std::map<std::size_t, std::vector<double>> got;
        for (const auto& [length, counts] : cycleratio::vertex_cycle_counts(g, max_length)) {
            got[length] = counts.values();
            REQUIRE(std::accumulate(got[length].begin(), got[length].end(), 0.0) ==
                    static_cast<double>(length) * totals.at(length));
        }
        REQUIRE(got == expected);
    }
}

TEST_CASE("each vertex of K5 is on 12 cycles of length 5, if the result is allowed its memory") {
    const support::graph g = support::complete(5).to_graph();
    cycleratio::options opts;
    opts.max_result_bytes = 3 * 5 * 8;
    CHECK(cycleratio::vertex_cycle_counts(g, 5, opts).at(5).values() == std::vector<double>(5, 12));
    --opts.max_result_bytes;
    CHECK_THROWS_AS(cycleratio::vertex_cycle_counts(g, 5, opts), cycleratio::too_large);
}
