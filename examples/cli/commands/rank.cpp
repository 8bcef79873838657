#include <algorithm>
#include <cstddef>
#include <limits>
#include <memory>
#include <string>
#include <vector>

#include <cycleratio/ranking.hpp>

#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "output/graphml_writer.hpp"

namespace cli {
namespace {

struct rank_arguments : scoring_arguments {
    std::size_t top = std::numeric_limits<std::size_t>::max();
};

void run_rank(const rank_arguments& arguments) {
    const std::vector<analysis::vertex_index> indices = arguments.indices();
    task run(arguments);
    const cycleratio::io::network network = run.read();

    std::vector<std::string> columns{"vertex"};
    std::vector<node_attribute> scored;
    analysis::subject studied(network.graph, network.hyperedges);
    for (const analysis::vertex_index& each : indices) {
        const auto [values, sources] = each.compute(studied, arguments.settings, run.as_caller());
        columns.push_back(each.name);
        scored.push_back({each.name, values});
        if (!sources) continue;
        run.warn(each.name + " is an estimate from a sample of " + std::to_string(*sources) +
                 " of the " + std::to_string(values.size()) + " vertices");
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
    add_ranking_arguments(command, *arguments);
    command.add_option("--top", arguments->top, "Only the first K vertices")
        ->transform(whole_number())
        ->type_name("K");
    add_common_arguments(command, *arguments, {"graphml"});
    add_search_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio rank network.csv --top 10
  cycleratio rank network.gml --index degree,cycle_ratio --format json
  cycleratio rank network.csv --index spreading_influence --beta 0.05 --runs 10000
  cycleratio rank network.txt.gz --index all -o for_gephi.graphml)");
    command.callback([arguments, &command] {
        warn_unless_chosen(command, *arguments, {"betweenness", "closeness"}, {"--sources"});
        warn_unless_chosen(command, *arguments, {"spreading_influence"},
                           {"--beta", "--gamma", "--runs"});
        run_rank(*arguments);
    });
}

}  // namespace cli
