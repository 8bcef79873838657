// The graphs of the DIMACS challenges: a line "p KIND VERTICES EDGES", then "e U V" or "a U V ...".
// Boost's read_dimacs functions take flow problems only, and print their errors.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Moves to the next line that is no comment.
inline bool next_dimacs_line(line_reader& lines) {
    return lines.next_content("c%#");
}

inline bool is_dimacs(document& doc) {
    line_reader lines(doc);
    if (!next_dimacs_line(lines)) return false;
    const std::vector<std::string_view> words = words_of(lines.text());
    if (words.size() < 3 || words[0] != "p" ||
        !std::all_of(words.begin() + 2, words.begin() + (words.size() > 3 ? 4 : 3), is_digits)) {
        return false;
    }
    // An edge from a vertex called p can have numbers after it too.
    if (!next_dimacs_line(lines)) {
        return is_one_of(words[1], "edge edges col sp max min asn tw td ds cep tww");
    }
    const std::vector<std::string_view> next = words_of(lines.text());
    const bool has_kind = is_one_of(next[0], "e a n v d x");
    return (words.size() > 3 &&
            is_one_of(words[1], "edge edges col sp max min asn tw td ds cep cnf wcnf hs")) ||
           (next.size() > (has_kind ? 2 : 1) && is_digits(next[1]) &&
            (has_kind || (is_digits(next[0]) && !is_digits(words[1]))));
}

inline draft parse_dimacs(document& doc) {
    line_reader lines(doc);
    if (!next_dimacs_line(lines) || first_word(lines.text()) != "p") {
        lines.fail("expected DIMACS's line \"p KIND VERTICES EDGES\", not " + shown(lines.text()));
    }
    std::string_view rest = lines.text().substr(1);
    const std::string_view problem = is_digits(first_word(rest)) ? "" : take_word(rest);
    if (is_one_of(problem, "cnf wcnf hs")) {
        doc.fail_as_no_network(lines.number(), "a problem of the kind " + shown(problem) +
                                                   " has clauses or sets, not edges");
    }
    draft result;
    vertex_id size =
        admit_vertices(doc, lines.number(), read_count(lines, take_word(rest), "vertices"));
    // PACE's crossing minimisation gives the sizes of two sides.
    if (problem == "ocr") {
        result.first_side = size;
        size = admit_vertices(
            doc, lines.number(),
            std::uint64_t{size} + admit_vertices(doc, lines.number(),
                                                 read_count(lines, take_word(rest), "vertices")));
    }
    if (!rest.empty()) {
        result.claim =
            edge_claim{read_count(lines, take_word(rest), "edges"), lines.number(), true};
    }
    while (next_dimacs_line(lines)) {
        rest = lines.text();
        // The PACE challenges leave out the "e".
        if (problem == "ocr" && is_digits(rest)) continue;  // A given order of the vertices.
        if (!is_digit(rest.front())) {
            const std::string_view kind = take_word(rest);
            // Vertex weights, terminals, coordinates and generator parameters.
            if (is_one_of(kind, "n v d x")) continue;
            if (!is_one_of(kind, "e a")) {
                lines.fail("expected a DIMACS edge, not " + shown(lines.text()));
            }
        }
        const vertex_id from = read_vertex(lines, take_word(rest), size);
        const vertex_id to = read_vertex(lines, take_word(rest), size);
        if (result.weights.keeps(doc, lines.number(), first_word(rest))) {
            result.edges.emplace_back(from, to);
        }
    }
    result.names = numbered_names(size);
    return result;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
