// Small string helpers. None of them depends on the locale.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/detail/reader_namespace.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline constexpr std::size_t nowhere = std::string_view::npos;

constexpr bool is_blank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}
constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool is_upper(char c) {
    return c >= 'A' && c <= 'Z';
}
constexpr bool is_letter(char c) {
    return is_upper(c) || (c >= 'a' && c <= 'z');
}
constexpr bool is_alphanumeric(char c) {
    return is_letter(c) || is_digit(c);
}
constexpr bool is_ascii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}
constexpr char to_lower(char c) {
    return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c;
}

inline std::string lowered(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) c = to_lower(c);
    return lower;
}

inline bool starts_with(std::string_view text, std::string_view start) {
    return text.substr(0, start.size()) == start;
}
inline bool ends_with(std::string_view text, std::string_view end) {
    return text.size() >= end.size() && text.substr(text.size() - end.size()) == end;
}
inline bool contains(std::string_view text, char c) {
    return text.find(c) != nowhere;
}

/// Whether `word` is in `list`, whose words are separated by single spaces.
inline bool is_one_of(std::string_view word, std::string_view list) {
    while (!list.empty()) {
        const std::size_t size = std::min(list.find(' '), list.size());
        if (list.substr(0, size) == word) return true;
        list.remove_prefix(std::min(size + 1, list.size()));
    }
    return false;
}

/// Without the blanks and no-break spaces at either end.
inline std::string_view trimmed(std::string_view text) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    const auto is_visible = [](char c) { return c > ' ' && is_ascii(c); };
    while (!text.empty() && !(is_visible(text.front()) && is_visible(text.back()))) {
        if (is_blank(text.front())) {
            text.remove_prefix(1);
        } else if (is_blank(text.back())) {
            text.remove_suffix(1);
        } else if (!is_ascii(text.front()) && starts_with(text, no_break_space)) {
            text.remove_prefix(no_break_space.size());
        } else if (!is_ascii(text.back()) && ends_with(text, no_break_space)) {
            text.remove_suffix(no_break_space.size());
        } else {
            break;
        }
    }
    return text;
}

/// Cuts the first word off `rest`; empty when there is none.
inline std::string_view take_word(std::string_view& rest) {
    std::size_t first = 0;
    while (first < rest.size() && is_blank(rest[first])) ++first;
    std::size_t last = first;
    while (last < rest.size() && !is_blank(rest[last])) ++last;
    const std::string_view word = rest.substr(first, last - first);
    rest.remove_prefix(last);
    return word;
}

inline std::string_view first_word(std::string_view line) {
    return take_word(line);
}

inline std::vector<std::string_view> words_of(std::string_view line) {
    std::vector<std::string_view> words;
    for (auto word = take_word(line); !word.empty(); word = take_word(line)) words.push_back(word);
    return words;
}

/// The line, from 1, that `offset` is in. Line ends may be LF, CRLF or CR.
inline std::size_t line_at(std::string_view text, std::size_t offset) {
    const std::string_view before = text.substr(0, offset);
    const auto ends = std::max(std::count(before.begin(), before.end(), '\n'),
                               std::count(before.begin(), before.end(), '\r'));
    return static_cast<std::size_t>(ends) + 1;
}

/// The file's own text for a message: quoted, short, and with nothing that a terminal would obey.
inline std::string shown(std::string_view text, std::size_t most_bytes = 60) {
    std::size_t size = std::min(text.size(), most_bytes);
    while (size < text.size() && (static_cast<unsigned char>(text[size]) & 0xC0U) == 0x80) ++size;
    std::string safe = "'";
    for (std::size_t i = 0; i < size; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        const bool is_c1 =
            byte == 0xC2 && i + 1 < size && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        safe += byte < 0x20 || byte == 0x7F || is_c1 ? ' ' : text[i];
        if (is_c1) ++i;
    }
    return safe + (size < text.size() ? "...'" : "'");
}

/// "'a', 'b' and 7 more".
inline std::string listed(const std::vector<std::string>& names) {
    constexpr std::size_t most_shown = 30;
    std::string text;
    for (std::size_t i = 0; i < std::min(names.size(), most_shown); ++i) {
        text += (i == 0 ? "" : ", ") + shown(names[i], 200);
    }
    return names.size() > most_shown
               ? text + " and " + std::to_string(names.size() - most_shown) + " more"
               : text;
}

inline std::string no_column(const std::string& name) {
    return "there is no column " + shown(name) + "; give its name or its number from 1";
}

/// "1 edge", "2 edges".
inline std::string counted(std::uint64_t count, const char* one, const char* many) {
    return std::to_string(count) + " " + (count == 1 ? one : many);
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
