// Finds the names of an adjacency matrix's rows and columns, and where its entries start.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/numbers.hpp>
#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail {

/// Whether a cell stands for an edge; nothing when it is no entry of a matrix.
inline std::optional<bool> matrix_entry(std::string_view cell) {
    if (cell.size() == 1 && is_digit(cell[0])) return cell[0] != '0';
    if (is_number(cell)) return !is_zero(cell);
    if (cell.empty() || is_missing_value(cell)) return false;
    const std::string word = lowered(cell);
    if (is_one_of(word, "true false")) return word == "true";
    return std::nullopt;
}

/// Whether a column's name is a row's, also after R has made "X1" of "1" and "A.B" of "A B".
inline bool is_same_label(std::string_view column, std::string_view row) {
    const std::string word = plain_word(row);
    return column == row ||
           (!word.empty() && (plain_word(column) == word || plain_word(column) == "x" + word));
}

/// How many rows more than columns a damaged matrix may have, such as units and totals.
inline constexpr std::size_t stray_rows = 2;

struct matrix_layout {
    matrix_layout(document& doc, const table_sample& table) {
        const std::vector<sample_row>& rows = table.rows;
        const auto is_title = [&](const sample_row& row) {
            return row.width() == 1 && !matrix_entry(row[0]).has_value() && rows.back().width() > 1;
        };
        while (title_rows + 1 < rows.size() && is_title(rows[title_rows])) ++title_rows;
        const sample_row& top = rows[title_rows];
        const sample_row& last = rows.back();
        // A delimiter at the end of every row makes no column.
        std::size_t width = 0;
        for (std::size_t i = title_rows; i < rows.size(); ++i) {
            width = std::max(width, rows[i].width());
        }
        row_count = count_rows(doc, table.style, top.start, width + stray_rows + 2);

        const auto is_word = [](const std::string& cell) {
            return !matrix_entry(cell).has_value();
        };
        const bool has_words = std::any_of(top.cells.begin() + 1, top.cells.end(), is_word);
        const bool has_rows_below = title_rows + 1 < rows.size();
        const std::string_view first_label = has_rows_below ? rows[title_rows + 1][0] : "";
        // A matrix whose zeros are left blank has an empty corner too, and an empty diagonal.
        const bool has_blank_diagonal = !has_words && row_count == width && last[width - 1].empty();
        const bool has_blank_corner = top[0].empty() && !first_label.empty() &&
                                      top.width() == width &&
                                      !(has_blank_diagonal && top[1] == top[2]);
        const bool lacks_corner =
            top.cells.size() + 1 == last.cells.size() && top.width() + 1 >= width && has_rows_below;
        const bool has_named_corner =
            is_word(top.cells[0]) && top[1] == first_label && has_rows_below;
        const bool numbers_columns = row_count == width + 1 && counts_columns(top);
        has_header =
            doc.opts().header.value_or(has_words || has_blank_corner || has_named_corner ||
                                       numbers_columns || (lacks_corner && top[0] == first_label));
        first_row = title_rows + (has_header ? 1 : 0);
        if (has_header) --row_count;

        has_row_names = is_word(last.cells[0]) ||
                        (has_header &&
                         (has_blank_corner || lacks_corner || is_same_label(top[1], first_label)) &&
                         !(numbers_columns && !lacks_corner));
        if (has_header) {
            const bool has_corner = has_row_names && !lacks_corner;
            for (std::size_t i = has_corner ? 1 : 0; i < top.width(); ++i) {
                column_names.push_back(top.cells[i]);
            }
        }
        column_count = has_header ? column_names.size() : width - first_column();
    }

    std::size_t first_column() const { return has_row_names ? 1 : 0; }

    std::size_t title_rows = 0;
    std::size_t first_row = 0;
    bool has_header = false;
    bool has_row_names = false;
    cell_list column_names;
    std::size_t column_count = 0;
    /// Counted only as far as is needed to compare it with `column_count`.
    std::size_t row_count = 0;

private:
    static bool counts_columns(const sample_row& row) {
        const std::size_t base = row[0] == "0" ? 0 : 1;
        for (std::size_t i = 0; i < row.width(); ++i) {
            if (to_count(row[i]) != base + i) return false;
        }
        return true;
    }
};

}  // namespace cycleratio::io::detail
