#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail {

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

}  // namespace cycleratio::io::detail
