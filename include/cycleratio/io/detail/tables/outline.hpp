// A line of a table with only its structure left, so that any delimiter can be tried on it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/text.hpp>

namespace cycleratio::io::detail {

inline constexpr std::string_view usual_delimiters = "\t;,|";

/// Copies a line with all that is no structure blanked out: what is quoted, and remarks at its end.
/// `in_quotes` carries over to the next line.
inline void append_outline(std::string_view line, bool& in_quotes, std::string& outline) {
    // Enough for any header, and for the first cells of a matrix's row.
    constexpr std::size_t most_bytes = 4096;
    const auto separates = [](char c) { return is_blank(c) || contains(usual_delimiters, c); };
    for (std::size_t i = 0; i < line.size(); ++i) {
        const char c = line[i];
        if (c == '"' && (in_quotes || i == 0 || separates(line[i - 1]) || line[i - 1] == '"')) {
            in_quotes = !in_quotes;
            continue;
        }
        const bool starts_word = !in_quotes && i > 0 && line[i - 1] == ' ';
        if (starts_word &&
            (starts_with(line.substr(i), "{'") || starts_with(line.substr(i), "# "))) {
            return;
        }
        if (outline.size() < most_bytes) {
            outline += in_quotes && (separates(c) || c == '#') ? '_' : c;
        }
    }
}

inline cell_list split_outline(std::string_view outline, char delimiter) {
    cell_list cells;
    if (delimiter == ' ') {
        for (const std::string_view word : words_of(outline)) cells.emplace_back(word);
        return cells;
    }
    for (std::size_t first = 0; first <= outline.size();) {
        const std::size_t last = std::min(outline.find(delimiter, first), outline.size());
        cells.emplace_back(trimmed(outline.substr(first, last - first)));
        first = last + 1;
    }
    return cells;
}

}  // namespace cycleratio::io::detail
