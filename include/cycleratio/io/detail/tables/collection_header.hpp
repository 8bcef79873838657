#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Whether a comment is KONECT's first line, such as "% bip unweighted".
inline bool is_konect_line(std::string_view comment) {
    return starts_with(comment, "%") &&
           is_one_of(lowered(first_word(comment.substr(1))), "sym asym bip");
}

/// What the comments of KONECT ("% bip ...", "% EDGES LEFT RIGHT") and SNAP ("# Nodes: N Edges: M")
/// say about the network.
struct collection_header {
    explicit collection_header(const table_sample& table) {
        bool follows_konect_line = false;
        for (const line_reader& comment : table.comments) {
            const std::string text = lowered(comment.text().substr(1));
            const std::vector<std::string_view> words = words_of(text);
            if (words.empty()) continue;
            if (follows_konect_line && std::all_of(words.begin(), words.end(), is_digits)) {
                claim = edge_claim{to_count(words[0]).value_or(0), comment.number(), true};
                if (words.size() == 3) {
                    sides = {to_count(words[1]).value_or(0), to_count(words[2]).value_or(0)};
                }
            }
            follows_konect_line = is_konect_line(comment.text());
            is_bipartite = is_bipartite || (follows_konect_line && words[0] == "bip");
            if (words.size() >= 4 && words[0] == "nodes:" && words[2] == "edges:") {
                if (const auto edges = to_count(words[3])) {
                    claim = edge_claim{*edges, comment.number(), true};
                }
            }
        }
    }

    bool is_bipartite = false;
    std::optional<edge_claim> claim;
    std::pair<std::uint64_t, std::uint64_t> sides{0, 0};
};

/// Whether the extension names this format of lists. NetworkX also dates its neighbour lists.
inline bool is_marked_as_lists(const table_sample& table, file_format format) {
    if (format == file_format::sif) return table.doc->extension() == "sif";
    const auto is_stamp = [](const line_reader& line) {
        return starts_with(line.text(), "# GMT ");
    };
    return is_one_of(table.doc->extension(), "adjlist adj") ||
           std::any_of(table.comments.begin(), table.comments.end(), is_stamp);
}

/// If a first row "VERTICES EDGES" fits the rest of the file: whether it could not well be an edge.
inline std::optional<bool> fits_as_counts(const table_sample& table) {
    const document& doc = *table.doc;
    const sample_row& top = table.rows[0];
    const std::uint64_t vertices = to_count(top[0]).value_or(0);
    const std::uint64_t edges = to_count(top[1]).value_or(0);
    if (top.width() != 2 || doc.opts().bipartite || table.rows.size() < 3 ||
        edges > doc.text().size()) {
        return std::nullopt;
    }
    std::uint64_t found = 0;
    std::uint64_t lowest = vertices;
    std::uint64_t highest = 0;
    bool fits = true;
    scan_rows(table, top.following, [&](const std::vector<std::string_view>& cells) {
        fits = ++found <= edges && cells.size() >= 2;
        for (std::size_t i = 0; fits && i < 2; ++i) {
            const std::optional<std::uint64_t> id = to_count(cells[i]);
            fits = id && *id <= vertices;
            lowest = std::min(lowest, id.value_or(0));
            highest = std::max(highest, id.value_or(0));
        }
        return fits;
    });
    if (!fits || found != edges || highest - lowest >= vertices) return std::nullopt;
    return std::max(vertices, edges) > highest;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
