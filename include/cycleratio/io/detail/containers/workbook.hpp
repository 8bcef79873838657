// Excel's .xlsx (ECMA-376): a zip of XML files. A sheet becomes CSV, and is then a table as any is.
#pragma once

#ifdef CYCLERATIO_WITH_LIBARCHIVE

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/containers/archive.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>
#include <cycleratio/io/detail/text/xml.hpp>

namespace cycleratio::io::detail {

class workbook {
public:
    static constexpr std::string_view main_part = "xl/workbook.xml";

    workbook(const archive_files& parts, const std::string& file, const read_options& opts)
        : parts_(parts), file_(file), opts_(opts) {
        std::map<std::string, std::string> sheet_parts;
        std::string strings_part;
        read_part("xl/_rels/workbook.xml.rels", [&](const xml_tree& xml) {
            for (const pugi::xml_node link : xml.root().children()) {
                const std::string target = link.attribute("Target").value();
                const std::string part =
                    starts_with(target, "/") ? target.substr(1) : "xl/" + target;
                if (ends_with(link.attribute("Type").value(), "/worksheet")) {
                    sheet_parts[link.attribute("Id").value()] = part;
                }
                if (ends_with(link.attribute("Type").value(), "/sharedStrings")) {
                    strings_part = part;
                }
            }
        });
        read_part(main_part, [&](const xml_tree& xml) {
            for (const pugi::xml_node sheet : child_called(xml.root(), "sheets").children()) {
                const auto part =
                    sheet_parts.find(sheet
                                         .find_attribute([](pugi::xml_attribute each) {
                                             return local_name(each) == "id";
                                         })
                                         .value());
                if (part == sheet_parts.end()) continue;
                names_.push_back(printable(sheet.attribute("name").value()));
                sheets_.push_back(part->second);
            }
        });
        if (parts.find(strings_part) == nowhere) return;
        read_part(strings_part, [&](const xml_tree& xml) {
            for (const pugi::xml_node item : xml.root().children()) {
                if (local_name(item) == "si") strings_.push_back(rich_text(item));
            }
        });
    }

    const std::vector<std::string>& names() const { return names_; }

    /// Each row is on the line of its number, unless cells have line breaks.
    std::string csv_of(std::size_t sheet, const std::string& shown_as) const {
        std::string csv;
        read_part(sheets_[sheet], [&](const xml_tree& xml) {
            const pugi::xml_node rows = child_called(xml.root(), "sheetData");
            // A table may stand anywhere on its sheet, but numbers of columns count from A.
            std::size_t margin = is_digits(opts_.source_column) || is_digits(opts_.target_column) ||
                                         is_digits(opts_.weight_column)
                                     ? 0
                                     : nowhere;
            std::size_t width = 0;
            for (const pugi::xml_node row : rows.children()) {
                for_each_cell(row, [&](std::size_t column, const std::string& /*value*/) {
                    margin = std::min(margin, column);
                    width = std::max(width, column + 1);
                });
            }
            csv = unpack(shown_as, opts_, 0,
                         [&](byte_collector& out) { write_rows(rows, margin, width, out); });
        });
        return csv;
    }

private:
    template <class Visit>
    void read_part(std::string_view part, Visit visit) const {
        const std::size_t place = parts_.find(part);
        if (place == nowhere) {
            throw read_error(file_, 0, "the workbook lacks its part " + shown(printable(part)));
        }
        const std::string name = file_ + ":" + std::string(part);
        const read_options plain;
        document doc(name, decode(parts_.bytes_of(place, name), "", name).text, plain);
        visit(xml_tree(doc));
    }

    /// Text may come in runs of several fonts. Its phonetic guide is left out.
    static std::string rich_text(pugi::xml_node item) {
        std::string text;
        for (const pugi::xml_node piece : item.children()) {
            if (local_name(piece) == "t") text += text_of(piece);
            if (local_name(piece) == "r") text += text_of(child_called(piece, "t"));
        }
        return text;
    }

    /// Visits the cells of a row that have a value, with their columns from 0.
    template <class Visit>
    void for_each_cell(pugi::xml_node row, Visit visit) const {
        constexpr std::size_t most_columns = 16'384;
        std::size_t next = 0;
        for (const pugi::xml_node cell : row.children()) {
            if (local_name(cell) != "c") continue;
            std::size_t number = 0;
            for (const char* at = cell.attribute("r").value();
                 is_upper(*at) && number <= most_columns; ++at) {
                number = 26 * number + static_cast<std::size_t>(*at - 'A') + 1;
            }
            if (number > most_columns || (number > 0 && number <= next)) {
                throw read_error(file_, 0,
                                 "the cell " + shown(printable(cell.attribute("r").value())) +
                                     " is out of place");
            }
            next = number == 0 ? next + 1 : number;
            if (const std::string value = value_of(cell); !value.empty()) visit(next - 1, value);
        }
    }

    std::string value_of(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        if (type == "inlineStr") return rich_text(child_called(cell, "is"));
        std::string value = text_of(child_called(cell, "v"));
        if (type == "b") return value == "1" ? "TRUE" : "FALSE";
        if (type != "s" || value.empty()) return value;
        const std::uint64_t place = to_count(value).value_or(strings_.size());
        if (place >= strings_.size()) {
            throw read_error(file_, 0, "a cell refers to a text that the workbook lacks");
        }
        return strings_[static_cast<std::size_t>(place)];
    }

    void write_rows(pugi::xml_node rows, std::size_t margin, std::size_t width,
                    byte_collector& out) const {
        constexpr std::uint64_t most_rows = 1'048'576;
        std::uint64_t line = 1;
        for (const pugi::xml_node row : rows.children()) {
            if (local_name(row) != "row") continue;
            const std::uint64_t number = std::max(
                line, std::min(to_count(row.attribute("r").value()).value_or(line), most_rows));
            std::string text(static_cast<std::size_t>(number - line), '\n');
            line = number + 1;
            std::size_t at = margin;
            for_each_cell(row, [&](std::size_t column, const std::string& value) {
                text.append(column - std::exchange(at, column), ',');
                const bool is_plain = value.find_first_of(",\"\r\n\t;|:#%({/") == nowhere;
                text += is_plain ? "" : "\"";
                for (const char c : value) text.append(c == '"' ? 2 : 1, c);
                text += is_plain ? "" : "\"";
                if (text.size() >= chunk_bytes) out.append(std::exchange(text, {}));
            });
            if (width > at) text.append(width - 1 - at, ',');
            out.append(text + '\n');
        }
    }

    const archive_files& parts_;
    const std::string& file_;
    const read_options& opts_;
    std::vector<std::string> names_;
    std::vector<std::string> sheets_;
    std::vector<std::string> strings_;
};

}  // namespace cycleratio::io::detail

#endif
