// For the formats that declare a number of vertices, and count them from 1.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline std::uint64_t read_count(const line_reader& lines, std::string_view word, const char* what) {
    const std::optional<std::uint64_t> count = to_count(word);
    if (count) return *count;
    lines.fail(std::string("expected the number of ") + what + ", not " +
               (word.empty() ? "the end of the line" : shown(word)));
}

/// The vertex that `word` numbers from 1 to `count`.
inline vertex_id read_vertex(const line_reader& lines, std::string_view word, std::size_t count) {
    std::optional<std::uint64_t> number = to_count(word);
    if (!number) {
        if (word.empty()) lines.fail("the edge has only one endpoint: " + shown(lines.text()));
        const std::optional<std::string> whole = whole_number(word);
        if (!whole) lines.fail("expected a vertex number, not " + shown(word));
        number = to_count(*whole);
    }
    const std::uint64_t value = number.value_or(0);
    if (value == 0 || value > count) {
        lines.fail("vertex " + shown(word) + " is out of range: the file declares 1 to " +
                   std::to_string(count));
    }
    return static_cast<vertex_id>(value - 1);
}

/// "1" to `count`.
inline std::vector<std::string> numbered_names(std::size_t count) {
    std::vector<std::string> names;
    names.reserve(count);
    for (std::size_t v = 1; v <= count; ++v) names.push_back(std::to_string(v));
    return names;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
