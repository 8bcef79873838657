// METIS graphs: "VERTICES EDGES [FORMAT [WEIGHTS]]", then one line of neighbours for each vertex.
// Boost's metis_reader checks no vertex number, and gives no line with an error.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct metis_header {
    std::uint64_t vertices = 0;
    std::uint64_t edges = 0;
    /// The vertex's size and weights, which come before its neighbours.
    std::uint64_t leading_numbers = 0;
    bool has_edge_weights = false;
};

inline std::optional<metis_header> to_metis_header(std::string_view line) {
    const std::vector<std::string_view> words = words_of(line);
    if (words.size() < 2 || words.size() > 4 ||
        !std::all_of(words.begin(), words.end(), is_digits)) {
        return std::nullopt;
    }
    const auto number = [&](std::size_t i) {
        return i < words.size() ? to_count(words[i]).value_or(0) : 0;
    };
    // The format's three digits say: vertex sizes, vertex weights, edge weights.
    const std::uint64_t format = number(2);
    if (format > 111 || format / 10 % 10 > 1 || format % 10 > 1 || number(3) > most_vertices) {
        return std::nullopt;
    }
    const std::uint64_t weights = format / 10 % 10 == 1 ? std::max<std::uint64_t>(number(3), 1) : 0;
    return metis_header{number(0), number(1), format / 100 + weights, format % 10 == 1};
}

/// The arcs of a METIS file as it lists them.
struct metis_lists {
    /// `lines` is at the header.
    metis_lists(line_reader lines, const metis_header& header, vertex_id size,
                bool keeps_weights = false) {
        while (lines.next()) {
            std::string_view rest = lines.text();
            if (starts_with(rest, "%") || (rest.empty() && listed == size)) continue;
            if (listed == size) {
                lines.fail("the file has more lines than its " +
                           counted(size, "vertex", "vertices"));
            }
            for (std::uint64_t i = 0; i < header.leading_numbers; ++i) {
                if (!is_number(take_word(rest))) lines.fail("the vertex's weight is missing");
            }
            for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
                arcs.emplace_back(listed, read_vertex(lines, word, size));
                if (!header.has_edge_weights) continue;
                const std::string_view weight = take_word(rest);
                if (!is_number(weight)) lines.fail("the edge to " + shown(word) + " has no weight");
                if (keeps_weights) weights.push_back(weight);
            }
            ++listed;
        }
        last_line = lines.number();
    }

    /// Whether each edge is listed from both ends, by a sum in which the two listings cancel.
    bool is_symmetric() const {
        std::uint64_t sum = 0;
        for (const auto& [from, to] : arcs) {
            std::uint64_t mixed = (std::uint64_t{std::min(from, to)} << 32U) | std::max(from, to);
            for (int round = 0; round < 3; ++round) {
                mixed = (mixed ^ (mixed >> 29U)) * 0x9e3779b97f4a7c15U;
            }
            if (from != to) sum += from < to ? mixed : 0 - mixed;
        }
        return sum == 0;
    }

    std::vector<std::pair<vertex_id, vertex_id>> arcs;
    std::vector<std::string_view> weights;
    vertex_id listed = 0;
    std::size_t last_line = 0;
};

/// METIS has no mark of its own, so the whole file must bear out its first line.
inline bool is_metis(document& doc) {
    line_reader lines(doc);
    if (!lines.next_content("%")) return false;
    const std::optional<metis_header> header = to_metis_header(lines.text());
    if (!header) return false;

    const bool is_named_so = is_one_of(doc.extension(), "graph metis");
    const std::size_t width = words_of(lines.text()).size();
    std::uint64_t filled_lines = 0;
    bool is_ragged = false;
    for (line_reader below = lines; below.next_content("%");) {
        if (++filled_lines > header->vertices && !(is_named_so && is_ragged)) return false;
        is_ragged = is_ragged || words_of(below.text()).size() != width;
    }
    const bool is_likely = is_named_so && is_ragged;
    if (header->vertices > doc.text().size() || filled_lines == 0) {
        return is_likely || (is_named_so && header->edges == 0);
    }
    try {
        const metis_lists lists(lines, *header,
                                static_cast<vertex_id>(std::min(header->vertices, most_vertices)));
        const auto is_loop = [](const auto& arc) { return arc.first == arc.second; };
        const bool fits_count = lists.arcs.size() == 2 * header->edges;
        if (lists.arcs.empty() || !lists.is_symmetric()) return is_likely;
        if (std::any_of(lists.arcs.begin(), lists.arcs.end(), is_loop)) return is_likely;
        if (fits_count && !is_ragged && !is_named_so) {
            doc.warn(
                lines.number(),
                "read as METIS, which it fits; if it is an edge list, use --input-format edgelist");
        }
        return fits_count || is_ragged;
    } catch (const read_error&) {
        return is_likely;
    }
}

inline draft parse_metis(document& doc) {
    line_reader lines(doc);
    lines.next_content("%");
    const std::optional<metis_header> header = to_metis_header(lines.text());
    if (!header) {
        lines.fail("expected METIS's numbers of vertices and edges, not " + shown(lines.text()));
    }
    const vertex_id size = admit_vertices(doc, lines.number(), header->vertices);
    metis_lists lists(lines, *header, size, doc.opts().min_weight.has_value());
    const bool is_symmetric = lists.is_symmetric();
    // Editors strip the blank lines of isolated vertices from the end of a file.
    if (lists.listed < size && !(is_symmetric && lists.arcs.size() == 2 * header->edges)) {
        doc.fail(lists.last_line, "the file is cut off: it has lines for " +
                                      std::to_string(lists.listed) + " of its " +
                                      counted(size, "vertex", "vertices"));
    }
    draft result;
    result.edges = std::move(lists.arcs);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < result.edges.size(); ++i) {
        const bool is_mirror = is_symmetric && result.edges[i].first > result.edges[i].second;
        if (!is_mirror &&
            result.weights.keeps(doc, 0, lists.weights.empty() ? "" : lists.weights[i])) {
            result.edges[kept++] = result.edges[i];
        }
    }
    result.edges.resize(kept);
    if (!is_symmetric) {
        doc.warn(0, "some edges are listed from one endpoint only, which METIS does not allow");
    }
    result.names = numbered_names(size);
    result.claim = edge_claim{header->edges, lines.number(), true};
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
