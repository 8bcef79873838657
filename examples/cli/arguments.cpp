#include "arguments.hpp"

#include <charconv>
#include <sstream>
#include <system_error>

namespace cli {
namespace {

char delimiter_named(const std::string& name) {
    if (name == "tab" || name == "\\t") return '\t';
    if (name == "space") return ' ';
    if (name.size() == 1 && name.find_first_of("\"\r\n") == std::string::npos &&
        static_cast<unsigned char>(name[0]) < 0x80) {
        return name[0];
    }
    throw CLI::ValidationError(
        "--delimiter", "give one ASCII character other than a quote, or the word tab or space");
}

template <class Number>
void add_limit(CLI::App& command, const char* name, Number& limit, const char* description) {
    command.add_option(name, limit, description)
        ->transform(whole_number())
        ->type_name("N")
        ->capture_default_str()
        ->group("Limits");
}

}  // namespace

CLI::Validator whole_number(std::uint64_t least, std::uint64_t most) {
    const auto check = [=](std::string& text) {
        std::uint64_t value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || end != text.data() + text.size() || value < least ||
            value > most) {
            return "'" + text + "' is not a whole number from " + std::to_string(least) + " to " +
                   std::to_string(most);
        }
        text = std::to_string(value);
        return std::string();
    };
    return {check, ""};
}

CLI::Validator real_number(double least, double most) {
    const auto check = [=](const std::string& text) {
        std::istringstream in(text);
        double value = 0;
        if (in >> value && in.eof() && value >= least && value <= most) return std::string();
        std::ostringstream problem;
        problem << "'" << text << "' is not a number from " << least << " to " << most;
        return problem.str();
    };
    return {check, ""};
}

void add_input_arguments(CLI::App& command, common_arguments& arguments) {
    cycleratio::io::read_options& reading = arguments.reading;
    command
        .add_option("FILE", arguments.file,
                    "The network, perhaps compressed or in an archive; - is standard input")
        ->required();

    const auto add_text = [&](const char* name, const char* value, const char* description,
                              const std::function<void(const std::string&)>& store) {
        return command.add_option_function<std::string>(name, store, description)
            ->type_name(value)
            ->group("Reading");
    };
    std::vector<std::string> format_names;
    format_names.reserve(cycleratio::io::file_formats.size());
    for (const auto& each : cycleratio::io::file_formats) format_names.emplace_back(each.name);
    add_text(
        "--input-format", "NAME", "The format, if it cannot be detected from the content",
        [&](const std::string& name) { reading.input_format = cycleratio::io::format_named(name); })
        ->check(CLI::IsMember(format_names));
    add_text("--encoding", "NAME", "The text's encoding, such as cp1251 or gbk",
             [&](const std::string& name) { reading.encoding = name; });
    add_text("--delimiter", "CHAR", "What separates the cells: a character, tab or space",
             [&](const std::string& name) { reading.delimiter = delimiter_named(name); });
    add_text("--comment-marks", "CHARS", "What starts a comment line (default #%; '' for nothing)",
             [&](const std::string& marks) { reading.comment_marks = marks; });
    add_text("--source-column", "COLUMN",
             "The column of an edge's first endpoint: a name, or a number from 1; in JSON, its key",
             [&](const std::string& column) { reading.source_column = column; });
    add_text("--target-column", "COLUMN", "The column of its other endpoint",
             [&](const std::string& column) { reading.target_column = column; });
    add_text("--weight-column", "COLUMN", "The column or attribute that holds an edge's weight",
             [&](const std::string& column) { reading.weight_column = column; });
    add_text("--min-weight", "X", "Drop the edges whose weight is below X, but keep their vertices",
             [&](const std::string& weight) {
                 std::istringstream(weight) >> reading.min_weight.emplace();
             })
        ->check(
            real_number(std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()));
    add_text("--member", "NAME", "The file of an archive, the sheet, or the MATLAB matrix to read",
             [&](const std::string& name) { reading.member = name; });
    CLI::Option* const header =
        command
            .add_flag_callback(
                "--header", [&] { reading.header = true; }, "The first row names the columns")
            ->group("Reading");
    command
        .add_flag_callback(
            "--no-header", [&] { reading.header = false; }, "The first row is data")
        ->excludes(header)
        ->group("Reading");
    command.add_option("--skip-lines", reading.skip_lines, "Lines to skip at the top")
        ->transform(whole_number())
        ->type_name("N")
        ->group("Reading");
    command
        .add_flag("--bipartite", reading.bipartite,
                  "The two endpoints, or rows and columns, are separate vertex sets")
        ->group("Reading");
    command
        .add_flag("--explain", arguments.explains,
                  "Show the best readings of a table, and the evidence for each")
        ->group("Reading");

    add_limit(command, "--max-input-bytes", reading.max_input_bytes,
              "The largest size of the input, both compressed and decompressed");
    add_limit(command, "--max-line-bytes", reading.max_line_bytes, "The largest length of a line");
    add_limit(command, "--max-declared-vertices", reading.max_declared_vertices,
              "The largest number of vertices that a small file may declare");
    add_limit(command, "--max-hyperedge-pairs", reading.max_hyperedge_pairs,
              "The largest number of vertex pairs within hyperedges, or between DOT's subgraphs");
}

void add_output_arguments(CLI::App& command, common_arguments& arguments) {
    constexpr std::uint64_t most_threads = 4096;
    command
        .add_option("-o,--output", arguments.output_path,
                    "Write to this file, which is replaced only by a whole result")
        ->type_name("FILE")
        ->check(
            [](const std::string& path) { return path.empty() ? "the file name is empty" : ""; });
    command
        .add_option("--threads", arguments.computing.threads,
                    "The largest number of threads to use (default: all)")
        ->transform(whole_number(0, most_threads))
        ->type_name("N");
    command.add_flag("-q,--quiet", arguments.quiet,
                     "Show no summary and no progress bar, but still show warnings");
}

void add_format_argument(CLI::App& command, common_arguments& arguments,
                         const std::vector<std::string>& more_formats) {
    arguments.formats = {"table", "tsv", "csv", "json"};
    arguments.formats.insert(arguments.formats.end(), more_formats.begin(), more_formats.end());
    command
        .add_option("--format", arguments.format,
                    "By default it follows the extension of -o, or is table on a terminal and tsv "
                    "elsewhere")
        ->type_name("NAME")
        ->check(CLI::IsMember(arguments.formats));
}

void add_common_arguments(CLI::App& command, common_arguments& arguments,
                          const std::vector<std::string>& more_formats) {
    add_format_argument(command, arguments, more_formats);
    add_output_arguments(command, arguments);
    add_input_arguments(command, arguments);
}

void add_result_limit_argument(CLI::App& command, common_arguments& arguments) {
    add_limit(command, "--max-result-bytes", arguments.computing.max_result_bytes,
              "The largest amount of memory for the result");
}

void add_search_limit_argument(CLI::App& command, common_arguments& arguments) {
    add_limit(command, "--max-search-steps", arguments.computing.max_search_steps,
              "The largest number of steps for cycle_ratio_2 or cycle_ratio_3");
}

}  // namespace cli
