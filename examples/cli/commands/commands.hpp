// Each command is in a file of its own, and adds itself to the tool.
#pragma once

#include <CLI/CLI.hpp>

namespace cli {

void add_rank_command(CLI::App& tool);
void add_cycles_command(CLI::App& tool);
void add_edges_command(CLI::App& tool);
void add_matrix_command(CLI::App& tool);
void add_stats_command(CLI::App& tool);
void add_compare_command(CLI::App& tool);
void add_report_command(CLI::App& tool);
void add_generate_command(CLI::App& tool);

}  // namespace cli
