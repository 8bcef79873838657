#include "output/text_forms.hpp"

#include <array>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdint>
#include <cwchar>

#include <nlohmann/json.hpp>

namespace cli {
namespace {

bool is_exact_count(double value) {
    return std::abs(value) <= 0x1p53 && value == std::floor(value);
}

template <class... Format>
std::string number_text(double value, Format... format) {
    if (is_exact_count(value)) return std::to_string(static_cast<std::int64_t>(value));
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), value, format...).ptr};
}

bool is_formula(std::string_view text) {
    const std::size_t start = text.find_first_not_of(" \t\r\n");
    if (start == std::string_view::npos) return false;
    const bool is_negative_integer =
        text.size() > 1 && text[0] == '-' &&
        text.find_first_not_of("0123456789", 1) == std::string_view::npos;
    return std::string_view("=+-@").find(text[start]) != std::string_view::npos &&
           !is_negative_integer;
}

/// The letter of a tab's or line end's escape; 0 for any other character.
char escape_letter(char c) {
    return c == '\t' ? 't' : (c == '\n' ? 'n' : (c == '\r' ? 'r' : '\0'));
}

}  // namespace

std::string exact_number(double value) {
    return number_text(value);
}

std::string rounded_number(double value) {
    constexpr int digits = 6;
    const bool is_long = std::abs(value) >= 1e5 && std::abs(value) < 0x1p53;
    return number_text(is_long ? std::round(value) : value, std::chars_format::general, digits);
}

std::string in_quotes(std::string_view text) {
    std::string quoted = "\"";
    for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string for_tsv(std::string_view text) {
    std::string escaped;
    for (const char c : text) {
        const char letter = c == '\\' ? c : escape_letter(c);
        if (letter != 0) escaped += '\\';
        escaped += letter != 0 ? letter : c;
    }
    // Most readers of TSV take a leading quote to open a quoted cell.
    return !text.empty() && text.front() == '"' ? in_quotes(escaped) : escaped;
}

std::string for_csv(std::string_view text) {
    if (is_formula(text)) return in_quotes("'" + std::string(text));
    // Some spreadsheets split at semicolons and tabs too, which could lay a formula bare.
    return text.find_first_of(",;\"\t\r\n") == std::string_view::npos ? std::string(text)
                                                                      : in_quotes(text);
}

std::string for_json(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string for_xml(std::string_view text) {
    constexpr std::string_view replacement = "\xEF\xBF\xBD";
    std::string legal;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool is_noncharacter =
            text.substr(i, 3) == "\xEF\xBF\xBE" || text.substr(i, 3) == "\xEF\xBF\xBF";
        const bool is_control =
            static_cast<unsigned char>(text[i]) < 0x20 && escape_letter(text[i]) == 0;
        legal += is_noncharacter || is_control ? replacement : text.substr(i, 1);
        if (is_noncharacter) i += 2;
    }
    return legal;
}

std::string for_terminal(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string safe;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool is_c1 = text[i] == '\xC2' && i + 1 < text.size() &&
                           static_cast<unsigned char>(text[i + 1]) < 0xA0;
        const auto byte = static_cast<unsigned char>(text[is_c1 ? ++i : i]);
        if (escape_letter(text[i]) != 0) {
            safe += {'\\', escape_letter(text[i])};
        } else if (is_c1 || byte < 0x20 || byte == 0x7F) {
            safe += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
        } else {
            safe += text[i];
        }
    }
    return safe;
}

std::size_t display_width(std::string_view text) {
    // Names are UTF-8 whatever the user's locale is.
    static const bool knows_utf8 = std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr ||
                                   std::setlocale(LC_CTYPE, "en_US.UTF-8") != nullptr;
    std::size_t width = 0;
    while (!text.empty()) {
        std::mbstate_t state{};
        wchar_t character = L'?';
        const std::size_t length =
            knows_utf8 ? std::mbrtowc(&character, text.data(), text.size(), &state) : 1;
        const int columns = wcwidth(character);
        width += columns < 0 ? 1 : static_cast<std::size_t>(columns);
        text.remove_prefix(length == 0 || length > text.size() ? 1 : length);
    }
    return width;
}

}  // namespace cli
