// Turns a file's bytes into the one kind of text that the parsers see: UTF-8 with LF line ends.
#pragma once

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <iconv.h>

#include <cycleratio/io/detail/text.hpp>
#include <cycleratio/io/detail/utf8.hpp>
#include <cycleratio/io/read_error.hpp>

namespace cycleratio::io::detail {

inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// UTF-16 or UTF-32, by the byte-order mark or by the zero bytes of ASCII; empty for neither.
inline std::string wide_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (starts_with(bytes, "\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (starts_with(bytes, "\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (starts_with(bytes, "\xFF\xFE")) return "UTF-16LE";
    if (starts_with(bytes, "\xFE\xFF")) return "UTF-16BE";
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 512);
    for (const std::size_t high : {std::size_t{1}, std::size_t{0}}) {
        std::size_t plain = 0;
        bool has_control = false;
        for (std::size_t i = 0; i < units; ++i) {
            const char low = bytes[2 * i + 1 - high];
            if (bytes[2 * i + high] != 0 || !is_ascii(low)) continue;
            has_control = has_control || (low < ' ' && !contains("\t\n\r", low));
            ++plain;
        }
        if (!has_control && plain > 2 && plain * 5 > units) {
            return high == 1 ? "UTF-16LE" : "UTF-16BE";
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

inline std::string to_utf8(std::string& bytes, const std::string& encoding,
                           const std::string& file) {
    iconv_t opened = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        throw read_error(file, 0, "the encoding " + shown(encoding) + " is not known here");
    }
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                      iconv_close);
    std::string text;
    std::string piece(std::size_t{1} << 16U, '\0');
    char* in = bytes.data();
    std::size_t in_left = bytes.size();
    for (bool is_flushed = false; !is_flushed;) {
        char* out = piece.data();
        std::size_t out_left = piece.size();
        // A last call with no input gives out a letter that was held back for a possible accent.
        is_flushed = in_left == 0;
        const std::size_t status =
            iconv(converter.get(), is_flushed ? nullptr : &in, &in_left, &out, &out_left);
        const bool failed = status == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(piece.data(), piece.size() - out_left);
        if (failed) {
            throw read_error(file, line_at(text, text.size()),
                             "the text is not valid " + encoding +
                                 ", or is cut off; name its encoding with --encoding");
        }
    }
    return text;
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
    if (!encoding.empty()) bytes = to_utf8(bytes, encoding, file);

    if (const std::size_t nul = bytes.find('\0'); nul != nowhere) {
        throw read_error(file, line_at(bytes, nul), "a NUL byte: this is a binary or damaged file");
    }
    const utf8_survey survey(bytes);
    if (survey.first_invalid != nowhere) {
        const std::size_t line = line_at(bytes, survey.first_invalid);
        if (survey.first_valid != nowhere || !encoding.empty()) {
            throw read_error(file, line,
                             "the text is only partly UTF-8; mend this line, or name the file's "
                             "encoding with --encoding");
        }
        encoding = "Windows-1252";
        bytes = to_utf8(bytes, encoding, file);
        result.warnings.push_back(located(
            file, line, "not UTF-8, so read as Windows-1252; if names look wrong, use --encoding"));
    }
    if (encoding.empty()) encoding = "UTF-8";
    normalize(bytes);
    result.text = std::move(bytes);
    return result;
}

}  // namespace cycleratio::io::detail
