#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "analysis/comparison.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"

namespace cli {
namespace {

struct compare_arguments : common_arguments {
    comparison_settings settings;
};

std::vector<std::string> columns_of(const comparison& result) {
    std::vector<std::string> columns{"index", "robustness", "pinning_efficiency"};
    for (const std::size_t step : shown_steps) columns.push_back("sir_t" + std::to_string(step));
    for (const index_outcome& each : result.outcomes) {
        columns.push_back("tau_" + std::string(each.name));
    }
    return columns;
}

std::vector<cell> row_of(const index_outcome& outcome) {
    std::vector<cell> row{outcome.name, optional_cell(outcome.robustness),
                          outcome.pinning ? cell(outcome.pinning->efficiency) : cell()};
    for (const std::size_t step : shown_steps) {
        row.push_back(outcome.spreading ? cell(outcome.spreading->curve.at(step)) : cell());
    }
    for (const std::optional<double>& tau : outcome.tau) row.push_back(optional_cell(tau));
    return row;
}

void run_compare(const compare_arguments& arguments) {
    const std::vector<vertex_index> indices = indices_named(arguments.settings.indices.names);
    task run(arguments);
    const comparison result =
        compare_indices(run.read(), indices, arguments.settings, run.options());
    for (const comparison_note& note : result.notes) run.warn(note.text);
    table_writer table = run.table(columns_of(result));
    for (const index_outcome& outcome : result.outcomes) table.add_row(row_of(outcome));
    table.finish();
    run.commit();
}

}  // namespace

void add_compare_command(CLI::App& tool) {
    const auto arguments = std::make_shared<compare_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "compare", "Test which index best finds the vertices that are vital to the network");
    add_comparison_arguments(command, arguments->settings);
    add_common_arguments(command, *arguments);
    add_search_limit_argument(command, *arguments);
    command.footer(
        R"(A better index has a lower robustness and pinning_efficiency, and a higher sir_t1 to sir_t8.

Examples:
  cycleratio compare network.csv
  cycleratio compare network.csv --index cycle_ratio,cycle_ratio_2,mixed --runs 10000)");
    command.callback([arguments] { run_compare(*arguments); });
}

}  // namespace cli
