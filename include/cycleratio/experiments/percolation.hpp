#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstdint>
#include <numeric>
#include <vector>

#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/removals.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// Removes the V vertices one by one, and gives a value after each removal: the number of vertices
/// in the largest connected component, divided by V. `order` is a range that has each vertex once,
/// in the order of removal. Time: O((V + E) α(V)), which is nearly linear.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
std::vector<double> percolation_curve(const Graph& g, const Order& order,
                                      const options& opts = {}) {
    const std::vector<detail::vertex_id> largest = detail::percolate(g, order, opts);
    std::vector<double> curve(largest.begin(), largest.end());
    for (double& fraction : curve) fraction /= static_cast<double>(curve.size());
    return curve;
}

/// The robustness R (Schneider et al., 2011; Eq. 2 of the paper): the fraction of the V vertices
/// that is in the largest connected component, averaged over the removal of the first 1, 2 ... V
/// vertices of `order`. The lower it is, the sooner the order breaks the graph up. Time: that of
/// `percolation_curve`, whose mean it is.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
double robustness(const Graph& g, const Order& order, const options& opts = {}) {
    const std::vector<detail::vertex_id> largest = detail::percolate(g, order, opts);
    if (largest.empty()) detail::refuse("a graph with no vertices has no robustness");
    const auto size = static_cast<double>(largest.size());
    return static_cast<double>(std::accumulate(largest.begin(), largest.end(), std::uint64_t{0})) /
           (size * size);
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
