#include "commands/task.hpp"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <set>
#include <system_error>
#include <utility>

#include <cycleratio/io.hpp>

#include "errors.hpp"

namespace cli {
namespace {

std::string name_of_input(const std::string& file) {
    return file == "-" ? "standard input" : file;
}

const std::string& checked_output_path(const common_arguments& arguments) {
    std::vector<std::string> inputs = arguments.score_files;
    inputs.push_back(arguments.file);
    if (std::count(inputs.begin(), inputs.end(), "-") > 1) {
        throw usage_error("only one of FILE and --scores can be standard input");
    }
    for (const std::string& file : inputs) {
        std::error_code missing;
        if (std::filesystem::is_regular_file(arguments.output_path, missing) &&
            std::filesystem::equivalent(file == "-" ? "/dev/stdin" : file, arguments.output_path,
                                        missing)) {
            throw usage_error("-o names the input file, which would be lost");
        }
    }
    return arguments.output_path;
}

std::string as_flag(std::string setting) {
    std::replace(setting.begin(), setting.end(), '_', '-');
    return "--" + setting;
}

std::string chosen_format(const common_arguments& arguments, const output& out) {
    if (!arguments.format.empty()) return arguments.format;
    std::string extension = std::filesystem::path(arguments.output_path).extension().string();
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    for (const std::string& format : arguments.formats) {
        if (extension == "." + format) return format;
    }
    const std::set<std::string> other_formats{
        ".graphml", ".mtx",  ".gml", ".net", ".gexf", ".dot",   ".xml",    ".html",
        ".xls",     ".xlsx", ".gz",  ".zip", ".bz2",  ".xz",    ".zst",    ".7z",
        ".rar",     ".tar",  ".mat", ".sif", ".tgf",  ".xgmml", ".adjlist"};
    if (!arguments.formats.empty() && other_formats.count(extension) > 0) {
        throw usage_error("this command cannot write a " + extension +
                          " file; change -o, or choose with --format");
    }
    return out.is_terminal() ? "table" : "tsv";
}

std::string amount(std::size_t count, const char* one, const char* many) {
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

std::string description_of(const cycleratio::io::network& network) {
    const cycleratio::io::read_summary& summary = network.summary;
    std::string text(format_name(summary.format));
    if (summary.gzipped) text += ", gzipped";
    if (!summary.container.empty()) text += ", " + summary.container;
    if (!summary.member.empty()) text += ", member '" + summary.member + "'";
    if (!summary.encoding.empty() && summary.encoding != "UTF-8") text += ", " + summary.encoding;
    if (!summary.source_column.empty()) {
        text += ", columns '" + summary.source_column + "' and '" + summary.target_column + "'";
    }
    if (!summary.weight_column.empty()) text += ", weights in '" + summary.weight_column + "'";
    text += "; " + amount(network.names.size(), "vertex", "vertices");
    if (summary.first_side > 0) {
        text += " (bipartite, " + std::to_string(summary.first_side) + " + " +
                std::to_string(network.names.size() - summary.first_side) + ")";
    }
    text += ", " + amount(num_edges(network.graph), "edge", "edges");
    if (!network.hyperedges.empty()) {
        return text + " from " + amount(network.hyperedges.size(), "hyperedge", "hyperedges");
    }
    text += "; ";
    if (summary.light_edges_dropped > 0) {
        text += amount(summary.light_edges_dropped, "edge", "edges") + " below --min-weight, ";
    }
    return text + amount(summary.loops_dropped, "loop", "loops") + " and " +
           amount(summary.repeats_dropped, "repeat", "repeats") + " dropped";
}

/// std::cin shows a failed read as the end of the input, and only C's stream knows better.
void require_readable_input(const std::string& name) {
    if (std::ferror(stdin) == 0) return;
    throw cycleratio::io::read_error(name, 0,
                                     "cannot be read: " + std::generic_category().message(errno));
}

void require_free_name(const std::string& file, const std::string& column,
                       const std::vector<analysis::vertex_index>& indices) {
    const auto is_namesake = [&](const analysis::vertex_index& each) {
        return each.name == column;
    };
    const auto namesake = std::find_if(indices.begin(), indices.end(), is_namesake);
    if (namesake == indices.end()) return;
    const bool is_given = namesake->kind == analysis::vertex_index::group::given;
    throw cycleratio::io::read_error(file, 0,
                                     "the column '" + column +
                                         "' has the name of another index; rename it" +
                                         (is_given ? "" : ", or leave that index out of --index"));
}

}  // namespace

task::task(const common_arguments& arguments)
    : arguments_(arguments),
      out_(checked_output_path(arguments)),
      format_(chosen_format(arguments, out_)),
      bar_(!arguments.quiet) {}

cycleratio::io::network task::read() {
    cycleratio::io::read_options reading = arguments_.reading;
    reading.progress = bar_.callback("reading");
    if (arguments_.explains) {
        reading.explain = [this](const std::string& line) {
            bar_.erase();
            tell(line);
        };
    }
    const bool is_piped = arguments_.file == "-";
    const std::string name = name_of_input(arguments_.file);
    if (is_piped) {
        std::cin.rdbuf()->sgetc();
        require_readable_input(name);
    }
    cycleratio::io::network network = is_piped
                                          ? cycleratio::io::read_network(std::cin, name, reading)
                                          : cycleratio::io::read_network(name, reading);
    require_readable_input(name);
    bar_.erase();
    if (!arguments_.quiet) tell(name + ": " + description_of(network));
    for (const std::string& warning : network.summary.warnings) warn(warning);
    return network;
}

cycleratio::io::score_table task::read_score_file(const std::string& file,
                                                  const std::vector<std::string>& vertex_names) {
    // The other options for reading describe the network's file.
    cycleratio::io::read_options reading;
    reading.max_input_bytes = arguments_.reading.max_input_bytes;
    reading.max_line_bytes = arguments_.reading.max_line_bytes;
    reading.progress = bar_.callback("reading scores");
    if (file == "-") {
        const std::string name = name_of_input(file);
        std::cin.rdbuf()->sgetc();
        require_readable_input(name);
        auto table = cycleratio::io::read_scores(std::cin, name, vertex_names, reading);
        require_readable_input(name);
        return table;
    }
    try {
        return cycleratio::io::read_scores(file, vertex_names, reading);
    } catch (const cycleratio::io::read_error& first_error) {
        // Most tables are UTF-8, whatever the network is, so its encoding is tried second.
        std::error_code missing;
        if (arguments_.reading.encoding.empty() ||
            !std::filesystem::is_regular_file(file, missing)) {
            throw;
        }
        reading.encoding = arguments_.reading.encoding;
        try {
            return cycleratio::io::read_scores(file, vertex_names, reading);
        } catch (const cycleratio::io::read_error&) {
            throw first_error;
        }
    }
}

void task::read_scores(const cycleratio::io::network& network,
                       std::vector<analysis::vertex_index>& indices) {
    for (const std::string& file : arguments_.score_files) {
        cycleratio::io::score_table table = read_score_file(file, network.names);
        std::string names;
        for (cycleratio::io::score_column& column : table.columns) {
            require_free_name(name_of_input(file), column.name, indices);
            names += (names.empty() ? "'" : ", '") + column.name + "'";
            indices.push_back(analysis::given_index(column.name, std::move(column.values)));
        }
        bar_.erase();
        if (!arguments_.quiet) tell(name_of_input(file) + ": scores " + names);
        for (const std::string& warning : table.warnings) warn(warning);
    }
}

analysis::caller task::as_caller() {
    return {[this](const std::string& label) { return options_for(label); }, as_flag};
}

cycleratio::options task::options_for(const std::string& label) {
    cycleratio::options opts = arguments_.computing;
    opts.progress = bar_.callback(label);
    return opts;
}

void task::warn(std::string_view text) {
    bar_.erase();
    tell("warning: " + std::string(text));
}

table_writer task::table(std::vector<std::string> columns) {
    bar_.erase();
    return {out_, format_, std::move(columns)};
}

}  // namespace cli
