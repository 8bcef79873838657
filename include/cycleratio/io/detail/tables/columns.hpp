// What a sample's columns hold, and what two of them have in common.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <string_view>
#include <unordered_set>
#include <vector>

#include <cycleratio/io/detail/tables/cells.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Whether over nine in ten of a column's values, from row `first` on, are numbers.
inline bool holds_numbers(const std::vector<sample_row>& rows, std::size_t at, std::size_t first) {
    return 0 < share_of(rows, first, [&](auto& row) {
               return is_number(row[at]) ? 1
                                         : (row[at].empty() || is_missing_value(row[at]) ? 0 : -9);
           });
}

/// One column from row `top` on. That row may be a header, so it does not count for the kind.
struct column {
    column(const std::vector<sample_row>& rows, std::size_t at, std::size_t top) {
        const std::size_t body = std::min(top + 1, rows.size() - 1);
        is_numeric = holds_numbers(rows, at, body);
        numbers_rows = is_numeric && rows.size() > top + 2;
        odd = share_of(rows, body, [&](auto& row) { return row.odd(at); });
        cut = odd == 0 ? 0 : share_of(rows, body, [&](auto& row) { return row.cut(at); });
        for (std::size_t i = top; i < rows.size(); ++i) {
            const std::string_view cell = rows[i][at];
            const double number = is_numeric ? to_double(cell).value_or(0) : 0;
            numbers_rows &= i <= body || (is_digits(cell) && number > highest);
            if (cell.empty() || (is_numeric && !is_number(cell))) continue;
            is_sorted &= number >= highest;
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
    /// A few values over and over, as a relation or a class has.
    bool is_category() const { return repeats && values.size() <= 5; }

    std::unordered_set<std::string_view> values;
    bool repeats = false;
    bool is_numeric = false;
    bool is_sorted = true;
    /// Its integers rise with every row.
    bool numbers_rows = false;
    /// The means of `sample_row::odd` and `sample_row::cut`.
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

/// From 0 to 1, how well a column that is passed over could hold vertices, as `a` and `b` do.
inline double could_be_names(const column& c, const column& a, const column& b, bool is_between) {
    if (c.odd > 0.5 || (c.is_numeric && !b.is_numeric)) return c.cut;
    if (!b.is_numeric && b.is_category() && !c.is_category()) return 1;
    const double shared = std::max(c.shared_with(a), c.shared_with(b));
    if (!b.is_numeric) return shared / std::min(c.size(), a.size());
    // Times are far from the ids, and in order or counted from 1970.
    const bool is_far = c.highest > 2 * a.highest || c.highest + 1 < a.lowest;
    const bool is_counter = c.numbers_rows || (is_far && (c.is_sorted || c.lowest > 1e8));
    const bool is_plain = c.is_numeric ? is_counter && !is_between : c.is_category() && is_between;
    return is_plain ? 0 : 1;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
