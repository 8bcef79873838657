#include <algorithm>
#include <numeric>
#include <vector>

#include <cycleratio/experiments/percolation.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

std::size_t largest_component(const reference::adjacency& around, std::vector<bool> is_out) {
    std::size_t largest = 0;
    for (std::size_t root = 0; root < around.size(); ++root) {
        std::size_t size = 0;
        for (support::vertex_list stack{root}; !stack.empty();) {
            const std::size_t v = stack.back();
            stack.pop_back();
            if (is_out[v]) continue;
            is_out[v] = true;
            ++size;
            stack.insert(stack.end(), around[v].begin(), around[v].end());
        }
        largest = std::max(largest, size);
    }
    return largest;
}

}  // namespace

TEST_CASE("percolation equals a fresh search after each removal") {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        CAPTURE(seed);
        const support::shape s = support::random_small_graph(seed);
        support::random_source random(seed, 1);
        const support::vertex_list order = support::shuffled(s.size, random);
        const auto size = static_cast<double>(s.size);
        std::vector<bool> is_out(s.size, false);
        std::vector<double> expected;
        for (const std::size_t v : order) {
            is_out[v] = true;
            expected.push_back(
                static_cast<double>(largest_component(reference::simple_graph(s), is_out)) / size);
        }
        REQUIRE_CLOSE(cycleratio::percolation_curve(s.to_compact(), order), expected);
        REQUIRE(support::is_close(cycleratio::robustness(s.to_compact(), order),
                                  std::accumulate(expected.begin(), expected.end(), 0.0) / size));
    }
}

TEST_CASE("a clique has robustness (N - 1) / 2N, and a star without its hub (N - 1) / N²") {
    const support::vertex_list order = support::in_order(10);
    CHECK(cycleratio::robustness(support::complete(10).to_compact(), order) == 0.45);
    CHECK(cycleratio::robustness(support::complete_bipartite(1, 9).to_compact(), order) == 0.09);
}

TEST_CASE("an order must hold each vertex once") {
    const auto g = support::path(3).to_compact();
    CHECK_REFUSED(cycleratio::robustness(g, {0, 1, 1}), "repeats a vertex at position 2");
    CHECK_REFUSED(cycleratio::percolation_curve(g, {2, 0}), "lacks 1 of the graph's 3");
    CHECK_THROWS_AS(cycleratio::robustness(g, {0, 1, 3}), std::out_of_range);
    CHECK_THROWS_AS(cycleratio::robustness(g, std::vector<int>{0, 1, -1}), std::out_of_range);
}

TEST_CASE("a graph with no vertices has an empty percolation curve and no robustness") {
    const cycleratio::compact_graph empty;
    CHECK(cycleratio::percolation_curve(empty, support::vertex_list()).empty());
    CHECK_REFUSED(cycleratio::robustness(empty, support::vertex_list()), "no vertices");
}
