// How the labels of a reading's endpoints compare with the names below them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// How many of the labels of the two endpoints are also vertices. Joined files repeat their header.
inline int labels_among_names(const reading& r) {
    const auto is_name = [&](std::string_view word) {
        return comes_again(*r.table, r.top(), word, [&](const cell_list& row) {
            return !(r.has_named_ends && row == r.top().cells) &&
                   (cell_at(row, r.ends.source) == word || cell_at(row, r.ends.target) == word);
        });
    };
    return int{is_name(r.label(r.ends.source))} + int{is_name(r.label(r.ends.target))};
}

/// Words such as node1 and node2 name the endpoints unless they, or node3, are vertices.
inline bool words_name_ends(const reading& r) {
    if (!r.has_named_ends || !r.ends.could_be_names || !r.has_header_row) return r.has_named_ends;
    const std::string_view word = r.label(r.ends.source);
    const std::string_view stem = word.substr(0, word.size() - 1);
    const auto is_sibling = [&](const sample_row& row) {
        const std::string_view name = row[r.ends.source];
        return starts_with(name, stem) && is_digits(name.substr(stem.size()));
    };
    return labels_among_names(r) == 0 && (!is_digit(word.back()) || r.share(is_sibling) == 0);
}

/// The manner in which a name is spelled: a bit for each kind of character that it has.
inline unsigned spelling_of(std::string_view name) {
    enum : unsigned { digit = 1, small = 2, capital = 4, not_ascii = 8, other = 16 };
    unsigned kinds = 0;
    for (const char c : name) {
        if (is_digit(c)) {
            kinds |= digit;
        } else if (is_letter(c)) {
            kinds |= is_upper(c) ? capital : small;
        } else {
            kinds |= is_ascii(c) ? other : not_ascii;
        }
    }
    return kinds;
}

/// Whether many names have been seen, and none is spelled in the manner of either label.
inline bool are_labels_unlike_names(const reading& r) {
    constexpr std::size_t enough_names = 12;
    const auto is_like_label = [&](std::string_view name) {
        return spelling_of(name) == spelling_of(r.label(r.ends.source)) ||
               spelling_of(name) == spelling_of(r.label(r.ends.target));
    };
    const auto has_such_name = [&](const sample_row& row) {
        return is_like_label(row[r.ends.source]) || is_like_label(row[r.ends.target]);
    };
    return std::max(r.at(r.ends.source).values.size(), r.at(r.ends.target).values.size()) >=
               enough_names &&
           r.share(has_such_name) == 0;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
