// Each method of the cycle kernels, forced through `tuning`, against brute force.
#include <cstdint>
#include <limits>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

namespace detail = cycleratio::detail;

/// How many graphs took each path.
using paths_reached = std::map<std::string, int>;

/// Each threshold at one of its extremes.
detail::tuning forcing_at_random(support::random_source& random) {
    const auto either = [&](auto low, auto high) { return random.below(2) == 0 ? low : high; };
    detail::tuning tuned;
    tuned.most_unranked_degree = either(0U, 1000U);
    tuned.far_lookup_cost = either(1e-9, 1e9);
    tuned.fewest_wedges = 0;
    tuned.wedge_cost = either(0.0, either(0.0, 1e18));
    tuned.listed_vertices_per_arc = either(0.0, 1e9);
    tuned.steps_per_chunk = either(20.0, 1e9);
    tuned.most_length_for_double = either(0U, 29U);
    tuned.most_forks_for_double = either(0U, either(2U, 29U));
    tuned.most_cycles_in_small_bundle = either(1.0, 0x1p32);
    tuned.least_twin_fraction = either(0.0, either(0.0, 2.0));
    tuned.waiting_chunks = either(1U, 8U);
    tuned.stored_bundles_scale = either(0.0, either(0.05, 1.0));
    tuned.steps_per_arc_before_blocks = either(0.0, 1e18);
    tuned.arcs_per_probed_node = either(0U, 1000U);
    tuned.first_mark = either(1U, std::numeric_limits<std::uint32_t>::max() - 40);
    return tuned;
}

void note_paths(const detail::cycle_census& census, const detail::csr& g, paths_reached& reached) {
    const auto note = [&](const char* path, bool is_taken) { reached[path] += is_taken ? 1 : 0; };
    note("own numbering", &census.graph() == &g);
    note("renumbered", &census.graph() != &g);
    note("squares", !census.squares.empty());
    note("stored", census.searched.stored.page_count() > 0);
    note("searched again", !census.searched.unstored_roots.empty());
    if (census.searched.stored.page_count() > 0 && !census.searched.unstored_roots.empty()) {
        ++reached["stored in part"];
    }
    note("wide", !census.searched.in_large_bundles.empty());
    note("twins", census.merged.has_twins() &&
                      census.searched.by_length.begin() != census.searched.by_length.end());
    note("blocks", census.searched.blocks.are_known());
}

std::vector<double> check_kernels(const support::shape& shape, const reference::cycle_facts& facts,
                                  const detail::tuning& tuned, unsigned threads,
                                  paths_reached& reached) {
    cycleratio::options opts;
    opts.threads = threads;
    detail::job job(opts, tuned);
    const cycleratio::compact_graph compact = shape.to_compact();
    const detail::csr& g = *csr_of(compact);
    detail::cycle_census census = detail::take_census(csr_of(compact), job);
    note_paths(census, g, reached);

    REQUIRE(detail::girths(census, job) == facts.girth);
    REQUIRE(detail::cycle_numbers(census, job) == facts.number);
    REQUIRE(detail::cycles_by_length(census) == facts.histogram);
    std::vector<double> ratios = detail::cycle_ratios(std::move(census), job);
    REQUIRE_CLOSE(ratios, facts.ratio, 1e-13);

    const detail::sparse_matrix sparse = detail::build_cycle_matrix(g, job);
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

void check_all_reached(paths_reached reached, int times) {
    for (const char* path : {"own numbering", "renumbered", "squares", "stored", "searched again",
                             "wide", "blocks", "twins"}) {
        CAPTURE(path);
        CHECK(reached[path] >= times);
    }
}

support::shape small_graph(std::uint64_t seed) {
    support::random_source random(seed);
    if (seed % 4 == 0) {
        const support::shape shape = support::random_around_hubs(random);
        return support::renumbered(seed % 8 == 0 ? support::with_twins(shape, random) : shape,
                                   random);
    }
    const support::shape shape = support::random_small_graph(seed);
    return seed % 4 == 1 && shape.edges.size() < 20 ? support::with_twins(shape, random) : shape;
}

}  // namespace

TEST_CASE("each method gives brute force's values") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 4000; ++seed) {
        const support::shape shape = small_graph(seed);
        const reference::cycle_facts facts(shape);
        support::random_source random(~seed);
        for (int trial = 0; trial < 4; ++trial) {
            CAPTURE(seed, trial);
            check_kernels(shape, facts, forcing_at_random(random), 1, reached);
        }
    }
    check_all_reached(reached, 300);
}

TEST_CASE("each method agrees with a plain listing on graphs with hubs, too large to try all") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 90; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        const support::shape shape = support::random_skewed(200, 330, seed % 3, random);
        const reference::cycle_facts facts(shape.size, reference::shortest_cycles_of_edges(shape));
        check_kernels(shape, facts, forcing_at_random(random), 1, reached);
    }
    CHECK(reached.count("stored in part") == 1);
    check_all_reached(reached, 10);
}

TEST_CASE("girths of several hundred give brute force's values") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        support::shape shape{4, {}};
        for (const auto& [u, v] : support::random_edges(4, 7, random).edges) {
            shape.join_by_chain(u, v, (seed % 2 == 0 ? 83 : 125) + random.below(3));
        }
        shape = support::renumbered(shape, random);
        check_kernels(shape, reference::cycle_facts(shape), forcing_at_random(random), 1, reached);
    }
    CHECK(reached["stored"] > 0);
    CHECK(reached["searched again"] > 0);
}

TEST_CASE("each method gives brute force's values on threads, to the same bit", "[threads]") {
    paths_reached reached;
    for (std::uint64_t seed = 0; seed < 240; ++seed) {
        CAPTURE(seed);
        const support::shape shape = small_graph(seed);
        const reference::cycle_facts facts(shape);
        support::random_source random(~seed);
        detail::tuning tuned = forcing_at_random(random);
        tuned.steps_per_thread = tuned.steps_per_chunk = 1;
        cycleratio::options opts;
        opts.threads = 2;
        REQUIRE(detail::work_plan(detail::job(opts, tuned), 2, 4).workers == 2);

        const std::vector<double> alone = check_kernels(shape, facts, tuned, 1, reached);
        REQUIRE(check_kernels(shape, facts, tuned, 2, reached) == alone);
        REQUIRE(check_kernels(shape, facts, tuned, 7, reached) == alone);
    }
    check_all_reached(reached, 3);
}

TEST_CASE("an edge may be on more triangles than 16 bits count", "[threads]") {
    constexpr std::size_t pages = 70'000;
    support::shape book{2, {{0, 1}}};
    for (std::size_t page = 0; page < pages; ++page) book.join_by_chain(0, 1, 1);
    const cycleratio::compact_graph g = book.to_compact();
    CHECK(cycleratio::cycle_number(g)[0] == pages);
    const auto ratio = cycleratio::cycle_ratio(g);
    CHECK(support::is_close(ratio[1], pages + 2));
    CHECK(support::is_close(ratio[2], 1 + 2.0 / pages));
    CHECK(cycleratio::cycle_number_matrix(g)(0, 1) == pages);
}

TEST_CASE("twins on long cycles multiply their count past the range of double") {
    // Each of 400 sets of 8 twins joins two paths, whose middles have the whole ring as girth.
    constexpr std::size_t sets = 400;
    support::shape shape{3 * sets, {}};
    for (std::size_t set = 0; set < sets; ++set) {
        shape.join(3 * set, 3 * set + 1);
        shape.join(3 * set + 1, 3 * set + 2);
        for (int twin = 0; twin < 8; ++twin) {
            shape.join_by_chain(3 * set + 2, 3 * (set + 1) % (3 * sets), 1);
        }
    }
    const cycleratio::compact_graph compact = shape.to_compact();
    detail::tuning tuned;
    tuned.wedge_cost = 0;
    detail::job job({}, tuned);
    detail::cycle_census census = detail::take_census(csr_of(compact), job);
    REQUIRE(census.merged.has_twins());
    // Of the 8^400 long cycles, a middle is on all and a twin on an eighth.
    const std::vector<double> ratio = detail::cycle_ratios(std::move(census), job);
    CHECK(support::is_close(ratio[1], 3 * sets + 8 * sets));
    CHECK(support::is_close(ratio.back(), 1 + (3 * sets + 8 * (sets - 1)) / 8.0));
}

TEST_CASE("a claim excludes only later roots whose cycles are no longer") {
    const detail::claim settled{5, 6};
    CHECK(settled.excludes({6, 6}));
    CHECK(settled.excludes({6, 5}));
    CHECK_FALSE(settled.excludes({6, 7}));
    CHECK_FALSE(settled.excludes({5, 6}));
    CHECK_FALSE(detail::claim{detail::no_turn, 0}.excludes({6, 6}));
}

TEST_CASE("one search settles a whole chain, and none is spent on trees") {
    support::shape shape = support::ring(100);
    shape.join_by_chain(50, shape.add_vertex(), 20);
    detail::job job({});
    const cycleratio::compact_graph compact = shape.to_compact();
    detail::girth_table girths(*csr_of(compact), job);
    const detail::csr classes = detail::roots_by_degree_class(*csr_of(compact), girths, job);
    std::size_t searches = 0;
    detail::for_each_round(classes, girths, job, detail::window_rounds::evenly,
                           [&](const auto& roots) {
                               for (const detail::vertex_id root : roots) {
                                   girths.settle_root(root, 100);
                               }
                               searches += roots.size();
                               return true;
                           });
    CHECK(searches == 1);
}

TEST_CASE("the first round to reach roots that repeat with a period has few of them") {
    using rounds = detail::window_rounds;
    for (std::size_t period = 1; period <= 64; ++period) {
        for (std::size_t offset = 0; offset < period; ++offset) {
            CAPTURE(period, offset);
            std::map<unsigned, int> roots_in_round;
            for (std::size_t place = offset; place < rounds::window; place += period) {
                ++roots_in_round[rounds::evenly(place)];
            }
            // With strides of powers of two, it could have 8,192.
            REQUIRE(roots_in_round.begin()->second <= 16);
            REQUIRE(roots_in_round.rbegin()->first == rounds::count - 1);
        }
    }
}

TEST_CASE("a summary goes on after a count has overflowed on another thread", "[threads]") {
    cycleratio::options opts;
    opts.threads = 2;
    const auto summary = cycleratio::summarize_cycles(support::necklace(12'000).to_compact(), opts);
    CHECK_FALSE(summary.cycle_number.has_value());
    CHECK(support::is_close(summary.cycle_ratio[36'001], 36'002));
}

TEST_CASE("a search meets a hub from the other side, and does not scan its arcs") {
    support::shape shape = support::ring(6);
    for (int petal = 0; petal < 1000; ++petal) shape.join_by_chain(0, 0, 2);
    detail::job job({});
    const cycleratio::compact_graph compact = shape.to_compact();
    const detail::lazy_blocks blocks;
    const detail::girth_table girths(*csr_of(compact), job);
    const detail::csr upward = detail::turned_upward(*csr_of(compact), job);
    detail::cycle_search search({*csr_of(compact), upward, girths, blocks}, job);
    for (detail::vertex_id root = 1; root < 6; ++root) {
        CHECK(search.run(root, {girths.next_turn(), detail::no_cycle}).length == 6);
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
    CHECK(static_cast<double>(detail::wide(0x1p900) / 0x1p899) == 2);
    CHECK(power.decimal_exponent() == 1505);
    CHECK(std::isinf(static_cast<double>(power)));
}
