// A vertex and its neighbours in each row: NetworkX's adjlist, "1: 2 3", and Cytoscape's SIF, which
// has a relation after the vertex.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/vertex_order.hpp>
#include <cycleratio/io/detail/formats/marked_rows.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline void name_in_order(document& doc, name_table&& names, draft& result) {
    ordered_names ordered = put_in_order(doc, std::move(names));
    for (auto& edge : result.edges) {
        edge = {ordered.place_of[edge.first], ordered.place_of[edge.second]};
    }
    result.names = std::move(ordered.names);
}

/// Whether each edge is the first in the row of one of its ends, as in a tree listed from its root.
inline bool has_only_first_edges(const draft& listed, std::size_t vertices) {
    std::vector<vertex_id> first(vertices, no_vertex);
    for (const auto& [from, to] : listed.edges) {
        if (first[from] == no_vertex) first[from] = to;
    }
    return std::all_of(listed.edges.begin(), listed.edges.end(), [&](const auto& edge) {
        return first[edge.first] == edge.second || first[edge.second] == edge.first;
    });
}

/// Numbers the vertices as an edge list of each row's first two cells would.
inline name_table numbered_as_edge_list(const name_table& names, draft& listed) {
    name_table renumbered;
    vertex_id head = no_vertex;
    for (const auto& [from, to] : listed.edges) {
        if (std::exchange(head, from) == from) continue;
        renumbered.add(names.names()[from]);
        renumbered.add(names.names()[to]);
    }
    for (const std::string& name : names.names()) renumbered.add(name);
    for (auto& [from, to] : listed.edges) {
        from = renumbered.find(names.names()[from]);
        to = renumbered.find(names.names()[to]);
    }
    return renumbered;
}

inline draft parse_neighbor_lists(document& doc, const reading& r, dialect style) {
    draft result;
    name_table names(doc.text().size());
    oddity gaps;
    oddity unsplit;
    bool may_be_edge_list = r.format == file_format::adjacency_list && !style.has_colons;
    row_reader reader(doc, style, r.data_start());
    while (reader.next()) {
        doc.reach(reader.start().offset);
        const std::vector<std::string_view>& cells = reader.cells();
        const bool lacks_target = r.format == file_format::sif && filled_width(cells) == 2;
        if (lacks_target && cells.size() > 2) gaps.note(reader.line());
        if (cells[0].empty() || (lacks_target && cells.size() == 2)) {
            doc.fail(reader.line(), "the row does not have two endpoints: " + shown(reader.text()));
        }
        if (cells.size() == 1 && style.delimiter == ' ' && cells[0].find("\xC2\xA0") != nowhere) {
            unsplit.note(reader.line());
        }
        may_be_edge_list &= filled_width(cells) > 1;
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
    unsplit.warn(doc, "read as one name, though it has a no-break space");
    gaps.warn(doc, "a missing neighbour makes no edge");
    // Such a file is the same graph as an edge list, so it has the same order too.
    if (may_be_edge_list && has_only_first_edges(result, names.size())) {
        names = numbered_as_edge_list(names, result);
    }
    name_in_order(doc, std::move(names), result);
    return result;
}

/// LGL, which igraph writes, has a line "# NAME" for a vertex, then one for each neighbour.
inline bool is_lgl(document& doc) {
    line_reader lines(doc);
    const auto is_head = [&] {
        return starts_with(lines.text(), "# ") && words_of(lines.text()).size() == 2;
    };
    if (!lines.next_content("") || !is_head()) return false;
    std::size_t heads = 0;
    for (int seen = 0; seen < 100 && lines.next_content(""); ++seen) {
        const std::vector<std::string_view> words = words_of(lines.text());
        if (is_head()) {
            ++heads;
        } else if (words.size() > 1 && !(words.size() == 2 && is_number(words[1]) &&
                                         (!is_digits(words[0]) || doc.extension() == "lgl"))) {
            return false;
        }
    }
    return heads > 0 || doc.extension() == "lgl";
}

inline draft parse_lgl(document& doc) {
    draft result;
    name_table names(doc.text().size());
    vertex_id from = 0;
    for (line_reader lines(doc); lines.next_content("");) {
        std::string_view rest = lines.text();
        const std::string_view first = take_word(rest);
        if (words_of(rest).size() > 1 || (first == "#" && rest.empty())) {
            lines.fail("expected a name of LGL, not " + shown(lines.text()));
        }
        const vertex_id v = names.add(first == "#" ? first_word(rest) : first);
        if (first == "#") {
            from = v;
        } else if (result.weights.keeps(doc, lines.number(), rest)) {
            result.edges.emplace_back(from, v);
        }
    }
    name_in_order(doc, std::move(names), result);
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
