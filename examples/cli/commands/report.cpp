#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "analysis_arguments.hpp"
#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "errors.hpp"
#include "report/findings.hpp"
#include "report/markup.hpp"
#include "report/sections.hpp"

namespace cli {
namespace {

struct report_arguments : scoring_arguments {
    std::size_t top = 20;
};

void run_report(const report_arguments& arguments) {
    std::vector<analysis::vertex_index> indices = arguments.indices();
    task run(arguments);
    if (run.out().is_terminal()) throw usage_error("report writes a web page: add -o PAGE.html");
    cycleratio::io::network network = run.read();
    run.read_scores(network, indices);
    const report::findings found =
        report::examine(arguments.file == "-" ? "standard input" : arguments.file,
                        std::move(network), indices, arguments.settings, run.as_caller());

    report::page_template page;
    report::fill_overview(page, found, arguments.top);
    report::fill_pictures(page, found);
    report::fill_experiments(page, found);
    report::fill_distributions(page, found);
    run.out().write(page.to_html());
    run.commit();
}

}  // namespace

void add_report_command(CLI::App& tool) {
    const auto arguments = std::make_shared<report_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "report", "Draw the network and the comparison of the indices on one web page");
    command.add_option("--top", arguments->top, "The vertices in the table of the highest")
        ->transform(whole_number(1))
        ->type_name("K")
        ->capture_default_str();
    add_comparison_arguments(command, *arguments);
    add_output_arguments(command, *arguments);
    add_input_arguments(command, *arguments);
    add_search_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio report network.csv -o network.html
  cycleratio report network.csv --scores pagerank.csv -o network.html
  cycleratio report network.gml --index all,cycle_ratio_2 --top 50 -o network.html)");
    command.callback([arguments] { run_report(*arguments); });
}

}  // namespace cli
