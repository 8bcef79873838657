// Epidemics in the SIR model, where a vertex is susceptible, infected or recovered.
#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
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
inline namespace CYCLERATIO_PER_RELEASE {

/// The defaults are the paper's.
struct spreading_settings {
    /// The probability that an infected vertex infects a neighbour in a step; by default
    /// `epidemic_threshold`.
    std::optional<double> beta = std::nullopt;
    /// The probability that an infected vertex recovers, after it has met its neighbours.
    double gamma = 1;
    /// The last step of a curve. `spreading_influence` runs each outbreak to its end.
    std::size_t steps = 10;
    /// The number of outbreaks to average.
    std::size_t runs = 1000;
    /// Of the random numbers.
    std::uint64_t seed = 1;
};

struct spreading_result {
    /// The mean number ever infected by step 0 ... steps. Step 0 is the seeds.
    std::vector<double> curve;
    /// The standard error of each mean; 0 after a single run.
    std::vector<double> standard_errors;
    /// The probability of infection that was used.
    double beta = 0;
};

}  // namespace CYCLERATIO_PER_RELEASE

inline namespace CYCLERATIO_PER_BUILD {

/// An estimate of the probability of infection above which an outbreak can reach much of the graph
/// (Eq. 5 of the paper).
///
/// It is <k> / (<k²> - <k>), where <k> is the mean degree and <k²> the mean squared degree. It can
/// exceed 1 on a graph as sparse as a path. If no vertex has two neighbours, the call throws
/// std::invalid_argument. Time: O(V + E).
template <class Graph>
double epidemic_threshold(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const double threshold = detail::threshold_of(view.graph());
    view.job().finish();
    return threshold;
}

/// Simulates outbreaks, and gives the mean number of vertices that have been infected by each step.
///
/// At step 0 the vertices in the range `seeds` are infected. In each later step, every infected
/// vertex infects each susceptible neighbour with probability `settings.beta`, and then recovers
/// for good with probability `settings.gamma`.
///
/// A run takes time in proportion to the contacts that pass the infection on, and to the steps for
/// which each vertex is infected.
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

/// The mean number of vertices that have been infected by step 0 ... 10, `seeds` included, over
/// 1000 outbreaks of `epidemic_spreading`. The probability of infection is `epidemic_threshold`,
/// and a vertex recovers after one step.
template <class Graph, class Seeds = std::vector<vertex_of<Graph>>>
std::vector<double> spreading_curve(const Graph& g, const Seeds& seeds, const options& opts = {}) {
    return cycleratio::epidemic_spreading(g, seeds, {}, opts).curve;
}

/// For every vertex, the mean number of vertices that are ever infected in an outbreak of
/// `epidemic_spreading` that starts at that vertex alone. The vertex itself is counted.
///
/// One run serves all vertices. With gamma = 1 it takes time in proportion to beta E, and otherwise
/// about O(V + E), or O(V E) at worst.
template <class Graph>
vertex_map<vertex_of<Graph>, double> spreading_influence(const Graph& g,
                                                         const spreading_settings& settings = {},
                                                         const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    const detail::sir_model model{detail::chosen_beta(view.graph(), settings.beta), settings.gamma,
                                  settings.steps, settings.runs, settings.seed};
    return view.to_vertex_map(detail::influences(view.graph(), model, view.job()));
}

/// Writes the mean final size of an outbreak from each vertex into `out`: a writable property map,
/// or a std::vector indexed by vertex.
template <class Graph, class... Ignored, class Map, class = detail::if_output_map<Map>>
void spreading_influence(const Graph& g, const spreading_settings& settings, Map&& out,
                         const options& opts = {}) {
    detail::write_scores(cycleratio::spreading_influence(g, settings, opts),
                         std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
