#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <string>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/io/file_format.hpp>

namespace cycleratio::io {
inline namespace CYCLERATIO_PER_RELEASE {

/// How a file was understood.
struct read_summary {
    file_format format = file_format::edge_list;
    std::string encoding;
    bool gzipped = false;

    /// The columns that an edge list's ends came from, by their labels or else their numbers from
    /// 1; empty for the first two of a table with no header.
    std::string source_column;
    std::string target_column;

    /// In a file of two vertex sets, the size of the first, which comes first in the graph; else 0.
    std::size_t first_side = 0;

    std::size_t loops_dropped = 0;
    /// Entries that repeat an edge, in either direction.
    std::size_t repeats_dropped = 0;

    /// What was odd but did not stop the reading, each as "FILE, line N: TEXT".
    std::vector<std::string> warnings;

    /// What contained the network, outermost first, such as "zip" or "tar, xz"; gzip is apart.
    std::string container;
    /// The archive's member, the sheet or the MATLAB variable that was read.
    std::string member;

    /// The edges below `read_options::min_weight`, and the column of a table that they were told
    /// by.
    std::size_t light_edges_dropped = 0;
    std::string weight_column;
};

struct network {
    compact_graph graph;

    /// names[v] is the name of vertex v. Names are distinct, not empty, and valid UTF-8.
    std::vector<std::string> names;

    /// The hyperedges of a hyperedge file, in its order, each as distinct vertices in ascending
    /// order. `graph` joins every two vertices that share one. Empty for the other formats.
    std::vector<std::vector<std::size_t>> hyperedges;

    read_summary summary;
};

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
