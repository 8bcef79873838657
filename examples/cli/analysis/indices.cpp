#include "analysis/indices.hpp"

#include <algorithm>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/hypergraph_cycle_ratio.hpp>
#include <cycleratio/experiments/longer_cycles.hpp>
#include <cycleratio/experiments/mixed_index.hpp>

#include "arguments.hpp"
#include "errors.hpp"

namespace cli {
namespace {

/// Each vertex of a hyperedge file is in a hyperedge, so both ratios have the same vertices.
scores first_ratio(const index_input& in) {
    return in.network.hyperedges.empty()
               ? cycleratio::cycle_ratio(in.network.graph, in.opts)
               : cycleratio::hypergraph_cycle_ratio(in.network.hyperedges, in.opts);
}

template <std::size_t Order>
scores higher_ratio(const index_input& in) {
    return cycleratio::higher_order_cycle_ratio(in.network.graph, Order, in.opts);
}

scores mixed_with_degree(const index_input& in) {
    return cycleratio::mixed_index(first_ratio(in), cycleratio::degrees(in.network.graph),
                                   in.settings.epsilon);
}

scores sampled_betweenness(const index_input& in, std::size_t samples, std::uint64_t seed) {
    return cycleratio::approximate_betweenness(in.network.graph, samples, seed, in.opts);
}

const std::vector<vertex_index>& known_indices() {
    using namespace cycleratio;
    using input = const index_input&;
    static const std::vector<vertex_index> all = {
        {"cycle_ratio", true, first_ratio},
        {"degree", true, [](input in) { return degrees(in.network.graph, in.opts).as_doubles(); }},
        {"h_index", true, [](input in) { return h_index(in.network.graph, in.opts).as_doubles(); }},
        {"coreness", true,
         [](input in) { return coreness(in.network.graph, in.opts).as_doubles(); }},
        {"betweenness", true, [](input in) { return betweenness(in.network.graph, in.opts); },
         sampled_betweenness},
        {"articulation_ranking", true,
         [](input in) { return articulation_ranking(in.network.graph, in.opts).as_doubles(); }},
        {"girth", false,
         [](input in) { return vertex_girth(in.network.graph, in.opts).as_doubles(); }},
        {"cycle_number", false, [](input in) { return cycle_number(in.network.graph, in.opts); }},
        {"cycle_ratio_2", false, higher_ratio<2>},
        {"cycle_ratio_3", false, higher_ratio<3>},
        {"mixed", false, mixed_with_degree},
    };
    return all;
}

std::string index_names(bool in_all) {
    std::string names;
    for (const vertex_index& each : known_indices()) {
        if (each.is_in_all == in_all) names += (names.empty() ? "" : ", ") + std::string(each.name);
    }
    return names;
}

std::string index_choices() {
    return index_names(true) + " (all is these), " + index_names(false);
}

}  // namespace

scores vertex_index::compute(const index_input& input) const {
    return cycleratio::equalize_ties(exact(input));
}

scores vertex_index::estimate(const index_input& input, std::size_t samples,
                              std::uint64_t seed) const {
    return cycleratio::equalize_ties(sampled(input, samples, seed));
}

void add_index_arguments(CLI::App& command, index_settings& settings, const char* default_name) {
    settings.names = {default_name};
    command.add_option("--index", settings.names, index_choices())
        ->type_name("NAME[,NAME...]")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->default_str(default_name);
    // Far past any use, and so low that no score overflows.
    constexpr double largest_epsilon = 1e100;
    command.add_option("--epsilon", settings.epsilon, "mixed is cycle_ratio + X times degree")
        ->check(real_number(-largest_epsilon, largest_epsilon))
        ->type_name("X")
        ->capture_default_str();
}

std::vector<vertex_index> indices_named(const std::vector<std::string>& names) {
    std::vector<vertex_index> chosen;
    for (const std::string& name : names) {
        bool is_known = false;
        for (const vertex_index& each : known_indices()) {
            if (each.name != name && !(name == "all" && each.is_in_all)) continue;
            is_known = true;
            const auto is_same = [&](const vertex_index& other) { return other.name == each.name; };
            if (std::none_of(chosen.begin(), chosen.end(), is_same)) chosen.push_back(each);
        }
        if (!is_known) {
            throw usage_error("there is no index '" + name + "'; choose from " + index_choices());
        }
    }
    if (chosen.empty()) throw usage_error("--index needs a name: " + index_choices());
    return chosen;
}

}  // namespace cli
