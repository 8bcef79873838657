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

/// Whether a column has a label such as "id" and no repeats, and the edges' far end is no partner.
inline bool has_key(const reading& r, std::size_t at) {
    const bool has_partners = is_partner_word(r.label(r.ends.target));
    return is_vertex_word(r.label(at)) && !r.at(at).repeats && !has_partners;
}

/// Whether the second column describes the first, as a label, a class or a score does.
inline bool is_node_table(const reading& r) {
    if (r.format == file_format::adjacency_matrix && r.has_row_names && !r.label(0).empty()) {
        const matrix_signs seen(r);
        return seen.matched == 0 && !seen.is_binary && !r.at(0).numbers_rows;
    }
    const column& a = r.at(r.ends.source);
    const column& b = r.at(r.ends.target);
    if (r.format != file_format::edge_list || kinship(a, b) >= 0.5) return false;
    const bool differs_in_kind = (a.is_numeric != b.is_numeric && !b.values.empty()) || b.odd > 0.5;
    if (has_key(r, r.ends.source) || (has_key(r, 0) && !is_entity_word(r.label(r.ends.target)))) {
        return differs_in_kind || a.is_category() || b.is_category() ||
               r.ends.target != r.ends.source + 1 || is_vertex_word(r.label(r.ends.target));
    }
    return differs_in_kind && !a.repeats && r.rows().size() > 2 && (b.odd > 0.5 || !b.repeats);
}

/// Why even the best reading gives no network; empty if it gives one.
inline std::string objection_to(const reading& r) {
    const auto [u, v, could_be_names] = r.ends;
    const bool is_edges = r.format == file_format::edge_list;
    const std::string flags = "; name two columns with --source-column and --target-column";
    if (u == v && !is_packed_edge(r.rows().back()[u])) {
        return "source and target are the same column" + flags;
    }
    if (u == v || words_name_ends(r) || r.has_wanted_ends()) return {};
    if (is_edges && r.width() > 1 && !(r.is_open(u) && r.is_open(v))) {
        return "the header does not show two columns of vertices, as in a node table" + flags;
    }
    if (r.opts().input_format || r.opts().bipartite) return {};
    if (is_node_table(r)) {
        return "this looks like a node table, which has no edges" +
               (is_edges ? flags : "; for a matrix of two vertex sets, use --bipartite");
    }
    const column& a = r.at(u);
    const column& b = r.at(v);
    const bool is_prose = r.has_blanks() && !r.table->style.has_colons && !a.is_numeric &&
                          r.ragged() >= 0.3 && r.doubt >= fair;
    const bool is_junk = is_edges && a.odd + b.odd > 0.5;
    if (kinship(a, b) >= 0.5 || r.rows().size() == 1 || !(is_prose || is_junk)) return {};
    return "no reading explains this text as a network; see --input-format and --delimiter";
}

/// What is odd about a reading that has no rival; empty if nothing is.
inline std::string caution_about(const reading& r) {
    const bool is_guessed = !r.opts().input_format && !r.table->style.has_colons;
    if (r.format == file_format::adjacency_list && is_guessed &&
        r.doubt >= (r.ragged() == 0 ? -fair : fair)) {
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
    if (r.opts().bipartite || u == v) return {};
    if (a.is_numeric && b.is_numeric && is_entity_word(r.label(u)) && is_entity_word(r.label(v)) &&
        !is_partner_word(r.label(v))) {
        return listed({r.header[u], r.header[v]}) +
               " are read as one set of vertices; if they are two, use --bipartite";
    }
    // Ends that share no names are a guess, if there are other columns or they differ in kind.
    std::size_t open = 0;
    for (std::size_t i = 0; i < r.width(); ++i) open += r.is_open(i) ? 1U : 0U;
    const bool has_choice =
        r.header.empty() ? a.is_numeric != b.is_numeric : open > 2 || (u > 0 && b.is_category());
    const bool is_guess = (has_choice && kinship(a, b) < 0.5) || has_key(r, u) ||
                          (r.header.empty() && open > 4 && u == 0);
    if (!is_guess && (a.odd + b.odd < 0.8 || r.opts().delimiter)) return {};
    return "it is assumed that the ends are in " + claim_of(r, r).answer +
           "; see --source-column, --target-column and --input-format";
}

/// `kind` is nothing where any kind of table is possible. The result points into `samples`.
inline reading choose_reading(document& doc, const std::vector<table_sample>& samples,
                              std::optional<file_format> kind) {
    std::vector<reading> all;
    for (const table_sample& table : samples) {
        for (const reading& r : possible_readings(table, kind)) all.push_back(judged_reading(r));
    }
    if (const sample_row& top = samples[0].rows[0]; all.empty()) {
        const std::string& source = doc.opts().source_column;
        const bool has_source = wanted_column(top.cells, source, 0) != nowhere;
        doc.fail(top.start.line, no_column(has_source ? doc.opts().target_column : source));
    }
    std::stable_sort(all.begin(), all.end(), [](auto& a, auto& b) { return a.doubt < b.doubt; });
    const reading& best = all.front();
    const std::size_t line = best.top().start.line;
    if (const auto cause = objection_to(best); !cause.empty()) doc.fail_as_no_network(line, cause);
    if (best.title_rows > 0) {
        doc.warn(best.table->rows[0].start.line,
                 "skipped " + counted(best.title_rows, "row", "rows") + " of title");
    }
    const auto pairs = pairs_of(best);
    const auto differs = [&](const reading& each) { return pairs_of(each) != pairs; };
    const auto rival = std::find_if(all.begin(), all.end(), differs);
    // Rounding must not cost a reading its lead.
    const double lead = rival == all.end() ? fair : rival->doubt - best.doubt + 1e-9;
    if (lead >= fair) {
        if (const auto caution = caution_about(best); !caution.empty()) doc.warn(line, caution);
        return best;
    }
    claim a = claim_of(best, *rival);
    claim b = claim_of(*rival, best);
    if (lead < slight) {
        if (b.answer < a.answer) std::swap(a, b);
        doc.fail(line, "it is ambiguous whether " + a.subject + " " + a.answer + " or " + b.answer +
                           "; say with " + a.flag + " or " + b.flag);
    }
    doc.warn(line, "it is assumed that " + a.subject + " " + a.answer + "; for " + b.answer +
                       ", use " + b.flag);
    return best;
}

}  // namespace cycleratio::io::detail
