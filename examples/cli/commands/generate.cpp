#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <boost/range/iterator_range.hpp>

#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/rewire.hpp>

#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "errors.hpp"
#include "output/graphml_writer.hpp"

namespace cli {
namespace {

struct generate_arguments : common_arguments {
    std::size_t vertices = 0;
    /// M of er and ba, and Z of ws.
    std::size_t links = 0;
    std::optional<std::size_t> initial_vertices;
    double rewiring_probability = 0;
    std::uint64_t seed = 1;
    cycleratio::rewiring_settings rewiring;
};

using graph_model = cycleratio::compact_graph (*)(const generate_arguments&,
                                                  const cycleratio::options&);

void write_network(task& run, const cycleratio::io::network& network) {
    const cycleratio::compact_graph& graph = network.graph;
    std::vector<std::size_t> all(num_vertices(graph));
    std::iota(all.begin(), all.end(), std::size_t{0});
    if (run.format() == "graphml") return write_graphml(run.out(), network, all, {});

    const auto isolated =
        std::count_if(all.begin(), all.end(), [&](std::size_t v) { return degree(v, graph) == 0; });
    if (isolated > 0) {
        run.warn("a list of edges leaves out the vertices that have none, here " +
                 std::to_string(isolated) + "; --format graphml keeps them");
    }
    table_writer table = run.table({"source", "target"});
    for (const auto link : boost::make_iterator_range(edges(graph))) {
        table.add_row({std::string_view(network.names[source(link, graph)]),
                       std::string_view(network.names[target(link, graph)])});
    }
    table.finish();
}

void run_model(const generate_arguments& arguments, graph_model model) {
    task run(arguments);
    cycleratio::io::network network;
    try {
        network.graph = model(arguments, run.options_for("generating"));
    } catch (const std::invalid_argument& impossible) {
        throw usage_error(impossible.what());
    }
    for (std::size_t v = 0; v < arguments.vertices; ++v) network.names.push_back(std::to_string(v));
    write_network(run, network);
    run.commit();
}

void run_rewire(const generate_arguments& arguments) {
    task run(arguments);
    cycleratio::io::network network = run.read();
    network.graph =
        cycleratio::rewire(network.graph, arguments.rewiring, run.options_for("rewiring"));
    write_network(run, network);
    run.commit();
}

CLI::Option* add_size(CLI::App& command, const char* name, std::size_t& size,
                      const char* description) {
    return command.add_option(name, size, description)->transform(whole_number())->type_name("");
}

/// Adds the model's command with its first argument, N.
CLI::App& add_model(CLI::App& generate, const char* name, const char* description,
                    const std::shared_ptr<generate_arguments>& arguments, graph_model model) {
    CLI::App& command = *generate.add_subcommand(name, description);
    add_size(command, "N", arguments->vertices, "The number of vertices")->required();
    add_seed_argument(command, arguments->seed);
    add_format_argument(command, *arguments, {"graphml"});
    add_output_arguments(command, *arguments);
    add_result_limit_argument(command, *arguments);
    command.callback([arguments, model] { run_model(*arguments, model); });
    return command;
}

void add_models(CLI::App& generate, const std::shared_ptr<generate_arguments>& arguments) {
    using given = const generate_arguments&;
    using opts = const cycleratio::options&;
    CLI::App& er =
        add_model(generate, "er", "Erdős-Rényi: N vertices and M random edges", arguments,
                  [](given a, opts o) {
                      return cycleratio::erdos_renyi_graph(a.vertices, a.links, a.seed, o);
                  });
    add_size(er, "M", arguments->links, "The number of edges")->required();

    CLI::App& ba = add_model(
        generate, "ba", "Barabási-Albert: each new vertex joins M others, by their degrees",
        arguments, [](given a, opts o) {
            return cycleratio::barabasi_albert_graph(
                a.vertices, a.links, a.initial_vertices.value_or(a.links), a.seed, o);
        });
    add_size(ba, "M", arguments->links, "The number of edges of each new vertex")->required();
    ba.add_option("--initial", arguments->initial_vertices,
                  "The number of vertices at the start (default: M)")
        ->transform(whole_number())
        ->type_name("M0");

    CLI::App& ws =
        add_model(generate, "ws", "Watts-Strogatz: a ring lattice with some of its edges moved",
                  arguments, [](given a, opts o) {
                      return cycleratio::watts_strogatz_graph(a.vertices, a.links,
                                                              a.rewiring_probability, a.seed, o);
                  });
    add_size(ws, "Z", arguments->links,
             "The number of neighbours of each vertex on the ring, which must be even")
        ->required();
    ws.add_option("P", arguments->rewiring_probability, "The probability that an edge is moved")
        ->check(real_number(0, 1))
        ->type_name("")
        ->required();
}

}  // namespace

void add_generate_command(CLI::App& tool) {
    const auto arguments = std::make_shared<generate_arguments>();
    CLI::App& generate = *tool.add_subcommand("generate", "Write a random network");
    add_models(generate, arguments);

    CLI::App& rewire = *generate.add_subcommand(
        "rewire", "The null model of FILE: a random network with the same degrees");
    rewire
        .add_option("--attempts-per-edge", arguments->rewiring.attempts_per_edge,
                    "The number of swaps to try for each edge")
        ->transform(whole_number(1))
        ->type_name("N")
        ->capture_default_str();
    add_seed_argument(rewire, arguments->rewiring.seed);
    add_common_arguments(rewire, *arguments, {"graphml"});
    rewire.callback([arguments] { run_rewire(*arguments); });

    generate.require_subcommand(0, 1);
    generate.callback([&generate] {
        if (generate.get_subcommands().empty()) {
            throw usage_error("generate needs a model: er, ba, ws or rewire");
        }
    });
    generate.footer(R"(Examples:
  cycleratio generate er 1000 5000 --seed 7 -o random.csv
  cycleratio generate ws 1000 4 0.1 | cycleratio cycles - --count
  cycleratio generate rewire network.csv | cycleratio stats -)");
}

}  // namespace cli
