#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

#include <Eigen/Eigenvalues>

#include <cycleratio/experiments/pinning.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

using cycleratio::detail::pinning_tuning;

std::vector<double> dense_pinning_curve(const support::shape& s, const support::vertex_list& order,
                                        const std::vector<std::size_t>& pin_counts) {
    const reference::adjacency around = reference::simple_graph(s);
    const auto size = static_cast<Eigen::Index>(s.size);
    Eigen::MatrixXd laplacian(size, size);
    for (Eigen::Index i = 0; i < size; ++i) {
        const auto& row = around[order[static_cast<std::size_t>(i)]];
        for (Eigen::Index j = 0; j < size; ++j) {
            laplacian(i, j) = -static_cast<double>(row.count(order[static_cast<std::size_t>(j)]));
        }
        laplacian(i, i) = static_cast<double>(row.size());
    }
    std::vector<double> curve;
    for (const std::size_t pins : pin_counts) {
        const Eigen::Index left = size - static_cast<Eigen::Index>(pins);
        const Eigen::MatrixXd block = laplacian.bottomRightCorner(left, left);
        const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(block, Eigen::EigenvaluesOnly);
        curve.push_back(1 / solver.eigenvalues()[0]);
    }
    return curve;
}

/// The curve for Q = 1 ... `last`, or a sample of them, by the methods that the thresholds choose.
std::vector<double> curve_with(const support::shape& s, const support::vertex_list& order,
                               std::size_t last, const pinning_tuning& thresholds,
                               std::optional<std::size_t> samples = {}) {
    namespace detail = cycleratio::detail;
    detail::job job({});
    const detail::pinning_problem problem(*csr_of(s.to_compact()), {order.begin(), order.end()},
                                          thresholds, job);
    std::vector<double> curve =
        detail::pinned_eigenvalues(problem, detail::pin_counts(s.size, last, samples), job);
    for (double& each : curve) each = 1 / each;
    return curve;
}

pinning_tuning without_complete_factors() {
    pinning_tuning thresholds;
    thresholds.most_fill = -1;
    return thresholds;
}

void require_both_factors_match_dense(const support::shape& s, const support::vertex_list& order,
                                      const cycleratio::pinning_settings& settings) {
    const auto complete = cycleratio::pinning_control(s.to_compact(), order, settings);
    const std::vector<double> expected = dense_pinning_curve(s, order, complete.pinned);
    REQUIRE_CLOSE(complete.curve, expected, 1e-8);
    REQUIRE_CLOSE(curve_with(s, order, complete.pinned.back(), without_complete_factors()),
                  expected, 1e-8);
}

/// A core with cliques and tails of much the same size on it, whose modes are nearly equal.
support::shape core_with_whiskers(support::random_source& random) {
    constexpr std::size_t core = 40;
    support::shape s = support::ring(core);
    for (const auto& [u, v] : support::random_edges(core, 160, random).edges) s.join(u, v);
    for (int whisker = 0; whisker < 12; ++whisker) {
        const support::shape piece = whisker % 2 == 0 ? support::complete(7) : support::path(3);
        for (const auto& [u, v] : piece.edges) s.join(s.size + u, s.size + v);
        s.join(random.below(core), s.size);
        s.size += piece.size;
    }
    return s;
}

double path_eigenvalue(double free_vertices) {
    return std::pow(2 * std::sin(std::acos(-1.0) / (4 * free_vertices + 2)), 2);
}

}  // namespace

TEST_CASE("pinning equals a dense eigensolver, down to the last free vertex") {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        CAPTURE(seed);
        support::shape s = support::random_small_graph(seed);
        support::random_source random(seed, 1);
        for (std::size_t v = 1; v < s.size; ++v) s.join(v, random.below(v));
        require_both_factors_match_dense(s, support::shuffled(s.size, random), {s.size - 1, {}});
    }
}

TEST_CASE("pinning follows the lowest mode as it moves among nearly equal ones") {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const support::shape s = core_with_whiskers(random);
        require_both_factors_match_dense(
            s, seed == 0 ? support::in_order(s.size) : support::shuffled(s.size, random), {});
    }
}

TEST_CASE("a clique with Q pins has the eigenvalue Q") {
    const auto clique = support::complete(10).to_compact();
    CHECK_CLOSE(cycleratio::pinning_curve(clique, support::in_order(10)), {1, 1 / 2.0, 1 / 3.0});
    CHECK(support::is_close(cycleratio::pinning_efficiency(clique, support::in_order(10)),
                            11 / 18.0));
}

TEST_CASE("the eigenvalue of a long path is right, although it is below 1e-9") {
    const support::shape s = support::path(60'000);
    for (const pinning_tuning& thresholds : {pinning_tuning(), without_complete_factors()}) {
        CHECK_CLOSE(curve_with(s, support::in_order(s.size), 2, thresholds),
                    {1 / path_eigenvalue(59'999), 1 / path_eigenvalue(59'998)});
    }
}

TEST_CASE("a fan pinned at its hub converges, although its eigenvalues crowd at 1") {
    support::shape fan = support::path(5002);
    for (std::size_t v = 2; v < fan.size; ++v) fan.join(0, v);
    for (const pinning_tuning& thresholds : {pinning_tuning(), without_complete_factors()}) {
        CHECK_CLOSE(curve_with(fan, support::in_order(fan.size), 2, thresholds),
                    {1, 1 / (1 + path_eigenvalue(5000))});
    }
}

TEST_CASE("a ring lattice under a hub converges without a complete factor") {
    support::shape s{3001, {}};
    for (std::size_t v = 0; v < 3000; ++v) {
        s.join(0, 1 + v);
        for (const std::size_t reach : {1U, 2U}) s.join(1 + v, 1 + (v + reach) % 3000);
    }
    pinning_tuning few_steps = without_complete_factors();
    few_steps.most_iterations = 600;
    const support::vertex_list order = support::in_order(s.size);
    CHECK_CLOSE(curve_with(s, order, 2, few_steps), curve_with(s, order, 2, {}));
}

TEST_CASE("sampled pinning solves the Q that it names, and says that it sampled") {
    const auto g = support::grid(20, 20).to_compact();
    support::random_source random(1);
    const support::vertex_list order = support::shuffled(400, random);
    const auto whole = cycleratio::pinning_control(g, order);
    const auto sampled = cycleratio::pinning_control(g, order, {{}, 6});
    CHECK_FALSE(whole.is_sampled);
    CHECK(sampled.is_sampled);
    REQUIRE(sampled.pinned == support::vertex_list{1, 4, 16, 20, 40, 60, 80, 100, 120});
    for (std::size_t i = 0; i < sampled.pinned.size(); ++i) {
        CHECK(support::is_close(sampled.curve[i], whole.curve[sampled.pinned[i] - 1], 1e-8));
    }
    CHECK(support::is_close(sampled.efficiency, whole.efficiency, 0.1));

    const auto oversampled = cycleratio::pinning_control(g, order, {{}, 500});
    CHECK_FALSE(oversampled.is_sampled);
    CHECK(oversampled.efficiency == whole.efficiency);
}

TEST_CASE("sampled eigenvalues are within 1e-3 of a dense eigensolver's, by either factor") {
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const support::shape s = core_with_whiskers(random);
        const support::vertex_list order =
            seed == 0 ? support::in_order(s.size) : support::shuffled(s.size, random);
        const std::vector<double> expected =
            dense_pinning_curve(s, order, cycleratio::detail::pin_counts(s.size, 60, 12));
        for (pinning_tuning thresholds : {pinning_tuning(), without_complete_factors()}) {
            thresholds.least_vertices_for_fewer_digits = 0;
            CHECK_CLOSE(curve_with(s, order, 60, thresholds, 12), expected, 1e-3);
        }
    }
}

TEST_CASE("more samples are solved more precisely, and all Q to 1e-9") {
    const auto tolerances = [](std::size_t samples) {
        return cycleratio::detail::tolerances_for(
            cycleratio::detail::pin_counts(10'000, {}, samples), 10'000);
    };
    CHECK(tolerances(16).growth == 1e-3);
    CHECK(tolerances(1000).growth < 1e-4);
    CHECK(tolerances(1000).residual < tolerances(16).residual);
    CHECK(tolerances(3000).growth == 1e-9);
    CHECK(tolerances(3000).residual == 1e-9);
}

TEST_CASE("an eigenvalue that does not converge is an error") {
    pinning_tuning impatient;
    impatient.most_iterations = 2;
    CHECK_THROWS_WITH(curve_with(support::grid(6, 6), support::in_order(36), 10, impatient),
                      message_has("did not converge"));
}

TEST_CASE("pinning refuses what it is not defined for") {
    const auto ring = support::ring(10).to_compact();
    const support::vertex_list order = support::in_order(10);
    CHECK_REFUSED(cycleratio::pinning_curve(support::ring(3).to_compact(), {0, 1, 2}), "too small");
    CHECK_REFUSED(
        cycleratio::pinning_curve(support::shape{10, support::ring(9).edges}.to_compact(), order),
        "has 2 components");
    CHECK_REFUSED(cycleratio::pinning_curve(ring, {0, 1, 2}), "lacks 7");
    CHECK_REFUSED(cycleratio::pinning_control(ring, order, {10, {}}), "max_pinned is 10");
    CHECK_REFUSED(cycleratio::pinning_control(ring, order, {0, {}}), "max_pinned is 0");
    CHECK_REFUSED(cycleratio::pinning_control(ring, order, {{}, 0}), "at least one sample");
}

TEST_CASE("the low-fill order holds each vertex once where a hub's neighbours add up past 2^31") {
    // Eigen leaves out a hub of more than 10 √V neighbours, so the graph must be large.
    support::shape s = support::grid(800, 800);
    const std::size_t hub = s.add_vertex();
    for (std::size_t v = hub - 4000; v < hub; ++v) s.join(v, hub);
    cycleratio::detail::job job({});
    auto order = cycleratio::detail::minimum_degree_order(
        cycleratio::detail::transposed(*csr_of(s.to_compact()), job));
    CHECK(order.back() == hub);
    std::sort(order.begin(), order.end());
    const support::vertex_list all = support::in_order(s.size);
    CHECK(std::equal(order.begin(), order.end(), all.begin(), all.end()));
}
