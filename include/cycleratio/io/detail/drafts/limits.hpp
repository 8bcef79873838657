// Refuses what would take too much memory or stack, before it is taken.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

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
    doc.fail(line, "the file declares " + std::to_string(count) +
                       " vertices, which exceeds the limit of " + std::to_string(limit) +
                       "; --max-declared-vertices raises it");
}

/// Counts the pairs within hyperedges or between subgraphs, and refuses too many before they are
/// made.
class pair_budget {
public:
    void spend(const document& doc, std::size_t line, std::uint64_t members) {
        spend_pairs(doc, line, members * (members - 1) / 2, "hyperedges");
    }

    void spend_pairs(const document& doc, std::size_t line, std::uint64_t pairs,
                     const char* groups = "subgraphs") {
        pairs_ += pairs;
        if (pairs_ <= doc.opts().max_hyperedge_pairs) return;
        doc.fail(line, std::string("the ") + groups +
                           " join more pairs of vertices than the limit of " +
                           std::to_string(doc.opts().max_hyperedge_pairs) +
                           "; --max-hyperedge-pairs raises it");
    }

private:
    std::uint64_t pairs_ = 0;
};

/// How deep lists, objects and graphs may nest.
inline constexpr std::size_t deepest_nesting = 1000;

inline std::string too_deep() {
    return "the nesting exceeds the limit of " + std::to_string(deepest_nesting) + " levels";
}

inline std::string exceeds_input_limit(const read_options& opts) {
    return "the input exceeds the limit of " + std::to_string(opts.max_input_bytes) +
           " bytes; --max-input-bytes raises it";
}

inline std::string exceeds_line_limit(const read_options& opts) {
    return "the line exceeds the limit of " + std::to_string(opts.max_line_bytes) +
           " bytes; --max-line-bytes raises it";
}

/// For a file that a build without one of the optional libraries cannot read.
inline std::string needs_library(const std::string& what, const char* library, const char* macro) {
    return what + ", and this build lacks " + library +
           ", which reads it; install that, and link cycleratio::io or define CYCLERATIO_WITH_" +
           macro;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
