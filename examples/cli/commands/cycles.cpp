#include <algorithm>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <boost/range/iterator_range_core.hpp>

#include <cycleratio/edge_cycles.hpp>
#include <cycleratio/shortest_cycles.hpp>

#include "analysis/caller.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "errors.hpp"

namespace cli {
namespace {

struct cycles_arguments : common_arguments {
    std::string of = "vertices";
    std::optional<std::string> vertex;
    /// The names of its endpoints.
    std::optional<std::pair<std::string, std::string>> edge;
    bool count = false;
};

using length_histogram = std::map<std::size_t, double>;
using cycle_visitor = std::function<void(const std::vector<std::size_t>& cycle)>;

/// The cycles that the options select.
struct cycle_set {
    std::function<length_histogram(const cycleratio::options&)> count;
    std::function<void(const cycle_visitor&, const cycleratio::options&)> list;
};

void visit_each(const cycleratio::cycle_list<std::size_t>& cycles, const cycle_visitor& visit) {
    for (const auto& cycle : cycles) visit({cycle.begin(), cycle.end()});
}

cycle_set of_all_vertices(const cycleratio::compact_graph& graph) {
    return {[&](const auto& opts) { return cycleratio::cycle_length_histogram(graph, opts); },
            [&](const auto& visit, const auto& opts) {
                cycleratio::for_each_shortest_cycle(graph, visit, opts);
            }};
}

cycle_set of_all_edges(const cycleratio::compact_graph& graph) {
    return {[&](const auto& opts) { return cycleratio::edge_cycle_length_histogram(graph, opts); },
            [&](const auto& visit, const auto& opts) {
                cycleratio::for_each_edge_shortest_cycle(graph, visit, opts);
            }};
}

cycle_set of_vertex(const cycleratio::compact_graph& graph, std::size_t v) {
    return {[&, v](const auto& opts) {
                return cycleratio::cycle_length_histogram_through(graph, v, opts);
            },
            [&, v](const auto& visit, const auto& opts) {
                visit_each(cycleratio::shortest_cycles_through(graph, v, opts), visit);
            }};
}

cycle_set of_edge(const cycleratio::compact_graph& graph, std::size_t u, std::size_t v) {
    return {[&, u, v](const auto& opts) {
                return cycleratio::cycle_length_histogram_through_edge(graph, u, v, opts);
            },
            [&, u, v](const auto& visit, const auto& opts) {
                visit_each(cycleratio::shortest_cycles_through_edge(graph, u, v, opts), visit);
            }};
}

/// A cycle that is a shortest one of both its edges at `v` is visited only for the first of them.
void visit_cycles_of_edges_at(const cycleratio::compact_graph& graph, std::size_t v,
                              const cycle_visitor& visit, const cycleratio::options& opts) {
    // By the other endpoint, for the edges that have been listed; 0 for the rest.
    std::vector<std::size_t> listed_length(num_vertices(graph), 0);
    std::size_t edges_done = 0;
    for (const std::size_t u : boost::make_iterator_range(adjacent_vertices(v, graph))) {
        const auto visit_unless_listed = [&](const std::vector<std::size_t>& cycle) {
            listed_length[u] = cycle.size();
            if (listed_length[cycle.back()] != cycle.size()) visit(cycle);
        };
        of_edge(graph, v, u)
            .list(visit_unless_listed, analysis::part_of(opts, edges_done++, degree(v, graph)));
    }
}

cycle_set of_edges_at(const cycleratio::compact_graph& graph, std::size_t v) {
    return {[&, v](const auto& opts) {
                length_histogram counts;
                const auto add = [&](const auto& cycle) { ++counts[cycle.size()]; };
                visit_cycles_of_edges_at(graph, v, add, opts);
                return counts;
            },
            [&, v](const auto& visit, const auto& opts) {
                visit_cycles_of_edges_at(graph, v, visit, opts);
            }};
}

std::size_t vertex_named(const cycleratio::io::network& network, const std::string& name) {
    const auto found = std::find(network.names.begin(), network.names.end(), name);
    if (found == network.names.end()) {
        throw std::runtime_error(
            "the network has no vertex '" + name + "'" +
            (network.names.empty() ? "" : "; its first is '" + network.names[0] + "'"));
    }
    return static_cast<std::size_t>(found - network.names.begin());
}

cycle_set selected_cycles(const cycleratio::io::network& network,
                          const cycles_arguments& arguments) {
    const cycleratio::compact_graph& graph = network.graph;
    if (arguments.edge) {
        const std::size_t u = vertex_named(network, arguments.edge->first);
        const std::size_t v = vertex_named(network, arguments.edge->second);
        if (edge(u, v, graph).second) return of_edge(graph, u, v);
        throw std::runtime_error("the network has no edge between '" + network.names[u] +
                                 "' and '" + network.names[v] + "'");
    }
    const bool is_of_edges = arguments.of == "edges";
    if (!arguments.vertex) return is_of_edges ? of_all_edges(graph) : of_all_vertices(graph);
    const std::size_t v = vertex_named(network, *arguments.vertex);
    return is_of_edges ? of_edges_at(graph, v) : of_vertex(graph, v);
}

void write_counts(task& run, const cycle_set& cycles) {
    const length_histogram counts = cycles.count(run.options_for("cycles"));
    table_writer table = run.table({"length", "count"});
    for (const auto& [length, count] : counts) table.add_row({count_cell(length), count});
    table.finish();
}

void write_list(task& run, const cycle_set& cycles, const std::vector<std::string>& vertex_names) {
    table_writer table = run.table({"length", "vertices"});
    std::vector<cell> row{cell(), name_list()};
    const auto add_cycle = [&](const std::vector<std::size_t>& cycle) {
        auto& names = std::get<name_list>(row[1]);
        names.clear();
        for (const std::size_t v : cycle) names.emplace_back(vertex_names[v]);
        row[0] = count_cell(names.size());
        table.add_row(row);
    };
    cycleratio::options opts = run.options_for("cycles");
    // The bar would be drawn into the rows.
    if (run.out().is_terminal()) opts.progress = nullptr;
    cycles.list(add_cycle, opts);
    table.finish();
}

void run_cycles(const cycles_arguments& arguments) {
    task run(arguments);
    const cycleratio::io::network network = run.read();
    const cycle_set cycles = selected_cycles(network, arguments);
    if (arguments.count) {
        write_counts(run, cycles);
    } else {
        write_list(run, cycles, network.names);
    }
    run.commit();
}

}  // namespace

void add_cycles_command(CLI::App& tool) {
    const auto arguments = std::make_shared<cycles_arguments>();
    CLI::App& command =
        *tool.add_subcommand("cycles", "List the shortest cycles of the vertices, or of the edges");
    command
        .add_option("--of", arguments->of,
                    "Whether to list the shortest cycles of vertices or of edges")
        ->check(CLI::IsMember({"vertices", "edges"}))
        ->capture_default_str();
    CLI::Option* const one_vertex =
        command
            .add_option("--vertex", arguments->vertex,
                        "Only the shortest cycles of this vertex; with --of edges, of its edges")
            ->type_name("NAME");
    command
        .add_option_function<std::pair<std::string, std::string>>(
            "--edge", [arguments](const auto& names) { arguments->edge = names; },
            "Only the shortest cycles of the edge between these two vertices")
        ->type_name("NAME NAME")
        ->excludes(one_vertex);
    command.add_flag("--count", arguments->count, "Count the cycles of each length instead");
    add_common_arguments(command, *arguments);
    add_result_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio cycles network.csv --count
  cycleratio cycles network.csv --vertex "Ann Lee" --format json
  cycleratio cycles bonds.txt --of edges --count
  cycleratio cycles bonds.txt --edge C1 C2)");
    command.callback([arguments, &command] {
        if (arguments->edge && command.count("--of") > 0 && arguments->of != "edges") {
            throw usage_error("--edge excludes --of vertices");
        }
        run_cycles(*arguments);
    });
}

}  // namespace cli
