// Tied scores are ranked in vertex order, which may favour an index. Random orders do not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/options.hpp>

#include "analysis/caller.hpp"
#include "analysis/indices.hpp"

namespace analysis {

/// One ranking, to run an experiment on.
struct trial {
    std::vector<std::size_t> order;
    /// For whatever else is random in the experiment.
    std::uint64_t seed;
    cycleratio::options opts;
};

using experiment = std::function<void(const trial&)>;

/// Runs the experiment on `count` rankings of `values`, with the ties in random orders. One seed
/// gives all indices the same orders, so that equal indices get equal results.
void run_on_tie_orders(const scores& values, std::size_t count, std::uint64_t seed,
                       const cycleratio::options& opts, const experiment& run);

struct robustness_range {
    double least;
    double most;
};

/// The range of the robustness in random orders of the ties, if `in_vertex_order` lies clearly
/// outside it. Usually one or two orders show that it does not.
std::optional<robustness_range> range_that_excludes(double in_vertex_order,
                                                    const cycleratio::compact_graph& graph,
                                                    const scores& values, std::uint64_t seed,
                                                    const cycleratio::options& opts);

/// Says that the order of the vertices affects the results of `index`, and how to avoid that.
std::string vertex_order_notice(const std::string& index, double in_vertex_order,
                                const robustness_range& in_random_orders, const caller& user);

}  // namespace analysis
