// cycle_ratio against counting triangles, and how its time and memory grow.
#include <chrono>
#include <cmath>
#include <functional>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include <boost/graph/betweenness_centrality.hpp>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/random_graphs.hpp>

#include "benchmarks/generated.hpp"
#include "benchmarks/harness.hpp"
#include "benchmarks/igraph_peer.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

/// igraph tells which vertices have girth 3. The ratios add up to the vertices' mean cycle lengths,
/// which lie between their girths and the longest cycle.
void check_against_igraph(const std::string& name, const support::graph& g,
                          const igraph_graph& peer) {
    igraph_reals triangles;
    igraph_adjacent_triangles(&peer.object, &triangles.object, igraph_vss_all());
    const std::vector<double> through = triangles.values();
    const auto girth = cycleratio::vertex_girth(g).values();
    const auto number = cycleratio::cycle_number(g).values();
    for (std::size_t v = 0; v < girth.size(); ++v) {
        require((girth[v] == 3) == (through[v] > 0) && number[v] >= through[v],
                name + ": triangles");
    }
    const auto histogram = cycleratio::cycle_length_histogram(g);
    double ends = 0;
    for (const auto& [length, count] : histogram) ends += static_cast<double>(length) * count;
    require(ends == std::accumulate(number.begin(), number.end(), 0.0), name + ": cycle numbers");

    const auto ratio = cycleratio::cycle_ratio(g).values();
    const double sum = std::accumulate(ratio.begin(), ratio.end(), 0.0);
    const double least = std::accumulate(girth.begin(), girth.end(), 0.0);
    const double most = static_cast<double>(histogram.rbegin()->first * girth.size());
    require(sum >= least * (1 - 1e-9) && sum <= most * (1 + 1e-9), name + ": sum of ratios");
}

/// Reports one graph's rows, and returns its time as a multiple of igraph's.
double compare_with_triangles(const std::string& name, const support::shape& shape, target goal) {
    const support::graph g = shape.to_graph();
    const igraph_graph peer(shape);
    check_against_igraph(name, g, peer);
    igraph_reals triangles;
    const auto on = [&](unsigned threads) {
        return [&g, threads] {
            benchmark::DoNotOptimize(cycleratio::cycle_ratio(g, support::on_threads(threads)));
        };
    };
    const std::vector<double> time = seconds_each(
        {on(1), on(2),
         [&] { igraph_adjacent_triangles(&peer.object, &triangles.object, igraph_vss_all()); }});
    report(name, milliseconds(time[0]) + ", igraph " + milliseconds(time[2]), time[0] / time[2],
           goal);
    report_two_threads(time[0], time[1]);

    const auto edges = static_cast<double>(shape.edges.size());
    const double budget = 32 * edges + 128 * static_cast<double>(shape.size);
    const double peak = peak_bytes(on(2));
    report("  peak bytes per edge", megabytes(peak) + ", 32 E + 128 V = " + megabytes(budget),
           peak / edges, at_most(budget / edges));
    return time[0] / time[2];
}

/// The networks of one folder of the data, with their own numbers or with shuffled ones.
void real_networks(const std::string& folder, bool are_shuffled, double mean, double worst) {
    if (!support::has_data()) return;
    std::vector<double> ratios;
    support::random_source random(1);
    for (const support::table_row& row : support::expected_table(folder)) {
        const std::string& name = row.at("network");
        support::shape shape = support::large_network(name, folder);
        if (are_shuffled) shape = support::renumbered(std::move(shape), random);
        const std::vector<double> r = cycleratio::cycle_ratio(shape.to_graph()).values();
        require(support::is_close(std::inner_product(r.begin(), r.end(), r.begin(), 0.0),
                                  std::stod(row.at("sum_of_squared_ratios"))),
                name);
        ratios.push_back(compare_with_triangles(name, shape, at_most(worst)));
    }
    report("geometric mean", "", geometric_mean(ratios), at_most(mean));
}

void generated_kinds() {
    compare_with_triangles("skewed bipartite", skewed_bipartite(200'000, 50'000, 1'000'000),
                           at_most(25));
    compare_with_triangles("dense bipartite", dense_bipartite(6000, 4000, 1e6), at_most(8));
    compare_with_triangles("sparse random",
                           support::shape_of(cycleratio::erdos_renyi_graph(200'000, 1'000'000, 1)),
                           {});
    compare_with_triangles("Barabasi-Albert",
                           support::shape_of(cycleratio::barabasi_albert_graph(200'000, 5, 5, 1)),
                           {});
}

void tiny_graph() {
    const support::graph g = support::figure_1().to_graph();
    require(cycleratio::cycle_ratio(g)[3] == 2.5, "Fig. 1");
    std::vector<double> values(num_vertices(g));
    const std::vector<double> time = seconds_each(
        {[&] { benchmark::DoNotOptimize(cycleratio::cycle_ratio(g)); },
         [&] { boost::brandes_betweenness_centrality(g, boost::centrality_map(values.data())); }});
    report("Fig. 1", milliseconds(time[0]) + ", Boost " + milliseconds(time[1]), time[0] / time[1],
           at_most(3));
}

void compare_sizes(const std::string& name, const support::shape& small,
                   const support::shape& large) {
    const support::graph a = small.to_graph();
    const support::graph b = large.to_graph();
    check_against_igraph(name, a, igraph_graph(small));
    check_against_igraph(name, b, igraph_graph(large));
    const auto on = [](const support::graph& g) {
        return
            [&g] { benchmark::DoNotOptimize(cycleratio::cycle_ratio(g, support::on_threads(1))); };
    };
    const std::vector<double> time = seconds_each({on(a), on(b)});
    report(name, milliseconds(time[0]) + " to " + milliseconds(time[1]), time[1] / time[0],
           at_most(15));
    const double from = peak_bytes(on(a));
    const double to = peak_bytes(on(b));
    report("  peak memory", megabytes(from) + " to " + megabytes(to), to / from, at_most(11));
}

void growth() {
    const auto small_world = [](std::size_t n, std::size_t z) {
        return support::shape_of(cycleratio::watts_strogatz_graph(n, z, 0.1, 1));
    };
    compare_sizes("grid", support::grid(316, 316), support::grid(1000, 1000));
    compare_sizes("Watts-Strogatz, degree 10", small_world(100'000, 10),
                  small_world(1'000'000, 10));
    compare_sizes("Watts-Strogatz, degree 4", small_world(100'000, 4), small_world(1'000'000, 4));
    compare_sizes("ring", support::ring(100'000), support::ring(1'000'000));
    compare_sizes("K(2, n)", support::complete_bipartite(2, 100'000),
                  support::complete_bipartite(2, 1'000'000));
}

/// Times one call, and reports its memory beyond the graph.
std::pair<std::vector<double>, double> run_huge(const cycleratio::compact_graph& g,
                                                unsigned threads) {
    const auto start = std::chrono::steady_clock::now();
    cycleratio::vertex_map<std::size_t, double> ratio;
    const double peak =
        peak_bytes([&] { ratio = cycleratio::cycle_ratio(g, support::on_threads(threads)); });
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    const auto edges = static_cast<double>(num_edges(g));
    report("bytes an edge, " + std::to_string(threads) + " thread(s)",
           std::to_string(num_edges(g)) + " edges, " + milliseconds(time.count()), peak / edges,
           threads == 1 ? at_most(10) : target{});
    return {ratio.values(), time.count()};
}

void hundred_million_edges() {
    const cycleratio::compact_graph g = cycleratio::watts_strogatz_graph(10'000'000, 20, 0.1, 1);
    const auto [ratios, time] = run_huge(g, 1);
    const auto [again, time_on_two] = run_huge(g, 2);
    require(ratios == again, "the same ratios on one thread and on two");
    report_two_threads(time, time_on_two);
}

/// Every vertex of this graph is on a triangle, so by the identity the ratios' mean is 3.
void billion_edges() {
    const std::vector<double> ratios =
        run_huge(unstored_small_world(100'000'000, 20, 0.1), 2).first;
    const long double sum = std::accumulate(ratios.begin(), ratios.end(), 0.0L);
    require(support::is_close(static_cast<double>(sum), 3e8, 1e-12), "the sum of the ratios");
}

const section large_section("networks", "cycle_ratio against igraph_adjacent_triangles",
                            [] { real_networks("large", false, 0.9, 3); });
const section kinds_section("kinds", "the same on networks with few triangles",
                            [] { real_networks("kinds", false, 2.5, 4); });
const section shuffled_section(
    "shuffled", "the same on both, with shuffled vertex numbers",
    [] {
        real_networks("large", true, 0.9, 3);
        real_networks("kinds", true, 2.5, 4);
    },
    section::on_request);
const section generated_section("generated", "the same on generated graphs of a million edges",
                                generated_kinds);
const section kronecker_section(
    "kronecker", "the same on Graph500's Kronecker graph",
    [] { compare_with_triangles("scale 20", kronecker(20), at_most(0.5)); }, section::on_request);
const section tiny_section("tiny", "cycle_ratio against Boost's betweenness", tiny_graph);
const section growth_section("growth", "cycle_ratio from 100,000 vertices to a million", growth);
const section huge_section("huge", "cycle_ratio on a Watts-Strogatz graph of 100 million edges",
                           hundred_million_edges, section::on_request);
const section billion_section("billion", "the same on a billion edges, in 20 GB", billion_edges,
                              section::on_request);

}  // namespace
}  // namespace bench
