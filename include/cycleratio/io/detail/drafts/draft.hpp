// What every parser produces.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/drafts/weights.hpp>
#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/file_format.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// A number of edges that a header announces.
struct edge_claim {
    std::uint64_t count;
    std::size_t line;
    /// Some headers count an edge once though the file lists it from both ends.
    bool may_count_distinct_edges = false;
};

/// A network as its file lists it, loops and repeats included.
struct draft {
    /// Set by a parser of several formats.
    std::optional<file_format> format;
    std::vector<std::string> names;
    std::vector<std::pair<vertex_id, vertex_id>> edges;
    std::vector<std::vector<std::size_t>> hyperedges;
    std::size_t first_side = 0;
    std::string source_column;
    std::string target_column;
    std::string weight_column;
    std::optional<edge_claim> claim;
    weight_filter weights;
};

inline void warn_of_count(document& doc, std::size_t line, std::uint64_t claimed,
                          std::uint64_t found, const char* one, const char* many) {
    if (claimed == found) return;
    doc.warn(line, "the header announces " + counted(claimed, one, many) + ", but the file has " +
                       std::to_string(found) + (found < claimed ? ": it may be cut off" : ""));
}

/// Adds an edge between every two members.
inline void join_all(draft& result, const std::vector<std::size_t>& members) {
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            result.edges.emplace_back(static_cast<vertex_id>(members[j]),
                                      static_cast<vertex_id>(members[i]));
        }
    }
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
