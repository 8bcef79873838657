// The calls that a user writes without the manual, and the threads that they are made from.
#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

#include <cycleratio/experiments.hpp>

#include "support/catch.hpp"
#include "support/shapes.hpp"

#ifdef __linux__
#include <pthread.h>
#endif

TEST_CASE("a vector is an output map of the experiments' indices") {
    const cycleratio::compact_graph ring = support::ring(4).to_compact();
    const auto ratio = cycleratio::cycle_ratio(ring);
    std::vector<double> out(4);
    cycleratio::higher_order_cycle_ratio(ring, 2, out);
    CHECK(out == std::vector<double>(4, 4));
    cycleratio::mixed_index(ratio, cycleratio::degrees(ring), 0.5, out);
    CHECK(out == std::vector<double>(4, 5));
    cycleratio::spreading_settings certain;
    certain.beta = 1;
    cycleratio::spreading_influence(ring, certain, out);
    CHECK(out == std::vector<double>(4, 4));
    cycleratio::hypergraph_cycle_ratio({{0, 1, 3}}, out);
    CHECK(out == std::vector<double>{3, 3, 4, 3});
}

TEST_CASE("kendall_tau compares a vertex_map with a vector by its values") {
    const auto degree = cycleratio::degrees(support::complete_bipartite(1, 3).to_compact());
    CHECK(cycleratio::kendall_tau(degree, std::vector<double>{9, 1, 1, 1}) == 1.0);
    CHECK(cycleratio::kendall_tau(std::vector<double>{1, 9, 9, 9}, degree) == -1.0);
}

#ifdef __GNUC__
// `__extension__` lets C++17 take these initialisers of C++20.
#pragma GCC diagnostic push
#pragma GCC diagnostic error "-Wmissing-field-initializers"
TEST_CASE("settings that name one member give no warning, and keep the other defaults") {
    const cycleratio::compact_graph ring = support::ring(4).to_compact();
    const auto ratio = __extension__ cycleratio::cycle_ratio(ring, {.threads = 2});
    const auto pinning = __extension__ cycleratio::pinning_settings{.samples = 2};
    const auto pinning_few = __extension__ cycleratio::pinning_settings{.max_pinned = 2};
    const auto spreading = __extension__ cycleratio::spreading_settings{.runs = 2};
    const auto rewiring = __extension__ cycleratio::rewiring_settings{.seed = 2};
    CHECK(ratio[0] == 4);
    CHECK_FALSE(pinning.max_pinned);
    CHECK_FALSE(pinning_few.samples);
    CHECK_FALSE(spreading.beta);
    CHECK(rewiring.attempts_per_edge == 20);
}
#pragma GCC diagnostic pop
#endif

#ifdef __linux__
TEST_CASE("pinning runs on a thread with 128 KB of stack, as musl gives") {
    struct task {
        cycleratio::compact_graph graph;
        double efficiency;
    };
    const auto pin = [](void* argument) -> void* {
        task& given = *static_cast<task*>(argument);
        cycleratio::pinning_settings one_pin;
        one_pin.max_pinned = 1;
        const auto order = support::in_order(num_vertices(given.graph));
        given.efficiency = cycleratio::pinning_control(given.graph, order, one_pin).efficiency;
        return nullptr;
    };
    // The sizes on each side of the two limits in minimum_degree.hpp.
    const std::size_t size = GENERATE(1024U, 1025U, 4095U, 4096U);
    task ring{support::ring(size).to_compact(), 0};

    pthread_attr_t attributes;
    REQUIRE(pthread_attr_init(&attributes) == 0);
    REQUIRE(pthread_attr_setstacksize(&attributes, std::size_t{128} << 10U) == 0);
    // A guard as large as the stack, so that no overflow can jump over it.
    REQUIRE(pthread_attr_setguardsize(&attributes, std::size_t{128} << 10U) == 0);
    pthread_t thread{};
    REQUIRE(pthread_create(&thread, &attributes, pin, &ring) == 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);

    // A ring with one pin is a path with both ends held, so μ = 4 sin²(π / 2n).
    const double sine = std::sin(std::acos(-1.0) / static_cast<double>(2 * size));
    CHECK(ring.efficiency == Approx(1 / (4 * sine * sine)).epsilon(1e-7));
}
#endif
