// What the user is told about the reading that was chosen.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include <cycleratio/io/detail/tables/doubt.hpp>

namespace cycleratio::io::detail {

/// What a reading says where it first differs from another, and the flag that asks for it.
struct claim {
    std::string subject;
    std::string answer;
    std::string flag;
};

inline claim claim_of(const reading& r, const reading& other) {
    const std::string header_flag = r.has_header_row ? "--header" : "--no-header";
    if (r.format != other.format) {
        const std::string name(format_name(r.format));
        return {"this table is",
                name == "edgelist"
                    ? "an edge list"
                    : (name == "matrix" ? "a matrix" : (name == "sif" ? "SIF" : "neighbour lists")),
                "--input-format " + name};
    }
    if (const char c = r.table->style.delimiter; c != other.table->style.delimiter) {
        const std::string name = c == ' ' ? "space" : (c == '\t' ? "tab" : shown({&c, 1}));
        return {"the cells are separated by", name, "--delimiter " + name};
    }
    if (const std::size_t line = r.top().start.line; r.title_rows != other.title_rows) {
        return {"the table starts on", "line " + std::to_string(line),
                "--skip-lines " + std::to_string(line - 1) + " " + header_flag};
    }
    if (r.has_header_row != other.has_header_row) {
        return {shown(trimmed(r.top().text)) + " is", r.has_header_row ? "a header" : "an edge",
                header_flag};
    }
    if (r.format != file_format::edge_list) {
        return {"the first column holds", r.has_row_names ? "names" : "entries",
                r.has_row_names ? "an empty corner" : "a label over each column"};
    }
    const std::string source = std::to_string(r.ends.source + 1);
    const std::string target = std::to_string(r.ends.target + 1);
    const sample_row& row = r.table->rows.back();
    return {"the ends are in",
            "columns " + source + " and " + target + " (" + shown(row[r.ends.source]) + ", " +
                shown(row[r.ends.target]) + ")",
            "--source-column " + source + " --target-column " + target};
}

inline std::string ambiguity_between(const reading& a, const reading& b) {
    const auto [one, other] = std::minmax({claim_of(a, b), claim_of(b, a)},
                                          [](auto& x, auto& y) { return x.answer < y.answer; });
    return "it is ambiguous whether " + one.subject + " " + one.answer + " or " + other.answer +
           "; say with " + one.flag + " or " + other.flag;
}

inline std::string assumption_against(const reading& taken, const reading& rival) {
    const claim one = claim_of(taken, rival);
    const claim other = claim_of(rival, taken);
    return "it is assumed that " + one.subject + " " + one.answer + "; for " + other.answer +
           ", use " + other.flag;
}

[[noreturn]] inline void fail_for_wanted_column(const std::vector<table_sample>& samples) {
    const read_options& opts = samples[0].doc->opts();
    const auto has_source = [&](auto& table) {
        return wanted_column(table.rows[0].cells, opts.source_column) != nowhere;
    };
    const bool lacks_target =
        opts.source_column.empty() || std::any_of(samples.begin(), samples.end(), has_source);
    samples[0].doc->fail(samples[0].rows[0].start.line,
                         "there is no column " +
                             shown(lacks_target ? opts.target_column : opts.source_column) +
                             "; give its name or its number from 1");
}

/// Even the best reading may explain nothing, or explain the table as one of vertices.
inline void refuse_if_no_network(const judged_reading& r) {
    const read_options& opts = r.table->doc->opts();
    const auto refuse_if = [&](bool is_so, const std::string& cause) {
        if (is_so) r.table->doc->fail_as_no_network(r.top().start.line, cause);
    };
    const column& a = r.at(r.ends.source);
    const column& b = r.at(r.ends.target);
    if (&a == &b) {
        return refuse_if(
            r.share([&](auto& row) { return is_packed_edge(row[r.ends.source]); }) == 0,
            "source and target are the same column; give both --source-column and --target-column");
    }
    if (r.words_name_ends() || !(opts.source_column + opts.target_column).empty()) return;
    const std::string flags =
        "; if two columns are ends, name them with --source-column and --target-column";
    const bool is_edges = r.format == file_format::edge_list;
    refuse_if(
        is_edges && r.width() > 1 && !(r.is_open(r.ends.source) && r.is_open(r.ends.target)),
        "the header does not show two columns of vertices, so this may be a node table" + flags);
    if (opts.input_format || opts.bipartite) return;
    const double kin = kinship(a, b);
    const bool has_key = (is_vertex_word(r.label(0)) && !r.at(0).repeats) ||
                         (is_vertex_word(r.label(r.ends.source)) && !a.repeats);
    const bool has_values = !a.repeats && r.table->rows.size() > 2 &&
                            (b.odd > 0.5 || (!b.repeats && a.is_numeric != b.is_numeric));
    const bool has_measures =
        r.has_row_names && !r.label(0).empty() && r.table->rows.back().odd(0) == 0 &&
        column_called(r.header, r.table->rows.back()[0]) == nowhere &&
        !is_same_label(r.header.back(), r.table->rows.back()[0]) && r.share([](auto& row) {
            return to_double(row[1]).value_or(0) > 1 || to_double(row[2]).value_or(0) > 1 ||
                   row.odd(1) > 0;
        }) > 0;
    refuse_if(
        has_measures,
        "this looks like a node table; if it is a matrix of two vertex sets, use --bipartite");
    refuse_if(is_edges && !b.values.empty() && kin < 0.5 && (has_key || has_values),
              "this looks like a node table, with a row for each vertex and no edges" + flags);
    const bool is_prose = r.table->style.delimiter == ' ' && !r.table->style.has_colons &&
                          !a.is_numeric && r.ragged() >= 0.3 && r.doubt > 4 && !r.has_row_names;
    refuse_if(
        kin < 0.5 && r.table->rows.size() > 1 &&
            (is_prose || (is_edges && (a.odd + b.odd >= 0.8 ||
                                       b.values.count("{}") + b.values.count("{'weight':") > 0))),
        "no reading explains this text as a network; see --input-format, --delimiter and "
        "--source-column");
}

/// What is odd about a reading that has no rival; empty if nothing is.
inline std::string caution_about(const judged_reading& r) {
    const read_options& opts = r.table->doc->opts();
    if (r.format == file_format::adjacency_list && r.doubt > 6 && !r.table->style.has_colons &&
        !opts.input_format) {
        return "read as neighbour lists, though many neighbours have no row; if each row is a "
               "group, use --input-format hyperedges";
    }
    if (r.format != file_format::edge_list || r.has_named_ends ||
        !(opts.source_column + opts.target_column).empty()) {
        return {};
    }
    const column& a = r.at(r.ends.source);
    const column& b = r.at(r.ends.target);
    if (r.has_header_row && !opts.header && is_number(r.header[0]) && r.header[0] != "0") {
        return shown(trimmed(r.top().text)) +
               " is read as the numbers of vertices and edges; if it is an edge, use --no-header";
    }
    if (a.is_numeric && b.is_numeric && is_entity_word(r.label(r.ends.source)) &&
        is_entity_word(r.label(r.ends.target)) && !opts.bipartite) {
        return shown(r.label(r.ends.source)) + " and " + shown(r.label(r.ends.target)) +
               " are read as one set of vertices; if they are two, use --bipartite";
    }
    const bool is_odd = a.odd + b.odd >= 0.8 ||
                        (r.header.empty() && a.is_numeric != b.is_numeric && kinship(a, b) == 0);
    if ((!is_odd || opts.delimiter || opts.bipartite) &&
        !(r.header.empty() && r.top().width() > 4 && r.ends.target == 1)) {
        return {};
    }
    const claim ends = claim_of(r, r);
    return "it is assumed that " + ends.subject + " " + ends.answer +
           "; see --source-column, --target-column and --input-format";
}

}  // namespace cycleratio::io::detail
