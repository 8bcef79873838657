// A table of numbers in which every entry but zero is an edge.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>
#include <cycleratio/io/detail/tables/cells.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

class matrix_parser {
public:
    matrix_parser(document& doc, const reading& r)
        : doc_(doc),
          reading_(r),
          has_row_names_(r.has_row_names),
          first_column_(r.has_row_names ? 1 : 0),
          column_count_(std::max(r.width(), first_column_) - first_column_),
          top_line_(r.top().start.line) {}

    draft parse() && {
        if (reading_.first_row() == reading_.table->rows.size()) {
            doc_.fail(top_line_, "the matrix has no rows");
        }
        for (std::size_t j = 0; reading_.has_header_row && j < column_count_; ++j) {
            add_name(columns_, reading_.label(first_column_ + j), top_line_, "column");
        }
        read_rows();
        if (doc_.opts().bipartite || has_unrelated_names()) {
            name_as_two_sides();
        } else {
            name_as_one_side();
        }
        return std::move(result_);
    }

private:
    void add_name(name_table& names, std::string_view name, std::size_t line,
                  const std::string& kind) const {
        if (name.empty()) doc_.fail(line, "a " + kind + " of the matrix has no name");
        if (!names.insert(name)) {
            doc_.fail(line, "two " + kind + "s of the matrix are called " + shown(name));
        }
    }

    void read_rows() {
        const std::size_t first = first_column_;
        const std::size_t width = first + column_count_;
        // A row's name may start with a comment mark if a column's does.
        dialect style = reading_.table->style;
        style.marks_start_names =
            std::any_of(columns_.names().begin(), columns_.names().end(),
                        [&](const std::string& name) { return style.starts_like_tag(name); });
        row_reader reader(doc_, style, reading_.data_start());
        for (; reader.next(); ++row_count_) {
            doc_.reach(reader.start().offset);
            const std::vector<std::string_view>& cells = reader.cells();
            last_line_ = reader.line();
            if (cells.size() < width || filled_width(cells) > width) {
                doc_.fail(last_line_, "the row has " +
                                          counted(cells.size() - first, "entry", "entries") +
                                          ", but the matrix has " +
                                          counted(column_count_, "column", "columns"));
            }
            if (has_row_names_) add_name(rows_, cells[0], last_line_, "row");
            for (std::size_t j = first; j < width; ++j) {
                const std::optional<bool> is_edge = matrix_entry(cells[j]);
                if (!is_edge) {
                    doc_.fail(
                        last_line_,
                        "the matrix entry " + shown(cells[j]) +
                            " is not a number; if this is no matrix, use --input-format edgelist");
                }
                if (*is_edge && result_.weights.keeps(doc_, last_line_, cells[j])) {
                    result_.edges.emplace_back(row_count_, static_cast<vertex_id>(j - first));
                }
            }
        }
    }

    bool has_both_names() const { return reading_.has_header_row && has_row_names_; }

    bool names_match_in_order() const {
        return std::equal(columns_.names().begin(), columns_.names().end(), rows_.names().begin(),
                          rows_.names().end(), is_same_label);
    }

    bool has_unrelated_names() {
        if (!has_both_names() || names_match_in_order()) return false;
        // R numbers the rows of a matrix that has only column names.
        if (row_count_ == column_count_ &&
            (counts_up(rows_.names(), 0) || counts_up(rows_.names(), 1))) {
            has_row_names_ = columns_.find("1") != no_vertex;
            return false;
        }
        const auto is_column = [&](const std::string& name) {
            return columns_.find(name) != no_vertex;
        };
        return std::none_of(rows_.names().begin(), rows_.names().end(), is_column);
    }

    void name_as_two_sides() {
        for (auto& edge : result_.edges) edge.second += row_count_;
        name_two_sides(result_, has_row_names_ ? rows_.names() : numbered_names(row_count_), "row:",
                       reading_.has_header_row ? columns_.names() : numbered_names(column_count_),
                       "column:");
    }

    void name_as_one_side() {
        if (row_count_ != column_count_) {
            doc_.fail(last_line_,
                      "the matrix has " + counted(row_count_, "row", "rows") + " and " +
                          counted(column_count_, "column", "columns") +
                          ": it is cut off, or needs --bipartite or --input-format edgelist");
        }
        if (has_both_names() && !names_match_in_order()) match_columns_to_rows();
        if (has_row_names_) {
            result_.names = rows_.names();
        } else {
            result_.names = reading_.has_header_row ? columns_.names() : numbered_names(row_count_);
        }
    }

    void match_columns_to_rows() {
        std::vector<vertex_id> row_of;
        for (const std::string& name : columns_.names()) {
            row_of.push_back(rows_.find(name));
            if (row_of.back() != no_vertex) continue;
            doc_.fail(top_line_,
                      "the column " + shown(name) +
                          " has no row; if rows and columns are different things, use --bipartite");
        }
        for (auto& edge : result_.edges) edge.second = row_of[edge.second];
    }

    document& doc_;
    const reading& reading_;
    bool has_row_names_;
    std::size_t first_column_;
    std::size_t column_count_;
    std::size_t top_line_;
    std::size_t last_line_ = 0;
    vertex_id row_count_ = 0;
    name_table rows_;
    name_table columns_;
    draft result_;
};

inline draft parse_adjacency_matrix(document& doc, const reading& r) {
    return matrix_parser(doc, r).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
