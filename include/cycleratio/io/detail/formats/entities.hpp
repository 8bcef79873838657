#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/text/strings.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The character that "#233", "#xE9", "amp" or "eacute" stands for; 0 for none.
inline std::uint32_t entity_code(std::string_view name) {
    if (starts_with(name, "#")) {
        const bool is_hex = starts_with(name, "#x") || starts_with(name, "#X");
        name.remove_prefix(is_hex ? 2 : 1);
        std::uint32_t code = 0;
        const char* const end = name.data() + name.size();
        if (std::from_chars(name.data(), end, code, is_hex ? 16 : 10).ptr != end) return 0;
        return code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : code;
    }
    constexpr std::array<std::pair<std::string_view, std::uint32_t>, 5> markup = {
        {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
    for (const auto& [known, code] : markup) {
        if (name == known) return code;
    }
    // GML writes the letters of ISO 8859-1, from U+00C0 on, by these names.
    std::string_view letters =
        "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
        "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc "
        "Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute "
        "ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide "
        "oslash ugrave uacute ucirc uuml yacute thorn yuml";
    for (std::uint32_t code = 0xC0; !letters.empty(); ++code) {
        if (take_word(letters) == name) return code;
    }
    return 0;
}

/// Whether the \" that `rest` starts with is a label's last backslash and its closing quote.
/// Neither GML nor Pajek has that escape, but some writers use it, and then the next quote opens
/// nothing.
inline bool closes_after_backslash(std::string_view rest) {
    if (rest.size() > 2 && !is_blank(rest[2]) && !contains("\n]", rest[2])) return false;
    const std::size_t next = rest.find_first_of("\"\n", 2);
    return next == nowhere || rest[next] == '\n' ||
           (is_blank(rest[next - 1]) && !trimmed(rest.substr(next + 1, 1)).empty() &&
            rest[next + 1] != '\n');
}

/// Replaces the character references of GML and Pajek labels, and the \" that some writers use
/// instead. Any other '&' or backslash stays.
inline std::string without_entities(std::string_view text) {
    constexpr std::size_t longest_entity = 12;
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (starts_with(text.substr(at), "\\\"")) continue;
        const std::size_t end =
            text[at] == '&' ? text.substr(at, longest_entity).find(';') : nowhere;
        const std::uint32_t code = end == nowhere ? 0 : entity_code(text.substr(at + 1, end - 1));
        if (code == 0) {
            plain += text[at];
        } else {
            append_utf8(plain, code);
            at += end;
        }
    }
    return plain;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
