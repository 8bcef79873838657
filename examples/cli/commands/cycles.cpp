#include <algorithm>
#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <cycleratio/shortest_cycles.hpp>

#include "commands/commands.hpp"
#include "commands/task.hpp"

namespace cli {
namespace {

struct cycles_arguments : common_arguments {
    std::optional<std::string> vertex;
    bool count = false;
};

std::size_t vertex_named(const cycleratio::io::network& network, const std::string& name) {
    const auto found = std::find(network.names.begin(), network.names.end(), name);
    if (found == network.names.end()) {
        throw std::runtime_error(
            "the network has no vertex '" + name + "'" +
            (network.names.empty() ? "" : "; its first is '" + network.names[0] + "'"));
    }
    return static_cast<std::size_t>(found - network.names.begin());
}

void count_cycles_by_length(task& run, const cycleratio::io::network& network,
                            const cycles_arguments& arguments) {
    const cycleratio::options opts = run.options_for("cycles");
    const std::map<std::size_t, double> histogram =
        arguments.vertex ? cycleratio::cycle_length_histogram_through(
                               network.graph, vertex_named(network, *arguments.vertex), opts)
                         : cycleratio::cycle_length_histogram(network.graph, opts);
    table_writer table = run.table({"length", "count"});
    for (const auto& [length, count] : histogram) table.add_row({count_cell(length), count});
    table.finish();
}

void list_cycles(task& run, const cycleratio::io::network& network,
                 const cycles_arguments& arguments) {
    table_writer table = run.table({"length", "vertices"});
    std::vector<cell> row{cell(), name_list()};
    const auto add_cycle = [&](const auto& cycle) {
        auto& names = std::get<name_list>(row[1]);
        names.clear();
        for (const std::size_t v : cycle) names.emplace_back(network.names[v]);
        row[0] = count_cell(names.size());
        table.add_row(row);
    };
    cycleratio::options opts = run.options_for("cycles");
    if (arguments.vertex) {
        const std::size_t v = vertex_named(network, *arguments.vertex);
        for (const auto& cycle : cycleratio::shortest_cycles_through(network.graph, v, opts)) {
            add_cycle(cycle);
        }
    } else {
        // The bar would be drawn into the rows.
        if (run.out().is_terminal()) opts.progress = nullptr;
        cycleratio::for_each_shortest_cycle(network.graph, add_cycle, opts);
    }
    table.finish();
}

void run_cycles(const cycles_arguments& arguments) {
    task run(arguments);
    (arguments.count ? count_cycles_by_length : list_cycles)(run, run.read(), arguments);
    run.commit();
}

}  // namespace

void add_cycles_command(CLI::App& tool) {
    const auto arguments = std::make_shared<cycles_arguments>();
    CLI::App& command =
        *tool.add_subcommand("cycles", "List the cycles that are a shortest one of some vertex");
    command
        .add_option("--vertex", arguments->vertex, "Only the shortest cycles through this vertex")
        ->type_name("NAME");
    command.add_flag("--count", arguments->count, "Count the cycles of each length instead");
    add_common_arguments(command, *arguments);
    add_result_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio cycles network.csv --count
  cycleratio cycles network.csv --vertex "Ann Lee" --format json)");
    command.callback([arguments] { run_cycles(*arguments); });
}

}  // namespace cli
