// Runs the parser of a document's format, and builds the graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include <cycleratio/io/detail/find_format.hpp>
#include <cycleratio/io/detail/formats/adjacency_matrix.hpp>
#include <cycleratio/io/detail/formats/dimacs.hpp>
#include <cycleratio/io/detail/formats/edge_list.hpp>
#include <cycleratio/io/detail/formats/gml.hpp>
#include <cycleratio/io/detail/formats/graphml.hpp>
#include <cycleratio/io/detail/formats/hyperedges.hpp>
#include <cycleratio/io/detail/formats/matrix_market.hpp>
#include <cycleratio/io/detail/formats/metis.hpp>
#include <cycleratio/io/detail/formats/pajek.hpp>
#include <cycleratio/io/network.hpp>

namespace cycleratio::io::detail {

inline draft parse_as(file_format format, document& doc) {
    switch (format) {
        case file_format::adjacency_matrix:
            return parse_adjacency_matrix(doc, table_sample(doc));
        case file_format::pajek:
            return parse_pajek(doc);
        case file_format::gml:
            return parse_gml(doc);
        case file_format::graphml:
            return parse_graphml(doc);
        case file_format::matrix_market:
            return parse_matrix_market(doc);
        case file_format::metis:
            return parse_metis(doc);
        case file_format::dimacs:
            return parse_dimacs(doc);
        case file_format::hyperedges:
            return parse_hyperedges(doc);
        case file_format::edge_list:
            break;
    }
    return parse_edge_list(doc, table_sample(doc));
}

inline network parse(document& doc) {
    if (!line_reader(doc).next_content("")) doc.fail(0, "the file is empty");
    network result;
    read_summary& summary = result.summary;
    summary.format = find_format(doc);
    draft listed = parse_as(summary.format, doc);
    doc.release_text();

    result.graph = compact_graph(listed.names.size(), listed.edges);
    const std::size_t entries = listed.edges.size();
    const std::size_t distinct = num_edges(result.graph);
    const auto is_loop = [](const auto& edge) { return edge.first == edge.second; };
    summary.loops_dropped =
        static_cast<std::size_t>(std::count_if(listed.edges.begin(), listed.edges.end(), is_loop));
    if (listed.hyperedges.empty()) {
        summary.repeats_dropped = entries - summary.loops_dropped - distinct;
    }
    if (const auto& claim = listed.claim;
        claim && !(claim->may_count_distinct_edges && claim->count == distinct)) {
        warn_of_count(doc, claim->line, claim->count, entries, "edge", "edges");
    }
    if (doc.opts().bipartite && listed.first_side == 0) {
        doc.warn(0, "--bipartite has no effect on the format " +
                        std::string(format_name(summary.format)));
    }
    summary.first_side = listed.first_side;
    summary.source_column = std::move(listed.source_column);
    summary.target_column = std::move(listed.target_column);
    summary.warnings = doc.warnings();
    result.names = std::move(listed.names);
    result.hyperedges = std::move(listed.hyperedges);
    doc.report(1);
    return result;
}

}  // namespace cycleratio::io::detail
