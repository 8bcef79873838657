// The evidence in a table's columns: what each holds, and what they have in common.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>

#include <set>
#include <string_view>
#include <unordered_set>

#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail {

/// One column from row `top` on. That row may be a header, so it does not count for the kind.
struct column {
    column(const table_sample& table, std::size_t at, std::size_t top) {
        const std::size_t body = std::min(top + 1, table.rows.size() - 1);
        is_numeric = table.is_numeric(at, body);
        numbers_rows = is_numeric && table.rows.size() > top + 2;
        odd = table.share(body, [&](auto& row) { return row.odd(at); });
        cut = table.share(body, [&](auto& row) { return row.cut(at); });
        for (std::size_t i = top; i < table.rows.size(); ++i) {
            const std::string_view cell = table.rows[i][at];
            const double number = is_numeric ? to_double(cell).value_or(0) : 0;
            numbers_rows &= i <= body || (is_digits(cell) && number > highest);
            if (cell.empty() || (is_numeric && !is_number(cell))) continue;
            repeats = !values.insert(cell).second || repeats;
            lowest = std::min(lowest, number);
            highest = std::max(highest, number);
        }
    }

    bool has(std::string_view cell) const { return values.count(cell) > 0; }
    double size() const { return std::max(static_cast<double>(values.size()), 1.0); }
    double shared_with(const column& other) const {
        const auto is_there = [&](std::string_view cell) { return other.has(cell); };
        return static_cast<double>(std::count_if(values.begin(), values.end(), is_there));
    }

    std::unordered_set<std::string_view> values;
    bool repeats = false;
    bool is_numeric = false;
    /// Its integers rise with every row.
    bool numbers_rows = false;
    double odd = 0;
    double cut = 0;
    double lowest = std::numeric_limits<double>::max();
    double highest = std::numeric_limits<double>::lowest();
};

/// From 0 to 1, how surely two columns draw on one set of names.
inline double kinship(const column& a, const column& b) {
    const double shared = a.shared_with(b);
    const double overlap = shared / (a.size() + b.size() - shared);
    // A sample of a large network repeats few words, so even a few count.
    const double of_words = std::clamp(1.3 * std::sqrt(overlap), std::min(shared / 8, 0.7), 1.0);
    if (!a.is_numeric || !b.is_numeric) return of_words;
    // Small weights are ids too by chance, so numbers must share much, or much of their range.
    const double inner = std::min(a.highest, b.highest) - std::max(a.lowest, b.lowest) + 1;
    const double outer = std::max(a.highest, b.highest) - std::min(a.lowest, b.lowest) + 1;
    const double range = a.odd + b.odd < 0.5 && inner > 0 && outer < 1e30 ? inner / outer : 0;
    return std::clamp((std::max(overlap, range) - 0.15) / 0.45, 0.0, 1.0);
}

/// Whether numbers could be ids beside those of `ids`, as a hub's are and times are not.
inline bool has_range_of_ids(const column& c, const column& ids) {
    return c.is_numeric && c.odd < 0.5 && c.highest + 1 >= ids.lowest &&
           c.highest <= 2 * ids.highest;
}

/// What a table looks like as a matrix.
struct matrix_evidence {
    explicit matrix_evidence(const reading& r) : columns(r.width() - (r.has_row_names ? 1 : 0)) {
        row_reader reader = r.reader_of_data();
        while (!r.table->fault && rows < columns + 3 && reader.next()) ++rows;
        is_near_square = has_empty_diagonal = is_symmetric = rows <= columns + 2;
        const std::size_t skip = r.has_row_names ? 1 : 0;
        const std::size_t sampled = std::min(r.rows().size(), top_rows) - r.first_row();
        const sample_row* const body = r.rows().data() + r.first_row();
        double cells = 1;
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; i < sampled; ++i) {
            const sample_row& row = body[i];
            for (std::size_t j = 0; j + skip < row.width(); ++j, ++cells) {
                const std::string_view cell = row[j + skip];
                if (!matrix_entry(cell)) ++strays;
                if (matrix_entry(cell) != true) continue;
                is_binary &= cell == "1" || !is_number(cell) || whole_number(cell) == "1";
                has_empty_diagonal &= i != j;
                is_symmetric &= j >= sampled || cell == body[j][i + skip];
            }
            const bool is_new = pairs.insert(std::minmax({row[0], row[1]})).second;
            makes_poor_edges |= row[0] == row[1] || !is_new;
            const bool is_label = r.has_label([&](auto& word) { return word == row[0]; }) ||
                                  is_same_label(r.label(i + 1), row[0]);
            if (r.has_row_names && is_label) matched += 1 / static_cast<double>(sampled);
        }
        strays /= cells;
    }

    std::size_t columns;
    /// Counted only as far as is needed to compare it with `columns`.
    std::size_t rows = 0;
    bool is_near_square, has_empty_diagonal, is_symmetric;
    bool is_binary = true;
    bool makes_poor_edges = false;
    /// The shares of the cells that are no entries, and of the rows that are named as a column is.
    double strays = 0, matched = 0;
};

/// Whether a cell of `top` is a cell anywhere below it, but in a copy of that row.
inline bool comes_again(const table_sample& table, const sample_row& top, std::string_view name) {
    const std::string_view text = table.doc->text();
    const auto is_bound = [&](std::size_t at) {
        return at == text.size() || contains(" \t\n\",;|:\xC2\xA0", text[at]) ||
               text[at] == table.style.delimiter;
    };
    if (contains(name, '"')) return true;  // The text has it doubled, and no label has one.
    int lines_left = 50;
    for (std::size_t at = text.find(name, top.following.offset);
         at != nowhere && lines_left > 0 && !name.empty(); at = text.find(name, at + 1)) {
        if (!is_bound(at - 1) || !is_bound(at + name.size())) continue;
        const std::size_t line = text.rfind('\n', at) + 1;
        const cell_list cells =
            cells_of_line(text.substr(line, text.find('\n', at) - line), table.style);
        if (cells != top.cells && std::find(cells.begin(), cells.end(), name) != cells.end()) {
            return true;
        }
        --lines_left;
    }
    return false;
}

}  // namespace cycleratio::io::detail
