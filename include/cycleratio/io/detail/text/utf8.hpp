#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/text/strings.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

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

inline bool are_8_ascii(const char* bytes) {
    std::uint64_t word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return (word & 0x8080808080808080U) == 0;
}

/// How many UTF-8 characters past ASCII a text has, and how many bytes that are not UTF-8.
struct utf8_survey {
    explicit utf8_survey(std::string_view text) {
        for (std::size_t at = 0; at < text.size(); ++at) {
            while (text.size() - at > 8 && are_8_ascii(&text[at])) at += 8;
            if (is_ascii(text[at])) continue;
            const std::size_t length = utf8_length(text.substr(at));
            ++(length == 0 ? invalid : valid);
            if (length == 0) first_invalid = std::min(first_invalid, at);
            if (length > 0) at += length - 1;
        }
    }

    std::size_t valid = 0;
    std::size_t invalid = 0;
    std::size_t first_invalid = nowhere;
};

/// A name from outside the decoded text, with %XX for each byte that is not UTF-8 or is a control.
inline std::string printable(std::string_view name) {
    std::string text;
    for (std::size_t length = 0; !name.empty();
         name.remove_prefix(std::max<std::size_t>(length, 1))) {
        const auto byte = static_cast<unsigned char>(name[0]);
        length = byte < ' ' ? 0 : utf8_length(name);
        text += length > 0 ? std::string(name.substr(0, length))
                           : std::string{'%', "0123456789ABCDEF"[byte / 16],
                                         "0123456789ABCDEF"[byte % 16]};
    }
    return text;
}

inline void append_utf8(std::string& text, std::uint32_t code) {
    constexpr std::array<std::uint32_t, 4> leads = {0x00, 0xC0, 0xE0, 0xF0};
    std::size_t trail = code < 0x80 ? 0 : (code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3));
    text += static_cast<char>(leads[trail] | (code >> (6 * trail)));
    while (trail-- > 0) text += static_cast<char>(0x80U | ((code >> (6 * trail)) & 0x3FU));
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
