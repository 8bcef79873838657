// Tells an adjacency matrix from an edge list.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/tables/matrix_layout.hpp>

namespace cycleratio::io::detail {

/// What the sampled entries look like.
struct matrix_evidence {
    matrix_evidence(const table_sample& table, const matrix_layout& layout) {
        const std::size_t rows = table.rows.size() - layout.first_row;
        const auto entry = [&](std::size_t i, std::size_t j) {
            return table.rows[layout.first_row + i][layout.first_column() + j];
        };
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; i < rows; ++i) {
            const sample_row& row = table.rows[layout.first_row + i];
            for (std::size_t j = 0; j + layout.first_column() < row.width(); ++j) {
                const std::string_view cell = entry(i, j);
                const std::optional<bool> is_edge = matrix_entry(cell);
                has_only_entries = has_only_entries && is_edge.has_value();
                if (!is_edge.value_or(false)) continue;
                is_binary =
                    is_binary && (cell == "1" || !is_number(cell) || whole_number(cell) == "1");
                has_empty_diagonal = has_empty_diagonal && i != j;
                is_symmetric = is_symmetric && (j >= rows || cell == entry(j, i));
            }
            const std::string_view from = std::min(row[0], row[1]);
            const std::string_view to = std::max(row[0], row[1]);
            has_whole_ends =
                has_whole_ends && (from.empty() || whole_number(from)) && whole_number(to);
            has_distinct_edges = has_distinct_edges && from != to && pairs.emplace(from, to).second;
        }
    }

    bool has_only_entries = true;
    bool is_binary = true;
    bool has_empty_diagonal = true;
    bool is_symmetric = true;
    /// The first two columns, taken for an edge list.
    bool has_whole_ends = true;
    bool has_distinct_edges = true;
};

inline bool is_labelled_matrix(const table_sample& table, const matrix_layout& layout,
                               const matrix_evidence& evidence) {
    const bool is_square = layout.row_count == layout.column_count;
    if (!layout.has_header) {
        return is_square && layout.column_count > 2 &&
               (evidence.is_binary || evidence.has_empty_diagonal);
    }
    const std::string_view label = table.rows[layout.first_row][0];
    const auto is_label = [&](const std::string& column) { return is_same_label(column, label); };
    if (std::any_of(layout.column_names.begin(), layout.column_names.end(), is_label)) return true;
    if (evidence.is_binary) return true;
    // Rows and columns of different things, unless the rows are merely numbered.
    return table.rows[layout.title_rows][0].empty() && !table.counts_rows(0, layout.first_row);
}

/// A table that is nearly a matrix and makes poor edges goes to the matrix's parser, which names
/// the fault: a stray word, a lost row, a misspelt name, a column of totals.
inline bool is_damaged_matrix(const table_sample& table, const matrix_layout& layout,
                              const matrix_evidence& evidence) {
    if (layout.column_count < 3 || layout.row_count > layout.column_count + stray_rows) {
        return false;
    }
    const cell_list& columns = layout.column_names;
    std::size_t numeric_targets = 0;
    std::size_t rows_named_as_columns = 0;
    std::size_t loops_at_zero = 0;
    for (std::size_t i = layout.first_row; i < table.rows.size(); ++i) {
        const sample_row& row = table.rows[i];
        if (matrix_entry(row[1])) ++numeric_targets;
        if (std::find(columns.begin(), columns.end(), row[0]) != columns.end()) {
            ++rows_named_as_columns;
        }
        if (row[0] == "0" && row[1] == "0") ++loops_at_zero;
    }
    if (2 * numeric_targets <= table.rows.size() - layout.first_row) return false;
    if (layout.has_row_names) return rows_named_as_columns > 1;
    const bool is_like_edges = evidence.has_whole_ends && evidence.has_distinct_edges;
    return loops_at_zero > 1 || (layout.column_count > widest_edge_list && !is_like_edges);
}

inline bool is_adjacency_matrix(document& doc, const table_sample& table) {
    const read_options& opts = doc.opts();
    if (!opts.source_column.empty() || !opts.target_column.empty()) return false;
    const auto is_wide = [](const sample_row& row) { return row.cells.size() > 2; };
    if (std::none_of(table.rows.begin(), table.rows.end(), is_wide)) return false;
    const matrix_layout layout(doc, table);
    if (layout.column_count < 2 || layout.first_row + 2 > table.rows.size()) return false;
    const sample_row& top = table.rows[layout.title_rows];
    const matrix_evidence evidence(table, layout);
    const bool is_square = layout.row_count == layout.column_count;
    if (layout.has_header) {
        const std::optional<end_columns> ends = find_end_columns(top.cells);
        // The columns of a matrix may well be called id1, id2 and so on.
        const bool could_be_labels =
            ends && ends->could_be_names && (is_square || layout.column_count > widest_edge_list);
        const bool names_edge_columns =
            (ends && !could_be_labels) ||
            (!is_square && std::any_of(top.cells.begin() + 1, top.cells.end(), is_attribute_word));
        if (names_edge_columns &&
            !(layout.has_row_names && is_square && evidence.has_empty_diagonal)) {
            return false;
        }
    }
    if (is_damaged_matrix(table, layout, evidence)) return true;
    if (!evidence.has_only_entries) {
        return is_square && layout.column_count > 2 && evidence.is_binary &&
               evidence.has_empty_diagonal &&
               matrix_entry(table.rows[layout.first_row][1]).has_value() &&
               !evidence.has_distinct_edges;
    }
    if (layout.has_row_names) return is_labelled_matrix(table, layout, evidence);
    if (layout.column_count < 3) return false;
    if (!is_square) {
        // As edges, rows of 0 and 1 would join no more than two vertices.
        if (evidence.is_binary) return layout.row_count > 2 || layout.column_count > 3;
        const bool is_cut_off = layout.row_count > 2 && layout.row_count < layout.column_count;
        return is_cut_off && evidence.is_symmetric && evidence.has_empty_diagonal;
    }

    const bool is_like_matrix =
        evidence.is_binary || evidence.has_empty_diagonal || evidence.is_symmetric;
    const bool is_like_edges = evidence.has_whole_ends && evidence.has_distinct_edges;
    const bool is_narrow = layout.column_count <= widest_edge_list;
    if (is_like_matrix && (!is_like_edges || !is_narrow)) return true;
    if (!evidence.has_whole_ends) return true;
    if (is_narrow && !is_like_matrix) return false;
    doc.fail(top.start.line,
             "it is ambiguous whether this square table is a matrix or an edge list; say with "
             "--input-format matrix or --input-format edgelist");
}

}  // namespace cycleratio::io::detail
