#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <array>
#include <optional>
#include <string_view>

namespace cycleratio::io {
inline namespace CYCLERATIO_PER_RELEASE {

enum class file_format {
    edge_list,
    adjacency_matrix,
    pajek,
    gml,
    graphml,
    matrix_market,
    metis,
    dimacs,
    hyperedges,
    adjacency_list,
    sif,
    tgf,
    gexf,
    xgmml,
    json,
    dot,
    matlab
};

struct named_format {
    file_format format;
    std::string_view name;
};

/// Every format, under the name that the tool's --input-format takes.
inline constexpr std::array<named_format, 17> file_formats = {{
    {file_format::edge_list, "edgelist"},
    {file_format::adjacency_matrix, "matrix"},
    {file_format::pajek, "pajek"},
    {file_format::gml, "gml"},
    {file_format::graphml, "graphml"},
    {file_format::matrix_market, "mtx"},
    {file_format::metis, "metis"},
    {file_format::dimacs, "dimacs"},
    {file_format::hyperedges, "hyperedges"},
    {file_format::adjacency_list, "adjlist"},
    {file_format::sif, "sif"},
    {file_format::tgf, "tgf"},
    {file_format::gexf, "gexf"},
    {file_format::xgmml, "xgmml"},
    {file_format::json, "json"},
    {file_format::dot, "dot"},
    {file_format::matlab, "mat"},
}};

constexpr std::string_view format_name(file_format format) {
    for (const named_format& each : file_formats) {
        if (each.format == format) return each.name;
    }
    return {};
}

constexpr std::optional<file_format> format_named(std::string_view name) {
    for (const named_format& each : file_formats) {
        if (each.name == name) return each.format;
    }
    return std::nullopt;
}

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
