// Excel's .xlsx (ECMA-376): a zip of XML files, which are called parts. A sheet becomes CSV, and is
// then read as any other table.
#pragma once

#ifdef CYCLERATIO_WITH_LIBARCHIVE

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/containers/archive.hpp>
#include <cycleratio/io/detail/containers/sheet_cells.hpp>
#include <cycleratio/io/detail/containers/xml_stream.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The parts of an Office file. They refer to each other by relationships, and the letter case of
/// their names does not count (ECMA-376, part 2).
class office_parts {
public:
    struct relationship {
        std::string id, type, part;
    };

    office_parts(const archive_files& files, const std::string& file, const read_options& opts)
        : files_(files), file_(file), opts_(opts) {}

    bool has(std::string_view part) const { return find(part) != nowhere; }

    /// The workbook's own part; empty if this is no workbook.
    std::string workbook_part() const {
        const auto links = has("_rels/.rels") ? relationships_of("") : std::vector<relationship>();
        for (const relationship& each : links) {
            if (!ends_with(each.type, "/officeDocument") || !ends_with(each.part, ".xml")) continue;
            bool has_sheets = false;
            for_each(each.part, "sheets", "sheet", [&](pugi::xml_node) { has_sheets = true; });
            if (has_sheets) return each.part;
        }
        return has("xl/workbook.xml") ? "xl/workbook.xml" : "";
    }

    std::vector<relationship> relationships_of(const std::string& part) const {
        const std::string folder = part.substr(0, part.rfind('/') + 1);
        std::vector<relationship> found;
        for_each(
            folder + "_rels/" + part.substr(folder.size()) + ".rels", "Relationships",
            "Relationship", [&](pugi::xml_node link) {
                const std::string target = link.attribute("Target").value();
                found.push_back({link.attribute("Id").value(), link.attribute("Type").value(),
                                 plain_name(starts_with(target, "/") ? target : folder + target)});
            });
        return found;
    }

    /// Visits the elements `child` in the element `parent` of a part.
    void for_each(const std::string& part, const char* parent, const char* child,
                  std::function<void(pugi::xml_node)> visit) const {
        const std::size_t place = find(part);
        if (place == nowhere) {
            throw read_error(file_, 0, "the workbook lacks its part " + shown(printable(part)));
        }
        const std::string name = file_ + ":" + files_.names()[place];
        xml_stream stream(name, opts_, parent, child, std::move(visit));
        // The few parts that are not UTF-8 are decoded whole.
        std::string undecoded;
        bool is_first = true;
        bool is_utf8 = true;
        files_.for_each_chunk(place, [&](std::string_view chunk) {
            if (std::exchange(is_first, false)) {
                is_utf8 = wide_encoding(chunk).empty() && declared_encoding(chunk).empty();
            }
            if (is_utf8) stream.append(chunk);
            if (!is_utf8) undecoded += chunk;
        });
        stream.append(decode(std::move(undecoded), "", name).text);
        stream.finish();
    }

private:
    /// A part's name in lower case, without %XX escapes, a leading slash, "." or "..".
    static std::string plain_name(std::string_view name) {
        std::string plain;
        for (std::size_t at = 0; at < name.size(); ++at) {
            unsigned byte = static_cast<unsigned char>(name[at]);
            if (byte == '%' && at + 2 < name.size() &&
                std::from_chars(&name[at + 1], &name[at + 1] + 2, byte, 16).ptr ==
                    &name[at + 1] + 2) {
                at += 2;
            }
            plain += byte == '\\' ? '/' : to_lower(static_cast<char>(byte));
        }
        return std::filesystem::path(plain).lexically_normal().relative_path().generic_string();
    }

    std::size_t find(std::string_view part) const {
        const std::string wanted = plain_name(part);
        for (std::size_t place = 0; place < files_.names().size(); ++place) {
            if (plain_name(files_.names()[place]) == wanted) return place;
        }
        return nowhere;
    }

    const archive_files& files_;
    const std::string& file_;
    const read_options& opts_;
};

class workbook {
public:
    struct sheet_text {
        /// Each row is on the line of its number, unless cells have line breaks.
        std::string csv;
        /// The formulas that no spreadsheet program has computed.
        oddity uncomputed;
    };

    workbook(const office_parts& parts, const std::string& main_part, const std::string& file,
             const read_options& opts, std::uint64_t packed_size)
        : parts_(parts), file_(file), opts_(opts), packed_size_(packed_size), cells_(file) {
        const std::vector<office_parts::relationship> links = parts.relationships_of(main_part);
        parts.for_each(main_part, "sheets", "sheet", [&](pugi::xml_node sheet) {
            const auto is_id = [](pugi::xml_attribute each) { return local_name(each) == "id"; };
            for (const auto& [id, type, part] : links) {
                if (id != sheet.find_attribute(is_id).value() || !ends_with(type, "/worksheet")) {
                    continue;
                }
                names_.push_back(printable(unescaped(sheet.attribute("name").value())));
                sheets_.push_back(part);
                break;
            }
        });
        parts.for_each(main_part, "workbook", "calcPr", [&](pugi::xml_node settings) {
            awaits_computing_ = settings.attribute("fullCalcOnLoad").as_bool();
        });
        for (const auto& [id, type, part] : links) {
            if (!ends_with(type, "/sharedStrings") || !parts.has(part)) continue;
            parts.for_each(part, "sst", "si",
                           [&](pugi::xml_node item) { cells_.add_shared_text(item); });
            break;
        }
    }

    const std::vector<std::string>& names() const { return names_; }

    sheet_text text_of_sheet(std::size_t sheet, const std::string& shown_as) const {
        // A table may stand anywhere on its sheet, but the numbers of columns count from A.
        const bool counts_columns = is_digits(opts_.source_column) ||
                                    is_digits(opts_.target_column) ||
                                    is_digits(opts_.weight_column);
        column_span span{counts_columns ? 0 : nowhere, 0};
        sheet_text result;
        // The rows are written for the columns that are known so far. A second pass is needed only
        // if a column is first used far down.
        for (bool is_written = false; !is_written;) {
            result.csv = unpack(shown_as, opts_, packed_size_, [&](byte_collector& out) {
                result.uncomputed = {};
                is_written = write_rows(sheets_[sheet], span, result.uncomputed, out);
            });
        }
        return result;
    }

private:
    /// The columns from `first` up to `end`.
    struct column_span {
        std::size_t first, end;
    };

    /// The cells of a row that have a value, with their columns.
    struct sheet_row {
        std::size_t skipped_lines = 0;
        std::vector<std::pair<std::size_t, std::string>> cells;
    };

    /// A library that writes a formula stores no value for it, or 0.
    bool is_uncomputed(pugi::xml_node cell, const std::string& value) const {
        const bool may_be = value.empty() ? std::string_view(cell.attribute("t").value()) != "str"
                                          : awaits_computing_ && value == "0";
        return may_be && !child_called(cell, "f").empty();
    }

    /// Widens `span` to the sheet's cells. Says whether all rows were written for that span.
    bool write_rows(const std::string& part, column_span& span, oddity& uncomputed,
                    byte_collector& out) const {
        constexpr std::uint64_t most_rows = 1'048'576;
        constexpr std::size_t rows_per_batch = 100;
        std::vector<sheet_row> waiting;
        bool is_writing = false;
        std::uint64_t waiting_bytes = 0;
        std::size_t line = 0;
        bool is_valid = true;
        const auto write_waiting = [&] {
            for (std::size_t i = 0; is_valid && i < waiting.size(); ++i) {
                write_row(waiting[i], span, out);
            }
            waiting.clear();
            waiting_bytes = 0;
            is_writing = true;
        };
        parts_.for_each(part, "sheetData", "row", [&](pugi::xml_node element) {
            const auto number = static_cast<std::size_t>(
                std::min(to_count(element.attribute("r").value()).value_or(0), most_rows));
            sheet_row& row = waiting.emplace_back();
            row.skipped_lines = std::max(number, line + 1) - line - 1;
            line += row.skipped_lines + 1;
            cells_.for_each_cell(element, [&](std::size_t column, pugi::xml_node cell) {
                std::string value = cells_.value_of(cell);
                if (is_uncomputed(cell, value)) uncomputed.note(line);
                if (value.empty()) return;
                waiting_bytes += value.size();
                if (waiting_bytes >
                    std::max<std::uint64_t>(opts_.max_line_bytes, 2 * chunk_bytes)) {
                    throw read_error(file_, line, exceeds_line_limit(opts_));
                }
                is_valid &= !is_writing || (column >= span.first && column < span.end);
                span = {std::min(span.first, column), std::max(span.end, column + 1)};
                row.cells.emplace_back(column, std::move(value));
            });
            if (waiting.size() == rows_per_batch || waiting_bytes > chunk_bytes) write_waiting();
        });
        write_waiting();
        return is_valid;
    }

    static void write_row(const sheet_row& row, column_span span, byte_collector& out) {
        std::string text(row.skipped_lines, '\n');
        std::size_t at = span.first;
        for (const auto& [column, value] : row.cells) {
            text.append(column - std::exchange(at, column), ',');
            const bool is_plain = value.find_first_of(",\"\r\n\t;|:#%({/") == nowhere;
            text += is_plain ? "" : "\"";
            for (const char c : value) text.append(c == '"' ? 2 : 1, c);
            text += is_plain ? "" : "\"";
        }
        if (span.end > at) text.append(span.end - 1 - at, ',');
        text += '\n';
        out.append(text);
    }

    const office_parts& parts_;
    const std::string& file_;
    const read_options& opts_;
    std::uint64_t packed_size_;
    cell_reader cells_;
    std::vector<std::string> names_;
    std::vector<std::string> sheets_;
    /// The workbook asks the next program that opens it to compute all formulas.
    bool awaits_computing_ = false;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#endif
