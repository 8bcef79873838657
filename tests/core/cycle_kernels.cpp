// Each method of the cycle kernels, forced through `tuning`, against brute force.
#include <cstdint>
#include <limits>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

namespace detail = cycleratio::detail;

/// How many graphs took each path.
struct paths_reached {
    int wedges = 0;
    int kept = 0;
    int bundles = 0;
    int blocks = 0;
};

detail::tuning forcing(bool wedges, bool bundles, bool blocks) {
    detail::tuning tuned;
    tuned.wedge_cost = wedges ? 0 : 1e18;
    tuned.kept_cycles_scale = bundles ? 0 : 1;
    tuned.steps_per_arc_before_blocks = blocks ? 0 : 1e18;
    // Probing for hubs on every level, or on none.
    tuned.arcs_per_probed_node = wedges == bundles ? 0 : 1000;
    tuned.first_mark = blocks ? 1 : std::numeric_limits<std::uint32_t>::max() - 40;
    return tuned;
}

std::vector<double> check_kernels(const support::shape& shape, const reference::cycle_facts& facts,
                                  const detail::tuning& tuned, unsigned threads,
                                  paths_reached& reached) {
    cycleratio::options opts;
    opts.threads = threads;
    detail::job job(opts, tuned);
    const cycleratio::compact_graph compact(shape.to_graph());
    const detail::csr& g = *csr_of(compact);
    const detail::cycle_census census = detail::take_census(g, job);
    reached.wedges += census.has_squares ? 1 : 0;
    reached.kept += census.kept.words() > 0 ? 1 : 0;
    reached.bundles += census.bundle_roots.empty() ? 0 : 1;
    reached.blocks += census.ledger.knows_blocks() ? 1 : 0;

    REQUIRE(detail::girths(census) == facts.girth);
    REQUIRE(detail::cycle_numbers(census) == facts.number);
    std::vector<double> ratios = detail::cycle_ratios(census, job);
    REQUIRE_CLOSE(ratios, facts.ratio, 1e-13);

    std::map<std::size_t, double> histogram;
    census.for_each_count(job, [&](std::size_t length, detail::wide count) {
        histogram[length] += static_cast<double>(count);
    });
    REQUIRE(histogram == facts.histogram);

    const detail::sparse_matrix sparse = detail::build_cycle_matrix(census, job);
    reference::matrix dense = facts.count;
    for (detail::vertex_id i = 0; i < g.size(); ++i) {
        for (detail::vertex_id j = 0; j < g.size(); ++j) dense[i][j] = sparse.at(i, j);
    }
    REQUIRE(dense == facts.count);

    std::vector<reference::cycle> streamed;
    detail::stream_cycles(g, job, [&](detail::slice<detail::vertex_id> cycle) {
        streamed.emplace_back(cycle.begin(), cycle.end());
        return true;
    });
    REQUIRE(reference::sorted_cycles(streamed) == facts.shortest);
    return ratios;
}

}  // namespace

TEST_CASE("wedges, kept cycles, bundles and blocks each give brute force's values") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        CAPTURE(seed);
        const support::shape shape = support::random_small_graph(seed);
        const reference::cycle_facts facts(shape);
        for (const bool wedges : {false, true}) {
            for (const bool bundles : {false, true}) {
                CAPTURE(wedges, bundles);
                check_kernels(shape, facts, forcing(wedges, bundles, seed % 2 == 0), 1, reached);
            }
        }
    }
    CHECK(reached.wedges > 2000);
    CHECK(reached.kept > 2000);
    CHECK(reached.bundles > 2000);
    CHECK(reached.blocks > 2000);
}

TEST_CASE("girths that do not fit the ledger's byte give brute force's values") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        support::shape shape{4, {}};
        for (const auto& [u, v] : support::random_edges(4, 7, random).edges) {
            shape.join_by_chain(u, v, (seed % 2 == 0 ? 83 : 125) + random.below(3));
        }
        shape = support::renumbered(shape, random);
        check_kernels(shape, reference::cycle_facts(shape),
                      forcing(false, seed % 3 == 0, seed % 4 == 0), 1, reached);
    }
    CHECK(reached.kept > 0);
    CHECK(reached.bundles > 0);
}

TEST_CASE("each method gives brute force's values on threads, to the same bit", "[threads]") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        CAPTURE(seed);
        const support::shape shape = support::random_small_graph(seed);
        const reference::cycle_facts facts(shape);
        detail::tuning tuned = forcing(seed % 2 == 0, seed % 3 == 0, seed % 5 == 0);
        tuned.steps_per_thread = tuned.steps_per_chunk = 1;
        cycleratio::options opts;
        opts.threads = 2;
        REQUIRE(detail::work_plan(detail::job(opts, tuned), 2, 4).workers == 2);

        const std::vector<double> alone = check_kernels(shape, facts, tuned, 1, reached);
        REQUIRE(check_kernels(shape, facts, tuned, 2, reached) == alone);
        REQUIRE(check_kernels(shape, facts, tuned, 7, reached) == alone);
    }
    CHECK(reached.wedges > 100);
    CHECK(reached.kept > 100);
    CHECK(reached.bundles > 100);
}

TEST_CASE("one search settles a whole chain, and none is spent on trees") {
    support::shape shape = support::ring(100);
    shape.join_by_chain(50, shape.add_vertex(), 20);
    detail::job job({});
    const cycleratio::compact_graph compact = shape.to_compact();
    detail::girth_ledger ledger(*csr_of(compact), job);
    std::size_t searches = 0;
    detail::for_each_round(*csr_of(compact), ledger, job, 1, [&](const auto& roots) {
        for (const detail::vertex_id root : roots) ledger.settle(root, 100);
        searches += roots.size();
        return true;
    });
    CHECK(searches == 1);
}

TEST_CASE("a search meets a hub from the other side, and does not scan its arcs") {
    support::shape shape = support::ring(6);
    for (int petal = 0; petal < 1000; ++petal) shape.join_by_chain(0, 0, 2);
    detail::job job({});
    const cycleratio::compact_graph compact = shape.to_compact();
    const detail::girth_ledger ledger(*csr_of(compact), job);
    const detail::csr upward = detail::turned_upward(*csr_of(compact), job);
    detail::cycle_search search(*csr_of(compact), upward, ledger, job);
    for (detail::vertex_id root = 1; root < 6; ++root) {
        CHECK(search.run(root, detail::no_cycle).length == 6);
        CHECK(search.steps() < 20);
    }
}

TEST_CASE("wide numbers keep their digits far past the range of double") {
    detail::wide power = 1;
    for (int i = 0; i < 5000; ++i) power = power * 2;
    CHECK(static_cast<double>((power + power * 2) / power) == 3);
    CHECK(static_cast<double>((power + 1) / power) == 1);
    CHECK(static_cast<double>((1 / power + 0) * power) == 1);
    CHECK(static_cast<double>(detail::wide(0x1p128) + 0x1p127) == 0x1.8p128);
    CHECK(static_cast<double>((0 + 1 / power) * power) == 1);
    CHECK(static_cast<double>(detail::wide(0x1p127) + 0x1p127) == 0x1p128);
    CHECK(static_cast<double>(power * 0 + 1) == 1);
    CHECK(power.decimal_exponent() == 1505);
    CHECK(std::isinf(static_cast<double>(power)));
}
