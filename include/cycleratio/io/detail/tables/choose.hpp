// Takes the reading of least doubt. A close rival that gives another graph is an error, and one
// that is not far off gets a warning; both name the flags that settle it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/tables/doubt.hpp>

namespace cycleratio::io::detail {

/// The lead, in points of doubt, that a reading needs to be taken at all, and to go unremarked.
inline constexpr double narrow_lead = 1;
inline constexpr double clear_lead = 4;

/// The pairs of cells that a reading joins at the top of its table: its graph, in effect.
inline auto pairs_of(const reading& r) {
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    if (r.format == file_format::adjacency_matrix) pairs.emplace("", r.has_row_names ? "+" : "-");
    for (std::size_t i = r.first_row(); i < std::min(r.table->rows.size(), top_rows); ++i) {
        const sample_row& row = r.table->rows[i];
        const std::size_t last = r.format == file_format::edge_list ? 0 : row.width();
        for (std::size_t at = r.ends.target; at == r.ends.target || at < last; ++at) {
            pairs.insert(std::minmax({row[r.ends.source], row[at]}));
        }
    }
    return pairs;
}

/// What a reading says where it first differs from another, and the flag that asks for it.
struct claim {
    std::string subject, answer, flag;
};

inline claim claim_of(const reading& r, const reading& other) {
    const std::string header_flag = r.has_header_row ? "--header" : "--no-header";
    if (r.format != other.format) {
        const std::string name(format_name(r.format));
        const std::string kind = name == "matrix" ? "a matrix" : name;
        return {"this table is", name == "edgelist" ? "an edge list" : kind,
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

inline std::string contrast(const reading& taken, const reading& rival, bool is_ambiguous) {
    claim a = claim_of(taken, rival);
    claim b = claim_of(rival, taken);
    if (!is_ambiguous) {
        return "it is assumed that " + a.subject + " " + a.answer + "; for " + b.answer + ", use " +
               b.flag;
    }
    if (b.answer < a.answer) std::swap(a, b);
    return "it is ambiguous whether " + a.subject + " " + a.answer + " or " + b.answer +
           "; say with " + a.flag + " or " + b.flag;
}

/// Even the best reading may explain nothing, or explain the table as one of vertices.
inline void refuse_if_no_network(const judged_reading& r) {
    const auto refuse_if = [&](bool is_so, const std::string& cause) {
        if (is_so) r.table->doc->fail_as_no_network(r.top().start.line, cause);
    };
    const auto [u, v, could_be_names] = r.ends;
    const column& a = r.at(u);
    const column& b = r.at(v);
    const sample_row& last = r.rows().back();
    const std::string flags = "; name two columns with --source-column and --target-column";
    refuse_if(u == v && !is_packed_edge(last[u]), "source and target are the same column" + flags);
    if (u == v || r.words_name_ends() || r.has_wanted_ends()) return;
    const bool is_edges = r.format == file_format::edge_list;
    refuse_if(is_edges && r.width() > 1 && !(r.is_open(u) && r.is_open(v)),
              "the header does not show two columns of vertices, as in a node table" + flags);
    if (r.opts().input_format || r.opts().bipartite) return;

    const bool is_apart =
        kinship(a, b) < 0.5 || (r.width() > 4 && a.shared_with(b) < b.size() / 4 && !a.is_numeric);
    const bool has_key = (is_vertex_word(r.label(0)) || is_vertex_word(r.label(u))) &&
                         !(r.at(0).repeats && a.repeats);
    const bool has_values = !a.repeats && r.rows().size() > 2 &&
                            (b.odd > 0.5 || (!b.repeats && a.is_numeric != b.is_numeric));
    refuse_if(is_edges && !b.values.empty() && is_apart && (has_key || has_values),
              "this looks like a node table, which has no edges" + flags);
    if (r.has_row_names && !r.label(0).empty()) {
        const matrix_evidence seen(r);
        refuse_if(seen.matched == 0 && !seen.is_binary && !r.at(0).numbers_rows,
                  "this looks like a node table; for a matrix of two vertex sets, use --bipartite");
    }
    const bool is_prose = r.has_blanks() && !r.table->style.has_colons && !a.is_numeric &&
                          r.ragged() >= 0.3 && r.doubt > 4;
    const bool is_junk = is_edges && (a.odd + b.odd >= 0.8 || b.has("{}") || b.has("{'weight':"));
    refuse_if(is_apart && r.rows().size() > 1 && (is_prose || is_junk),
              "no reading explains this text as a network; see --input-format and --delimiter");
}

/// What is odd about a reading that has no rival; empty if nothing is.
inline std::string caution_about(const judged_reading& r) {
    if (r.format == file_format::adjacency_list && r.doubt > 6 && !r.opts().input_format) {
        return "read as neighbour lists; if each row is a group, use --input-format hyperedges";
    }
    if (r.format != file_format::edge_list || r.has_named_ends || r.has_wanted_ends()) return {};
    if (r.has_header_row && !r.opts().header && is_number(r.header[0]) && r.header[0] != "0") {
        return shown(trimmed(r.top().text)) +
               " is read as the numbers of vertices and edges; for an edge, use --no-header";
    }
    const auto [u, v, could_be_names] = r.ends;
    const column& a = r.at(u);
    const column& b = r.at(v);
    if (r.opts().bipartite) return {};
    if (a.is_numeric && b.is_numeric && is_entity_word(r.label(u)) && is_entity_word(r.label(v))) {
        return listed({r.header[u], r.header[v]}) +
               " are read as one set of vertices; if they are two, use --bipartite";
    }
    const bool is_mixed = a.is_numeric != b.is_numeric && kinship(a, b) == 0;
    const bool is_guess = r.header.empty() && (is_mixed || (r.top().width() > 4 && v == 1));
    if (!is_guess && (a.odd + b.odd < 0.8 || r.opts().delimiter)) return {};
    return "it is assumed that the ends are in " + claim_of(r, r).answer +
           "; see --source-column, --target-column and --input-format";
}

/// `kind` is nothing where any kind of table is possible. The result points into `samples`.
inline reading choose_reading(document& doc, const std::vector<table_sample>& samples,
                              std::optional<file_format> kind) {
    const read_options& opts = doc.opts();
    std::vector<reading> all;
    for (const table_sample& table : samples) {
        column_cache cache;
        for (reading& each : possible_readings(table, kind)) {
            each.doubt = judged_reading(each, cache).doubt;
            all.push_back(std::move(each));
        }
    }
    if (const sample_row& top = samples[0].rows[0]; all.empty()) {
        const bool has_source = wanted_column(top.cells, opts.source_column, 0) != nowhere;
        doc.fail(top.start.line, no_column(has_source ? opts.target_column : opts.source_column));
    }
    std::stable_sort(all.begin(), all.end(), [](auto& a, auto& b) { return a.doubt < b.doubt; });
    column_cache cache;
    const judged_reading best(all.front(), cache);
    refuse_if_no_network(best);
    if (best.title_rows > 0) {
        doc.warn(best.table->rows[0].start.line,
                 "skipped " + counted(best.title_rows, "row", "rows") + " of title");
    }
    const auto pairs = pairs_of(best);
    const auto differs = [&](const reading& each) { return pairs_of(each) != pairs; };
    const auto rival = std::find_if(all.begin(), all.end(), differs);
    const double lead = rival == all.end() ? clear_lead : rival->doubt - best.doubt;
    const std::size_t line = best.top().start.line;
    const std::string warning =
        lead < clear_lead ? contrast(best, *rival, lead < narrow_lead) : caution_about(best);
    if (lead < narrow_lead) doc.fail(line, warning);
    if (!warning.empty()) doc.warn(line, warning);
    return all.front();
}

}  // namespace cycleratio::io::detail
