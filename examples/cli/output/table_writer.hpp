#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "output/output.hpp"

namespace cli {

using name_list = std::vector<std::string_view>;

/// No value, a number, a text, or several names.
using cell = std::variant<std::monostate, double, std::string_view, name_list>;

inline cell count_cell(std::size_t count) {
    return static_cast<double>(count);
}

inline cell optional_cell(const std::optional<double>& number) {
    return number ? cell(*number) : cell();
}

/// Streams rows as table, tsv, csv or json.
class table_writer {
public:
    table_writer(output& out, const std::string& format, std::vector<std::string> columns);

    /// Takes one cell for each column, and keeps no reference to them.
    void add_row(const std::vector<cell>& cells);

    /// Ends the table; the output is not committed.
    void finish();

private:
    enum class style { table, tsv, csv, json };

    std::string text_of(const cell& value) const;
    std::string text_of(std::string_view text) const;
    std::string text_of(const name_list& names) const;
    void write_row(const std::vector<std::string>& texts);
    void write_aligned(const std::vector<std::string>& texts);
    void release_held_rows();

    output& out_;
    style style_;
    /// As the format writes them.
    std::vector<std::string> columns_;
    std::size_t rows_ = 0;

    /// An aligned table holds back its first rows, and takes its widths from them.
    std::vector<std::vector<std::string>> held_;
    std::vector<std::size_t> widths_;
    std::vector<bool> is_numeric_;
};

}  // namespace cli
