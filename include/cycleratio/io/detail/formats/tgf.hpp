// The Trivial Graph Format of yEd: lines "ID LABEL", a line "#", then lines "ID ID LABEL".
#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/formats/node_list.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// An edge list may have a line "#" too, but its first words repeat, or its second are ids as well.
inline bool is_tgf(document& doc) {
    name_table ids(doc.text().size());
    name_table labels;
    line_reader lines(doc);
    if (doc.text().find('#', doc.start().offset) == nowhere) return false;
    while (lines.next_content("") && lines.text() != "#") {
        std::string_view rest = lines.text();
        if (rest.front() == '#' || (!ids.insert(take_word(rest)) && doc.extension() != "tgf")) {
            return false;
        }
        if (!rest.empty()) labels.add(first_word(rest));
    }
    if (lines.text() != "#" || ids.size() == 0) return false;
    if (doc.extension() == "tgf") return true;
    const auto is_id = [&](std::string_view word) { return ids.find(word) != no_vertex; };
    std::size_t edges = 0;
    for (; lines.next_content(""); ++edges) {
        std::string_view rest = lines.text();
        const std::string_view source = take_word(rest);
        if (!is_id(source) || !is_id(first_word(rest))) return false;
    }
    const auto named_as_ids = static_cast<std::size_t>(
        std::count_if(labels.names().begin(), labels.names().end(), is_id));
    // Labels are ids too where yEd has numbered the nodes, but then edges outnumber the nodes'
    // lines.
    return edges > 0 && (2 * named_as_ids <= labels.size() || edges + 1 >= ids.size());
}

inline draft parse_tgf(document& doc) {
    node_list nodes(doc);
    line_reader lines(doc);
    while (lines.next_content("") && lines.text().front() != '#') {
        std::string_view rest = lines.text();
        const std::string_view id = take_word(rest);
        nodes.add_node(lines.number(), id, rest);
    }
    while (lines.next_content("#")) {
        std::string_view rest = lines.text();
        const std::string_view source = take_word(rest);
        const std::string_view target = take_word(rest);
        nodes.add_edge(lines.number(), source, target, rest);
    }
    return std::move(nodes).finish(/*prefers_labels=*/true);
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
