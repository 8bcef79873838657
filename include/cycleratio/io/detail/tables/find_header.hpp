// Tells an edge list's title and header from its first edge. The evidence is the header's words,
// words above numbers, and that a vertex's name comes again while a column's does not.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/document.hpp>
#include <cycleratio/io/detail/numbers.hpp>
#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail {

/// The top of a table: rows of title, then perhaps a header, then the data.
struct table_top {
    std::size_t first_data_row() const { return title_rows + (has_header ? 1 : 0); }

    std::size_t title_rows = 0;
    bool has_header = false;
};

/// A name with each run of digits, capitals or small letters cut to one sign: YAL001C gives "A0A".
inline std::string shape_of(std::string_view name) {
    std::string shape;
    for (const char c : name) {
        const char sign = is_digit(c) ? '0' : (is_upper(c) ? 'A' : (is_letter(c) ? 'a' : c));
        if (shape.empty() || shape.back() != sign) shape += sign;
    }
    return shape;
}

class header_finder {
public:
    /// `ends` are the columns to judge by where no header names any.
    header_finder(document& doc, const table_sample& table, end_columns ends)
        : doc_(doc), table_(table), rows_(table.rows), ends_(ends) {}

    table_top find() const {
        const std::optional<bool> given = doc_.opts().header;
        if (given && !*given) return {};
        if (const auto top = find_by_words()) return *top;
        if (const auto top = find_above_numbers(); top && (top->has_header || !given)) return *top;
        std::size_t titles = 0;
        while (titles < top_rows() && rows_[titles].width() == 1 && !is_number(rows_[titles][0])) {
            ++titles;
        }
        if (titles == rows_.size()) return {};
        if (given || is_unfamiliar_header(titles)) return {titles, true};
        // With no header below it, a lone cell is a title only if a blank line sets it apart.
        const bool is_set_apart = titles > 0 && contains(rows_[0][0], ' ') &&
                                  rows_[titles].start.line > rows_[titles - 1].start.line + 1;
        return {is_set_apart ? titles : 0, false};
    }

private:
    std::size_t top_rows() const { return std::min(rows_.size(), most_title_rows); }

    bool has_numeric_ends(std::size_t row) const {
        return is_number(rows_[row][ends_.source]) && is_number(rows_[row][ends_.target]);
    }

    std::optional<table_top> find_by_words() const {
        for (std::size_t row = 0; row < top_rows(); ++row) {
            if (has_numeric_ends(row)) break;
            if (has_wanted_column(row)) return table_top{row, true};
            const std::optional<end_columns> ends = find_end_columns(rows_[row].cells);
            if (!ends) continue;
            if (!could_be_titles(row)) break;
            if (doc_.opts().header || is_familiar_header(row, *ends)) return table_top{row, true};
            return table_top{};
        }
        return std::nullopt;
    }

    bool has_wanted_column(std::size_t row) const {
        const std::string& source = doc_.opts().source_column;
        const std::string& target = doc_.opts().target_column;
        const auto is_here = [&](const std::string& name) {
            return !is_digits(name) && column_called(rows_[row].cells, name) != nowhere;
        };
        return is_here(source) || is_here(target);
    }

    /// Rows of words above rows of numbers; the last is a header if it has their width.
    std::optional<table_top> find_above_numbers() const {
        std::size_t first = 0;
        for (; first < top_rows() && !has_numeric_ends(first); ++first) {
            const sample_row& row = rows_[first];
            const bool has_numeric_end =
                is_number(row[ends_.source]) || is_number(row[ends_.target]);
            if (has_numeric_end && (row.width() == 1 || row.width() == rows_.back().width())) {
                return {};
            }
        }
        if (first == 0 || first == top_rows() || !could_be_titles(first) ||
            !table_.is_numeric(ends_.source, first) || !table_.is_numeric(ends_.target, first)) {
            return {};
        }
        const bool has_header = rows_[first - 1].width() == rows_[first].width();
        if (has_header && an_end_comes_again(first - 1, ends_)) return {};
        return table_top{has_header ? first - 1 : first, has_header};
    }

    /// Whether no row above `row` has an end that another row has.
    bool could_be_titles(std::size_t row) const {
        for (std::size_t title = 0; title < row; ++title) {
            if (rows_[title].width() < 2 || rows_[title].width() != rows_[row].width()) continue;
            for (std::size_t other = title + 1; other < rows_.size(); ++other) {
                if (share_an_end(rows_[title], rows_[other], ends_)) return false;
            }
        }
        return true;
    }

    static bool share_an_end(const sample_row& row, const sample_row& other, end_columns ends) {
        for (const std::string_view name : {row[ends.source], row[ends.target]}) {
            if (!name.empty() && (name == other[ends.source] || name == other[ends.target])) {
                return true;
            }
        }
        return false;
    }

    /// Whether the cell of `row` in `column` is an end in a later row of the whole file. With
    /// `but_copies`, the same row again, as in joined files, does not count.
    bool comes_again(std::size_t row, std::size_t column, end_columns ends,
                     bool but_copies = false) const {
        const cell_list& top = rows_[row].cells;
        const std::string_view name = rows_[row][column];
        if (row + 1 == rows_.size() || name.empty()) return false;
        const position below = rows_[row + 1].start;
        if (!contains(name, '"') && doc_.text().find(name, below.offset) == nowhere) return false;
        for (row_reader reader(doc_, table_.style, below); reader.next();) {
            const auto& cells = reader.cells();
            if (cells.size() <= std::max(ends.source, ends.target)) continue;
            if (cells[ends.source] != name && cells[ends.target] != name) continue;
            if (!but_copies || !std::equal(cells.begin(), cells.end(), top.begin(), top.end())) {
                return true;
            }
        }
        return false;
    }

    bool an_end_comes_again(std::size_t row, end_columns ends) const {
        return comes_again(row, ends.source, ends) || comes_again(row, ends.target, ends);
    }

    /// Whether `row` has a word that `test` accepts above a column of numbers.
    template <class Test>
    bool has_word_above_numbers(std::size_t row, Test test) const {
        for (std::size_t column = 0; column < rows_[row].width(); ++column) {
            const std::string_view cell = rows_[row][column];
            if (cell.empty() || is_number(cell) || is_missing_value(cell) || !test(cell)) continue;
            if (table_.is_numeric(column, row + 1)) return true;
        }
        return false;
    }
    bool has_word_above_numbers(std::size_t row) const {
        return has_word_above_numbers(row, [](std::string_view /*cell*/) { return true; });
    }

    template <class Test>
    bool has_name_below(std::size_t row, end_columns ends, Test test) const {
        for (std::size_t i = row + 1; i < rows_.size(); ++i) {
            if (test(rows_[i][ends.source]) || test(rows_[i][ends.target])) return true;
        }
        return false;
    }

    /// Whether the row's source is built like a name below it: one letter, or a code with digits.
    bool resembles_names_below(std::size_t row, end_columns ends) const {
        const std::string_view top = rows_[row][ends.source];
        const std::string shape = shape_of(top);
        return has_name_below(row, ends, [&](std::string_view name) {
            return shape_of(name) == shape &&
                   (contains(shape, '0') || name.size() + top.size() == 2);
        });
    }

    /// "Source,Target" is a header above a vertex called Target, but in doubt above both names.
    void require_plain_header(std::size_t row, end_columns ends) const {
        const cell_list& cells = rows_[row].cells;
        if (std::any_of(cells.begin(), cells.end(), is_attribute_word)) return;
        const bool is_source_a_name = comes_again(row, ends.source, ends, /*but_copies=*/true);
        const bool is_target_a_name = comes_again(row, ends.target, ends, /*but_copies=*/true);
        if (is_source_a_name && is_target_a_name) fail_as_ambiguous(row);
        if (!is_source_a_name && !is_target_a_name) return;
        doc_.warn(rows_[row].start.line,
                  "read as a header, though one of its words is also a vertex; if it is an edge, "
                  "use --no-header");
    }

    bool is_familiar_header(std::size_t row, end_columns ends) const {
        if (has_word_above_numbers(row, is_attribute_word)) return true;
        if (!ends.could_be_names) {
            require_plain_header(row, ends);
            return true;
        }
        if (an_end_comes_again(row, ends) || row + 1 == rows_.size()) return false;
        if (has_word_above_numbers(row)) return true;
        const std::string_view source = rows_[row][ends.source];
        const std::string_view stem = source.substr(0, source.size() - 1);
        const auto is_sibling = [&](std::string_view name) {
            return !stem.empty() && starts_with(name, stem) && shape_of(name) == shape_of(source);
        };
        if (has_name_below(row, ends, is_sibling)) {
            warn_of_doubtful_edge(row, ends);
            return false;
        }
        if (resembles_names_below(row, ends)) fail_as_ambiguous(row);
        return true;
    }

    bool is_unfamiliar_header(std::size_t row) const {
        const std::string_view source = rows_[row][ends_.source];
        const std::string_view target = rows_[row][ends_.target];
        if (row + 1 == rows_.size()) return false;
        // pandas and R leave the column of row numbers unnamed, and pandas numbers unnamed columns.
        if (rows_[row][0].empty() && rows_[row].width() > 2) return table_.counts_rows(0, row + 1);
        if (rows_[row][0] == "0" && rows_[row][1] == "1" && row + 2 < rows_.size() &&
            !has_name_below(row, ends_, is_number)) {
            return true;
        }
        if (source.empty() || target.empty() || is_number(source) || is_number(target)) {
            return false;
        }
        if (has_word_above_numbers(row, is_attribute_word)) return true;
        if (an_end_comes_again(row, ends_)) return false;
        if (has_word_above_numbers(row)) return true;
        if (is_entity_word(source) && is_entity_word(target)) return true;
        for (std::size_t column = 2; column < rows_[row].width(); ++column) {
            if (is_number(rows_[row][column]) && table_.is_numeric(column, row + 1)) return false;
        }
        if (!table_.comments.empty() && resembles_names_below(row, ends_)) return false;
        if (!resembles_names_below(row, ends_) && names_repeat_below(row)) fail_as_ambiguous(row);
        warn_of_doubtful_edge(row, ends_);
        return false;
    }

    bool names_repeat_below(std::size_t row) const {
        for (std::size_t i = row + 1; i < rows_.size(); ++i) {
            for (std::size_t j = row + 1; j < i; ++j) {
                if (share_an_end(rows_[i], rows_[j], ends_)) return true;
            }
        }
        return false;
    }

    void warn_of_doubtful_edge(std::size_t row, end_columns ends) const {
        doc_.warn(rows_[row].start.line,
                  shown(rows_[row][ends.source]) + " and " + shown(rows_[row][ends.target]) +
                      " are read as an edge; if they name the columns, use --header");
    }

    [[noreturn]] void fail_as_ambiguous(std::size_t row) const {
        line_reader line(doc_, rows_[row].start);
        line.next();
        line.fail("it is ambiguous whether " + shown(line.text()) +
                  " is a header or an edge; say with --header or --no-header");
    }

    document& doc_;
    const table_sample& table_;
    const std::vector<sample_row>& rows_;
    end_columns ends_;
};

}  // namespace cycleratio::io::detail
