// The other indices against the faster of igraph and Boost.Graph.
#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include <boost/graph/betweenness_centrality.hpp>
#include <boost/graph/biconnected_components.hpp>
#include <boost/graph/core_numbers.hpp>

#include <cycleratio/cycleratio.hpp>

#include "benchmarks/harness.hpp"
#include "benchmarks/igraph_peer.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

/// `time` is ours, igraph's and Boost's.
std::string three_times(const std::vector<double>& time) {
    return milliseconds(time[0]) + ", igraph " + milliseconds(time[1]) + ", Boost " +
           milliseconds(time[2]);
}

void compare_betweenness(const std::string& name, const support::shape& shape) {
    const support::graph g = shape.to_graph();
    const igraph_graph peer(shape);
    igraph_reals by_igraph;
    std::vector<double> by_boost(shape.size);
    const auto run_igraph = [&] {
        igraph_betweenness(&peer.object, &by_igraph.object, igraph_vss_all(), false, nullptr);
    };
    run_igraph();
    require(support::difference(cycleratio::betweenness(g).values(), by_igraph.values()).empty(),
            name);
    const auto on = [&](unsigned threads) {
        return [&g, threads] {
            benchmark::DoNotOptimize(cycleratio::betweenness(g, support::on_threads(threads)));
        };
    };
    const std::vector<double> time = seconds_each(
        {on(1), run_igraph,
         [&] { boost::brandes_betweenness_centrality(g, boost::centrality_map(by_boost.data())); },
         on(2)});
    report(name, three_times(time), std::min(time[1], time[2]) / time[0], at_least(12));
    report_two_threads(time[0], time[3]);
}

void betweenness() {
    if (!support::has_data()) return;
    for (const char* name : {"email", "yeast"}) {
        compare_betweenness(name, support::paper_network(name));
    }
    for (const char* name : {"power", "internet"}) {
        compare_betweenness(name, support::large_network(name));
    }
}

void compare_coreness(const std::string& name, support::graph& g, const igraph_graph& peer) {
    igraph_integers by_igraph;
    std::vector<std::size_t> by_boost(num_vertices(g));
    const auto run_igraph = [&] { igraph_coreness(&peer.object, &by_igraph.object, IGRAPH_ALL); };
    run_igraph();
    require(support::difference(cycleratio::coreness(g).values(), by_igraph.values(), 0).empty(),
            name);
    const std::vector<double> time = seconds_each(
        {[&] { benchmark::DoNotOptimize(cycleratio::coreness(g, support::on_threads(1))); },
         run_igraph, [&] { boost::core_numbers(g, by_boost.data()); }});
    report(name + ", coreness", three_times(time), time[0] / std::min(time[1], time[2]),
           at_most(1.5));
}

void compare_articulation(const std::string& name, const support::graph& g,
                          const igraph_graph& peer) {
    igraph_integers by_igraph;
    std::vector<std::size_t> by_boost;
    const auto run_igraph = [&] { igraph_articulation_points(&peer.object, &by_igraph.object); };
    run_igraph();
    std::vector<bool> is_point(num_vertices(g));
    for (const igraph_integer_t v : by_igraph.values()) {
        is_point[static_cast<std::size_t>(v)] = true;
    }
    const std::vector<std::size_t> added = cycleratio::articulation_ranking(g).values();
    require(std::vector<bool>(added.begin(), added.end()) == is_point, name);
    const auto run_boost = [&] {
        by_boost.clear();
        boost::articulation_points(g, std::back_inserter(by_boost));
    };
    const std::vector<double> time = seconds_each(
        {[&] {
             benchmark::DoNotOptimize(cycleratio::articulation_ranking(g, support::on_threads(1)));
         },
         run_igraph, run_boost});
    report(name + ", articulation", three_times(time), time[0] / std::min(time[1], time[2]),
           at_most(1.5));
}

void linear_indices() {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("large")) {
        const support::shape shape = support::large_network(row.at("network"));
        support::graph g = shape.to_graph();
        const igraph_graph peer(shape);
        compare_coreness(row.at("network"), g, peer);
        compare_articulation(row.at("network"), g, peer);
    }
}

const section betweenness_section("betweenness", "how many times faster than the faster peer",
                                  betweenness);
const section linear_section("indices", "coreness and articulation against the faster peer",
                             linear_indices);

}  // namespace
}  // namespace bench
