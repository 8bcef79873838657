#include <algorithm>
#include <vector>

#include <cycleratio/experiments/closeness.hpp>
#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/mean_distance.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

/// The number of vertices stands for no path.
std::vector<support::vertex_list> floyd_distances(const reference::adjacency& around) {
    const std::size_t n = around.size();
    std::vector<support::vertex_list> distance(n, support::vertex_list(n, n));
    for (std::size_t v = 0; v < n; ++v) {
        for (const std::size_t u : around[v]) distance[v][u] = 1;
    }
    for (std::size_t via = 0; via < n; ++via) {
        for (support::vertex_list& row : distance) {
            for (std::size_t v = 0; v < n; ++v) {
                row[v] = std::min(row[v], row[via] + distance[via][v]);
            }
        }
    }
    return distance;
}

double floyd_mean_distance(const reference::adjacency& around) {
    const std::size_t n = around.size();
    const std::vector<support::vertex_list> distance = floyd_distances(around);
    double sum = 0;
    double pairs = 0;
    for (std::size_t v = 0; v < n; ++v) {
        for (std::size_t u = 0; u < v; ++u) {
            if (distance[v][u] == n) continue;
            sum += static_cast<double>(distance[v][u]);
            ++pairs;
        }
    }
    return sum / pairs;
}

std::vector<double> floyd_closeness(const reference::adjacency& around) {
    const std::size_t n = around.size();
    const std::vector<support::vertex_list> distance = floyd_distances(around);
    std::vector<double> closeness(n, 0);
    for (std::size_t v = 0; v < n; ++v) {
        double sum = 0;
        double reached = 0;
        for (std::size_t u = 0; u < n; ++u) {
            if (u == v || distance[v][u] == n) continue;
            sum += static_cast<double>(distance[v][u]);
            ++reached;
        }
        if (reached > 0) closeness[v] = reached / sum * reached / static_cast<double>(n - 1);
    }
    return closeness;
}

double clustering_by_pairs(const reference::adjacency& around) {
    double sum = 0;
    for (const auto& neighbors : around) {
        std::size_t joined = 0;
        for (const std::size_t u : neighbors) {
            for (const std::size_t v : neighbors) joined += around[u].count(v);
        }
        const auto degree = static_cast<double>(neighbors.size());
        if (joined > 0) sum += static_cast<double>(joined) / (degree * (degree - 1));
    }
    return sum / static_cast<double>(around.size());
}

}  // namespace

TEST_CASE("mean distance, closeness and clustering equal those over all pairs") {
    for (std::uint64_t seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const std::size_t n = 5 + random.below(140);
        const support::shape s = support::random_edges(n, n / 2 + random.below(4 * n), random);
        const auto g = s.to_compact();
        const reference::adjacency around = reference::simple_graph(s);
        REQUIRE(support::is_close(cycleratio::mean_distance(g), floyd_mean_distance(around)));
        CHECK_CLOSE(cycleratio::closeness(g).values(), floyd_closeness(around));
        REQUIRE(support::is_close(cycleratio::mean_clustering(g), clustering_by_pairs(around)));
    }
}

TEST_CASE("a path of n has mean distance (n + 1) / 3, which samples come close to") {
    const auto path = support::path(599).to_compact();
    CHECK(cycleratio::mean_distance(path) == 200);
    CHECK(cycleratio::approximate_mean_distance(path, 599, 1) == 200);
    const double estimate = cycleratio::approximate_mean_distance(path, 100, 1);
    CHECK(support::is_close(estimate, 200, 0.08));
    CHECK(estimate != cycleratio::approximate_mean_distance(path, 100, 2));
}

TEST_CASE("sampled closeness is near the exact one, and equal to it in a small component") {
    support::shape s = support::grid(20, 20);
    const std::size_t end_of_path = s.add_vertex();
    s.join_by_chain(end_of_path, s.add_vertex(), 3);
    s.add_vertex();
    const auto g = s.to_compact();
    const auto exact = cycleratio::closeness(g);
    const auto estimate = cycleratio::approximate_closeness(g, 100, 1);
    for (std::size_t v = 0; v < s.size; ++v) {
        REQUIRE(support::is_close(estimate[v], exact[v], v < end_of_path ? 0.15 : 0));
    }
    CHECK(estimate[0] != exact[0]);
    CHECK(estimate[0] != cycleratio::approximate_closeness(g, 100, 2)[0]);
    CHECK(cycleratio::approximate_closeness(support::complete(5).to_compact(), 1, 1).values() ==
          std::vector<double>(5, 1));
    CHECK(cycleratio::closeness(support::shape{1, {}}.to_compact())[0] == 0);
    CHECK(cycleratio::closeness(cycleratio::compact_graph()).size() == 0);
    CHECK_REFUSED(cycleratio::approximate_closeness(g, 0, 1), "at least one sample");
}

TEST_CASE("a mean over nothing is refused") {
    CHECK_REFUSED(cycleratio::mean_distance(support::shape{3, {}}.to_compact()), "no edges");
    CHECK_REFUSED(cycleratio::mean_clustering(cycleratio::compact_graph()), "no vertices");
    CHECK_REFUSED(cycleratio::approximate_mean_distance(support::ring(3).to_compact(), 0, 1),
                  "at least one sample");
}
