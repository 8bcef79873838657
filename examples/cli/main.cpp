// The command-line tool: sets up the commands, and turns errors into exit statuses.
#include <algorithm>
#include <csignal>
#include <exception>
#include <new>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <unistd.h>
#include <CLI/CLI.hpp>

#include <cycleratio/errors.hpp>
#include <cycleratio/version.hpp>

#include "commands/commands.hpp"
#include "errors.hpp"
#include "output/output.hpp"

namespace {

enum exit_status { success = 0, failure = 1, bad_usage = 2 };

constexpr const char* tool_examples = R"(Examples:
  cycleratio rank network.csv --top 10
  cycleratio rank network.gml --index all -o scores.csv
  cycleratio cycles network.net --count
  cycleratio compare network.csv
  cycleratio report network.csv -o network.html
  cycleratio rank --help

Exit status: 0 on success, 1 for bad input or a failed write, 2 for bad usage.)";

int complain(std::string_view message, exit_status status) {
    constexpr std::string_view prefix = "cycleratio: ";
    if (message.substr(0, prefix.size()) == prefix) message.remove_prefix(prefix.size());
    cli::tell(std::string(prefix) + std::string(message));
    if (status == bad_usage) cli::tell("Run with --help for the commands and their options.");
    return status;
}

/// The library names the field of its limit; the user needs the flag.
std::string with_flag_name(std::string message) {
    for (const std::string field : {"max_result_bytes", "max_search_steps"}) {
        std::string flag = "--" + field;
        std::replace(flag.begin(), flag.end(), '_', '-');
        const std::size_t at = message.find(field);
        if (at != std::string::npos) message.replace(at, field.size(), flag);
    }
    return message;
}

/// The next file that is opened would take the number of a closed standard stream, and get what is
/// written to that stream. /dev/null takes the number instead, opened so that any use still fails.
void reserve_standard_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) >= 0) continue;
        if (open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) != stream) {
            throw std::runtime_error("a standard stream is closed");
        }
    }
}

void run_tool(int argc, char** argv) {
    CLI::App tool("Ranks the vertices of a network by cycle ratio and other indices.",
                  "cycleratio");
    tool.set_version_flag("--version", "cycleratio " CYCLERATIO_VERSION);
    tool.require_subcommand(0, 1);
    cli::add_rank_command(tool);
    cli::add_cycles_command(tool);
    cli::add_edges_command(tool);
    cli::add_matrix_command(tool);
    cli::add_stats_command(tool);
    cli::add_compare_command(tool);
    cli::add_report_command(tool);
    cli::add_generate_command(tool);
    // Last, or the commands would inherit it.
    tool.footer(tool_examples);
    try {
        tool.parse(argc, argv);
        if (tool.get_subcommands().empty()) {
            throw cli::usage_error("a command is needed, as in: cycleratio rank FILE");
        }
    } catch (const CLI::Success& help_or_version) {
        std::ostringstream text;
        tool.exit(help_or_version, text);
        cli::output out("");
        out.write(text.str());
        out.commit();
    }
}

}  // namespace

int main(int argc, char** argv) try {
    // These would end the program in mid-write; as errors they let it clean up.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    reserve_standard_streams();
    run_tool(argc, argv);
    return success;
} catch (const cli::closed_pipe&) {
    return success;
} catch (const CLI::ParseError& error) {
    return complain(error.what(), bad_usage);
} catch (const cli::usage_error& error) {
    return complain(error.what(), bad_usage);
} catch (const cycleratio::too_large& error) {
    return complain(with_flag_name(error.what()), failure);
} catch (const std::bad_alloc&) {
    return complain("out of memory", failure);
} catch (const std::exception& error) {
    return complain(error.what(), failure);
}
