// Tells a row whose first name starts with a comment mark from a comment.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Those of `comments` that fit the table, by their offsets. The other rows have given `names`.
/// A row that was put out of use by a mark before a known name stays a comment, with a warning.
inline std::vector<std::size_t> find_marked_rows(document& doc, const reading& r,
                                                 const std::vector<position>& comments,
                                                 name_table& names, name_table& other_names) {
    const table_sample& table = *r.table;
    std::vector<std::size_t> rows;
    if (doc.opts().comment_marks ||
        (r.first_row() < table.rows.size() && holds_numbers(table.rows, 0, r.first_row()))) {
        return rows;
    }
    oddity skipped;
    for (const position at : comments) {
        line_reader line(doc, at);
        line.next();
        const bool is_above = at.offset < table.rows[0].start.offset;
        if (is_above && !r.header.empty() && at.offset == table.comments.back().here().offset) {
            continue;
        }
        const cell_list cells = cells_of_line(line.text(), table.style);
        const auto is_known = [&](std::string_view name) {
            return names.find(name) != no_vertex || other_names.find(name) != no_vertex;
        };
        const bool is_tag = table.style.starts_like_tag(line.text());
        const bool has_ends = cells.size() > std::max(r.ends.source, r.ends.target);
        const bool fits = has_ends && (r.format != file_format::edge_list ||
                                       cells.size() == table.rows.back().cells.size());
        if (fits &&
            !is_known(
                trimmed(std::string_view(cells[0]).substr(starts_with(cells[0], "//") ? 2 : 1))) &&
            (is_known(cells[r.ends.target]) || is_known(cells[r.ends.source]) ||
             (is_tag && !is_above && table.style.delimiter != ' '))) {
            rows.push_back(at.offset);
        } else if (is_tag && has_ends && !(is_above && r.format == file_format::adjacency_list)) {
            skipped.note(at.line);
        }
    }
    skipped.warn(doc, "skipped as a comment; if it is data, use --comment-marks ''");
    return rows;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
