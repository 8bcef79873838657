// A vertex and its neighbours in each row: NetworkX's adjlist, "1: 2 3", and Cytoscape's SIF, which
// has a relation after the vertex.
#pragma once

#include <cstddef>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/formats/marked_rows.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>
#include <cycleratio/io/detail/vertex_order.hpp>

namespace cycleratio::io::detail {

inline draft parse_neighbor_lists(document& doc, const reading& r, dialect style) {
    draft result;
    name_table names(doc.text().size());
    oddity gaps;
    row_reader reader(doc, style, r.data_start());
    while (reader.next()) {
        doc.reach(reader.start().offset);
        const std::vector<std::string_view>& cells = reader.cells();
        if (cells[0].empty() || (r.format == file_format::sif && filled_width(cells) == 2)) {
            doc.fail(reader.line(), "the row does not have two endpoints: " + shown(reader.text()));
        }
        const vertex_id from = names.add(cells[0]);
        for (std::size_t at = r.ends.target; at < cells.size(); ++at) {
            if (starts_with(cells[at], "{")) {
                doc.fail(reader.line(), "expected a neighbour, not " + shown(cells[at]) +
                                            "; NetworkX's multiline lists are not read");
            }
            if (starts_with_sheet_error(cells[at]) || (cells[at] == "NA" && is_digits(cells[0]))) {
                gaps.note(reader.line());
            } else if (!cells[at].empty()) {
                result.edges.emplace_back(from, names.add(cells[at]));
            }
        }
    }
    if (style.marked_rows.empty()) {
        style.marked_rows = find_marked_rows(doc, r, reader.row_like_comments(), names, names);
        if (!style.marked_rows.empty()) return parse_neighbor_lists(doc, r, std::move(style));
    }
    gaps.warn(doc, "a missing neighbour makes no edge");
    ordered_names ordered = put_in_order(doc, std::move(names));
    for (auto& [from, to] : result.edges) {
        from = ordered.place_of[from];
        to = ordered.place_of[to];
    }
    result.names = std::move(ordered.names);
    return result;
}

}  // namespace cycleratio::io::detail
