// Pinning control: how well a network is steered through a few of its vertices. Needs Eigen.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <optional>
#include <vector>

#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/pinning/pin_counts.hpp>
#include <cycleratio/experiments/detail/pinning/pinned_spectrum.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// Q is the number of pinned vertices. The defaults are the paper's.
struct pinning_settings {
    /// The last Q; by default floor(0.3 V).
    std::optional<std::size_t> max_pinned = std::nullopt;
    /// Solves only at this many evenly spaced Q, and at Q = 1, 4, 16 ... before the first of them,
    /// where the curve is steep. By default at every Q. If some Q are left out on a graph of 1,000
    /// vertices or more, each μ is solved to about 1e-3 relative, or to 0.05 over the number of
    /// solved Q if that is less, and not to 1e-9.
    std::optional<std::size_t> samples = std::nullopt;
};

/// `pinning_control` defines Q and μ.
struct pinning_result {
    /// The Q that were solved, in ascending order.
    std::vector<std::size_t> pinned;
    /// 1 / μ at each of them.
    std::vector<double> curve;
    /// The mean of 1 / μ over every Q up to the last.
    double efficiency = 0;
    /// Whether some Q were left out. Then `efficiency` is an estimate, with μ interpolated.
    bool is_sampled = false;
};

}  // namespace CYCLERATIO_PER_RELEASE

inline namespace CYCLERATIO_PER_BUILD {

/// Pins the first Q = 1, 2 ... vertices of `order`, a range that has each vertex once, and finds μ
/// for each Q.
///
/// The Laplacian matrix has the degrees on its diagonal, and -1 for each edge. μ is its smallest
/// eigenvalue after the rows and columns of the pinned vertices are deleted. The larger μ is, the
/// more easily the pinned vertices synchronise the others.
///
/// A graph that is not connected throws std::invalid_argument, and an eigenvalue that does not
/// converge throws std::runtime_error. Memory: O(V + E) for each thread.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
pinning_result pinning_control(const Graph& g, const Order& order,
                               const pinning_settings& settings = {}, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const auto ids = detail::order_ids(*view.numbering(), order, view.job());
    pinning_result result;
    result.pinned = detail::pin_counts(ids.size(), settings.max_pinned, settings.samples);
    const std::vector<double> eigenvalues = detail::pinned_eigenvalues(
        detail::pinning_problem(view.graph(), ids, {}, view.job()), result.pinned, view.job());
    for (const double eigenvalue : eigenvalues) result.curve.push_back(1 / eigenvalue);
    result.efficiency = detail::mean_reciprocal(result.pinned, eigenvalues);
    result.is_sampled = result.pinned.size() < result.pinned.back();
    view.job().finish();
    return result;
}

/// 1 / μ for Q = 1 ... floor(0.3 V), where μ is the smallest eigenvalue of the Laplacian matrix
/// without the rows and columns of the first Q vertices of `order`. See `pinning_control`.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
std::vector<double> pinning_curve(const Graph& g, const Order& order, const options& opts = {}) {
    return cycleratio::pinning_control(g, order, {}, opts).curve;
}

/// The pinning efficiency P (Eq. 4 of the paper): the mean of the values 1 / μ of `pinning_curve`.
/// The lower it is, the better the first vertices of `order` control the network.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
double pinning_efficiency(const Graph& g, const Order& order, const options& opts = {}) {
    return cycleratio::pinning_control(g, order, {}, opts).efficiency;
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
