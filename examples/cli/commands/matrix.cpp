#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/cycle_number_matrix.hpp>

#include "commands/commands.hpp"
#include "commands/task.hpp"
#include "output/text_forms.hpp"

namespace cli {
namespace {

using count_matrix = cycleratio::cycle_matrix<std::size_t>;

/// The lower triangle, as the format has it, with the names in comments.
void write_matrix_market(output& out, const count_matrix& counts,
                         const std::vector<std::string>& names) {
    std::size_t diagonal = 0;
    // "real", since a count can be past the range of any reader's integers.
    out.write("%%MatrixMarket matrix coordinate real symmetric\n");
    for (std::size_t v = 0; v < names.size(); ++v) {
        out.write("% " + std::to_string(v + 1) + " " + for_json(names[v]) + "\n");
        if (counts(v, v) > 0) ++diagonal;
    }
    const std::string size = std::to_string(counts.size());
    out.write(size + " " + size + " " + std::to_string((counts.nonzeros() + diagonal) / 2) + "\n");
    for (std::size_t column = 0; column < counts.size(); ++column) {
        for (const auto entry : counts.row(column)) {
            if (entry.vertex < column) continue;
            out.write(std::to_string(entry.vertex + 1) + " " + std::to_string(column + 1) + " " +
                      exact_number(entry.count) + "\n");
        }
    }
}

void run_matrix(const common_arguments& arguments) {
    task run(arguments);
    const cycleratio::io::network network = run.read();
    const count_matrix counts =
        cycleratio::cycle_number_matrix(network.graph, run.options_for("matrix"));
    if (run.format() == "mtx") {
        write_matrix_market(run.out(), counts, network.names);
    } else {
        table_writer table = run.table({"source", "target", "count"});
        for (std::size_t v = 0; v < counts.size(); ++v) {
            for (const auto entry : counts.row(v)) {
                table.add_row({std::string_view(network.names[v]),
                               std::string_view(network.names[entry.vertex]), entry.count});
            }
        }
        table.finish();
    }
    run.commit();
}

}  // namespace

void add_matrix_command(CLI::App& tool) {
    const auto arguments = std::make_shared<common_arguments>();
    CLI::App& command = *tool.add_subcommand(
        "matrix", "Write the cycle number matrix: how many shortest cycles two vertices share");
    add_common_arguments(command, *arguments, {"mtx"});
    add_result_limit_argument(command, *arguments);
    command.footer(R"(Examples:
  cycleratio matrix network.csv
  cycleratio matrix network.csv -o counts.mtx)");
    command.callback([arguments] { run_matrix(*arguments); });
}

}  // namespace cli
