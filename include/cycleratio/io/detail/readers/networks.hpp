// Runs the parser of a document's format, and builds the graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/containers/open.hpp>
#include <cycleratio/io/detail/formats/dimacs.hpp>
#include <cycleratio/io/detail/formats/dot.hpp>
#include <cycleratio/io/detail/formats/find_format.hpp>
#include <cycleratio/io/detail/formats/gml.hpp>
#include <cycleratio/io/detail/formats/json_graph.hpp>
#include <cycleratio/io/detail/formats/matlab.hpp>
#include <cycleratio/io/detail/formats/matrix_market.hpp>
#include <cycleratio/io/detail/formats/metis.hpp>
#include <cycleratio/io/detail/formats/neighbor_lists.hpp>
#include <cycleratio/io/detail/formats/pajek.hpp>
#include <cycleratio/io/detail/formats/table.hpp>
#include <cycleratio/io/detail/formats/tgf.hpp>
#include <cycleratio/io/detail/formats/xml_graph.hpp>
#include <cycleratio/io/network.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline draft parse_as(file_format format, document& doc) {
    switch (format) {
        case file_format::pajek:
            return parse_pajek(doc);
        case file_format::gml:
            return parse_gml(doc);
        case file_format::graphml:
        case file_format::gexf:
        case file_format::xgmml:
            return parse_xml_graph(doc);
        case file_format::json:
            return parse_json_graph(doc);
        case file_format::dot:
            return parse_dot(doc);
        case file_format::tgf:
            return parse_tgf(doc);
        case file_format::matrix_market:
            return parse_matrix_market(doc);
        case file_format::metis:
            return parse_metis(doc);
        case file_format::dimacs:
            return parse_dimacs(doc);
        case file_format::adjacency_list:
            return is_lgl(doc) ? parse_lgl(doc) : parse_table(doc, format);
        case file_format::matlab:
            doc.fail(0, "this is text, not a MATLAB file");
        default:
            return parse_table(doc, format);
    }
}

inline draft parse(document& doc) {
    if (!line_reader(doc).next_content("")) doc.fail_as_no_network(0, "the file is empty");
    const std::optional<file_format> format =
        doc.opts().input_format ? doc.opts().input_format : marked_format(doc);
    if (format) {
        doc.explain(doc.file() + ": the format " + std::string(format_name(*format)) +
                    (doc.opts().input_format ? " is given" : " is detected from the content"));
    }
    draft parsed = format ? parse_as(*format, doc) : parse_table(doc, std::nullopt);
    if (!parsed.format) parsed.format = format;
    return parsed;
}

inline void warn_of_idle_options(document& doc, const draft& parsed, std::string_view format) {
    const std::string no_effect = " has no effect on the format " + std::string(format);
    if (doc.opts().bipartite && parsed.first_side == 0) doc.warn(0, "--bipartite" + no_effect);
    const bool names_columns = !(doc.opts().source_column + doc.opts().target_column).empty();
    if (names_columns && !is_one_of(format, "edgelist json")) {
        doc.warn(0, "--source-column and --target-column have no effect on the format " +
                        std::string(format));
    }
    if (doc.opts().weight_column.empty() || !parsed.weight_column.empty()) return;
    if (!is_one_of(format, "edgelist gml graphml gexf xgmml json dot")) {
        doc.warn(0, "--weight-column" + no_effect);
    } else if (!doc.opts().min_weight) {
        doc.warn(0, "--weight-column has no effect here without --min-weight");
    }
}

/// Such a graph often comes from a table of distances or correlations. A triangle is no surprise.
inline void warn_if_complete(document& doc, const compact_graph& graph) {
    const std::uint64_t size = num_vertices(graph);
    if (size <= 3 || num_edges(graph) < size * (size - 1) / 2) return;
    doc.warn(0,
             "every two vertices are joined, so all vertices have the same scores; if the edges "
             "have weights, --min-weight keeps only the heavier ones");
}

/// `known` is what unpacking and decoding have told.
inline network build_network(document& doc, draft parsed, read_summary known) {
    doc.release_text();
    parsed.weights.finish(doc, parsed.edges.size());
    network result;
    read_summary& summary = result.summary = std::move(known);
    summary.format = parsed.format.value_or(file_format::edge_list);
    summary.light_edges_dropped = parsed.weights.dropped();
    result.graph = compact_graph(parsed.names.size(), parsed.edges);
    const std::size_t entries = parsed.edges.size();
    const std::size_t distinct = num_edges(result.graph);
    const auto is_loop = [](const auto& edge) { return edge.first == edge.second; };
    summary.loops_dropped =
        static_cast<std::size_t>(std::count_if(parsed.edges.begin(), parsed.edges.end(), is_loop));
    if (parsed.hyperedges.empty()) {
        summary.repeats_dropped = entries - summary.loops_dropped - distinct;
    }
    if (const auto& claim = parsed.claim;
        claim && !(claim->may_count_distinct_edges &&
                   (claim->count == distinct || summary.light_edges_dropped > 0))) {
        warn_of_count(doc, claim->line, claim->count, entries + summary.light_edges_dropped, "edge",
                      "edges");
    }
    warn_of_idle_options(doc, parsed, format_name(summary.format));
    warn_if_complete(doc, result.graph);
    summary.first_side = parsed.first_side;
    summary.source_column = std::move(parsed.source_column);
    summary.target_column = std::move(parsed.target_column);
    summary.weight_column = std::move(parsed.weight_column);
    summary.warnings.insert(summary.warnings.end(), doc.warnings().begin(), doc.warnings().end());
    result.names = std::move(parsed.names);
    result.hyperedges = std::move(parsed.hyperedges);
    return result;
}

/// A few lines of prose may pass for edges, but seldom without a warning, and seldom with a cycle.
inline bool is_clear_network(const network& read, bool has_warnings) {
    const std::size_t edges = num_edges(read.graph);
    // Lines such as "title: Friends" pass for neighbour lists.
    const bool is_sure = !has_warnings && read.summary.format != file_format::adjacency_list;
    return edges >= 3 && (is_sure || edges >= num_vertices(read.graph));
}

inline network read_unpacked(input& in) {
    if (packing_of(in.bytes, in.name) != "mat") {
        document doc = text_of(in);
        network result = build_network(doc, parse(doc), in.summary);
        if (in.is_named_as_notes && !is_clear_network(result, !doc.warnings().empty())) {
            doc.fail_as_no_network(0, "this looks like notes, and not like a network");
        }
        return result;
    }
    in.opts.skip_lines = 0;
    document doc(in.name, std::move(in.bytes), in.opts);
    std::string name;
    draft parsed = parse_matlab(doc, in.path, name);
    in.summary.member += (in.summary.member.empty() ? "" : ":") + name;
    return build_network(doc, std::move(parsed), in.summary);
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
