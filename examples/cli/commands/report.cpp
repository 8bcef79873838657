#include <cstddef>
#include <filesystem>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "errors.hpp"
#include "report/page/text.hpp"
#include "report/page/wording.hpp"
#include "report/report.hpp"

namespace cli {
namespace {

struct report_arguments : scoring_arguments {
    std::size_t top = 20;
};

std::vector<report::fact> origin_of(const cycleratio::io::network& network,
                                    const std::string& file_name) {
    using report::count_label, report::counted, report::shown_text;
    const cycleratio::io::read_summary& summary = network.summary;
    std::vector<report::fact> origin{
        {"File", shown_text(file_name)},
        {"Format", std::string(format_name(summary.format)) +
                       (summary.gzipped ? ", gzipped, " : ", ") + shown_text(summary.encoding)}};
    if (!summary.source_column.empty()) {
        origin.push_back({"Columns", shown_text(summary.source_column) + " and " +
                                         shown_text(summary.target_column)});
    }
    if (summary.first_side > 0) {
        origin.push_back(
            {"Vertex sets", count_label(summary.first_side) + " and " +
                                count_label(network.names.size() - summary.first_side)});
    }
    if (network.hyperedges.empty()) {
        origin.push_back(
            {"Dropped", counted(summary.loops_dropped, "loop", "loops") + " and " +
                            counted(summary.repeats_dropped, "repeated edge", "repeated edges")});
    } else {
        origin.push_back({"Hyperedges", count_label(network.hyperedges.size())});
    }
    return origin;
}

/// The names are moved out of `network`, since they can be millions.
report::described_network take_description(cycleratio::io::network& network,
                                           const std::string& file) {
    report::described_network result;
    // Without its folder, since a page gets passed on.
    result.title = file == "-" ? "standard input" : std::filesystem::path(file).filename().string();
    result.origin = origin_of(network, result.title);
    result.warnings = network.summary.warnings;
    result.is_hypergraph = !network.hyperedges.empty();
    result.graph = network.graph;
    result.names = std::move(network.names);
    return result;
}

void run_report(const report_arguments& arguments) {
    std::vector<analysis::vertex_index> indices = arguments.indices();
    task run(arguments);
    if (run.out().is_terminal()) throw usage_error("report writes a web page: add -o PAGE.html");
    cycleratio::io::network network = run.read();
    run.read_scores(network, indices);
    analysis::subject studied(network.graph, network.hyperedges);
    const analysis::comparison compared =
        analysis::compare_indices(studied, indices, arguments.settings, run.as_caller());
    run.out().write(report::to_html(take_description(network, arguments.file), studied,
                                    arguments.settings, compared, arguments.top, run.as_caller()));
    run.commit();
}

}  // namespace

void add_report_command(CLI::App& tool) {
    const auto arguments = std::make_shared<report_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "report", "Draw the network and the comparison of the indices on one web page");
    command
        .add_option("--top", arguments->top,
                    "The number of vertices in the table of the highest scores")
        ->transform(whole_number(1))
        ->type_name("K")
        ->capture_default_str();
    add_comparison_arguments(command, *arguments);
    add_output_arguments(command, *arguments);
    add_input_arguments(command, *arguments);
    add_search_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio report network.csv -o network.html
  cycleratio report network.csv --scores my_scores.csv --tie-orders 20 -o network.html
  cycleratio report network.gml --index all,cycle_ratio_2 --top 50 -o network.html)");
    command.callback([arguments] { run_report(*arguments); });
}

}  // namespace cli
