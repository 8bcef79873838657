// The graphs of the DIMACS challenges: a line "p KIND VERTICES EDGES", then "e U V" or "a U V ...".
// Boost's read_dimacs functions take flow problems only, and print their errors.
#pragma once

#include <string_view>
#include <vector>

#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>
#include <cycleratio/io/detail/limits.hpp>

namespace cycleratio::io::detail {

/// Moves to the next line that is no comment.
inline bool next_dimacs_line(line_reader& lines) {
    return lines.next_content("c%#");
}

inline bool is_dimacs(document& doc) {
    line_reader lines(doc);
    if (!next_dimacs_line(lines)) return false;
    const std::vector<std::string_view> words = words_of(lines.text());
    if (words.size() < 4 || words[0] != "p" || !is_digits(words[2]) || !is_digits(words[3])) {
        return false;
    }
    // An edge from a vertex called p can have two numbers after it too.
    return is_one_of(words[1], "edge edges col sp max min asn tw td ds cep") ||
           (next_dimacs_line(lines) && is_one_of(first_word(lines.text()), "e a") &&
            is_digits(first_word(lines.text().substr(1))));
}

inline draft parse_dimacs(document& doc) {
    line_reader lines(doc);
    if (!next_dimacs_line(lines) || first_word(lines.text()) != "p") {
        lines.fail("expected DIMACS's line \"p KIND VERTICES EDGES\", not " + shown(lines.text()));
    }
    std::string_view rest = lines.text().substr(1);
    take_word(rest);
    const vertex_id size =
        admit_vertices(doc, lines.number(), read_count(lines, take_word(rest), "vertices"));
    draft result;
    result.claim = edge_claim{read_count(lines, take_word(rest), "edges"), lines.number(), true};
    while (next_dimacs_line(lines)) {
        rest = lines.text();
        // The PACE challenges leave out the "e".
        if (!is_digit(rest.front())) {
            const std::string_view kind = take_word(rest);
            // Vertex weights, terminals, coordinates and generator parameters.
            if (is_one_of(kind, "n v d x")) continue;
            if (!is_one_of(kind, "e a")) {
                lines.fail("expected a DIMACS edge, not " + shown(lines.text()));
            }
        }
        const vertex_id from = read_vertex(lines, take_word(rest), size);
        result.edges.emplace_back(from, read_vertex(lines, take_word(rest), size));
    }
    result.names = numbered_names(size);
    return result;
}

}  // namespace cycleratio::io::detail
