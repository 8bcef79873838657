// Every public function against the plain definitions.
#include <cstdint>
#include <map>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

reference::matrix from_rows(const cycleratio::cycle_matrix<std::size_t>& sparse) {
    reference::matrix dense(sparse.size(), std::vector<double>(sparse.size()));
    for (std::size_t i = 0; i < sparse.size(); ++i) {
        std::size_t next_column = 0;
        for (const auto [j, count] : sparse.row(i)) {
            if (count == 0 || j < next_column || sparse(i, j) != count) {
                FAIL("bad entry in row " << i);
            }
            dense[i][j] = count;
            next_column = j + 1;
        }
    }
    return dense;
}

void check_cycle_functions(const support::shape& shape) {
    const support::graph g = shape.to_graph();
    const reference::cycle_facts facts(shape);
    REQUIRE_CLOSE(cycleratio::cycle_ratio(g).values(), facts.ratio, 1e-13);
    REQUIRE(cycleratio::cycle_number(g).values() == facts.number);
    REQUIRE(cycleratio::vertex_girth(g).values() == facts.girth);
    REQUIRE(cycleratio::cycle_length_histogram(g) == facts.histogram);
    REQUIRE(from_rows(cycleratio::cycle_number_matrix(g)) == facts.count);

    std::vector<reference::cycle> listed;
    for (const auto cycle : cycleratio::shortest_cycles(g)) {
        listed.emplace_back(cycle.begin(), cycle.end());
    }
    REQUIRE(reference::sorted_cycles(listed) == facts.shortest);
    std::vector<reference::cycle> streamed;
    cycleratio::for_each_shortest_cycle(g, [&](const auto& cycle) { streamed.push_back(cycle); });
    REQUIRE(streamed == listed);

    for (std::size_t v = 0; v < shape.size; ++v) {
        const auto own = cycleratio::shortest_cycles_through(g, v);
        if (reference::sorted_cycles(own) != facts.shortest_through(v) ||
            (!own.empty() && own.back().front() != v)) {
            FAIL("wrong cycles through " << v);
        }
        std::map<std::size_t, double> lengths;
        for (const auto cycle : own) ++lengths[cycle.size()];
        if (cycleratio::cycle_length_histogram_through(g, v) != lengths) {
            FAIL("wrong count through " << v);
        }
    }
}

void check_indices(const support::shape& shape) {
    const support::graph g = shape.to_graph();
    const reference::adjacency simple = reference::simple_graph(shape);
    REQUIRE(cycleratio::degrees(g).values() == reference::degrees(simple));
    REQUIRE(cycleratio::h_index(g).values() == reference::h_index(simple));
    REQUIRE(cycleratio::coreness(g).values() == reference::coreness(simple));
    REQUIRE(cycleratio::articulation_ranking(g).values() == reference::articulation(simple));
    REQUIRE_CLOSE(cycleratio::betweenness(g).values(), reference::betweenness(simple), 1e-13);
}

}  // namespace

TEST_CASE("the cycle functions equal brute force on all graphs of up to 6 vertices") {
    for (std::size_t n = 0; n <= 6; ++n) {
        for (std::uint64_t code = 0; code >> support::complete(n).edges.size() == 0; ++code) {
            CAPTURE(n, code);
            check_cycle_functions(support::graph_with_code(n, code));
        }
    }
}

TEST_CASE("the cycle functions equal brute force on random graphs") {
    for (std::uint64_t seed = 10'000; seed < 14'000; ++seed) {
        CAPTURE(seed);
        check_cycle_functions(support::random_small_graph(seed));
    }
}

TEST_CASE("the five other indices equal brute force on random graphs") {
    check_indices({});
    check_indices({1, {}});
    for (std::uint64_t seed = 0; seed < 700; ++seed) {
        CAPTURE(seed);
        check_indices(support::random_small_graph(seed));
    }
    support::random_source random(1);
    for (std::size_t edges = 40; edges < 400; edges += 30) {
        CAPTURE(edges);
        check_indices(support::random_edges(70, edges, random));
    }
}
