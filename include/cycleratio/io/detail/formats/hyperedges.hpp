// One hyperedge a row, as the names of its vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/limits.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>
#include <cycleratio/io/detail/vertex_order.hpp>

namespace cycleratio::io::detail {

inline draft parse_hyperedges(document& doc) {
    const table_sample table(doc, /*has_ragged_rows=*/true);
    draft result;
    name_table names(doc.text().size());
    std::vector<std::size_t> lines;
    row_reader reader(doc, table.style, table.start);
    if (doc.opts().header.value_or(false)) reader.next();
    while (reader.next()) {
        std::vector<std::size_t>& members = result.hyperedges.emplace_back();
        for (const std::string_view cell : reader.cells()) {
            if (!cell.empty()) members.push_back(names.add(cell));
        }
        lines.push_back(reader.line());
    }
    if (!table.is_numeric(0, 0)) {
        reader.tag_like_comments().warn(
            doc, "skipped as a comment; if it is a hyperedge, use --comment-marks ''");
    }
    const sample_row& top = table.rows[0];
    if (!doc.opts().header && std::none_of(top.cells.begin(), top.cells.end(), is_number) &&
        (table.is_numeric(0, 1) || find_end_columns(top.cells))) {
        doc.warn(top.start.line, "read as a hyperedge; if it names the columns, use --header");
    }

    ordered_names ordered = put_in_order(doc, std::move(names));
    result.names = std::move(ordered.names);
    pair_budget budget;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        std::vector<std::size_t>& members = result.hyperedges[i];
        for (std::size_t& v : members) v = ordered.place_of[v];
        std::sort(members.begin(), members.end());
        members.erase(std::unique(members.begin(), members.end()), members.end());
        budget.spend(doc, lines[i], members.size());
    }
    for (const std::vector<std::size_t>& members : result.hyperedges) join_all(result, members);
    return result;
}

}  // namespace cycleratio::io::detail
