#include "report/page/text.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace report {
namespace {

struct character {
    char32_t code;
    std::string_view bytes;
};

constexpr character replacement{0xFFFD, "\xEF\xBF\xBD"};

/// Removes the first character from `text`. Bytes that are not UTF-8 give the replacement
/// character, and so do the codes that XML does not allow.
character take_character(std::string_view& text) {
    const auto first = static_cast<unsigned char>(text.front());
    const std::size_t length = first < 0xC0 ? 1 : (first < 0xE0 ? 2 : (first < 0xF0 ? 3 : 4));
    char32_t code = length == 1 ? first : first & (0xFFU >> length);
    std::size_t taken = 1;
    for (; taken < std::min(length, text.size()); ++taken) {
        const auto next = static_cast<unsigned char>(text[taken]);
        if ((next & 0xC0U) != 0x80U) break;
        code = code << 6U | (next & 0x3FU);
    }
    const std::string_view bytes = text.substr(0, taken);
    text.remove_prefix(taken);

    constexpr std::array<char32_t, 5> first_code_of_length{0, 0x80, 0x800, 0x10000, 0x110000};
    const bool is_well_formed = taken == length && code >= first_code_of_length[length - 1] &&
                                code < first_code_of_length[length];
    const bool is_forbidden =
        (code >= 0xD800 && code <= 0xDFFF) || code == 0xFFFE || code == 0xFFFF;
    return is_well_formed && !is_forbidden ? character{code, bytes} : replacement;
}

bool is_control(char32_t code) {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

std::string spelled_out(char32_t control) {
    if (control == '\t') return "\\t";
    if (control == '\n') return "\\n";
    if (control == '\r') return "\\r";
    constexpr std::string_view hex = "0123456789abcdef";
    return {'\\', 'x', hex[control / 16], hex[control % 16]};
}

std::size_t width_of(char32_t code) {
    const bool is_accent = code >= 0x300 && code < 0x370;
    if (is_accent) return 0;
    // The scripts of China, Japan and Korea, full-width forms and emoji.
    constexpr std::array<std::pair<char32_t, char32_t>, 6> wide{{{0x1100, 0x115F},
                                                                 {0x2E80, 0xA4CF},
                                                                 {0xAC00, 0xD7A3},
                                                                 {0xF900, 0xFAFF},
                                                                 {0xFF00, 0xFF60},
                                                                 {0x1F300, 0x3FFFF}}};
    const auto holds = [&](auto range) { return code >= range.first && code <= range.second; };
    return std::any_of(wide.begin(), wide.end(), holds) ? 2 : 1;
}

}  // namespace

std::string shown_text(std::string_view text, std::size_t most) {
    std::string shown;
    std::size_t characters = 0;
    while (!text.empty()) {
        const character next = take_character(text);
        const std::string form =
            is_control(next.code) ? spelled_out(next.code) : std::string(next.bytes);
        characters += is_control(next.code) ? form.size() : 1;
        if (characters > most) return shown + "…";
        shown += form;
    }
    return shown;
}

std::string escaped(std::string_view text, bool is_attribute) {
    std::string html;
    while (!text.empty()) {
        const character next = take_character(text);
        if (next.code == '&') {
            html += "&amp;";
        } else if (next.code == '<') {
            html += "&lt;";
        } else if (next.code == '>') {
            html += "&gt;";
        } else if (next.code == '"' && is_attribute) {
            html += "&quot;";
        } else {
            html += is_control(next.code) ? replacement.bytes : next.bytes;
        }
    }
    return html;
}

std::size_t width_of(std::string_view text) {
    std::size_t columns = 0;
    while (!text.empty()) columns += width_of(take_character(text).code);
    return columns;
}

}  // namespace report
