// Needs Eigen.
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

/// The defaults are the paper's.
struct pinning_settings {
    /// The last Q; by default floor(0.3 N).
    std::optional<std::size_t> max_pinned;
    /// Solves only at this many evenly spaced Q, and at Q = 1, 4, 16 ... before the first of them,
    /// where the curve is steep. By default at every Q.
    std::optional<std::size_t> samples;
};

struct pinning_result {
    /// The Q that were solved, rising.
    std::vector<std::size_t> pinned;
    /// 1 / μ at each of them.
    std::vector<double> curve;
    /// P of Eq. 4.
    double efficiency = 0;
    /// Whether some Q were left out. Then `efficiency` is an estimate, with μ interpolated.
    bool is_sampled = false;
};

/// Pins the first Q = 1, 2 ... vertices of `order`, and finds μ, the smallest eigenvalue of the
/// Laplacian without their rows and columns. The graph must be connected. Throws
/// std::runtime_error if an eigenvalue does not converge. O(V + E) memory for each thread.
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

/// 1 / μ for Q = 1 ... floor(0.3 N).
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
std::vector<double> pinning_curve(const Graph& g, const Order& order, const options& opts = {}) {
    return cycleratio::pinning_control(g, order, {}, opts).curve;
}

/// P of Eq. 4, the mean of the pinning curve. The lower it is, the better the control.
template <class Graph, class Order = std::vector<vertex_of<Graph>>>
double pinning_efficiency(const Graph& g, const Order& order, const options& opts = {}) {
    return cycleratio::pinning_control(g, order, {}, opts).efficiency;
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
