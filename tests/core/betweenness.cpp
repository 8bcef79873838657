#include <numeric>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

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
    const cycleratio::compact_graph g(--shape.size, shape.edges);
    const reference::adjacency simple = reference::simple_graph(shape);
    const auto inner_vertices_from = [&](std::size_t source) {
        const std::vector<int> distance = reference::paths_from(simple, source).distance;
        return std::accumulate(distance.begin(), distance.end(), 0.0) -
               static_cast<double>(shape.size - 1);
    };
    std::vector<cycleratio::detail::vertex_id> is_source(shape.size, 0);
    is_source[0] = is_source[1] = 1;
    cycleratio::detail::job job({});
    const std::vector<double> value =
        cycleratio::detail::betweenness_from(*csr_of(g), is_source, 2, job);
    CHECK(support::is_close(std::accumulate(value.begin(), value.end(), 0.0),
                            inner_vertices_from(0) + inner_vertices_from(1), 1e-12));
    CHECK(support::is_close(value[301], value[302], 1e-14));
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
