#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/text.hpp>

namespace cycleratio::io::detail {

/// The length of the well-formed UTF-8 character at the start of `text`; 0 when there is none.
inline std::size_t utf8_length(std::string_view text) {
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
    const unsigned lead = byte(0);
    if (lead < 0x80) return 1;
    if (lead < 0xC2 || lead > 0xF4) return 0;
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    if (text.size() < length) return 0;
    for (std::size_t i = 1; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80) return 0;
    }
    const bool is_overlong = (lead == 0xE0 && byte(1) < 0xA0) || (lead == 0xF0 && byte(1) < 0x90);
    const bool is_unassignable =
        (lead == 0xED && byte(1) > 0x9F) || (lead == 0xF4 && byte(1) > 0x8F);
    return is_overlong || is_unassignable ? 0 : length;
}

/// Where a text first has a UTF-8 character past ASCII, and where it first is not UTF-8.
struct utf8_survey {
    explicit utf8_survey(std::string_view text) {
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (is_ascii(text[at])) continue;
            const std::size_t length = utf8_length(text.substr(at));
            std::size_t& first = length == 0 ? first_invalid : first_valid;
            first = std::min(first, at);
            if (length > 0) at += length - 1;
        }
    }

    std::size_t first_valid = nowhere;
    std::size_t first_invalid = nowhere;
};

inline void append_utf8(std::string& text, std::uint32_t code) {
    constexpr std::array<std::uint32_t, 4> leads = {0x00, 0xC0, 0xE0, 0xF0};
    std::size_t trail = code < 0x80 ? 0 : (code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3));
    text += static_cast<char>(leads[trail] | (code >> (6 * trail)));
    while (trail-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * trail)) & 0x3FU));
}

}  // namespace cycleratio::io::detail
