// The functions of <cycleratio/experiments.hpp>.
#include "define.hpp"
#include "results.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include <cycleratio/experiments.hpp>

namespace binding {
namespace {

auto pinning(call& c, const graph& g, const vertex_array& order,
             std::optional<std::size_t> max_pinned, std::optional<std::size_t> samples) {
    return fields_of(
        cycleratio::pinning_control(g, range_of(order), {max_pinned, samples}, c.opts()));
}

auto spreading(call& c, const graph& g, const vertex_array& seeds, std::optional<double> beta,
               double gamma, std::size_t steps, std::size_t runs, std::uint64_t seed) {
    return fields_of(cycleratio::epidemic_spreading(g, range_of(seeds),
                                                    {beta, gamma, steps, runs, seed}, c.opts()));
}

auto influence(call& c, const graph& g, std::optional<double> beta, double gamma, std::size_t runs,
               std::uint64_t seed) {
    return values_of(cycleratio::spreading_influence(g, {beta, gamma, 0, runs, seed}, c.opts()), c);
}

/// The hyperedges lie end to end in `members`.
auto hypergraph_ratios(call& c, const vertex_array& members, const array<std::int64_t>& starts) {
    std::vector<boost::iterator_range<const std::uint32_t*>> hyperedges;
    hyperedges.reserve(starts.size());
    for (std::size_t i = 1; i < starts.size(); ++i) {
        hyperedges.emplace_back(members.data() + starts(i - 1), members.data() + starts(i));
        c.pulse(i);
    }
    return values_of(cycleratio::hypergraph_cycle_ratio(hyperedges, c.opts()), c);
}

/// The lengths, and the counts of each length end to end.
auto counts_by_vertex(call& c, const graph& g, std::size_t max_length) {
    std::vector<std::size_t> lengths;
    std::vector<double> counts;
    for (const auto& [length, through] : cycleratio::vertex_cycle_counts(g, max_length, c.opts())) {
        lengths.push_back(length);
        counts.insert(counts.end(), through.values().begin(), through.values().end());
    }
    return std::tuple(as_signed(lengths), std::move(counts));
}

void define_tests_of_rankings(nb::module_& module) {
    define(module, "shuffled_ranking",
           [](call& c, const array<double>& scores, std::uint64_t seed) {
               return as_signed(cycleratio::shuffled_ranking(as_map(scores, c), seed, c.opts()));
           });
    define(module, "monotonicity", [](call& c, const array<double>& scores) {
        return cycleratio::monotonicity(range_of(scores), c.opts());
    });
    define(module, "kendall_tau", [](call& c, const array<double>& x, const array<double>& y) {
        return cycleratio::kendall_tau(range_of(x), range_of(y), c.opts());
    });
    define(module, "percolation_curve", [](call& c, const graph& g, const vertex_array& order) {
        return cycleratio::percolation_curve(g, range_of(order), c.opts());
    });
    define(module, "robustness", [](call& c, const graph& g, const vertex_array& order) {
        return cycleratio::robustness(g, range_of(order), c.opts());
    });
    define(module, "pinning_control", pinning);
    define(module, "epidemic_threshold",
           [](call& c, const graph& g) { return cycleratio::epidemic_threshold(g, c.opts()); });
    define(module, "epidemic_spreading", spreading);
}

void define_further_indices(nb::module_& module) {
    define(module, "higher_order_cycle_ratio", [](call& c, const graph& g, std::size_t k) {
        return values_of(cycleratio::higher_order_cycle_ratio(g, k, c.opts()), c);
    });
    define(module, "mixed_index",
           [](call& c, const array<double>& r, const array<double>& other, double epsilon) {
               return values_of(
                   cycleratio::mixed_index(as_map(r, c), as_map(other, c), epsilon, c.opts()), c);
           });
    define(module, "pagerank",
           [](call& c, const graph& g) { return values_of(cycleratio::pagerank(g, c.opts()), c); });
    define(module, "closeness", [](call& c, const graph& g) {
        return values_of(cycleratio::closeness(g, c.opts()), c);
    });
    define(module, "approximate_closeness",
           [](call& c, const graph& g, std::size_t samples, std::uint64_t seed) {
               return values_of(cycleratio::approximate_closeness(g, samples, seed, c.opts()), c);
           });
    define(module, "spreading_influence", influence);
    define(module, "hypergraph_cycle_ratio", hypergraph_ratios);
}

void define_statistics(nb::module_& module) {
    define(module, "count_cycles", [](call& c, const graph& g, std::size_t max_length) {
        return cycleratio::count_cycles(g, max_length, c.opts());
    });
    define(module, "vertex_cycle_counts", counts_by_vertex);
    define(module, "mean_distance",
           [](call& c, const graph& g) { return cycleratio::mean_distance(g, c.opts()); });
    define(module, "approximate_mean_distance",
           [](call& c, const graph& g, std::size_t samples, std::uint64_t seed) {
               return cycleratio::approximate_mean_distance(g, samples, seed, c.opts());
           });
    define(module, "mean_clustering",
           [](call& c, const graph& g) { return cycleratio::mean_clustering(g, c.opts()); });
}

void define_random_graphs(nb::module_& module) {
    define(module, "erdos_renyi_graph",
           [](call& c, std::size_t n, std::size_t m, std::uint64_t seed) {
               return cycleratio::erdos_renyi_graph(n, m, seed, c.opts());
           });
    define(module, "barabasi_albert_graph",
           [](call& c, std::size_t n, std::size_t m, std::size_t m0, std::uint64_t seed) {
               return cycleratio::barabasi_albert_graph(n, m, m0, seed, c.opts());
           });
    define(module, "watts_strogatz_graph",
           [](call& c, std::size_t n, std::size_t z, double p, std::uint64_t seed) {
               return cycleratio::watts_strogatz_graph(n, z, p, seed, c.opts());
           });
    define(module, "rewire",
           [](call& c, const graph& g, std::size_t attempts_per_edge, std::uint64_t seed) {
               return cycleratio::rewire(g, {attempts_per_edge, seed}, c.opts());
           });
}

}  // namespace

void define_experiments(nb::module_& module) {
    define_tests_of_rankings(module);
    define_further_indices(module);
    define_statistics(module);
    define_random_graphs(module);
}

}  // namespace binding
