#include <cstddef>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <vector>

#include <cycleratio/edge_cycles.hpp>

#include "commands/commands.hpp"
#include "commands/task.hpp"

namespace cli {
namespace {

/// No value if a count is too large. The girths are still worth writing then.
std::optional<std::vector<double>> cycle_numbers_of_edges(task& run,
                                                          const cycleratio::compact_graph& graph) {
    try {
        return cycleratio::edge_cycle_number(graph, run.options_for("cycle numbers")).values();
    } catch (const std::overflow_error&) {
        run.warn("cycle_number is left empty, because an edge is on more than 1e308 cycles");
        return std::nullopt;
    }
}

void run_edges(const common_arguments& arguments) {
    task run(arguments);
    const cycleratio::io::network network = run.read();
    const auto girths = cycleratio::edge_girth(network.graph, run.options_for("girths"));
    const auto cycle_numbers = cycle_numbers_of_edges(run, network.graph);
    table_writer table = run.table({"source", "target", "girth", "cycle_number"});
    std::size_t row = 0;
    for (const auto& edge : girths) {
        table.add_row({std::string_view(network.names[edge.source]),
                       std::string_view(network.names[edge.target]), count_cell(edge.value),
                       cycle_numbers ? cell((*cycle_numbers)[row]) : cell()});
        ++row;
    }
    table.finish();
    run.commit();
}

}  // namespace

void add_edges_command(CLI::App& tool) {
    const auto arguments = std::make_shared<common_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "edges", "Give each edge the length of its shortest cycles, and its cycle number");
    add_common_arguments(command, *arguments);
    command.footer(
        R"(girth is the length of the shortest cycle through the edge, or 0 if the edge is on no cycle.
cycle_number is the number of the cycles of `cycles --of edges` that pass through the edge.

Examples:
  cycleratio edges bonds.txt
  cycleratio edges network.gml -o edges.csv)");
    command.callback([arguments] { run_edges(*arguments); });
}

}  // namespace cli
