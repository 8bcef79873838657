// What holds for every experiment: graph types, output maps, threads, progress and cancelling.
#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include <boost/graph/edge_list.hpp>
#include <boost/graph/filtered_graph.hpp>

// First, since it hides the `get` of plain arrays from the Boost code that comes after it.
#include <boost/graph/reverse_graph.hpp>

#include <cycleratio/experiments.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/shapes.hpp"

namespace {

template <class Graph>
std::vector<double> every_figure(const Graph& g) {
    const auto degrees = cycleratio::degrees(g);
    const auto second = cycleratio::higher_order_cycle_ratio(g, 2);
    const auto order = cycleratio::ranking(cycleratio::mixed_index(second, degrees, 0.1));
    return {cycleratio::kendall_tau(second, degrees).value_or(2),
            cycleratio::robustness(g, order),
            cycleratio::pinning_efficiency(g, order),
            cycleratio::epidemic_threshold(g),
            cycleratio::spreading_curve(g, {order[0]}).back(),
            cycleratio::spreading_influence(g)[order[0]],
            cycleratio::count_cycles(g, 4).at(4),
            cycleratio::pagerank(g)[cycleratio::shuffled_ranking(degrees, 1)[1]],
            cycleratio::closeness(g)[order[0]],
            cycleratio::monotonicity(degrees),
            cycleratio::mean_distance(g),
            cycleratio::mean_clustering(g),
            cycleratio::mean_distance(cycleratio::rewire(g, 1))};
}

struct all_but_first {
    bool operator()(std::size_t v) const { return v != 0; }
};

using long_call = std::function<std::vector<double>(const cycleratio::options&)>;

/// Each has work enough to start threads, if it ever does.
std::map<std::string, long_call> long_calls() {
    namespace cr = cycleratio;
    const auto g = cr::barabasi_albert_graph(400, 4, 4, 1);
    const auto large = cr::barabasi_albert_graph(2000, 4, 4, 1);
    const auto order = support::in_order(400);
    const auto degrees = [](const cr::compact_graph& made) {
        return cr::degrees(made).as_doubles().values();
    };
    return {
        {"percolation", [=](const auto& opts) { return cr::percolation_curve(g, order, opts); }},
        {"pinning", [=](const auto& opts) { return cr::pinning_curve(g, order, opts); }},
        {"sampled pinning",
         [=](const auto& opts) {
             return cr::pinning_control(g, order, {{}, 24}, opts).curve;
         }},
        {"spreading", [=](const auto& opts) { return cr::spreading_curve(large, order, opts); }},
        {"influence",
         [=](const auto& opts) { return cr::spreading_influence(large, {}, opts).values(); }},
        {"lasting influence",
         [=](const auto& opts) {
             return cr::spreading_influence(g, {0.1, 0.5, 0, 100}, opts).values();
         }},
        {"second ratio",
         [=](const auto& opts) { return cr::higher_order_cycle_ratio(g, 2, opts).values(); }},
        {"counts",
         [=](const auto& opts) { return std::vector{cr::count_cycles(g, 5, opts).at(5)}; }},
        {"distance", [=](const auto& opts) { return std::vector{cr::mean_distance(large, opts)}; }},
        {"closeness", [=](const auto& opts) { return cr::closeness(large, opts).values(); }},
        {"pagerank", [=](const auto& opts) { return cr::pagerank(large, opts).values(); }},
        {"rewire", [=](const auto& opts) { return degrees(cr::rewire(g, 1, opts)); }},
        {"generator",
         [=](const auto& opts) { return degrees(cr::erdos_renyi_graph(400, 900, 1, opts)); }}};
}

}  // namespace

TEST_CASE("the experiments give the same on lists, filtered graphs and strings") {
    // Edge i of this list is the first to name vertex i + 1, so the strings come in the same order.
    support::shape s = support::path(11);
    for (const auto& [u, v] : support::figure_1().edges) s.join(u, v);
    const std::vector<double> expected = every_figure(s.to_compact());

    using list_graph = boost::adjacency_list<boost::listS, boost::listS, boost::directedS>;
    CHECK_CLOSE(every_figure(list_graph(s.edges.begin(), s.edges.end(), s.size)), expected);

    support::shape shifted{12, {{0, 1}, {0, 5}}};
    std::vector<std::pair<std::string, std::string>> named;
    for (const auto& [u, v] : s.edges) {
        shifted.join(u + 1, v + 1);
        named.emplace_back(std::to_string(u), std::to_string(v));
    }
    const support::graph whole = shifted.to_graph();
    CHECK_CLOSE(every_figure(boost::make_filtered_graph(whole, boost::keep_all(), all_but_first())),
                expected);
    CHECK_CLOSE(every_figure(boost::edge_list<decltype(named.begin())>(named.begin(), named.end())),
                expected);
}

TEST_CASE("the further indices write into output maps") {
    const auto ring = support::ring(4).to_compact();
    std::vector<double> out(4);
    const auto map = boost::make_iterator_property_map(out.begin(), boost::identity_property_map());
    cycleratio::higher_order_cycle_ratio(ring, 2, map);
    CHECK(out == std::vector<double>(4, 4));
    cycleratio::mixed_index(cycleratio::cycle_ratio(ring), cycleratio::degrees(ring), 0.5, map);
    CHECK(out == std::vector<double>(4, 5));
    cycleratio::hypergraph_cycle_ratio({{1, 2}}, map);
    CHECK(out == std::vector<double>{5, 2, 2, 5});
    cycleratio::spreading_influence(ring, {0.0}, map);
    CHECK(out == std::vector<double>(4, 1));
    cycleratio::closeness(ring, map);
    CHECK(out == std::vector<double>(4, 0.75));
    cycleratio::pagerank(ring, map);
    CHECK_CLOSE(out, std::vector<double>(4, 0.25));
    cycleratio::approximate_closeness(ring, 4, 1, out);
    CHECK(out == std::vector<double>(4, 0.75));
}

TEST_CASE("the experiments are bit-identical for every thread count", "[threads]") {
    for (const auto& [name, call] : long_calls()) {
        INFO(name);
        cycleratio::options opts;
        opts.threads = 1;
        const std::vector<double> alone = call(opts);
        opts.threads = 3;
        CHECK(call(opts) == alone);
    }
}

TEST_CASE("progress rises to 1, and an experiment can be cancelled part way", "[threads]") {
    for (const auto& [name, call] : long_calls()) {
        INFO(name);
        std::vector<double> reports;
        cycleratio::options opts;
        opts.threads = 1;
        opts.progress = [&](double done) {
            reports.push_back(done);
            return true;
        };
        call(opts);
        CHECK(std::is_sorted(reports.begin(), reports.end()));
        CHECK(reports.back() == 1);
        CHECK(std::any_of(reports.begin(), reports.end(), [](double x) { return x > 0 && x < 1; }));

        opts.threads = 2;
        opts.progress = [](double done) { return done == 0; };
        CHECK_THROWS_AS(call(opts), cycleratio::cancelled);
    }
}

TEST_CASE("a search for longer cycles that would take years can be cancelled") {
    int reports = 0;
    cycleratio::options opts;
    opts.threads = 1;
    opts.max_search_steps = UINT64_MAX;
    opts.progress = [&](double /*done*/) { return ++reports < 30; };
    CHECK_THROWS_AS(cycleratio::count_cycles(support::complete(40).to_compact(), 40, opts),
                    cycleratio::cancelled);
}
