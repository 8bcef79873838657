// One hyperedge a row, as the names of its vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/drafts/vertex_order.hpp>
#include <cycleratio/io/detail/formats/marked_rows.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline draft parse_hyperedges(document& doc, const reading& r, dialect style) {
    const table_sample& table = *r.table;
    draft result;
    name_table names(doc.text().size());
    pair_budget budget;
    const auto make_distinct = [](std::vector<std::size_t>& members) {
        std::sort(members.begin(), members.end());
        members.erase(std::unique(members.begin(), members.end()), members.end());
    };
    row_reader reader(doc, style, r.data_start());
    while (reader.next()) {
        doc.reach(reader.start().offset);
        std::vector<std::size_t>& members = result.hyperedges.emplace_back();
        for (const std::string_view cell : reader.cells()) {
            if (!cell.empty()) members.push_back(names.add(cell));
        }
        make_distinct(members);
        budget.spend(doc, reader.line(), members.size());
    }
    if (style.marked_rows.empty()) {
        style.marked_rows = find_marked_rows(doc, r, reader.row_like_comments(), names, names);
        if (!style.marked_rows.empty()) return parse_hyperedges(doc, r, std::move(style));
    }
    const sample_row& top = table.rows[0];
    if (!doc.opts().header && std::none_of(top.cells.begin(), top.cells.end(), is_number) &&
        (holds_numbers(table.rows, 0, 1) || find_end_columns(top.cells))) {
        doc.warn(top.start.line, "read as a hyperedge; if it names the columns, use --header");
    }

    ordered_names ordered = put_in_order(doc, std::move(names));
    result.names = std::move(ordered.names);
    for (std::vector<std::size_t>& members : result.hyperedges) {
        for (std::size_t& v : members) v = ordered.place_of[v];
        make_distinct(members);
        join_all(result, members);
    }
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
