// The values of a sheet's cells, as a spreadsheet program shows them (ECMA-376, part 1, 18.3.1.4).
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
#include <vector>

#include <cycleratio/io/detail/text/numbers.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>
#include <cycleratio/io/detail/text/xml.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline constexpr std::size_t escape_size = std::string_view("_xHHHH_").size();

/// The UTF-16 code unit of the escape _xHHHH_ that `text` starts with; 0 if there is none.
inline std::uint32_t escaped_unit(std::string_view text) {
    if (text.size() < escape_size || !starts_with(text, "_x") || text[escape_size - 1] != '_') {
        return 0;
    }
    std::uint32_t unit = 0;
    const char* const last = &text[escape_size - 1];
    return std::from_chars(&text[2], last, unit, 16).ptr == last ? unit : 0;
}

inline std::string unescaped(std::string text) {
    if (text.find("_x") == nowhere) return text;
    std::string plain;
    for (std::string_view rest = text; !rest.empty();) {
        std::uint32_t code = escaped_unit(rest);
        std::size_t size = escape_size;
        if (code >= 0xD800 && code < 0xE000) {
            const std::uint32_t low = escaped_unit(rest.substr(size));
            const bool is_pair = code < 0xDC00 && low >= 0xDC00 && low < 0xE000;
            code = is_pair ? 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00) : 0;
            size *= 2;
        }
        code == 0 ? plain.push_back(rest[0]) : append_utf8(plain, code);
        rest.remove_prefix(code == 0 ? 1 : size);
    }
    return plain;
}

/// Text may come in runs of several fonts. Its phonetic guide is left out.
inline std::string rich_text(pugi::xml_node item) {
    std::string text;
    for (const pugi::xml_node piece : item.children()) {
        if (local_name(piece) == "t") text += unescaped(text_of(piece));
        if (local_name(piece) == "r") text += unescaped(text_of(child_called(piece, "t")));
    }
    return text;
}

/// Excel stores 1.1 as 1.1000000000000001. This gives 15 digits where they are the same number.
inline std::string as_typed(std::string number) {
    constexpr int typed_digits = std::numeric_limits<double>::digits10;
    const bool may_be_padded = number.size() > typed_digits + 1 && contains(number, '.') &&
                               (number.find("000") != nowhere || number.find("999") != nowhere);
    if (!may_be_padded || whole_number(number)) return number;
    const std::optional<double> value = to_double(number);
    if (!value) return number;
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out.precision(typed_digits);
    out << *value;
    return to_double(out.str()) == value ? out.str() : number;
}

class cell_reader {
public:
    explicit cell_reader(const std::string& file) : file_(file) {}

    /// Cells refer to the texts of a workbook by their numbers.
    void add_shared_text(pugi::xml_node item) {
        texts_ += rich_text(item);
        text_starts_.push_back(texts_.size());
    }

    /// Visits the cells of a row, with their columns from 0.
    template <class Visit>
    void for_each_cell(pugi::xml_node row, Visit visit) const {
        constexpr std::size_t most_columns = 16'384;
        std::size_t next = 0;
        for (const pugi::xml_node cell : row.children()) {
            if (local_name(cell) != "c") continue;
            const char* const address = cell.attribute("r").value();
            std::size_t number = 0;
            for (const char* at = address; is_upper(*at) && number <= most_columns; ++at) {
                number = 26 * number + static_cast<std::size_t>(*at - 'A') + 1;
            }
            if (number > most_columns || (number > 0 && number <= next)) {
                throw read_error(file_, 0,
                                 "the cell " + shown(printable(address)) + " is out of place");
            }
            next = number == 0 ? next + 1 : number;
            visit(next - 1, cell);
        }
    }

    /// Without the line breaks at either end, which a pasted text often has.
    std::string value_of(pugi::xml_node cell) const {
        std::string value = stored_value(cell);
        value.erase(value.find_last_not_of(" \r\n") + 1);
        value.erase(0, value.find_first_not_of(" \r\n"));
        return value;
    }

private:
    std::string stored_value(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        if (type == "inlineStr") return rich_text(child_called(cell, "is"));
        std::string value = text_of(child_called(cell, "v"));
        if (value.empty()) return value;
        if (type == "b") return value == "1" || value == "true" ? "TRUE" : "FALSE";
        if (type == "e") return starts_with_sheet_error(value) ? value : "#VALUE!";
        if (type == "str") return unescaped(std::move(value));
        if (type != "s") return as_typed(std::move(value));
        const std::uint64_t number = to_count(value).value_or(text_starts_.size());
        if (number >= text_starts_.size() - 1) {
            throw read_error(file_, 0, "a cell refers to a text that the workbook lacks");
        }
        const auto at = static_cast<std::size_t>(number);
        return texts_.substr(text_starts_[at], text_starts_[at + 1] - text_starts_[at]);
    }

    const std::string& file_;
    std::string texts_;
    std::vector<std::size_t> text_starts_{0};
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
