#pragma once

#include <string>
#include <vector>

#include <cycleratio/compact_graph.hpp>

namespace report {

/// A line of the page's account of the input, such as "Format" and "GML".
struct fact {
    std::string term;
    std::string value;
};

/// A network, and what its reader knows about it. The texts may hold any bytes.
struct described_network {
    std::string title;
    cycleratio::compact_graph graph;
    /// One for each vertex.
    std::vector<std::string> names;
    bool is_hypergraph = false;
    std::vector<fact> origin;
    std::vector<std::string> warnings;
};

}  // namespace report
