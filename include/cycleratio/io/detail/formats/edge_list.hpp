// One edge a row: SNAP, KONECT, Network Repository, CSV and TSV.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/drafts/vertex_order.hpp>
#include <cycleratio/io/detail/formats/edge_weights.hpp>
#include <cycleratio/io/detail/formats/marked_rows.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>
#include <cycleratio/io/detail/tables/advice.hpp>
#include <cycleratio/io/detail/tables/collection_header.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The two names in Cytoscape's "A (pp) B". Where names have brackets too, another cell of the row
/// has the relation. Both are empty if that does not settle it.
inline std::pair<std::string_view, std::string_view> unpack_edge(
    const std::vector<std::string_view>& cells, std::string_view cell) {
    std::size_t open = cell.find(" (");
    std::size_t close = cell.find(") ", open);
    if (cell.rfind(" (", cell.rfind(") ")) != open || cell.rfind(") ") != close) {
        close = nowhere;
        for (std::size_t i = 0; i < cells.size() && close == nowhere; ++i) {
            open = cell.find(" (" + std::string(cells[i]) + ") ");
            if (open != nowhere) close = open + 2 + cells[i].size();
        }
    }
    if (close == nowhere) return {};
    return {trimmed(cell.substr(0, open)), trimmed(cell.substr(close + 2))};
}

class edge_list_parser {
public:
    edge_list_parser(document& doc, const reading& r)
        : doc_(doc),
          reading_(r),
          table_(*r.table),
          style_(table_.style),
          collection_(table_),
          is_bipartite_(doc.opts().bipartite || collection_.is_bipartite),
          weight_column_(find_weight_column(doc, r)) {
        if (weight_column_ != nowhere || !doc.opts().weight_column.empty()) return;
        weight_column_ = find_indicator_column(r);
        warns_of_zeros_ = is_indicator_word(r.label(weight_column_));
    }

    draft parse() && {
        const std::vector<position> comments = read_rows();
        style_.marked_rows = find_marked_rows(doc_, reading_, comments, sources_, targets_);
        if (!style_.marked_rows.empty()) read_rows();
        if (rows_.gaps.count > 0 && result_.edges.size() + result_.weights.dropped() == 0) {
            doc_.fail(rows_.gaps.first_line,
                      "no row has two endpoints" + advice_on_columns(reading_));
        }
        if (sources_.size() + targets_.size() == 0) {
            doc_.fail(reading_.top().start.line, "the file has a header and no edges");
        }
        rows_.ragged.warn(
            doc_,
            "the rows differ in length, and only two cells of each are read; quote names that "
            "hold the delimiter, or use --input-format hyperedges or adjlist if rows are lists");
        rows_.header_copies.warn(doc_, "skipped a copy of the header");
        rows_.gaps.warn(doc_, "an endpoint is missing, so the row makes no edge");
        rows_.second_table.warn(doc_, "a table of vertices starts here, and is skipped");

        result_.claim = collection_.claim;
        if (result_.claim &&
            result_.claim->count == result_.edges.size() + result_.weights.dropped()) {
            add_declared_vertices(sources_, collection_.sides.first, result_.claim->line);
            if (is_bipartite_) {
                add_declared_vertices(targets_, collection_.sides.second, result_.claim->line);
            }
        }
        order_vertices();
        const bool has_dropped_rows = rows_.weightless.settle(doc_, result_, warns_of_zeros_);
        if (!reading_.header.empty() || reading_.ends.source != 0 || reading_.ends.target != 1) {
            result_.source_column = column_name(reading_.ends.source);
            result_.target_column = column_name(reading_.ends.target);
        }
        if ((doc_.opts().min_weight || has_dropped_rows) && weight_column_ != nowhere) {
            result_.weight_column = column_name(weight_column_);
        }
        return std::move(result_);
    }

private:
    struct odd_rows {
        oddity ragged;
        oddity header_copies;
        oddity gaps;
        oddity second_table;
        weightless_rows weightless;
    };

    std::string column_name(std::size_t column) const {
        return reading_.label(column).empty() ? std::to_string(column + 1)
                                              : reading_.header[column];
    }

    /// Starts afresh, and gives the comments that could be rows.
    std::vector<position> read_rows() {
        result_ = {};
        rows_ = {};
        sources_ = targets_ = name_table(doc_.text().size());
        const std::size_t source = reading_.ends.source;
        const std::size_t target = reading_.ends.target;
        const cell_list& header = reading_.header;
        const sample_row& first =
            table_.rows[std::min(reading_.first_row(), table_.rows.size() - 1)];
        // Delimited rows may leave out cells that the header names, but may not have more.
        const bool may_be_shorter = !header.empty() && style_.delimiter != ' ';
        const std::size_t width = header.empty()
                                      ? first.cells.size()
                                      : std::max(header.size(), may_be_shorter ? 0 : first.width());
        const std::size_t least_width = may_be_shorter ? 0 : std::min(width, first.width());
        result_.edges.reserve(expected_rows());
        const std::array<bool, 2> marks_names{has_marked_names(source), has_marked_names(target)};

        row_reader reader(doc_, style_, reading_.data_start());
        for (std::size_t next_line = nowhere; reader.next(); next_line = reader.following().line) {
            doc_.reach(reader.start().offset);
            const std::vector<std::string_view>& cells = reader.cells();
            if (!header.empty() &&
                std::equal(cells.begin(), cells.end(), header.begin(), header.end())) {
                rows_.header_copies.note(reader.line());
                continue;
            }
            if (reader.line() > next_line && starts_second_table(reader)) {
                rows_.second_table.note(reader.line());
                break;
            }
            if (cells.size() <= std::max(source, target)) fail_for_missing_end(reader);
            const auto [from, to] = source == target ? unpack_edge(cells, cells[source])
                                                     : std::pair(cells[source], cells[target]);
            if (source == target && from.empty() && !cells[source].empty()) {
                fail_for_missing_end(reader);
            }
            if (filled_width(cells) > width || cells.size() < least_width) {
                rows_.ragged.note(reader.line());
            }
            const bool lacks_from =
                is_gap(from, marks_names[0] && !has_bit(reader.quoted(), source));
            const bool lacks_to = is_gap(to, marks_names[1] && !has_bit(reader.quoted(), target));
            const vertex_id u = lacks_from ? no_vertex : sources_.add(from);
            const vertex_id v =
                lacks_to ? no_vertex : (is_bipartite_ ? targets_ : sources_).add(to);
            if (lacks_from || lacks_to) {
                rows_.gaps.note(reader.line());
            } else {
                add_edge(reader, u, v);
            }
        }
        return reader.row_like_comments();
    }

    /// Whether a row below a blank line is the header of a node table, as in Pathway Commons' SIF.
    bool starts_second_table(const row_reader& reader) {
        const std::vector<std::string_view>& cells = reader.cells();
        const auto is_name = [&](std::string_view cell) {
            return sources_.find(cell) != no_vertex || targets_.find(cell) != no_vertex;
        };
        const auto is_label = [&](std::string_view cell) {
            const std::string word = plain_word(cell);
            return is_attribute_word(word) || ends_with(word, "name") || ends_with(word, "type");
        };
        return !reading_.header.empty() && (is_vertex_word(cells[0]) || is_entity_word(cells[0])) &&
               std::any_of(cells.begin() + 1, cells.end(), is_label) &&
               std::none_of(cells.begin(), cells.end(), is_name);
    }

    /// From the sample, with room to spare, which costs nothing until it is used.
    std::size_t expected_rows() const {
        const double row_bytes = reading_.share([](auto& row) { return row.text.size() + 1; });
        return static_cast<std::size_t>(1.25 * static_cast<double>(doc_.text().size()) /
                                        std::max(row_bytes, 4.0));
    }

    /// Whether a column's names are all quoted or all numbers, so that a bare NA is not one of
    /// them.
    bool has_marked_names(std::size_t column) const {
        return holds_numbers(table_.rows, column, reading_.first_row()) ||
               reading_.share([&](const sample_row& row) {
                   return has_bit(row.quoted, column) || is_missing_value(row[column]) ||
                          row[column].empty();
               }) == 1;
    }

    static bool is_gap(std::string_view cell, bool is_unmarked) {
        if (cell.empty()) return true;
        return (cell[0] == '#' || (is_unmarked && !is_digit(cell[0]))) &&
               (is_unmarked ? is_missing_value(cell)
                            : starts_with_sheet_error(cell) && !contains(cell, ' '));
    }

    void add_edge(const row_reader& reader, vertex_id from, vertex_id to) {
        const std::string_view weight =
            weight_column_ < reader.cells().size() ? reader.cells()[weight_column_] : "";
        if (doc_.opts().min_weight) {
            if (!result_.weights.keeps(doc_, reader.line(),
                                       weight_column_ == nowhere
                                           ? weight_in_dictionary(doc_, reader.text())
                                           : weight)) {
                return;
            }
        } else if (weight_column_ != nowhere) {
            rows_.weightless.note(result_.edges.size(), weight, reader.line(),
                                  from == to && !is_bipartite_);
        }
        result_.edges.emplace_back(from, to);
    }

    [[noreturn]] void fail_for_missing_end(const row_reader& reader) const {
        const bool is_top = reader.line() == table_.rows[0].start.line;
        doc_.fail(reader.line(),
                  "the row does not have two endpoints: " + shown(reader.text()) +
                      (is_top ? "; see --skip-lines, --delimiter and --input-format" : ""));
    }

    /// KONECT numbers vertices from 1, so its header also tells of those that have no edge.
    void add_declared_vertices(name_table& side, std::uint64_t count, std::size_t line) {
        if (count == 0 || count == side.size()) return;
        const auto is_in_range = [&](const std::string& name) {
            return name.front() != '0' && to_count(name).value_or(count + 1) <= count;
        };
        if (!std::all_of(side.names().begin(), side.names().end(), is_in_range)) {
            warn_of_count(doc_, line, count, side.size(), "vertex", "vertices");
            return;
        }
        for (const std::string& name : numbered_names(admit_vertices(doc_, line, count))) {
            side.add(name);
        }
    }

    void order_vertices() {
        ordered_names first = put_in_order(doc_, std::move(sources_));
        ordered_names second = put_in_order(doc_, std::move(targets_));
        const auto shift = static_cast<vertex_id>(first.names.size());
        for (auto& [from, to] : result_.edges) {
            from = first.place_of[from];
            to = is_bipartite_ ? shift + second.place_of[to] : first.place_of[to];
        }
        if (is_bipartite_) {
            name_two_sides(result_, std::move(first.names), "left:", std::move(second.names),
                           "right:");
        } else {
            result_.names = std::move(first.names);
        }
    }

    document& doc_;
    const reading& reading_;
    const table_sample& table_;
    dialect style_;
    collection_header collection_;
    bool is_bipartite_;
    std::size_t weight_column_;
    /// A column of 0 and 1 may as well say whether an edge is directed, or has some property.
    bool warns_of_zeros_ = true;
    odd_rows rows_;
    name_table sources_;
    name_table targets_;
    draft result_;
};

inline draft parse_edge_list(document& doc, const reading& r) {
    return edge_list_parser(doc, r).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
