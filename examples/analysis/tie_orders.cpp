#include "analysis/tie_orders.hpp"

#include <algorithm>
#include <locale>
#include <random>
#include <sstream>

#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/shuffled_ranking.hpp>

namespace analysis {
namespace {

/// If the vertex order is itself random, it lies outside k random orders with probability at most
/// 2 / (k + 1). A small graph needs many, because a single vertex can decide its result.
std::size_t orders_to_be_sure(const cycleratio::compact_graph& graph) {
    constexpr std::size_t fewest = 16;
    constexpr std::size_t most = 1000;
    // In vertices and edges: some hundredths of a second.
    constexpr std::size_t allowance = 2'000'000;
    return std::clamp(allowance / (num_vertices(graph) + num_edges(graph)), fewest, most);
}

/// The gap must be large beside the range, so that it is no chance, and large enough to matter.
/// The range only grows with further orders, so once this is false it stays false.
bool is_clearly_outside(double robustness, const robustness_range& range) {
    constexpr double least_gap = 0.002;
    constexpr double least_relative_gap = 0.02;
    const double gap = std::max(range.least - robustness, robustness - range.most);
    return gap >
           std::max({(range.most - range.least) / 2, least_gap, least_relative_gap * robustness});
}

}  // namespace

void run_on_tie_orders(const scores& values, std::size_t count, std::uint64_t seed,
                       const cycleratio::options& opts, const experiment& run) {
    std::mt19937_64 seeds(seed);
    for (std::size_t i = 0; i < count; ++i) {
        const std::uint64_t order_seed = seeds();
        run({cycleratio::shuffled_ranking(values, order_seed), seeds(), part_of(opts, i, count)});
    }
}

std::optional<robustness_range> range_that_excludes(double in_vertex_order,
                                                    const cycleratio::compact_graph& graph,
                                                    const scores& values, std::uint64_t seed,
                                                    const cycleratio::options& opts) {
    std::mt19937_64 seeds(seed);
    robustness_range range{1, 0};
    const std::size_t count = orders_to_be_sure(graph);
    for (std::size_t i = 0; i < count; ++i) {
        const double robustness = cycleratio::robustness(
            graph, cycleratio::shuffled_ranking(values, seeds()), part_of(opts, i, count));
        range = {std::min(range.least, robustness), std::max(range.most, robustness)};
        if (!is_clearly_outside(in_vertex_order, range)) return std::nullopt;
    }
    return range;
}

std::string vertex_order_notice(const std::string& index, double in_vertex_order,
                                const robustness_range& in_random_orders, const caller& user) {
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(3);
    text << std::fixed << index << " depends on the order of the vertices: its robustness is "
         << in_vertex_order << " with tied scores in that order, but " << in_random_orders.least
         << " to " << in_random_orders.most << " in random orders; " << user.spelled("tie_orders")
         << " averages over random orders";
    return text.str();
}

}  // namespace analysis
