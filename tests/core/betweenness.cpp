#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

namespace detail = cycleratio::detail;
using source_marks = std::vector<detail::vertex_id>;
using in_lanes = detail::lanes_method<double>;
using singly = detail::singly_method<double>;

source_marks every_nth_vertex(std::size_t size, std::size_t n) {
    source_marks is_source(size, 0);
    for (std::size_t v = 0; v < size; v += n) is_source[v] = 1;
    return is_source;
}

template <class Method>
std::vector<double> estimate_by(const support::shape& shape, const source_marks& is_source,
                                double scale, unsigned threads = 1) {
    detail::tuning eager;
    eager.steps_per_thread = eager.steps_per_chunk = 1;
    cycleratio::options opts;
    opts.threads = threads;
    detail::job job(opts, eager);
    auto blocks = detail::cut_into_blocks(*csr_of(shape.to_compact()), is_source, job);
    const auto batches = detail::sources_in_batches(blocks, job);
    return detail::betweenness_by<Method>(std::move(blocks), batches, scale, job);
}

/// A pair that v separates counts in full, and any other only from an endpoint that is a source.
std::vector<double> plain_estimate(const support::shape& shape, const source_marks& is_source,
                                   double scale) {
    const reference::adjacency g = reference::simple_graph(shape);
    std::vector<reference::paths_from> from;
    for (std::size_t s = 0; s < g.size(); ++s) from.emplace_back(g, s);
    std::vector<double> estimate(g.size(), 0);
    for (std::size_t v = 0; v < g.size(); ++v) {
        reference::adjacency ending_at_v = g;
        ending_at_v[v].clear();
        for (std::size_t s = 0; s < g.size(); ++s) {
            const reference::paths_from avoiding_v(ending_at_v, s);
            for (std::size_t t = 0; t < g.size(); ++t) {
                const int before = from[v].distance[s];
                const int after = from[v].distance[t];
                if (before <= 0 || after <= 0 || before + after != from[s].distance[t]) continue;
                const double weight = avoiding_v.distance[t] < 0 ? 1 : scale * is_source[s];
                estimate[v] += weight / 2 * from[v].count[s] * from[v].count[t] / from[s].count[t];
            }
        }
    }
    return estimate;
}

}  // namespace

TEST_CASE("sources searched singly or in lanes give the estimate of brute force") {
    for (std::uint64_t seed = 0; seed < 100; ++seed) {
        CAPTURE(seed);
        const support::shape shape = support::random_small_graph(seed);
        const source_marks is_source = every_nth_vertex(shape.size, 1 + seed % 4);
        const std::vector<double> expected = plain_estimate(shape, is_source, 3);
        REQUIRE_CLOSE(estimate_by<singly>(shape, is_source, 3), expected, 1e-12);
        REQUIRE_CLOSE(estimate_by<in_lanes>(shape, is_source, 3), expected, 1e-12);
    }
}

TEST_CASE("sources searched singly give the same bits on any number of threads", "[threads]") {
    support::random_source random(4);
    const support::shape shape = support::random_edges(120, 200, random);
    const source_marks all = every_nth_vertex(shape.size, 1);
    const std::vector<double> alone = estimate_by<singly>(shape, all, 1);
    CHECK_CLOSE(alone, reference::betweenness(reference::simple_graph(shape)), 1e-12);
    CHECK(estimate_by<singly>(shape, all, 1, 3) == alone);
}

TEST_CASE("sources far apart on a grid are searched singly, and those of a small world in lanes") {
    const auto is_searched_singly = [](const support::shape& shape) {
        detail::job job({});
        const auto blocks = detail::cut_into_blocks(*csr_of(shape.to_compact()),
                                                    every_nth_vertex(shape.size, 47), job);
        return detail::is_faster_singly(blocks.graph, detail::sources_in_batches(blocks, job), job);
    };
    support::random_source random(1);
    CHECK(is_searched_singly(support::grid(40, 40)));
    CHECK(is_searched_singly(support::renumbered(support::grid(40, 40), random)));
    CHECK_FALSE(is_searched_singly(support::random_edges(1600, 8000, random)));
}

TEST_CASE("betweenness has the same bits with and without vector instructions") {
    support::random_source random(2);
    const support::shape shape = support::random_edges(150, 400, random);
    const cycleratio::compact_graph g = shape.to_compact();
    const auto with_vectors_of = [&](unsigned bits) {
        cycleratio::detail::tuning tuned;
        tuned.most_vector_bits = bits;
        cycleratio::detail::job job({}, tuned);
        return cycleratio::detail::exact_betweenness(*csr_of(g), job);
    };
    const std::vector<double> plain = with_vectors_of(0);
    CHECK(with_vectors_of(256) == plain);
    CHECK(with_vectors_of(512) == plain);
    CHECK_CLOSE(plain, reference::betweenness(reference::simple_graph(shape)), 1e-13);
}

TEST_CASE("betweenness is right within one block whose path counts pass the range of double") {
    // Half way round a closed ring of 2,200 diamonds, a source has 2^1100 paths. A path has one
    // inner vertex less than its length, so the values sum to the distances less one each.
    const std::size_t k = 2200;
    support::shape shape = support::row_of_diamonds(k);
    for (auto& edge : shape.edges) edge.second %= 3 * k;
    --shape.size;
    const reference::adjacency simple = reference::simple_graph(shape);
    const auto inner_vertices_from = [&](std::size_t source) {
        const std::vector<int> distance = reference::paths_from(simple, source).distance;
        return std::accumulate(distance.begin(), distance.end(), 0.0) -
               static_cast<double>(shape.size - 1);
    };
    source_marks is_source(shape.size, 0);
    is_source[0] = is_source[1] = 1;
    for (const std::vector<double>& value :
         {estimate_by<in_lanes>(shape, is_source, 2), estimate_by<singly>(shape, is_source, 2)}) {
        CHECK(support::is_close(std::accumulate(value.begin(), value.end(), 0.0),
                                inner_vertices_from(0) + inner_vertices_from(1), 1e-12));
        CHECK(support::is_close(value[301], value[302], 1e-14));
    }
}

TEST_CASE("approximate betweenness with all sources is the exact one") {
    const support::graph g = support::random_small_graph(5).to_graph();
    const std::vector<double> exact = cycleratio::betweenness(g).values();
    CHECK(cycleratio::approximate_betweenness(g, num_vertices(g), 1).values() == exact);
    CHECK(cycleratio::approximate_betweenness(g, 1'000'000, 2).values() == exact);
    CHECK_THROWS_AS(cycleratio::approximate_betweenness(g, 0, 1), std::invalid_argument);
}

TEST_CASE("approximate betweenness follows its seed, and is unbiased") {
    const support::graph g = support::random_small_graph(12).to_graph();
    const auto estimate = [&](std::uint64_t seed) {
        return cycleratio::approximate_betweenness(g, 5, seed).values();
    };
    CHECK(estimate(1) == estimate(1));
    CHECK(estimate(1) != estimate(2));
    const std::uint64_t runs = 4000;
    std::vector<double> mean(num_vertices(g));
    for (std::uint64_t seed = 0; seed < runs; ++seed) {
        const std::vector<double> values = estimate(seed);
        for (std::size_t v = 0; v < mean.size(); ++v) mean[v] += values[v] / runs;
    }
    CHECK_CLOSE(mean, cycleratio::betweenness(g).values(), 0.06);
}
