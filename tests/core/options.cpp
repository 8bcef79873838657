#include <algorithm>
#include <chrono>
#include <functional>
#include <future>
#include <stdexcept>
#include <thread>
#include <vector>

#include <boost/graph/grid_graph.hpp>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/threads.hpp"

namespace {

/// Large enough for threads in every kernel: triangles, wedges, searches and bundles.
support::graph mixed_graph() {
    support::random_source random(3);
    support::shape shape = support::random_bipartite(150, 150, 8000, random);
    const auto append = [&](const support::shape& part) {
        for (const auto& [u, v] : part.edges) shape.join(shape.size + u, shape.size + v);
        shape.join(0, shape.size);
        shape.size += part.size;
    };
    append(support::random_edges(170, 12'000, random));
    append(support::random_edges(3000, 9000, random));
    append(support::necklace(60));
    return shape.to_graph();
}

using call = std::function<void(const support::graph&, const cycleratio::options&)>;

std::vector<call> every_function() {
    return {
        [](const auto& g, const auto& opts) { cycleratio::cycle_ratio(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::cycle_number(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::vertex_girth(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::cycle_length_histogram(g, opts); },
        [](const auto& g, const auto& opts) {
            cycleratio::cycle_length_histogram_through(g, 0, opts);
        },
        [](const auto& g, const auto& opts) { cycleratio::cycle_number_matrix(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::shortest_cycles(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::shortest_cycles_through(g, 0, opts); },
        [](const auto& g, const auto& opts) {
            cycleratio::for_each_shortest_cycle(
                g, [](const auto&) {}, opts);
        },
        [](const auto& g, const auto& opts) { cycleratio::edge_girth(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::edge_cycle_number(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::edge_cycle_length_histogram(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::edge_shortest_cycles(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::degrees(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::h_index(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::coreness(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::betweenness(g, opts); },
        [](const auto& g, const auto& opts) { cycleratio::approximate_betweenness(g, 9, 1, opts); },
        [](const auto& g, const auto& opts) { cycleratio::articulation_ranking(g, opts); },
    };
}

}  // namespace

TEST_CASE("results have the same bits on 1, 2 and 7 threads", "[threads]") {
    const support::graph g = mixed_graph();
    const auto results = [&](unsigned threads) {
        const cycleratio::options opts = support::on_threads(threads);
        std::vector<double> all = cycleratio::cycle_ratio(g, opts).values();
        for (const double x : cycleratio::cycle_number(g, opts).values()) all.push_back(x);
        for (const double x : cycleratio::approximate_betweenness(g, 200, 1, opts).values()) {
            all.push_back(x);
        }
        for (const double x : cycleratio::edge_cycle_number(g, opts).values()) all.push_back(x);
        const auto matrix = cycleratio::cycle_number_matrix(g, opts);
        for (std::size_t v = 0; v < matrix.size(); ++v) {
            for (const auto entry : matrix.row(v)) all.push_back(entry.count);
        }
        return all;
    };
    const std::vector<double> alone = results(1);
    CHECK_CLOSE(results(2), alone, 0);
    CHECK_CLOSE(results(7), alone, 0);
}

TEST_CASE("a large graph is copied on threads, loops and repeats dropped", "[threads]") {
    support::shape shape = support::grid(300, 300);
    shape.join(7, 7);
    shape.join(80'001, 80'000);
    const cycleratio::compact_graph copy(shape.to_graph(), support::on_threads(3));
    CHECK(num_edges(copy) == 2 * 300 * 299);
    CHECK(cycleratio::h_index(copy, support::on_threads(3)).values() ==
          cycleratio::h_index(copy, support::on_threads(1)).values());
}

TEST_CASE("calls from several threads on one graph do not disturb each other", "[threads]") {
    const support::graph g = support::grid(40, 40).to_graph();
    const auto compute = [&] { return cycleratio::cycle_ratio(g).values(); };
    auto first = std::async(std::launch::async, compute);
    auto second = std::async(std::launch::async, compute);
    const std::vector<double> expected = compute();
    CHECK(first.get() == expected);
    CHECK(second.get() == expected);
}

TEST_CASE("small work starts no thread") {
    const cycleratio::detail::job job(support::on_threads(64));
    CHECK(cycleratio::detail::work_plan(job, 1000, 100'000).workers == 1);
    CHECK(cycleratio::detail::work_plan(job, 1000, 1e9).workers == 64);
}

TEST_CASE("progress rises from 0 to 1 on the calling thread, and false cancels", "[threads]") {
    support::random_source random(4);
    const support::graph g = support::random_edges(500, 2500, random).to_graph();
    for (const call& function : every_function()) {
        std::vector<double> reports;
        bool is_on_caller = true;
        cycleratio::options opts = support::on_threads(3);
        opts.progress = [&, caller = std::this_thread::get_id()](double done) {
            is_on_caller = is_on_caller && std::this_thread::get_id() == caller;
            reports.push_back(done);
            return true;
        };
        function(g, opts);
        CHECK(is_on_caller);
        CHECK(std::is_sorted(reports.begin(), reports.end()));
        CHECK(reports.front() == 0);
        CHECK(reports.back() == 1);

        opts.progress = [](double done) { return done == 0; };
        CHECK_THROWS_AS(function(g, opts), cycleratio::cancelled);
    }
}

TEST_CASE("long work is cancelled part of the way, and progress may throw", "[threads]") {
    const support::graph g = mixed_graph();
    double last = 0;
    cycleratio::options opts = support::on_threads(3);
    opts.progress = [&](double done) { return (last = done) < 0.1; };
    CHECK_THROWS_AS(cycleratio::betweenness(g, opts), cycleratio::cancelled);
    CHECK(last < 1);
    CHECK_THROWS_AS(cycleratio::cycle_ratio(g, opts), cycleratio::cancelled);
    CHECK(last < 1);
    opts.progress = [](double done) { return done < 0.1 ? true : throw std::domain_error("mine"); };
    CHECK_THROWS_AS(cycleratio::betweenness(g, opts), std::domain_error);
}

TEST_CASE("a worker's exception stops the others and reaches the caller", "[threads]") {
    cycleratio::detail::job job({});
    const auto work = [&](unsigned worker) {
        if (worker == 2) throw std::domain_error("a worker's");
        while (true) job.poll();
    };
    CHECK_THROWS_AS(cycleratio::detail::run_workers(job, 4, work), std::domain_error);
}

TEST_CASE("a job's threads serve loops of any size, also after they have slept", "[threads]") {
    cycleratio::detail::job job({});
    for (const unsigned workers : {3U, 2U, 6U, 2U, 6U}) {
        std::vector<int> calls(6, 0);
        cycleratio::detail::run_workers(job, workers, [&](unsigned worker) { ++calls[worker]; });
        std::vector<int> expected(workers, 1);
        expected.resize(6, 0);
        CHECK(calls == expected);
        if (workers == 2) std::this_thread::sleep_for(std::chrono::milliseconds(3));
    }
}

TEST_CASE("a listing of 2^70 cycles ends when its visitor or its progress says so") {
    const support::graph g = support::necklace(70).to_graph();
    std::size_t visits = 0;
    cycleratio::for_each_shortest_cycle(g, [&](const auto&) { return ++visits < 1000; });
    CHECK(visits == 1000);
    cycleratio::options opts;
    opts.progress = [&](double) { return visits < 2000; };
    CHECK_THROWS_AS(cycleratio::for_each_shortest_cycle(
                        g, [&](const auto&) { ++visits; }, opts),
                    cycleratio::cancelled);
}

TEST_CASE("a list or matrix is refused just past max_result_bytes, with its size") {
    const support::graph g = support::figure_1().to_graph();
    cycleratio::options opts;
    opts.max_result_bytes = 6 * 8 + 19 * 4;
    CHECK(cycleratio::shortest_cycles(g, opts).size() == 6);
    --opts.max_result_bytes;
    CHECK_THROWS_WITH(cycleratio::shortest_cycles(g, opts), message_has("at least 124 bytes"));
    opts.max_result_bytes = 36 * 12;
    CHECK(cycleratio::cycle_number_matrix(g, opts).nonzeros() == 36);
    --opts.max_result_bytes;
    CHECK_THROWS_AS(cycleratio::cycle_number_matrix(g, opts), cycleratio::too_large);
    opts.max_result_bytes = 0;
    CHECK(cycleratio::cycle_ratio(g, opts)[3] == 2.5);
}

TEST_CASE("a graph past the index range is refused before it is copied") {
    const boost::grid_graph<2> huge(boost::array<std::size_t, 2>{{100'000, 100'000}});
    CHECK_THROWS_AS(cycleratio::degrees(huge), cycleratio::too_large);
    CHECK_THROWS_WITH(cycleratio::degrees(huge), message_has("10000000000 vertices"));
    CHECK_THROWS_AS(cycleratio::compact_graph(std::size_t{1} << 40U, {}), cycleratio::too_large);
}
