// Describes readings to the user, and finds the flags that ask for one.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The pairs of cells that a reading joins at the top of its table: its graph, in effect.
inline auto pairs_of(const reading& r) {
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    if (r.format == file_format::adjacency_matrix) pairs.emplace("", r.has_row_names ? "+" : "-");
    const bool is_edge = r.has_one_edge_a_row();
    for (std::size_t i = r.first_row(); i < std::min(r.table->rows.size(), top_rows); ++i) {
        const sample_row& row = r.table->rows[i];
        const std::size_t last = is_edge ? 0 : row.width();
        for (std::size_t at = r.ends.target; at == r.ends.target || at < last; ++at) {
            pairs.insert(std::minmax({row[r.ends.source], row[at]}));
        }
    }
    return pairs;
}

/// What two readings can differ in, from the most basic.
enum class aspect { format, delimiter, title, header, row_names, columns };

inline bool agree_in(aspect what, const reading& a, const reading& b) {
    switch (what) {
        case aspect::format:
            return a.format == b.format;
        case aspect::delimiter:
            return a.table == b.table;
        case aspect::title:
            return a.top().start.line == b.top().start.line && a.has_header_row == b.has_header_row;
        case aspect::header:
            return a.has_header_row == b.has_header_row;
        case aspect::row_names:
            return a.has_row_names == b.has_row_names;
        default:
            return a.format == b.format && a.ends.source == b.ends.source &&
                   a.ends.target == b.ends.target;
    }
}

inline aspect first_difference(const reading& a, const reading& b) {
    if (a.format != b.format) return aspect::format;
    if (a.table != b.table) return aspect::delimiter;
    if (a.title_rows != b.title_rows) return aspect::title;
    if (a.has_header_row != b.has_header_row) return aspect::header;
    return a.format == file_format::edge_list ? aspect::columns : aspect::row_names;
}

inline std::string delimiter_name(char delimiter) {
    return delimiter == ' ' ? "space" : (delimiter == '\t' ? "tab" : shown({&delimiter, 1}));
}

/// The start of a sentence that `answer_of` ends.
inline std::string subject_of(const reading& r, aspect what) {
    switch (what) {
        case aspect::format:
            return "this table is";
        case aspect::delimiter:
            return "the cells are separated by";
        case aspect::title:
            return "the table starts on";
        case aspect::header:
            return shown(trimmed(r.top().text)) + " is";
        case aspect::row_names:
            return "the first column holds";
        default:
            return "the endpoints are in";
    }
}

inline std::string answer_of(const reading& r, aspect what) {
    const dialect& style = r.table->style;
    const sample_row& row = r.rows().back();
    switch (what) {
        case aspect::format:
            if (r.format == file_format::edge_list) return "an edge list";
            if (r.format == file_format::adjacency_matrix) return "a matrix";
            if (r.format == file_format::adjacency_list) return "an adjacency list";
            return r.format == file_format::sif ? "a SIF file" : "a list of hyperedges";
        case aspect::delimiter:
            if (style.merges_runs) return "runs of tabs";
            return (style.has_colons ? "':' and " : "") + delimiter_name(style.delimiter);
        case aspect::title:
            return "line " + std::to_string(r.top().start.line);
        case aspect::header:
            if (r.has_header_row) return "a header";
            return r.format == file_format::edge_list ? "an edge" : "data";
        case aspect::row_names:
            return r.has_row_names ? "names" : "entries";
        default:
            return "columns " + std::to_string(r.ends.source + 1) + " and " +
                   std::to_string(r.ends.target + 1) + " (" + shown(row[r.ends.source]) + ", " +
                   shown(row[r.ends.target]) + ")";
    }
}

/// Where there is no flag, this says how to change the file.
inline std::string flag_for(const reading& r, aspect what) {
    const auto has_space = [](const sample_row& row) { return contains(row.text, ' '); };
    std::string header_flag = r.has_header_row ? "--header" : "--no-header";
    switch (what) {
        case aspect::format:
            return "--input-format " + std::string(format_name(r.format));
        case aspect::delimiter:
            if (!r.table->style.merges_runs) {
                return "--delimiter " + delimiter_name(r.table->style.delimiter);
            }
            return r.share(has_space) == 0 ? "--delimiter space" : "single tabs in the file";
        case aspect::title:
            return "--skip-lines " + std::to_string(r.top().start.line - 1) + " " + header_flag;
        case aspect::header:
            return header_flag;
        case aspect::row_names:
            return r.has_row_names ? "an empty corner in the file" : "a label over each column";
        default:
            return "--source-column " + std::to_string(r.ends.source + 1) + " --target-column " +
                   std::to_string(r.ends.target + 1);
    }
}

/// The flags that leave `wanted` no close rival among `ranked`. They start with that for `first`.
/// With `is_refused_as_guess` they also give what would else be guessed, and found implausible.
inline std::string flags_for(const reading& wanted, aspect first, bool is_refused_as_guess,
                             const std::vector<reading>& ranked) {
    std::set<aspect> given{first};
    const bool is_edges = wanted.format == file_format::edge_list;
    if (is_refused_as_guess) given.insert(is_edges ? aspect::columns : aspect::format);
    if (wanted.title_rows > 0) given.insert(aspect::title);
    const auto pairs = pairs_of(wanted);
    for (const reading& other : ranked) {
        if (other.doubt >= wanted.doubt + fair) break;
        const auto agrees = [&](aspect what) { return agree_in(what, wanted, other); };
        if (std::all_of(given.begin(), given.end(), agrees) && pairs_of(other) != pairs) {
            given.insert(first_difference(wanted, other));
        }
    }
    const auto has = [&](aspect what) { return given.count(what) > 0; };
    if (has(aspect::title)) given.erase(aspect::header);
    // --no-header also turns off a header in a comment, which may have named the columns.
    if ((has(aspect::title) || has(aspect::header)) && !wanted.has_header_row &&
        !wanted.header.empty()) {
        given.insert(aspect::columns);
    }
    // A given format or column is not judged, so it no longer speaks against another delimiter.
    const auto splits_otherwise = [&](const reading& other) {
        const auto is_split = [](const sample_row& row) { return row.width() > 1; };
        return other.table->style.delimiter != wanted.table->style.delimiter &&
               std::any_of(other.rows().begin(), other.rows().end(), is_split);
    };
    if ((has(aspect::format) || has(aspect::columns)) &&
        std::any_of(ranked.begin(), ranked.end(), splits_otherwise)) {
        given.insert(aspect::delimiter);
    }
    std::string flags;
    for (const aspect what : given) flags += (flags.empty() ? "" : " ") + flag_for(wanted, what);
    return flags;
}

/// Ends a message with the table's columns, each with its number, its label and two of its values.
inline std::string advice_on_columns(const reading& r) {
    constexpr std::size_t most_shown = 40;
    constexpr std::size_t cell_bytes = 24;
    const std::size_t width = r.width();
    std::string text = "; name two columns with --source-column and --target-column:";
    for (std::size_t at = 0; at < std::min(width, most_shown); ++at) {
        text += (at == 0 ? " " : ", ") + std::to_string(at + 1);
        if (!r.label(at).empty()) text += " " + shown(r.label(at));
        if (r.first_row() == r.rows().size()) continue;
        text += " (" + shown(r.rows()[r.first_row()][at], cell_bytes) + ", " +
                shown(r.rows().back()[at], cell_bytes) + ")";
    }
    return width > most_shown ? text + " and " + std::to_string(width - most_shown) + " more"
                              : text;
}

/// Shows the best readings that give different graphs, and the evidence for each.
inline void explain_readings(const document& doc, const std::vector<reading>& ranked) {
    constexpr std::size_t most_shown = 3;
    const auto points_text = [](double points) {
        const long tenths = std::lround(10 * std::abs(points));
        return (points < 0 ? "-" : "+") + std::to_string(tenths / 10) + "." +
               std::to_string(tenths % 10);
    };
    doc.explain(doc.file() + ": the best readings of this table; the lowest doubt wins");
    std::set<decltype(pairs_of(ranked[0]))> graphs;
    for (const reading& r : ranked) {
        if (graphs.size() == most_shown || (!graphs.empty() && r.doubt > fatal / 2)) break;
        if (!graphs.insert(pairs_of(r)).second) continue;
        std::string text = answer_of(r, aspect::format) + " from " + answer_of(r, aspect::title) +
                           (r.header.empty() ? ", no header" : ", with a header") +
                           ", separated by " + answer_of(r, aspect::delimiter);
        if (r.has_one_edge_a_row()) text += ", " + answer_of(r, aspect::columns);
        if (r.has_row_names) text += ", with names of rows";
        doc.explain(std::to_string(graphs.size()) + ". doubt " + points_text(r.doubt) + ": " +
                    text);
        for (const finding& each : r.findings) {
            if (std::abs(each.points()) < 0.05) continue;
            doc.explain("    " + points_text(each.points()) + " " + std::string(each.what->reason));
        }
    }
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
