// The cycles of edges, against cycle_ratio and against a plain search for each edge.
#include <cstddef>
#include <string>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "benchmarks/edge_baseline.hpp"
#include "benchmarks/harness.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

void check_edge_girths(const std::string& name, const support::graph& g) {
    const auto girth = cycleratio::edge_girth(g);
    const auto number = cycleratio::edge_cycle_number(g);
    const std::vector<std::size_t> plain = plain_edge_girths(g);
    std::size_t i = 0;
    for (const auto edge : boost::make_iterator_range(edges(g))) {
        const std::size_t u = boost::source(edge, g);
        const std::size_t v = boost::target(edge, g);
        require(girth(u, v) == plain[i++] && (number(u, v) > 0) == (girth(u, v) > 0), name);
    }
}

void cycles_of_edges() {
    if (!support::has_data()) return;
    const cycleratio::options alone = support::on_threads(1);
    std::vector<double> over_cycle_ratio;
    std::vector<double> faster_than_plain;
    for (const char* folder : {"large", "kinds"}) {
        for (const support::table_row& row : support::expected_table(folder)) {
            const std::string& name = row.at("network");
            const support::graph g = support::large_network(name, folder).to_graph();
            check_edge_girths(name, g);
            const auto count = [&] {
                benchmark::DoNotOptimize(cycleratio::edge_cycle_number(g, alone));
            };
            const std::vector<double> time = seconds_each(
                {count, [&] { benchmark::DoNotOptimize(cycleratio::cycle_ratio(g, alone)); },
                 [&] { benchmark::DoNotOptimize(cycleratio::edge_girth(g, alone)); },
                 [&] { benchmark::DoNotOptimize(plain_edge_girths(g)); }});
            over_cycle_ratio.push_back(time[0] / time[1]);
            faster_than_plain.push_back(time[3] / time[2]);
            report(name + ", cycle number",
                   milliseconds(time[0]) + ", cycle_ratio " + milliseconds(time[1]),
                   over_cycle_ratio.back(), at_most(30));
            const double peak = peak_bytes(count);
            report("  peak bytes per edge", megabytes(peak),
                   peak / static_cast<double>(num_edges(g)));
            report("  girth, times faster",
                   milliseconds(time[2]) + ", plain " + milliseconds(time[3]),
                   faster_than_plain.back());
        }
    }
    report("cycle number, geometric mean", "", geometric_mean(over_cycle_ratio), at_most(7));
    report("girth, geometric mean", "", geometric_mean(faster_than_plain), at_least(2));
}

const section edges_section(
    "edges", "edge_cycle_number against cycle_ratio, and edge_girth against a plain search",
    cycles_of_edges);

}  // namespace
}  // namespace bench
