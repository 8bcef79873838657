// What a table's cells look like, whichever way it is read.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/tables/rows.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// From 0 to 1, how much a cell looks like a piece of a row that was cut in the wrong places.
inline double miscut(std::string_view cell) {
    if (std::all_of(cell.begin(), cell.end(), is_alphanumeric) || is_number(cell)) return 0;
    const std::string_view last_word = cell.substr(cell.rfind(' ') + 1);
    if (is_integer(first_word(cell)) && is_integer(last_word)) return 1;
    if (cell.back() == ':' || cell == "{}" || contains(cell, '\t')) return 1;
    if (cell.find("\" \"") != nowhere) return 1;
    double worst = contains(cell, '|') ? 0.2 : 0;
    int depth = 0;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        depth += contains("([{", cell[i]) ? 1 : (contains(")]}", cell[i]) ? -1 : 0);
        // "Lee, Ann" and "(0, 1)" are names.
        if (depth != 0 || !contains(",;", cell[i])) continue;
        worst = std::max(worst, cell.substr(i + 1, 1) == " " ? 0.25 : 1);
    }
    return depth == 0 ? worst : 1;
}

/// Whether a cell is a weight, a time, an arrow or a list, rather than a name.
inline bool is_unlike_name(std::string_view cell) {
    if (cell.empty() || is_letter(cell[0])) return false;
    if (is_number(cell)) return !is_digits(cell) && !whole_number(cell);
    const bool is_time = cell.find_first_not_of("0123456789-/:.TZ+ ") == nowhere &&
                         cell.find_first_of("-/:") != cell.find_last_of("-/:");
    return is_time || is_one_of(cell, "-> <- => <->") ||
           (starts_with(cell, "[") && contains(cell, ','));
}

/// Whether a cell is an edge as Cytoscape names it: "A (pp) B".
inline bool is_packed_edge(std::string_view cell) {
    return cell.find(") ", cell.find(" (")) != nowhere;
}

/// Whether a cell stands for an edge; nothing when it is no entry of a matrix.
inline std::optional<bool> matrix_entry(std::string_view cell) {
    if (cell.size() == 1 && is_digit(cell[0])) return cell[0] != '0';
    if (is_number(cell)) return !is_zero(cell);
    if (cell.empty() || cell == "#N/A" || (cell[0] != '#' && is_missing_value(cell))) return false;
    const std::string word = lowered(cell);
    return is_one_of(word, "true false") ? std::optional(word == "true") : std::nullopt;
}

/// Whether a column's name is a row's, also after R has made "X1" of "1" and "A.B" of "A B".
inline bool is_same_label(std::string_view column, std::string_view row) {
    const std::string word = plain_word(row);
    return column == row ||
           (!word.empty() && (plain_word(column) == word || plain_word(column) == "x" + word));
}

/// Whether labels count up from `base`, as pandas and R number what has no names.
inline bool counts_up(const cell_list& labels, std::size_t base) {
    const auto is_next = [&](const std::string& label) {
        return label.empty() || to_count(label) == base++;
    };
    return labels.size() > 1 && std::all_of(labels.begin(), labels.end(), is_next);
}

struct sample_row {
    std::string_view operator[](std::size_t i) const { return cell_at(cells, i); }
    bool operator==(const sample_row& other) const { return cells == other.cells; }
    std::size_t width() const { return filled_width(cells); }
    double cut(std::size_t at) const { return has_bit(quoted, at) ? 0 : miscut((*this)[at]); }
    /// From 0 to 1, how little a cell looks like a name.
    double odd(std::size_t at) const { return is_unlike_name((*this)[at]) ? 1 : cut(at); }
    /// Of the first cell, and those from `from` up to `end`.
    double oddest(std::size_t from, std::size_t end) const {
        double most = odd(0);
        for (std::size_t i = from; i < end; ++i) most = std::max(most, odd(i));
        return most;
    }

    cell_list cells;
    std::uint64_t quoted = 0;
    std::string_view text;
    position start;
    position following;
};

/// The fraction of the rows from `first` on for which `test` holds, or the mean of its values.
template <class Test>
double share_of(const std::vector<sample_row>& rows, std::size_t first, Test test) {
    double sum = 0;
    for (std::size_t i = first; i < rows.size(); ++i) sum += static_cast<double>(test(rows[i]));
    return first < rows.size() ? sum / static_cast<double>(rows.size() - first) : 0;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
