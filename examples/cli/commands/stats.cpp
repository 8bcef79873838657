#include <memory>
#include <string_view>

#include "analysis/statistics.hpp"
#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"

namespace cli {
namespace {

struct stats_arguments : common_arguments {
    analysis::sampling_settings sampling;
};

void run_stats(const stats_arguments& arguments) {
    task run(arguments);
    const cycleratio::io::network network = run.read();
    analysis::subject studied(network.graph);
    const analysis::network_statistics figures =
        analysis::statistics_of(studied, arguments.sampling, run.as_caller());
    if (!figures.distance_notice.empty()) run.warn(figures.distance_notice);
    if (!figures.shortest_cycles) {
        run.warn("shortest_cycles is left out, because their number exceeds 1e308");
    }

    table_writer table = run.table({"statistic", "value"});
    const auto add = [&](std::string_view name, const cell& value) {
        table.add_row({name, value});
    };
    add("vertices", count_cell(num_vertices(network.graph)));
    add("edges", count_cell(num_edges(network.graph)));
    if (!network.hyperedges.empty()) add("hyperedges", count_cell(network.hyperedges.size()));
    add("loops_dropped", count_cell(network.summary.loops_dropped));
    add("repeats_dropped", count_cell(network.summary.repeats_dropped));
    add("mean_degree", optional_cell(figures.mean_degree));
    add("mean_distance", optional_cell(figures.mean_distance));
    add("mean_clustering", optional_cell(figures.mean_clustering));
    add("vertices_on_cycles", count_cell(figures.vertices_on_cycles));
    add("shortest_cycles", optional_cell(figures.shortest_cycles));
    add("min_cycle_length", optional_cell(figures.min_cycle_length));
    add("max_cycle_length", optional_cell(figures.max_cycle_length));
    table.finish();
    run.commit();
}

}  // namespace

void add_stats_command(CLI::App& tool) {
    const auto arguments = std::make_shared<stats_arguments>();
    CLI::App& command =
        *tool.add_subcommand("stats", "Describe the network and its shortest cycles");
    add_sampling_arguments(command, arguments->sampling, false);
    add_common_arguments(command, *arguments);
    command.footer(R"(Examples:
  cycleratio stats network.graphml
  cycleratio stats - --format json < network.csv)");
    command.callback([arguments] { run_stats(*arguments); });
}

}  // namespace cli
