// One way to read a table, and the ways that are worth judging.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/tables/evidence.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct reading {
    const read_options& opts() const { return table->doc->opts(); }
    const std::vector<sample_row>& rows() const { return table->rows; }
    bool has_blanks() const { return table->style.delimiter == ' '; }
    bool has_wanted_ends() const { return !(opts().source_column + opts().target_column).empty(); }
    std::size_t first_row() const { return title_rows + (has_header_row ? 1 : 0); }
    const sample_row& top() const { return rows()[title_rows]; }
    position data_start() const {
        return first_row() == 0 ? table->start : rows()[first_row() - 1].following;
    }
    template <class Visit>
    void scan_rows(Visit visit) const {
        detail::scan_rows(*table, data_start(), visit);
    }
    /// In SIF, the cells after the third are further neighbours, unless a header calls them
    /// something else.
    bool has_one_edge_a_row() const {
        const auto stem = [&](std::size_t i) {
            return label(i).substr(0, label(i).find_first_of("0123456789"));
        };
        return format == file_format::edge_list ||
               (format == file_format::sif && !label(3).empty() && stem(3) != stem(2));
    }
    const column& at(std::size_t i) const {
        return table->columns.try_emplace({i, title_rows}, rows(), i, title_rows).first->second;
    }
    std::string_view label(std::size_t i) const { return cell_at(header, i); }
    template <class Test>
    bool has_label(Test test) const {
        return std::any_of(header.begin(), header.end(), test);
    }
    /// Whether a column's label allows it to hold vertices. One blank label is for row numbers.
    bool is_open(std::size_t i) const {
        return label(i).empty() ? header.empty() || (i < 2 && label(1).empty())
                                : !is_attribute_word(label(i));
    }
    template <class Test>
    double share(Test test) const {
        return share_of(rows(), first_row(), test);
    }

    /// A delimiter at the end of every row makes no column.
    std::size_t width() const {
        std::size_t most = filled_width(header);
        for (std::size_t i = first_row(); header.empty() && i < table->rows.size(); ++i) {
            most = std::max(most, table->rows[i].width());
        }
        return most;
    }

    /// The fraction of rows of an unusual length. Delimited rows may end before the header does.
    double ragged() const {
        std::map<std::size_t, int> counts;
        int most = 0;
        return share([&](auto& row) {
            const int count =
                ++counts[std::max(row.cells.size(), has_blanks() ? 0 : header.size())];
            return std::exchange(most, std::max(most, count)) >= count;
        });
    }

    const table_sample* table = nullptr;
    std::size_t title_rows = 0;
    bool has_header_row = false;
    /// The labels of the columns, from the header row or a comment; empty when there are none.
    cell_list header;
    file_format format = file_format::edge_list;
    /// One column for both ends has cells such as "A (pp) B".
    end_columns ends = {};
    /// The header has words for the ends, or those that the user gave.
    bool has_named_ends = false;
    bool has_row_names = false;
    double doubt = 0;
    std::vector<finding> findings{};
};

/// The column that an option names, by its label or its number; `nowhere` if there is none.
inline std::size_t wanted_column(const cell_list& header, const std::string& wanted,
                                 std::size_t otherwise = nowhere) {
    const auto number = to_count(wanted).value_or(0);
    if (number > 0 && number <= most_vertices) return static_cast<std::size_t>(number - 1);
    return wanted.empty() ? otherwise : column_called(header, wanted);
}

/// Whether cells have a label that the user gave, or words for ends that no vertices would have.
inline bool surely_labels(const read_options& opts, const cell_list& cells) {
    for (const std::string& name : {opts.source_column, opts.target_column, opts.weight_column}) {
        if (!is_digits(name) && column_called(cells, name) != nowhere) return true;
    }
    const std::optional<end_columns> ends = find_end_columns(cells);
    return ends && !ends->could_be_names;
}

/// Where the data may start: below a title or none, and a header or none.
inline std::vector<reading> possible_tops(const table_sample& table) {
    const read_options& opts = table.doc->opts();
    // --skip-lines with --header says where the header is.
    const std::size_t most_tops = opts.header && opts.skip_lines > 0 ? 1 : 50;
    const std::vector<sample_row>& rows = table.rows;
    std::vector<reading> tops;
    if (opts.header != true) tops.push_back({&table, 0, false, {}});
    if (opts.header == false) return tops;
    if (!table.comments.empty() && !surely_labels(opts, rows[0].cells)) {
        // "# FromNodeId ToNodeId" is a header, and "# links from to" is prose.
        const cell_list cells = cells_of_line(table.comments.back().text().substr(1), table.style);
        const std::optional<end_columns> ends = find_end_columns(cells);
        const bool is_prose = ends && table.style.delimiter == ' ' &&
                              ends->source * ends->target > 0 && !is_attribute_word(cells[0]);
        const bool is_header = ends ? !is_prose : surely_labels(opts, cells);
        if (is_header && cells.size() == rows[0].cells.size()) {
            tops.push_back({&table, 0, false, cells});
        }
    }
    const auto has_numbers = [&](std::size_t i) {
        return i < rows.size() && is_number(rows[i][0]) &&
               (is_number(rows[i][1]) || rows[i].width() == 1);
    };
    for (std::size_t t = 0; t < std::min(rows.size(), most_tops) && (t == 0 || !has_numbers(t - 1));
         ++t) {
        const sample_row& above = rows[t == 0 ? 0 : t - 1];
        const bool is_set_apart =
            rows[t].start.line > above.following.line && contains(above.text, ' ');
        const bool is_unlike = above.width() != rows[t].width();
        const bool ends_title = is_unlike && (is_set_apart || has_numbers(t));
        if (ends_title && opts.header != true) tops.push_back({&table, t, false, {}});
        // Among rows of all lengths, such as neighbour lists, a new length says nothing.
        const auto has_cells = [&](std::size_t count) {
            return share_of(rows, t + 1, [&](auto& row) { return row.cells.size() == count; });
        };
        const bool sets_width = is_unlike && std::max(has_cells(rows[t].cells.size()),
                                                      has_cells(rows[t].cells.size() + 1)) > 0.5;
        const bool stands_out = t == 0 || is_set_apart || sets_width || has_numbers(t + 1);
        if (!stands_out && !surely_labels(opts, rows[t].cells)) continue;
        tops.push_back({&table, t, true, rows[t].cells});
        // R and pandas may give the column of row names no label.
        if (has_cells(rows[t].cells.size() + 1) < 1) continue;
        tops.push_back(tops.back());
        tops.back().header.emplace(tops.back().header.begin());
    }
    return tops;
}

/// A reading for each pair of columns that may hold the ends of edges.
inline void add_edge_readings(reading each, std::vector<reading>& all) {
    const read_options& opts = each.opts();
    const std::optional<end_columns> named = find_end_columns(each.header);
    each.ends = named.value_or(end_columns());
    each.has_named_ends = named || surely_labels(opts, each.header);
    const auto add = [&](std::size_t source, std::size_t target) {
        each.ends = {source, target, each.ends.could_be_names};
        if (source != nowhere && target != nowhere) all.push_back(each);
    };
    if (named || each.has_wanted_ends()) {
        return add(wanted_column(each.header, opts.source_column, each.ends.source),
                   wanted_column(each.header, opts.target_column, each.ends.target));
    }
    std::vector<std::size_t> open;
    for (std::size_t at = 0; at < std::min<std::size_t>(each.width(), 40); ++at) {
        const auto is_packed = [&](auto& row) { return is_packed_edge(row[at]); };
        if (!each.header.empty() && each.share(is_packed) > 0.9) add(at, at);
        if (!each.is_open(at) || open.size() == (each.header.empty() ? 4 : 8)) continue;
        for (const std::size_t earlier : open) add(earlier, at);
        open.push_back(at);
    }
    if (open.size() < 2) add(0, 1);
}

/// All that the options allow, of one kind of table or of any.
inline std::vector<reading> possible_readings(const table_sample& table,
                                              std::optional<file_format> kind) {
    std::vector<reading> all;
    for (reading each : possible_tops(table)) {
        const bool is_in_comment = !each.has_header_row && !each.header.empty();
        if (!kind && each.has_wanted_ends()) kind = file_format::edge_list;
        const std::optional<end_columns> named = find_end_columns(each.header);
        const auto add = [&](file_format format, bool is_possible) {
            each.format = format;
            each.has_named_ends =
                format == file_format::sif && named && named->source == 0 && named->target == 2;
            each.ends = each.has_named_ends ? *named : end_columns();
            each.ends.target = format == file_format::sif ? 2 : 1;
            if (is_possible && !is_in_comment && kind.value_or(format) == format) {
                all.push_back(each);
            }
        };
        const bool is_plain = !table.style.has_colons;
        if (is_plain && (!kind || kind == file_format::edge_list)) add_edge_readings(each, all);
        const bool may_be_lists = each.title_rows == 0 || !each.has_header_row;
        add(file_format::adjacency_list, may_be_lists);
        add(file_format::sif, may_be_lists && is_plain);
        add(file_format::hyperedges,
            kind && is_plain && each.first_row() == (each.opts().header == true ? 1 : 0));
        add(file_format::adjacency_matrix, is_plain && (kind || each.width() > 2));
        each.has_row_names = true;
        add(file_format::adjacency_matrix,
            is_plain && each.width() > (each.header.empty() ? 3 : (kind ? 1 : 2)));
    }
    return all;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
