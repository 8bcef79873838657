#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/removals.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {

/// g(1) ... g(N) of Eq. 2: the share of the vertices that is in the largest component once the
/// first n of `order` are removed. O((V + E) α(V)) time.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
std::vector<double> percolation_curve(const Graph& g, const Order& order,
                                      const options& opts = {}) {
    const std::vector<detail::vertex_id> largest = detail::percolate(g, order, opts);
    std::vector<double> curve(largest.begin(), largest.end());
    for (double& share : curve) share /= static_cast<double>(curve.size());
    return curve;
}

/// R of Eq. 2, the mean of the percolation curve (Schneider et al., 2011). The lower it is, the
/// sooner the order breaks the graph up. O((V + E) α(V)) time.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
double robustness(const Graph& g, const Order& order, const options& opts = {}) {
    const std::vector<detail::vertex_id> largest = detail::percolate(g, order, opts);
    if (largest.empty()) detail::refuse("a graph with no vertices has no robustness");
    const auto size = static_cast<double>(largest.size());
    return static_cast<double>(std::accumulate(largest.begin(), largest.end(), std::uint64_t{0})) /
           (size * size);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
