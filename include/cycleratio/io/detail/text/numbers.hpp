// Numbers are judged by their spelling: ids may pass 2^64, and most weights are only zero or not.
#pragma once

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <locale>
#include <optional>
#include <sstream>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#include <cycleratio/io/detail/text/strings.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// False past the 64th.
inline bool has_bit(std::uint64_t bits, std::size_t place) {
    return place < 64 && (bits >> place & 1U) != 0;
}

inline bool is_digits(std::string_view text) {
    return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

inline std::string_view without_sign(std::string_view text) {
    if (!text.empty() && (text.front() == '-' || text.front() == '+')) text.remove_prefix(1);
    return text;
}

inline std::string_view without_leading_zeros(std::string_view digits) {
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size()));
}

inline bool is_integer(std::string_view text) {
    return is_digits(without_sign(text));
}

/// The value of plain digits. One that does not fit gives the largest value, which no limit admits.
inline std::optional<std::uint64_t> to_count(std::string_view text) {
    constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();
    if (text.empty()) return std::nullopt;
    const bool may_overflow = text.size() > std::numeric_limits<std::uint64_t>::digits10;
    std::uint64_t value = 0;
    for (const char c : text) {
        if (!is_digit(c)) return std::nullopt;
        value = may_overflow && value >= largest / 10
                    ? largest
                    : value * 10 + static_cast<std::uint64_t>(c - '0');
    }
    return value;
}

/// What stands between the sign and the exponent; empty if the exponent is malformed.
inline std::string_view mantissa_of(std::string_view text) {
    text = without_sign(text);
    std::size_t exponent = 0;
    while (exponent < text.size() && to_lower(text[exponent]) != 'e') ++exponent;
    if (exponent < text.size() && !is_integer(text.substr(exponent + 1))) return {};
    return text.substr(0, exponent);
}

/// Takes decimal points and commas, and thousands marks of either kind.
inline bool is_number(std::string_view text) {
    if (text.empty() || is_letter(text.front())) return false;
    const std::string_view mantissa = mantissa_of(text);
    const auto is_mark = [](char c) { return c == '.' || c == ','; };
    std::size_t marks = 0;
    for (std::size_t i = 0; i < mantissa.size(); ++i) {
        if (is_digit(mantissa[i])) continue;
        if (!is_mark(mantissa[i])) return false;
        // Of two marks, the earlier one must set off thousands.
        if (marks++ > 0 && (i < 4 || !is_mark(mantissa[i - 4]))) return false;
    }
    return marks < mantissa.size();
}

/// For a text that `is_number`.
inline bool is_zero(std::string_view number) {
    const std::string_view digits = mantissa_of(number);
    return std::none_of(digits.begin(), digits.end(), [](char c) { return c >= '1' && c <= '9'; });
}

/// The value of a text that `is_number`, if a double holds it. A lone comma is a decimal point.
inline std::optional<double> to_double(std::string_view text) {
    constexpr std::size_t exact_digits = 15;
    if (const auto count = text.size() <= exact_digits ? to_count(text) : std::nullopt) {
        return static_cast<double>(*count);
    }
    if (!is_number(text)) return std::nullopt;
    const std::size_t last_mark = text.find_last_of(".,");
    const bool has_point = last_mark != nowhere && text.find(text[last_mark]) == last_mark;
    std::string plain;
    for (std::size_t i = text.front() == '+' ? 1 : 0; i < text.size(); ++i) {
        if (text[i] != '.' && text[i] != ',') plain += text[i];
        if (has_point && i == last_mark) plain += '.';
    }
    double value = 0;
#ifdef __cpp_lib_to_chars
    if (std::from_chars(plain.data(), plain.data() + plain.size(), value).ec == std::errc()) {
        return value;
    }
#endif
    // This also rounds what is too small for a double to zero.
    std::istringstream in(plain);
    in.imbue(std::locale::classic());
    return in >> value ? std::optional(value) : std::nullopt;
}

/// Whether a number such as 1,234 could be a thousand times what `to_double` makes of it.
inline bool may_have_thousands_comma(std::string_view number) {
    const std::string_view digits = without_sign(number);
    const std::size_t comma = digits.find_first_not_of("0123456789");
    return comma >= 1 && comma <= 3 && digits[comma] == ',' && digits.front() != '0' &&
           digits.size() == comma + 4 && is_digits(digits.substr(comma + 1));
}

/// Whether a text starts with what Excel puts in a cell that has no value, such as #N/A.
inline bool starts_with_sheet_error(std::string_view text) {
    return starts_with(text, "#") &&
           is_one_of(text.substr(0, text.find_first_of(" \t,;|")),
                     "#N/A #REF! #VALUE! #DIV/0! #NAME? #NULL! #NUM! #NV #N/D #N/B "
                     "#CALC! #SPILL! #FIELD! #BLOCKED! #CONNECT! #BUSY! #UNKNOWN! #GETTING_DATA");
}

/// What spreadsheets, R and pandas write for a missing value.
inline bool is_missing_value(std::string_view text) {
    if (text.empty() || is_digit(text[0])) return false;
    const bool may_be_one = text.size() <= 4 && (to_lower(text[0]) == 'n' || !is_letter(text[0]));
    return starts_with_sheet_error(text) ||
           (may_be_one && is_one_of(lowered(text), "na n/a <na> nan null none - ."));
}

/// The integer that "12", "12.0" or "1.2e+01" stands for, in its shortest spelling.
inline std::optional<std::string> whole_number(std::string_view text) {
    constexpr std::uint64_t largest_exponent = 18;
    const std::string_view mantissa = mantissa_of(text);
    const std::size_t point = std::min(mantissa.find('.'), mantissa.size());
    std::string digits(mantissa.substr(0, point));
    if (point < mantissa.size()) digits += mantissa.substr(point + 1);
    if (point == 0 || !is_digits(digits)) return std::nullopt;
    std::size_t whole_digits = point;
    if (const std::size_t e = text.find_first_of("eE"); e != nowhere) {
        const std::uint64_t exponent = to_count(without_sign(text.substr(e + 1))).value_or(0);
        // Programs write "2e+05" or "2.0E5"; "2e5" and "9606.E1" are more likely names.
        const bool is_as_written =
            text[e + 1] == '+' || (text[e + 1] != '-' && point + 1 < mantissa.size());
        if (!is_as_written || exponent > largest_exponent) return {};
        whole_digits += static_cast<std::size_t>(exponent);
    }
    if (digits.find_first_not_of('0', whole_digits) != nowhere) return std::nullopt;
    digits.resize(whole_digits, '0');
    const std::string_view shortest = without_leading_zeros(digits);
    if (shortest.empty()) return "0";
    return (text.front() == '-' ? "-" : "") + std::string(shortest);
}

/// What 0 and 1, and the words for them, stand for; nothing for any other text.
inline std::optional<bool> truth_of(std::string_view text) {
    if (is_number(text)) {
        if (is_zero(text)) return false;
        return text[0] == '1' && whole_number(text) == "1" ? std::optional(true) : std::nullopt;
    }
    const std::string word = lowered(text.substr(0, 6));
    if (is_one_of(word, "false no")) return false;
    return is_one_of(word, "true yes") ? std::optional(true) : std::nullopt;
}

/// Numeric order on integers of any length.
inline bool integer_less(std::string_view a, std::string_view b) {
    const bool is_negative = a.front() == '-';
    if (is_negative != (b.front() == '-')) return is_negative;
    a = without_leading_zeros(without_sign(a));
    b = without_leading_zeros(without_sign(b));
    if (is_negative) std::swap(a, b);
    return a.size() != b.size() ? a.size() < b.size() : a < b;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
