#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include <cycleratio/ranking.hpp>

#include "analysis/indices.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "output/graphml_writer.hpp"

namespace cli {
namespace {

struct rank_arguments : common_arguments {
    index_settings settings;
    std::size_t top = std::numeric_limits<std::size_t>::max();
};

void run_rank(const rank_arguments& arguments) {
    const std::vector<vertex_index> indices = indices_named(arguments.settings.names);
    task run(arguments);
    const cycleratio::io::network network = run.read();

    std::vector<std::string> columns{"vertex"};
    std::vector<node_attribute> scored;
    for (const vertex_index& each : indices) {
        columns.emplace_back(each.name);
        const index_input input{network, arguments.settings, run.options_for(columns.back())};
        scored.push_back({each.name, each.compute(input)});
    }
    std::vector<std::size_t> order = cycleratio::ranking(scored.front().values);
    order.resize(std::min(order.size(), arguments.top));

    if (run.format() == "graphml") {
        write_graphml(run.out(), network, order, scored);
    } else {
        table_writer table = run.table(columns);
        for (const std::size_t v : order) {
            std::vector<cell> row{std::string_view(network.names[v])};
            for (const node_attribute& each : scored) row.emplace_back(each.values[v]);
            table.add_row(row);
        }
        table.finish();
    }
    run.commit();
}

}  // namespace

void add_rank_command(CLI::App& tool) {
    const auto arguments = std::make_shared<rank_arguments>();
    CLI::App& command =
        *tool.add_subcommand("rank", "Score the vertices, highest first by the first index");
    add_index_arguments(command, arguments->settings, "cycle_ratio");
    command.add_option("--top", arguments->top, "Only the first K vertices")
        ->transform(whole_number())
        ->type_name("K");
    add_common_arguments(command, *arguments, {"graphml"});
    add_search_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio rank network.csv --top 10
  cycleratio rank network.gml --index degree,cycle_ratio --format json
  cycleratio rank network.txt.gz --index all -o for_gephi.graphml)");
    command.callback([arguments] { run_rank(*arguments); });
}

}  // namespace cli
