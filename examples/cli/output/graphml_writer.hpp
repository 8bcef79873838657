#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include <cycleratio/io/network.hpp>
#include <cycleratio/vertex_map.hpp>

#include "output/output.hpp"

namespace cli {

struct node_attribute {
    std::string_view name;
    cycleratio::vertex_map<std::size_t, double> values;
};

/// Writes `kept` and the edges among them as GraphML.
void write_graphml(output& out, const cycleratio::io::network& network,
                   const std::vector<std::size_t>& kept,
                   const std::vector<node_attribute>& attributes);

}  // namespace cli
