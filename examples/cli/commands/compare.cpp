#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "analysis/table.hpp"
#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"

namespace cli {
namespace {

void run_compare(const scoring_arguments& arguments) {
    std::vector<analysis::vertex_index> indices = arguments.indices();
    task run(arguments);
    const cycleratio::io::network network = run.read();
    run.read_scores(network, indices);
    analysis::subject studied(network.graph, network.hyperedges);
    const analysis::comparison result =
        analysis::compare_indices(studied, indices, arguments.settings, run.as_caller());
    for (const analysis::comparison_note& note : result.notes) run.warn(note.text);

    const std::vector<analysis::table_column> columns = analysis::columns_of(result);
    std::vector<std::string> names{analysis::name_column};
    for (const analysis::table_column& column : columns) names.push_back(column.name);
    table_writer table = run.table(names);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        std::vector<cell> row{std::string_view(indices[i].name)};
        for (const analysis::table_column& column : columns) {
            row.push_back(optional_cell(column.values[i]));
        }
        table.add_row(row);
    }
    table.finish();
    run.commit();
}

}  // namespace

void add_compare_command(CLI::App& tool) {
    const auto arguments = std::make_shared<scoring_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "compare", "Test which index best finds the vertices that are vital to the network");
    add_comparison_arguments(command, *arguments);
    add_common_arguments(command, *arguments);
    add_search_limit_argument(command, *arguments);
    command.footer(
        R"(A better index has a lower robustness and pinning_efficiency, and a higher sir_t1 to sir_t8.

Examples:
  cycleratio compare network.csv
  cycleratio compare network.csv --index all,pagerank,closeness --tie-orders 20
  cycleratio compare network.csv --index cycle_ratio,cycle_ratio_2,mixed --runs 10000
  cycleratio compare network.csv --scores my_scores.csv --index all,spreading_influence)");
    command.callback([arguments, &command] {
        warn_unless_chosen(command, *arguments, {"betweenness", "closeness"}, {"--sources"});
        run_compare(*arguments);
    });
}

}  // namespace cli
