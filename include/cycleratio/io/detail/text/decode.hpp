// Turns a file's bytes into the one kind of text that the parsers see: UTF-8 with LF line ends.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/text/encodings.hpp>
#include <cycleratio/io/detail/text/strings.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>
#include <cycleratio/io/read_error.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// UTF-16 or UTF-32, by the byte-order mark or by the zero bytes of ASCII; empty for neither.
inline std::string wide_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (starts_with(bytes, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (starts_with(bytes, "\xFF\xFE")) return "UTF-16LE";
    if (starts_with(bytes, "\xFE\xFF")) return "UTF-16BE";
    // Of each unit, one byte holds an ASCII character and the others are zero.
    for (const std::size_t width : {std::size_t{4}, std::size_t{2}}) {
        const std::size_t units = std::min<std::size_t>(bytes.size() / width, 512);
        for (const std::size_t low : {std::size_t{0}, width - 1}) {
            std::size_t plain = 0;
            bool has_control = false;
            for (std::size_t i = 0; i < units; ++i) {
                const std::string_view unit = bytes.substr(width * i, width);
                if (unit.substr(low == 0 ? 1 : 0, width - 1).find_first_not_of('\0') != nowhere ||
                    !is_ascii(unit[low])) {
                    continue;
                }
                has_control = has_control || (unit[low] < ' ' && !contains("\t\n\r", unit[low]));
                ++plain;
            }
            if (!has_control && plain > 2 && plain * 5 > units) {
                return "UTF-" + std::to_string(8 * width) + (low == 0 ? "LE" : "BE");
            }
        }
    }
    return {};
}

/// The encoding that an XML declaration names, unless that is a Unicode one: editors leave those
/// in place when they save a file in another.
inline std::string declared_encoding(std::string_view bytes) {
    if (!starts_with(bytes, "<?xml")) return {};
    const std::string_view declaration = bytes.substr(0, bytes.find('>'));
    const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (open == nowhere) return {};
    const std::string_view rest = declaration.substr(open + 1);
    const std::string_view name = rest.substr(0, rest.find_first_of("\"'"));
    const auto is_name_character = [](char c) {
        return is_letter(c) || is_digit(c) || c == '-' || c == '_';
    };
    if (!std::all_of(name.begin(), name.end(), is_name_character)) return {};
    return starts_with(lowered(name), "utf") ? std::string() : std::string(name);
}

inline void convert_to_utf8(std::string& bytes, const std::string& encoding,
                            const std::string& file) {
    converter from(encoding);
    if (!from.is_known()) {
        throw read_error(file, 0,
                         "the encoding " + shown(printable(encoding)) + " is not known here");
    }
    if (from.convert(bytes)) return;
    throw read_error(
        file, line_at(bytes, bytes.size()),
        "the text is not valid " + encoding + ", or is cut off; name its encoding with --encoding");
}

/// Makes every line end an LF, and drops byte-order marks, which joined files have anywhere.
inline void normalize(std::string& text) {
    constexpr char dos_end_of_file = '\x1A';
    while (!text.empty() && text.back() == dos_end_of_file) text.pop_back();
    std::size_t kept = std::min(text.find('\r'), text.find(byte_order_mark));
    if (kept == nowhere) return;
    for (std::size_t at = kept; at < text.size(); ++at) {
        const auto rest = [&] { return std::string_view(text).substr(at); };
        if (text[at] == '\r') {
            // CRLF written through a text-mode stream on Windows becomes CR CR LF.
            if (!starts_with(rest(), "\r\n") && !starts_with(rest(), "\r\r\n")) text[kept++] = '\n';
        } else if (text[at] == byte_order_mark.front() && starts_with(rest(), byte_order_mark)) {
            at += byte_order_mark.size() - 1;
        } else {
            text[kept++] = text[at];
        }
    }
    text.resize(kept);
}

struct decoded_text {
    std::string text;
    std::string encoding;
    std::vector<std::string> warnings;
};

inline decoded_text decode(std::string bytes, const std::string& wanted, const std::string& file) {
    decoded_text result{{}, wide_encoding(bytes), {}};
    std::string& encoding = result.encoding;
    if (starts_with(bytes, byte_order_mark)) encoding = "UTF-8";
    if (encoding.empty()) encoding = wanted.empty() ? declared_encoding(bytes) : wanted;
    if (!encoding.empty() && encoding != "UTF-8") convert_to_utf8(bytes, encoding, file);

    if (const std::size_t nul = bytes.find('\0'); nul != nowhere) {
        throw read_error(file, line_at(bytes, nul), "a NUL byte: this is a binary or damaged file");
    }
    const utf8_survey survey(bytes);
    if (survey.first_invalid != nowhere) {
        const std::size_t line = line_at(bytes, survey.first_invalid);
        // Some pairs of bytes in GBK and the like are UTF-8 by chance.
        const bool is_partly_utf8 =
            survey.valid > 0 && survey.invalid < std::max<std::size_t>(8, 2 * survey.valid);
        const std::string detected =
            is_partly_utf8 || !encoding.empty() ? "" : detected_encoding(bytes);
        if (!encoding.empty() || (survey.valid > 0 && detected.empty())) {
            throw read_error(file, line,
                             "the text is only partly UTF-8; correct this line, or name the file's "
                             "encoding with --encoding");
        }
        encoding = detected.empty() ? "Windows-1252" : detected;
        convert_to_utf8(bytes, encoding, file);
        result.warnings.push_back(
            located(file, line,
                    "not UTF-8, so read as " + encoding + "; if names look wrong, use --encoding"));
    }
    if (encoding.empty()) encoding = "UTF-8";
    normalize(bytes);
    result.text = std::move(bytes);
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
