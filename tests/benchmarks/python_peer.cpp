// The C++ calls that python.py times beside the package. It loads them with ctypes.
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/cycle_ratio.hpp>

namespace {

using edge_pairs = std::vector<std::pair<std::size_t, std::size_t>>;

std::vector<cycleratio::compact_graph> held_graphs;

double first_ratio(const cycleratio::compact_graph& g, unsigned threads) {
    cycleratio::options opts;
    opts.threads = threads;
    return cycleratio::cycle_ratio(g, opts)[0];
}

}  // namespace

extern "C" {

void drop_graphs() {
    held_graphs.clear();
}

void hold_graph(std::size_t n, std::size_t m, const std::int64_t* ends) {
    edge_pairs pairs;
    for (std::size_t i = 0; i < m; ++i) pairs.emplace_back(ends[2 * i], ends[2 * i + 1]);
    held_graphs.emplace_back(n, pairs);
}

/// The sum of the ratios of vertex 0, by which the script checks that both sides do the same work.
double ratios_of_held_graphs(unsigned threads) {
    double sum = 0;
    for (const cycleratio::compact_graph& g : held_graphs) sum += first_ratio(g, threads);
    return sum;
}

/// The same from symmetric matrices, as a C++ program that holds them would do it.
double ratios_of_matrices(std::size_t count, std::size_t n, const double* entries) {
    double sum = 0;
    edge_pairs pairs;
    for (std::size_t i = 0; i < count; ++i, entries += n * n) {
        pairs.clear();
        for (std::size_t v = 0; v < n; ++v) {
            for (std::size_t u = 0; u < v; ++u) {
                if (entries[v * n + u] != 0) pairs.emplace_back(v, u);
            }
        }
        sum += first_ratio(cycleratio::compact_graph(n, pairs), 0);
    }
    return sum;
}
}
