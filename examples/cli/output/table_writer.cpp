#include "output/table_writer.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "output/text_forms.hpp"

namespace cli {

table_writer::table_writer(output& out, const std::string& format, std::vector<std::string> columns)
    : out_(out), style_(style::tsv), columns_(std::move(columns)), is_numeric_(columns_.size()) {
    if (format == "table") style_ = style::table;
    if (format == "csv") style_ = style::csv;
    if (format == "json") style_ = style::json;
    for (std::string& column : columns_) column = text_of(std::string_view(column));
    if (style_ == style::json) {
        out_.write("[");
    } else {
        write_row(columns_);
    }
}

void table_writer::add_row(const std::vector<cell>& cells) {
    std::vector<std::string> texts;
    texts.reserve(cells.size());
    for (const cell& value : cells) {
        if (std::holds_alternative<double>(value)) is_numeric_.at(texts.size()) = true;
        texts.push_back(text_of(value));
    }
    write_row(texts);
    ++rows_;
}

void table_writer::finish() {
    if (style_ == style::json) out_.write(rows_ == 0 ? "]\n" : "\n]\n");
    if (!held_.empty()) release_held_rows();
}

std::string table_writer::text_of(const cell& value) const {
    if (const auto* const text = std::get_if<std::string_view>(&value)) return text_of(*text);
    if (const auto* const names = std::get_if<name_list>(&value)) return text_of(*names);
    if (const auto* const number = std::get_if<double>(&value);
        number != nullptr && std::isfinite(*number)) {
        return style_ == style::table ? rounded_number(*number) : exact_number(*number);
    }
    return style_ == style::json ? "null" : (style_ == style::table ? "-" : "");
}

std::string table_writer::text_of(std::string_view text) const {
    if (style_ == style::table) return for_terminal(text);
    if (style_ == style::json) return for_json(text);
    return style_ == style::csv ? for_csv(text) : for_tsv(text);
}

std::string table_writer::text_of(const name_list& names) const {
    const bool is_json = style_ == style::json;
    std::string joined;
    for (const std::string_view name : names) {
        if (!joined.empty()) joined += is_json ? ", " : " ";
        if (is_json) {
            joined += for_json(name);
        } else if (name.find_first_of(" \"\t\r\n") == std::string_view::npos) {
            joined += name;
        } else {
            joined += in_quotes(name);
        }
    }
    return is_json ? "[" + joined + "]" : text_of(std::string_view(joined));
}

void table_writer::write_row(const std::vector<std::string>& texts) {
    constexpr std::size_t most_held_rows = 10'000;
    if (style_ == style::table) {
        if (!widths_.empty()) return write_aligned(texts);
        held_.push_back(texts);
        if (held_.size() == most_held_rows) release_held_rows();
    } else if (style_ == style::json) {
        out_.write(rows_ == 0 ? "\n  {" : ",\n  {");
        for (std::size_t i = 0; i < texts.size(); ++i) {
            out_.write((i == 0 ? "" : ", ") + columns_[i] + ": " + texts[i]);
        }
        out_.write("}");
    } else {
        for (std::size_t i = 0; i < texts.size(); ++i) {
            if (i > 0) out_.write(style_ == style::csv ? "," : "\t");
            out_.write(texts[i]);
        }
        out_.write("\n");
    }
}

void table_writer::release_held_rows() {
    // One very long name must not push every other row's numbers off the screen.
    constexpr std::size_t widest_column = 60;
    widths_.resize(columns_.size());
    for (const std::vector<std::string>& texts : held_) {
        for (std::size_t i = 0; i < texts.size(); ++i) {
            widths_[i] = std::max(widths_[i], std::min(display_width(texts[i]), widest_column));
        }
    }
    for (const std::vector<std::string>& texts : std::exchange(held_, {})) write_aligned(texts);
}

void table_writer::write_aligned(const std::vector<std::string>& texts) {
    for (std::size_t i = 0; i < texts.size(); ++i) {
        const std::string padding(widths_[i] - std::min(widths_[i], display_width(texts[i])), ' ');
        const bool is_last = i + 1 == texts.size();
        if (is_numeric_[i]) out_.write(padding);
        out_.write(texts[i]);
        if (!is_numeric_[i] && !is_last) out_.write(padding);
        out_.write(is_last ? "\n" : "  ");
    }
}

}  // namespace cli
