#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <string>
#include <vector>

#include <cycleratio/experiments/spreading.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

/// The chance of each state, which is a letter S, I or R for each vertex.
using sir_states = std::map<std::string, double>;

sir_states exact_sir_step(const reference::adjacency& around, const sir_states& before, double beta,
                          double gamma) {
    sir_states after;
    for (const auto& [state, chance] : before) {
        sir_states partial{{state, chance}};
        for (std::size_t v = 0; v < state.size(); ++v) {
            if (state[v] == 'R') continue;
            double escape = 1;
            for (const std::size_t u : around[v]) escape *= state[u] == 'I' ? 1 - beta : 1;
            const double change = state[v] == 'I' ? gamma : 1 - escape;
            sir_states split;
            for (const auto& [so_far, part] : partial) {
                std::string changed = so_far;
                changed[v] = state[v] == 'I' ? 'R' : 'I';
                if (change < 1) split[so_far] += part * (1 - change);
                if (change > 0) split[changed] += part * change;
            }
            partial = split;
        }
        for (const auto& [next, part] : partial) after[next] += part;
    }
    return after;
}

/// The number ever infected by each step of the first run of a seed. It draws as release 1.1.0
/// does: one number for each row of failing contacts, and with gamma < 1 one for each recovery.
std::vector<double> plain_outbreak(const reference::adjacency& around,
                                   support::vertex_list infected,
                                   const cycleratio::spreading_settings& settings, double beta) {
    cycleratio::detail::random_source random(settings.seed, 0);
    std::sort(infected.begin(), infected.end());
    std::set<std::size_t> reached(infected.begin(), infected.end());
    std::vector<double> curve{static_cast<double>(reached.size())};
    while (curve.size() <= settings.steps) {
        support::vertex_list still_infected;
        support::vertex_list newly_infected;
        for (const std::size_t v : infected) {
            double draw = 0;
            double all_fail = 1;
            bool needs_draw = true;
            for (const std::size_t u : around[v]) {
                if (needs_draw) draw = random.unit();
                all_fail = (needs_draw ? 1 : all_fail) * (1 - beta);
                needs_draw = draw >= all_fail;
                if (needs_draw && reached.insert(u).second) newly_infected.push_back(u);
            }
            if (settings.gamma < 1 && random.unit() >= settings.gamma) still_infected.push_back(v);
        }
        infected = still_infected;
        infected.insert(infected.end(), newly_infected.begin(), newly_infected.end());
        curve.push_back(static_cast<double>(reached.size()));
    }
    return curve;
}

}  // namespace

TEST_CASE("an outbreak equals one that tries each contact in turn with the same draws") {
    support::random_source random(3);
    // The seeds include isolated vertices and a hub, and need more than one round of draws.
    support::shape s = support::random_edges(3000, 4000, random);
    for (std::size_t v = 500; v < 2500; ++v) s.join(0, v);
    const reference::adjacency around = reference::simple_graph(s);
    const auto g = s.to_compact();
    support::vertex_list seeds = support::in_order(s.size);
    seeds.resize(1200);
    std::uint64_t seed = 0;
    for (const double beta : {0.0, 1e-4, 0.003, 0.3, 1.0}) {
        for (const double gamma : {0.0, 0.5, 1.0}) {
            CAPTURE(beta, gamma);
            const cycleratio::spreading_settings settings{beta, gamma, 4, 1, ++seed};
            CHECK(cycleratio::epidemic_spreading(g, seeds, settings).curve ==
                  plain_outbreak(around, seeds, settings, beta));
        }
    }
}

TEST_CASE("SIR has the mean and the standard error of the exact chain on a tiny graph") {
    const support::shape s{6, {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}, {1, 4}, {4, 5}, {2, 5}}};
    for (const auto& [beta, gamma] : {std::pair(0.3, 1.0), {0.15, 0.4}, {0.1, 0.0}, {0.8, 0.9}}) {
        const cycleratio::spreading_settings settings{beta, gamma, 4, 20'000, 7};
        const auto result = cycleratio::epidemic_spreading(s.to_compact(), {3, 0}, settings);
        REQUIRE(result.curve.size() == 5);
        CHECK(result.curve[0] == 2);
        sir_states states{{"ISSISS", 1}};
        for (std::size_t step = 1; step <= settings.steps; ++step) {
            CAPTURE(step);
            states = exact_sir_step(reference::simple_graph(s), states, beta, gamma);
            double mean = 0;
            double mean_square = 0;
            for (const auto& [state, chance] : states) {
                const auto reached =
                    static_cast<double>(6 - std::count(state.begin(), state.end(), 'S'));
                mean += chance * reached;
                mean_square += chance * reached * reached;
            }
            const double error = std::sqrt((mean_square - mean * mean) / 20'000);
            CHECK(std::abs(result.curve[step] - mean) < 4 * error);
            CHECK(support::is_close(result.standard_errors[step], error, 0.15));
        }
    }
}

TEST_CASE("with beta 1 an outbreak is a breadth-first search, and with beta 0 it stays put") {
    const auto path = support::path(6).to_compact();
    const auto sure = cycleratio::epidemic_spreading(path, {1}, {1.0, 1, 5, 3, 1});
    CHECK(sure.curve == std::vector<double>{1, 3, 4, 5, 6, 6});
    CHECK(sure.standard_errors == std::vector<double>(6, 0));
    CHECK(cycleratio::epidemic_spreading(path, {1, 4}, {0.0, 0, 2, 1, 1}).curve ==
          std::vector<double>{2, 2, 2});
}

TEST_CASE("the epidemic threshold of a k-regular graph is 1 / (k - 1), and is the default beta") {
    const auto clique = support::complete(6).to_compact();
    CHECK(cycleratio::epidemic_threshold(clique) == 0.25);
    CHECK(cycleratio::spreading_curve(clique, {0}) ==
          cycleratio::epidemic_spreading(clique, {0}, {0.25, 1, 10, 1000, 1}).curve);
}

TEST_CASE("an outbreak depends on its seed, and not on the order of edges or seeds") {
    support::shape s = support::grid(5, 5);
    const auto forward = cycleratio::spreading_curve(s.to_graph(), {3, 12});
    std::reverse(s.edges.begin(), s.edges.end());
    CHECK(cycleratio::spreading_curve(s.to_graph(), {12, 3}) == forward);
    cycleratio::spreading_settings other;
    other.seed = 2;
    CHECK(cycleratio::epidemic_spreading(s.to_graph(), {3, 12}, other).curve != forward);
}

TEST_CASE("spreading refuses what it is not defined for") {
    const auto ring = support::ring(5).to_compact();
    const auto spread = [&](const cycleratio::spreading_settings& settings) {
        return cycleratio::epidemic_spreading(ring, {0}, settings);
    };
    CHECK_REFUSED(spread({1.5}), "beta is 1.5");
    CHECK_REFUSED(spread({NAN}), "beta is");
    CHECK_REFUSED(spread({0.5, -0.1}), "gamma is -0.1");
    CHECK_REFUSED(spread({0.5, 1, 10, 0}), "at least one run");
    CHECK_THROWS_AS(spread({0.5, 1, SIZE_MAX}), cycleratio::too_large);
    CHECK_REFUSED(cycleratio::spreading_curve(ring, {1, 1}), "seeds repeats");
    CHECK_REFUSED(cycleratio::epidemic_threshold(support::path(2).to_compact()),
                  "no epidemic threshold");
    CHECK_REFUSED(cycleratio::spreading_curve(support::path(3).to_compact(), {0}), "too sparse");
}
