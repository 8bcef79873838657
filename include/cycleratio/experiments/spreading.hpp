#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/spreading/influence.hpp>
#include <cycleratio/experiments/detail/spreading/mean_outbreak.hpp>
#include <cycleratio/experiments/detail/spreading/threshold.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// The defaults are the paper's.
struct spreading_settings {
    /// The chance that an infected vertex infects a neighbour in a step; by default
    /// `epidemic_threshold`.
    std::optional<double> beta;
    /// The chance that an infected vertex recovers, after it has met its neighbours.
    double gamma = 1;
    /// The last step of a curve. `spreading_influence` runs each outbreak to its end.
    std::size_t steps = 10;
    std::size_t runs = 1000;
    /// Of the random numbers.
    std::uint64_t seed = 1;
};

struct spreading_result {
    /// The mean number ever infected by step 0 ... steps. Step 0 is the seeds.
    std::vector<double> curve;
    /// The standard error of each mean; 0 after a single run.
    std::vector<double> standard_errors;
    /// The chance of infection that was used.
    double beta = 0;
};

/// <k> / (<k²> - <k>) (Eq. 5), which is above 1 on a graph as sparse as a path. O(V + E) time.
template <class Graph>
double epidemic_threshold(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const double threshold = detail::threshold_of(view.graph());
    view.job().finish();
    return threshold;
}

/// Synchronous SIR from the vertices `seeds`. A run takes time in proportion to the contacts that
/// pass the infection on, and to the steps for which each vertex is infected.
template <class Graph, class Seeds = std::vector<vertex_of<Graph>>>
spreading_result epidemic_spreading(const Graph& g, const Seeds& seeds,
                                    const spreading_settings& settings = {},
                                    const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const auto ids =
        detail::distinct_ids(*view.numbering(), seeds, "the list of seeds", view.job());
    spreading_result result;
    result.beta = detail::chosen_beta(view.graph(), settings.beta);
    const detail::sir_model model{result.beta, settings.gamma, settings.steps, settings.runs,
                                  settings.seed};
    for (const auto& step : detail::mean_outbreak(view.graph(), ids, model, view.job())) {
        result.curve.push_back(step.mean);
        result.standard_errors.push_back(step.standard_error());
    }
    view.job().finish();
    return result;
}

/// The mean number ever infected by step 0 ... 10, with the paper's settings.
template <class Graph, class Seeds = std::vector<vertex_of<Graph>>>
std::vector<double> spreading_curve(const Graph& g, const Seeds& seeds, const options& opts = {}) {
    return cycleratio::epidemic_spreading(g, seeds, {}, opts).curve;
}

/// For each vertex, the mean final size of an outbreak of `epidemic_spreading` that starts there
/// alone, itself included. A run serves all vertices: with γ = 1 in time proportional to β E, and
/// otherwise in about O(V + E), or O(V E) at worst.
template <class Graph>
vertex_map<vertex_of<Graph>, double> spreading_influence(const Graph& g,
                                                         const spreading_settings& settings = {},
                                                         const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::sir_model model{detail::chosen_beta(view.graph(), settings.beta), settings.gamma,
                                  settings.steps, settings.runs, settings.seed};
    return view.to_vertex_map(detail::influences(view.graph(), model, view.job()));
}

template <class Graph, class Map, class = detail::if_output_map<Map>>
void spreading_influence(const Graph& g, const spreading_settings& settings, Map out,
                         const options& opts = {}) {
    detail::write_scores(cycleratio::spreading_influence(g, settings, opts), out);
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
