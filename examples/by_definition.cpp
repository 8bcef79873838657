// Computes cycle ratio straight from its definition, and checks the library against that.
// It lists every cycle of the graph, so it is only for small graphs.
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iostream>
#include <random>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>

#include <cycleratio/cycle_ratio.hpp>

using graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;
using path = std::vector<std::size_t>;

/// Finds each cycle that begins with `start` and has its lowest vertex first, in one direction.
void find_cycles(const graph& g, path& start, std::vector<path>& cycles) {
    for (const auto next : boost::make_iterator_range(adjacent_vertices(start.back(), g))) {
        if (next == start[0] && start.size() >= 3 && start[1] < start.back()) {
            cycles.push_back(start);
        }
        if (next < start[0] || std::count(start.begin(), start.end(), next) > 0) continue;
        start.push_back(next);
        find_cycles(g, start, cycles);
        start.pop_back();
    }
}

std::vector<double> cycle_ratio_by_definition(const graph& g) {
    const std::size_t n = num_vertices(g);
    std::vector<path> cycles;
    for (std::size_t v = 0; v < n; ++v) {
        path start{v};
        find_cycles(g, start, cycles);
    }

    // The girth of a vertex is the length of the shortest cycle through it.
    std::vector<std::size_t> girth(n, n + 1);
    for (const path& cycle : cycles) {
        for (const std::size_t v : cycle) girth[v] = std::min(girth[v], cycle.size());
    }

    // S has the cycles that are a shortest cycle of at least one of their vertices, and c[i][j] is
    // the number of cycles of S through both i and j.
    std::vector<std::vector<double>> c(n, std::vector<double>(n, 0));
    for (const path& cycle : cycles) {
        const auto is_shortest_for = [&](std::size_t v) { return girth[v] == cycle.size(); };
        if (std::none_of(cycle.begin(), cycle.end(), is_shortest_for)) continue;
        for (const std::size_t i : cycle) {
            for (const std::size_t j : cycle) c[i][j] += 1;
        }
    }

    // The cycle ratio of i is the sum of c[i][j] / c[j][j].
    std::vector<double> ratio(n, 0);
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t j = 0; j < n; ++j) {
            if (c[i][j] > 0) ratio[i] += c[i][j] / c[j][j];
        }
    }
    return ratio;
}

int main() {
    constexpr int trials = 300;
    constexpr std::size_t n = 12;
    constexpr std::size_t edge_count = 18;
    std::mt19937 random(1);
    for (int trial = 0; trial < trials; ++trial) {
        graph g(n);
        while (num_edges(g) < edge_count) add_edge(random() % n, random() % n, g);
        const std::vector<double> expected = cycle_ratio_by_definition(g);
        const auto ratio = cycleratio::cycle_ratio(g);
        for (std::size_t v = 0; v < n; ++v) {
            if (std::abs(ratio[v] - expected[v]) < 1e-12) continue;
            std::cout << "Graph " << trial << " differs at vertex " << v << ".\n";
            return 1;
        }
    }
    std::cout << "The library agrees with the definition on " << trials << " random graphs.\n";
}
