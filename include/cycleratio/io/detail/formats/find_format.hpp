// Tells a document's format from its content.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <cycleratio/io/detail/formats/dimacs.hpp>
#include <cycleratio/io/detail/formats/dot.hpp>
#include <cycleratio/io/detail/formats/gml.hpp>
#include <cycleratio/io/detail/formats/matrix_market.hpp>
#include <cycleratio/io/detail/formats/metis.hpp>
#include <cycleratio/io/detail/formats/neighbor_lists.hpp>
#include <cycleratio/io/detail/formats/pajek.hpp>
#include <cycleratio/io/detail/formats/tgf.hpp>
#include <cycleratio/io/detail/tables/collection_header.hpp>
#include <cycleratio/io/file_format.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The name of a format that is not read, but whose lines could pass for edges; else empty.
inline std::string_view foreign_format(std::string_view first_line, std::string_view last_line) {
    const std::string line = lowered(first_line.substr(0, 200));
    const std::string_view word = first_word(line);
    const auto is_tuple = [](std::string_view text) {
        return starts_with(text, "(") && text.find(')') + 1 == text.size() && contains(text, ',');
    };
    if (is_tuple(first_line) && is_tuple(last_line)) return "a program's list";
    if (word == "dl" && (line.size() == 2 || contains(line, '='))) return "UCINET DL";
    if (starts_with(line, "nodedef>")) return "GDF";
    if (starts_with(line, "*node data")) return "Netdraw VNA";
    if (starts_with(line, "dgs00") && line.size() == 6) return "GraphStream's DGS";
    if (line == "leda.graph") return "LEDA";
    if (starts_with(line, "(tlp ")) return "Tulip";
    if (word == "33d32945" || is_one_of(plain_word(line), "sectiongraph sectioncomment")) {
        return "SteinLib";
    }
    if (starts_with(line, ">>graph6<<") || starts_with(line, ">>sparse6<<")) return "graph6";
    if (starts_with(line, "version https://git-lfs")) return "a Git LFS pointer";
    return {};
}

/// Names in angle brackets, as RDF has them, are not XML.
inline bool is_xml(std::string_view first_line) {
    const std::string start = lowered(first_line.substr(0, 40));
    const std::string_view tag = std::string_view(start).substr(0, start.find_first_of(" \t>"));
    return starts_with(tag, "<?") || starts_with(tag, "<!") ||
           (starts_with(tag, "<") && (ends_with(tag, "graphml") || ends_with(tag, ":gexf") ||
                                      is_one_of(tag, "<gexf <graph <gxl <html")));
}

/// Names in brackets, as in "[a] [b]", are not JSON.
inline bool is_json(std::string_view first_line) {
    return contains("{[", first_line.front()) &&
           (first_line.size() == 1 || contains(" \t\"'[{(", first_line[1]) ||
            is_digit(first_line[1]));
}

/// Octave's text format gives each variable's type in a comment. One full matrix is a plain table.
inline void refuse_octave_text(document& doc) {
    const std::string_view text = doc.text().substr(doc.start().offset);
    if (!starts_with(text, "# Created by Octave") && !starts_with(text, "# name: ")) return;
    const std::size_t type = text.find("\n# type: ");
    if (type == nowhere || (starts_with(text.substr(type), "\n# type: matrix\n# rows: ") &&
                            text.find("\n# type: ", type + 1) == nowhere)) {
        return;
    }
    doc.fail(
        doc.start().line,
        "this is Octave's text format, which is not read; save the matrix with the option -v7");
}

/// The format that the file's marks or structure show; nothing for a table of any kind.
inline std::optional<file_format> marked_format(document& doc) {
    refuse_octave_text(doc);
    line_reader lines(doc);
    bool is_konect = false;
    while (lines.next_content("") &&
           (contains("%#", lines.text().front()) || starts_with(lines.text(), "// "))) {
        if (is_matrix_market_banner(lines.text())) return file_format::matrix_market;
        is_konect = is_konect || is_konect_line(lines.text());
    }
    const std::string_view first = lines.text();
    if (is_konect) return file_format::edge_list;
    if (first.empty()) return std::nullopt;
    if (is_lgl(doc)) return file_format::adjacency_list;
    if (is_xml(first)) return file_format::graphml;
    if (is_json(first)) return file_format::json;
    if (line_reader start(doc); find_pajek_start(start)) return file_format::pajek;
    if (is_dot(doc)) return file_format::dot;
    if (is_gml(doc)) return file_format::gml;
    if (is_dimacs(doc)) return file_format::dimacs;

    const std::string_view text = doc.text().substr(0, doc.text().find_last_not_of(" \t\n") + 1);
    const std::string_view foreign =
        foreign_format(first, trimmed(text.substr(text.rfind('\n') + 1)));
    if (!foreign.empty()) {
        doc.fail(lines.number(),
                 "this looks like " + std::string(foreign) +
                     ", which is not read; export GraphML or an edge list, or use --input-format");
    }
    const read_options& opts = doc.opts();
    if (opts.header || opts.delimiter || !opts.source_column.empty() ||
        !opts.target_column.empty()) {
        return std::nullopt;
    }
    if (is_tgf(doc)) return file_format::tgf;
    if (is_metis(doc)) return file_format::metis;
    if (has_size_line(doc)) return file_format::matrix_market;
    // Such a file is damaged, and its parser can say how.
    if (is_one_of(doc.extension(), "dot gv") && contains(doc.text(), '{') && ends_with(text, "}") &&
        !ends_with(text, "{}") && text.find("{'") == nowhere) {
        return file_format::dot;
    }
    return std::nullopt;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
