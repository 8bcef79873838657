#include "analysis/indices.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/closeness.hpp>
#include <cycleratio/experiments/hypergraph_cycle_ratio.hpp>
#include <cycleratio/experiments/longer_cycles.hpp>
#include <cycleratio/experiments/mixed_index.hpp>
#include <cycleratio/experiments/pagerank.hpp>

namespace analysis {
namespace {

using group = vertex_index::group;

/// Each vertex of a hyperedge file is in a hyperedge, so both ratios have the same vertices.
scores first_ratio(const index_input& in) {
    const subject::hyperedge_list* const hyperedges = in.network.hyperedges();
    return hyperedges == nullptr ? in.network.cycles(in.opts).cycle_ratio
                                 : cycleratio::hypergraph_cycle_ratio(*hyperedges, in.opts);
}

scores cycles_through(const index_input& in) {
    const std::optional<scores>& counts = in.network.cycles(in.opts).cycle_number;
    if (!counts) throw std::overflow_error("cycle_number exceeds the range of a double");
    return *counts;
}

template <std::size_t Order>
scores higher_ratio(const index_input& in) {
    return cycleratio::higher_order_cycle_ratio(in.network.graph(), Order, in.opts);
}

scores mixed_with_degree(const index_input& in) {
    return cycleratio::mixed_index(first_ratio(in), cycleratio::degrees(in.network.graph()),
                                   in.settings.epsilon);
}

scores sampled_betweenness(const index_input& in, std::size_t samples) {
    return cycleratio::approximate_betweenness(in.network.graph(), samples,
                                               in.settings.sampling.seed, in.opts);
}

scores sampled_closeness(const index_input& in, std::size_t samples) {
    return cycleratio::approximate_closeness(in.network.graph(), samples, in.settings.sampling.seed,
                                             in.opts);
}

scores influence(const index_input& in) {
    if (!has_beta(in.network.graph(), in.settings)) {
        throw std::invalid_argument("spreading_influence needs " + in.user.spelled("beta") +
                                    ": the network is too sparse to have an epidemic threshold");
    }
    return cycleratio::spreading_influence(in.network.graph(), in.settings.seeded_spreading(),
                                           in.opts);
}

const std::vector<vertex_index>& known_indices() {
    using namespace cycleratio;
    using input = const index_input&;
    static const std::vector<vertex_index> all = {
        {"cycle_ratio", group::in_all, first_ratio},
        {"degree", group::in_all,
         [](input in) { return degrees(in.network.graph(), in.opts).as_doubles(); }},
        {"h_index", group::in_all,
         [](input in) { return h_index(in.network.graph(), in.opts).as_doubles(); }},
        {"coreness", group::in_all,
         [](input in) { return coreness(in.network.graph(), in.opts).as_doubles(); }},
        {"betweenness", group::in_all,
         [](input in) { return betweenness(in.network.graph(), in.opts); }, sampled_betweenness},
        {"articulation_ranking", group::in_all,
         [](input in) { return articulation_ranking(in.network.graph(), in.opts).as_doubles(); }},
        {"girth", group::by_name,
         [](input in) { return in.network.cycles(in.opts).vertex_girth.as_doubles(); }},
        {"cycle_number", group::by_name, cycles_through},
        {"cycle_ratio_2", group::by_name, higher_ratio<2>},
        {"cycle_ratio_3", group::by_name, higher_ratio<3>},
        {"mixed", group::by_name, mixed_with_degree},
        {"spreading_influence", group::by_name, influence},
        {"pagerank", group::by_name,
         [](input in) { return pagerank(in.network.graph(), in.opts); }},
        {"closeness", group::by_name,
         [](input in) { return closeness(in.network.graph(), in.opts); }, sampled_closeness},
    };
    return all;
}

std::string index_names(group kind) {
    std::string names;
    for (const vertex_index& each : known_indices()) {
        if (each.kind == kind) names += (names.empty() ? "" : ", ") + each.name;
    }
    return names;
}

scores as_scores(const std::vector<double>& values, const cycleratio::compact_graph& graph) {
    const auto any_map = cycleratio::degrees(graph);
    const auto is_count = [](double x) { return x == std::floor(x) && std::abs(x) < 0x1p63; };
    if (!std::all_of(values.begin(), values.end(), is_count)) return any_map.with_values(values);
    std::vector<std::int64_t> counts;
    counts.reserve(values.size());
    for (const double value : values) counts.push_back(static_cast<std::int64_t>(value));
    return any_map.with_values(std::move(counts)).as_doubles();
}

}  // namespace

cycleratio::spreading_settings index_settings::seeded_spreading() const {
    cycleratio::spreading_settings seeded = spreading;
    seeded.seed = sampling.seed;
    return seeded;
}

index_scores vertex_index::compute(subject& network, const index_settings& settings,
                                   const caller& user) const {
    const index_input input{network, settings, user, user.options_for(name)};
    const std::optional<std::size_t> sources =
        sampled == nullptr ? std::nullopt : sources_for(network.graph(), settings.sampling);
    return {cycleratio::equalize_ties(sources ? sampled(input, *sources) : exact(input)), sources};
}

std::string index_choices() {
    return index_names(group::in_all) + " (all is these), " + index_names(group::by_name);
}

std::vector<vertex_index> indices_named(const std::vector<std::string>& names) {
    std::vector<vertex_index> chosen;
    for (const std::string& name : names) {
        bool is_known = false;
        for (const vertex_index& each : known_indices()) {
            if (each.name != name && !(name == "all" && each.kind == group::in_all)) continue;
            is_known = true;
            const auto is_same = [&](const vertex_index& other) { return other.name == each.name; };
            if (std::none_of(chosen.begin(), chosen.end(), is_same)) chosen.push_back(each);
        }
        if (!is_known) {
            throw unknown_index("there is no index '" + name + "'; choose from " + index_choices());
        }
    }
    return chosen;
}

vertex_index given_index(std::string name, std::vector<double> values) {
    return {std::move(name), group::given, [held = std::move(values)](const index_input& in) {
                return as_scores(held, in.network.graph());
            }};
}

bool has_beta(const cycleratio::compact_graph& graph, const index_settings& settings) {
    try {
        return settings.spreading.beta || cycleratio::epidemic_threshold(graph) <= 1;
    } catch (const std::invalid_argument&) {
        return false;
    }
}

}  // namespace analysis
