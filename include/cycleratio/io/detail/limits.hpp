// Refuses what would take too much memory or stack, before it is taken.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include <cycleratio/io/detail/document.hpp>
#include <cycleratio/io/detail/name_table.hpp>

namespace cycleratio::io::detail {

/// Refuses a declared size before any memory is taken for it.
inline vertex_id admit_vertices(const document& doc, std::size_t line, std::uint64_t count) {
    const std::uint64_t limit =
        std::min(most_vertices,
                 std::max<std::uint64_t>(doc.opts().max_declared_vertices, doc.text().size()));
    if (count <= limit) return static_cast<vertex_id>(count);
    if (count > most_vertices) {
        doc.fail(line, "the file declares more vertices than the limit of " +
                           std::to_string(most_vertices));
    }
    doc.fail(line, "the file declares " + std::to_string(count) + " vertices, past the limit of " +
                       std::to_string(limit) + "; --max-declared-vertices raises it");
}

/// Counts the pairs within hyperedges, and refuses too many before they are made.
class pair_budget {
public:
    void spend(const document& doc, std::size_t line, std::uint64_t members) {
        pairs_ += members * (members - 1) / 2;
        if (pairs_ <= doc.opts().max_hyperedge_pairs) return;
        doc.fail(line, "the hyperedges join more pairs of vertices than the limit of " +
                           std::to_string(doc.opts().max_hyperedge_pairs) +
                           "; --max-hyperedge-pairs raises it");
    }

private:
    std::uint64_t pairs_ = 0;
};

/// How deep GML lists and GraphML graphs may nest.
inline constexpr std::size_t deepest_nesting = 1000;

inline std::string too_deep() {
    return "the nesting is past the limit of " + std::to_string(deepest_nesting) + " levels";
}

}  // namespace cycleratio::io::detail
