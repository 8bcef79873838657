// The arguments that commands share.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include <CLI/CLI.hpp>

#include <cycleratio/io/read_options.hpp>
#include <cycleratio/options.hpp>

namespace cli {

struct common_arguments {
    std::string file;
    /// Of --scores.
    std::vector<std::string> score_files;
    cycleratio::io::read_options reading;
    cycleratio::options computing;
    /// Empty for standard output.
    std::string output_path;
    /// Empty when the user named none.
    std::string format;
    /// All that the command can write.
    std::vector<std::string> formats;
    bool quiet = false;
    bool explains = false;
};

/// Adds FILE, and the options for reading it.
void add_input_arguments(CLI::App& command, common_arguments& arguments);

/// Adds -o, --threads and --quiet.
void add_output_arguments(CLI::App& command, common_arguments& arguments);

/// Adds --format, with table, tsv, csv, json and `more_formats`.
void add_format_argument(CLI::App& command, common_arguments& arguments,
                         const std::vector<std::string>& more_formats = {});

/// Adds all of the above.
void add_common_arguments(CLI::App& command, common_arguments& arguments,
                          const std::vector<std::string>& more_formats = {});

/// Adds --max-result-bytes, for a command that holds a list or a matrix.
void add_result_limit_argument(CLI::App& command, common_arguments& arguments);

/// Adds --max-search-steps, for a command that takes --index.
void add_search_limit_argument(CLI::App& command, common_arguments& arguments);

/// For `transform`: admits decimal digits only. CLI11 alone wraps -1 around and reads 010 as 8.
CLI::Validator whole_number(std::uint64_t least = 0,
                            std::uint64_t most = std::numeric_limits<std::int64_t>::max());

/// For `check`: admits a decimal number in the range. CLI::Range lets NaN pass.
CLI::Validator real_number(double least, double most);

}  // namespace cli
