#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/document.hpp>
#include <cycleratio/io/detail/numbers.hpp>
#include <cycleratio/io/detail/tables/find_dialect.hpp>
#include <cycleratio/io/detail/tables/rows.hpp>

namespace cycleratio::io::detail {

/// Edge lists seldom have more columns than source, target, weight and time.
inline constexpr std::size_t widest_edge_list = 4;

struct sample_row {
    /// Empty past the end of the row.
    std::string_view operator[](std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
    std::size_t width() const { return filled_width(cells); }

    cell_list cells;
    position start;
};

/// The first rows of a delimited file, from which its layout is told.
struct table_sample {
    explicit table_sample(document& doc, bool has_ragged_rows = false) : start(doc.start()) {
        std::optional<char> delimiter = doc.opts().delimiter;
        // Excel's way to name the delimiter.
        if (line_reader first(doc);
            first.next() && starts_with(first.text(), "sep=") && first.text().size() <= 5) {
            if (!delimiter) delimiter = first.text().size() == 5 ? first.text().back() : '\t';
            start = first.following();
        }
        style = dialect_finder(doc, start).find(delimiter, has_ragged_rows);
        for (row_reader reader(doc, style, start); rows.size() < sample_rows && reader.next();) {
            rows.push_back({{reader.cells().begin(), reader.cells().end()}, reader.start()});
        }
        if (rows.empty()) doc.fail(0, "the file has nothing but comments and empty rows");
        for (line_reader lines(doc, start); lines.next() && lines.number() < rows[0].start.line;) {
            if (style.is_comment(lines.text())) comments.push_back(lines);
        }
    }

    /// Whether nine in ten of a column's values, from row `first` on, are numbers.
    bool is_numeric(std::size_t column, std::size_t first) const {
        std::size_t numbers = 0;
        std::size_t others = 0;
        for (std::size_t i = first; i < rows.size(); ++i) {
            const std::string_view cell = rows[i][column];
            if (!cell.empty() && !is_missing_value(cell)) ++(is_number(cell) ? numbers : others);
        }
        return numbers > 0 && numbers >= 9 * others;
    }

    /// Whether a column, from row `first` on, counts the rows from 0 or 1.
    bool counts_rows(std::size_t column, std::size_t first) const {
        if (first >= rows.size()) return false;
        const std::uint64_t base = rows[first][column] == "0" ? 0 : 1;
        for (std::size_t i = first; i < rows.size(); ++i) {
            if (to_count(rows[i][column]) != base + (i - first)) return false;
        }
        return true;
    }

    position start;
    dialect style;
    std::vector<sample_row> rows;
    /// The comment lines above the first row.
    std::vector<line_reader> comments;
};

inline void warn_of_title(document& doc, const table_sample& table, std::size_t title_rows) {
    if (title_rows == 0) return;
    doc.warn(table.rows[0].start.line,
             "skipped " + counted(title_rows, "row", "rows") + " of title");
}

/// The number of rows from `from` on, counted no further than `enough`.
inline std::size_t count_rows(document& doc, const dialect& style, position from,
                              std::size_t enough) {
    std::size_t count = 0;
    for (row_reader reader(doc, style, from); count < enough && reader.next();) ++count;
    return count;
}

}  // namespace cycleratio::io::detail
