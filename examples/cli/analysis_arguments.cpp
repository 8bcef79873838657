#include "analysis_arguments.hpp"

#include <algorithm>
#include <cstddef>

#include <boost/algorithm/string/join.hpp>

#include "errors.hpp"
#include "output/output.hpp"

namespace cli {
namespace {

template <class Count>
CLI::Option* add_count(CLI::App& command, const char* group, const char* name, Count& count,
                       const char* description) {
    return command.add_option(name, count, description)
        ->transform(whole_number(1))
        ->type_name("N")
        ->group(group);
}

void add_index_arguments(CLI::App& command, scoring_arguments& arguments,
                         const char* default_name) {
    arguments.index_names = {default_name};
    command.add_option("--index", arguments.index_names, analysis::index_choices())
        ->type_name("NAME[,NAME...]")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->default_str(default_name);
    // Far past any use, and so low that no score overflows.
    constexpr double largest_epsilon = 1e100;
    command
        .add_option("--epsilon", arguments.settings.epsilon,
                    "mixed is cycle_ratio + X times degree")
        ->check(real_number(-largest_epsilon, largest_epsilon))
        ->type_name("X")
        ->capture_default_str();
}

void add_outbreak_arguments(CLI::App& command, const char* group,
                            cycleratio::spreading_settings& settings) {
    const auto add_probability = [&](const char* name, auto& probability, const char* description) {
        command.add_option(name, probability, description)
            ->check(real_number(0, 1))
            ->type_name("P")
            ->group(group);
    };
    add_count(command, group, "--runs", settings.runs,
              "The number of outbreaks to average (default: 1000)");
    add_probability("--beta", settings.beta,
                    "The probability of infection (default: the epidemic threshold)");
    add_probability("--gamma", settings.gamma, "The probability of recovery (default: 1)");
}

}  // namespace

std::vector<analysis::vertex_index> scoring_arguments::indices() const try {
    if (index_names.empty()) {
        throw usage_error("--index needs a name: " + analysis::index_choices());
    }
    if (index_names != std::vector<std::string>{"none"}) {
        return analysis::indices_named(index_names);
    }
    if (score_files.empty()) throw usage_error("--index none needs --scores, in compare or report");
    return {};
} catch (const analysis::unknown_index& error) {
    throw usage_error(error.what());
}

void warn_unless_chosen(const CLI::App& command, const scoring_arguments& arguments,
                        const std::vector<std::string>& users,
                        const std::vector<std::string>& flags) {
    for (const analysis::vertex_index& each : arguments.indices()) {
        if (std::find(users.begin(), users.end(), each.name) != users.end()) return;
    }
    const std::string cause =
        " has no effect, as --index does not have " + boost::algorithm::join(users, " or ");
    for (const std::string& flag : flags) {
        if (command.count(flag) > 0) tell(("warning: " + flag).append(cause));
    }
}

void add_seed_argument(CLI::App& command, std::uint64_t& seed) {
    command.add_option("--seed", seed, "The seed of the random numbers")
        ->transform(whole_number())
        ->type_name("N")
        ->capture_default_str();
}

void add_sampling_arguments(CLI::App& command, analysis::sampling_settings& settings, bool pins) {
    add_seed_argument(command, settings.seed);
    CLI::Option* const exact =
        command.add_flag("--exact", settings.exact, "Sample nothing, however long that takes")
            ->group("Sampling");
    add_count(command, "Sampling", "--sources", settings.sources,
              "Search for shortest paths from N random vertices (default: chosen by the size of "
              "the network)")
        ->excludes(exact);
    if (!pins) return;
    add_count(
        command, "Sampling", "--pinning-samples", settings.pinning_samples,
        "Solve for only N numbers of pinned vertices (default: chosen by the size of the network)")
        ->excludes(exact);
}

void add_ranking_arguments(CLI::App& command, scoring_arguments& arguments) {
    analysis::sampling_settings& sampling = arguments.settings.sampling;
    add_index_arguments(command, arguments, "cycle_ratio");
    add_seed_argument(command, sampling.seed);
    sampling.exact = true;
    add_count(command, "Sampling", "--sources", sampling.sources,
              "Estimate betweenness and closeness from N random vertices (default: all)");
    add_outbreak_arguments(command, "Spreading influence", arguments.settings.spreading);
}

void add_comparison_arguments(CLI::App& command, scoring_arguments& arguments) {
    analysis::comparison_settings& settings = arguments.settings;
    add_index_arguments(command, arguments, "all");
    command
        .add_option("--scores", arguments.score_files,
                    "A table of vertex names and columns of your own scores, to judge beside the "
                    "indices, or alone with --index none; repeatable")
        ->type_name("FILE")
        ->allow_extra_args(false);
    add_outbreak_arguments(command, "Experiments", settings.spreading);
    add_count(command, "Experiments", "--spreaders", settings.spreaders,
              "How many of the top vertices start infected (default: 10% of all)");
    add_count(command, "Experiments", "--max-pinned", settings.max_pinned,
              "The largest number of vertices to pin (default: 30% of all)");
    add_count(command, "Experiments", "--tie-orders", settings.tie_orders,
              "Average each experiment over N random orders of tied scores, such as 20 "
              "(default: ties keep the order of the vertices)");
    add_sampling_arguments(command, settings.sampling, true);
}

}  // namespace cli
