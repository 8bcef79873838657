#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/spreading.hpp>

#include "support/catch.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

std::size_t reached_from(const reference::adjacency& arcs, std::size_t start) {
    std::vector<std::size_t> found{start};
    for (std::size_t next = 0; next < found.size(); ++next) {
        for (const std::size_t u : arcs[found[next]]) {
            if (std::find(found.begin(), found.end(), u) == found.end()) found.push_back(u);
        }
    }
    return found.size();
}

/// Of the final size from each vertex, over all the sets of contacts that may infect.
struct exact_sizes {
    explicit exact_sizes(std::size_t size) : mean(size), mean_square(size) {}

    void add(const reference::adjacency& arcs, double chance) {
        for (std::size_t v = 0; v < mean.size(); ++v) {
            const auto size = static_cast<double>(reached_from(arcs, v));
            mean[v] += chance * size;
            mean_square[v] += chance * size * size;
        }
    }

    void check(const support::shape& s, double beta, double gamma) const {
        constexpr std::size_t runs = 20'000;
        const auto found =
            cycleratio::spreading_influence(s.to_compact(), {beta, gamma, 0, runs, 3});
        for (std::size_t v = 0; v < mean.size(); ++v) {
            CAPTURE(beta, gamma, v, found[v], mean[v]);
            const double variance = std::max(mean_square[v] - mean[v] * mean[v], 0.0);
            CHECK(std::abs(found[v] - mean[v]) <= 4 * std::sqrt(variance / runs) + 1e-9);
        }
    }

    std::vector<double> mean;
    std::vector<double> mean_square;
};

/// The chance that a vertex would infect `hit` given neighbours, and none of `missed` others.
double chance_of_contacts(std::size_t hit, std::size_t missed, double beta, double gamma) {
    double chance = 0;
    for (int steps = 1; steps < 400; ++steps) {
        const double escape = std::pow(1 - beta, steps);
        chance += gamma * std::pow(1 - gamma, steps - 1) * std::pow(1 - escape, hit) *
                  std::pow(escape, missed);
    }
    return chance;
}

}  // namespace

TEST_CASE("with gamma 1, influence is the mean component size over all subsets of the edges") {
    support::random_source random(5);
    for (const double beta : {0.05, 0.3, 0.5, 0.9}) {
        const support::shape s =
            support::shape_of(cycleratio::erdos_renyi_graph(8, 10, random.next()));
        exact_sizes exact(s.size);
        for (std::size_t subset = 0; subset < std::size_t{1} << s.edges.size(); ++subset) {
            support::shape kept{s.size, {}};
            double chance = 1;
            for (std::size_t i = 0; i < s.edges.size(); ++i) {
                const bool is_kept = (subset >> i & 1U) != 0;
                if (is_kept) kept.edges.push_back(s.edges[i]);
                chance *= is_kept ? beta : 1 - beta;
            }
            exact.add(reference::simple_graph(kept), chance);
        }
        exact.check(s, beta, 1);
    }
}

TEST_CASE("with any gamma, influence is the mean reach over all subsets of the arcs") {
    const support::shape s{5, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 0}}};
    const reference::adjacency around = reference::simple_graph(s);
    for (const auto& [beta, gamma] : {std::pair(0.3, 0.5), {0.05, 0.1}, {0.6, 0.95}}) {
        exact_sizes exact(s.size);
        for (std::size_t subset = 0; subset < std::size_t{1} << 2 * s.edges.size(); ++subset) {
            reference::adjacency arcs(s.size);
            double chance = 1;
            std::size_t bit = 0;
            for (std::size_t v = 0; v < s.size; ++v) {
                for (const std::size_t u : around[v]) {
                    if ((subset >> bit++ & 1U) != 0) arcs[v].insert(arcs[v].end(), u);
                }
                chance *= chance_of_contacts(arcs[v].size(), around[v].size() - arcs[v].size(),
                                             beta, gamma);
            }
            exact.add(arcs, chance);
        }
        exact.check(s, beta, gamma);
    }
}

TEST_CASE("influence agrees with simulated outbreaks within their standard errors") {
    // More edges than one draw passes over.
    const auto g = cycleratio::barabasi_albert_graph(400, 3, 3, 1);
    for (const double gamma : {1.0, 0.5}) {
        const cycleratio::spreading_settings settings{0.09, gamma, 120, 2000, 1};
        const auto influence = cycleratio::spreading_influence(g, settings);
        for (const std::size_t v : {0U, 3U, 20U, 150U, 399U}) {
            CAPTURE(gamma, v);
            const auto simulated = cycleratio::epidemic_spreading(g, {v}, settings);
            REQUIRE(simulated.curve[110] == simulated.curve.back());
            // Both are means of as many runs.
            const double error = std::sqrt(2) * simulated.standard_errors.back();
            CHECK(std::abs(influence[v] - simulated.curve.back()) < 4 * error);
        }
    }
}

TEST_CASE("the reach of each vertex of a directed graph is what a plain search finds") {
    namespace detail = cycleratio::detail;
    detail::job job({});
    detail::reach_counter counter;
    for (std::uint64_t seed = 0; seed < 300; ++seed) {
        support::random_source random(seed);
        const std::size_t size = 1 + seed % 40;
        reference::adjacency arcs(size);
        for (std::uint64_t left = random.below(5 * size / 2); left > 0; --left) {
            auto& from = arcs[static_cast<std::size_t>(random.below(size))];
            from.insert(from.end(), static_cast<std::size_t>(random.below(size)));
        }
        const auto for_each_arc = [&](auto add) {
            for (detail::vertex_id v = 0; v < size; ++v) {
                for (const std::size_t u : arcs[v]) add(v, static_cast<detail::vertex_id>(u));
            }
        };
        counter.count(detail::group_arcs(size, job, for_each_arc), job);
        for (detail::vertex_id v = 0; v < size; ++v) {
            CAPTURE(seed, v);
            REQUIRE(counter.reach_of(v) == reached_from(arcs, v));
        }
    }
}

TEST_CASE("an outbreak that is sure to spread, or never recovers, takes its whole component") {
    const auto g = support::shape{6, {{0, 1}, {1, 2}, {3, 4}}}.to_compact();
    const std::vector<double> components{3, 3, 3, 2, 2, 1};
    for (const auto& [beta, gamma] : {std::pair(1.0, 1.0), {1.0, 0.5}, {1e-30, 0.0}}) {
        CHECK(cycleratio::spreading_influence(g, {beta, gamma}).values() == components);
    }
    for (const double gamma : {1.0, 0.5, 0.0}) {
        CHECK(cycleratio::spreading_influence(g, {0.0, gamma}).values() ==
              std::vector<double>(6, 1));
    }
    const auto path = support::path(200'000).to_compact();
    CHECK(cycleratio::spreading_influence(path, {0.5, 0, 0, 1})[7] == 200'000);
    CHECK(cycleratio::spreading_influence(cycleratio::compact_graph(), {0.5}).empty());
}

TEST_CASE("equal tiny chances of infection and recovery pass an edge half the time") {
    const auto edge = support::path(2).to_compact();
    const auto influence = cycleratio::spreading_influence(edge, {1e-20, 1e-20, 0, 10'000});
    CHECK(std::abs(influence[0] - 1.5) < 0.02);
}

TEST_CASE("influence has the defaults of spreading, and depends on the seed, not on edge order") {
    support::shape s = support::complete(6);
    for (const double gamma : {1.0, 0.5}) {
        const auto influence = [&](std::uint64_t seed) {
            return cycleratio::spreading_influence(s.to_graph(), {0.25, gamma, 10, 1000, seed})
                .values();
        };
        const std::vector<double> forward = influence(1);
        CHECK((cycleratio::spreading_influence(s.to_graph()).values() == forward) == (gamma == 1));
        CHECK(influence(2) != forward);
        std::reverse(s.edges.begin(), s.edges.end());
        CHECK(influence(1) == forward);
    }
}

TEST_CASE("influence refuses what spreading does") {
    const auto ring = support::ring(5).to_compact();
    CHECK_REFUSED(cycleratio::spreading_influence(ring, {1.5}), "beta is 1.5");
    CHECK_REFUSED(cycleratio::spreading_influence(ring, {0.5, NAN}), "gamma is");
    CHECK_REFUSED(cycleratio::spreading_influence(ring, {0.5, 1, 10, 0}), "at least one run");
    CHECK_REFUSED(cycleratio::spreading_influence(support::path(3).to_compact()), "too sparse");
}
