#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include <cycleratio/io/file_format.hpp>

namespace cycleratio::io {
inline namespace CYCLERATIO_PER_RELEASE {

/// Settles what a file leaves open; whatever is not set is detected from the content. Messages
/// spell a field as the tool's flag: `--skip-lines` is `skip_lines`, and `--no-header` is `header =
/// false`.
struct read_options {
    std::optional<file_format> input_format = {};

    /// Any name that iconv or Python knows, such as "cp1251". A byte-order mark takes precedence.
    std::string encoding = {};

    /// Lines to skip at the top of the file.
    std::size_t skip_lines = 0;

    /// Whether a table's first row names its columns.
    std::optional<bool> header = {};

    /// What separates a table's cells. A space stands for any run of spaces and tabs.
    std::optional<char> delimiter = {};

    /// The characters that start a comment line in a table; empty for none.
    std::optional<std::string> comment_marks = {};

    /// The columns of an edge's endpoints, each a name in the header or a number from 1. In JSON,
    /// the keys of the endpoints.
    std::string source_column = {};
    std::string target_column = {};

    /// The two columns of an edge list, or a matrix's rows and columns, are separate vertex sets.
    bool bipartite = false;

    /// The size of the input, both compressed and decompressed.
    std::uint64_t max_input_bytes = std::uint64_t{8} << 30U;
    std::uint64_t max_line_bytes = std::uint64_t{256} << 20U;

    /// A file may declare this many vertices, or one for each of its bytes if that is more.
    std::uint64_t max_declared_vertices = 10'000'000;

    /// The pairs of vertices within hyperedges or between DOT's subgraphs, each of which becomes an
    /// edge.
    std::uint64_t max_hyperedge_pairs = 200'000'000;

    /// As `options::progress`.
    std::function<bool(double done)> progress = {};

    /// Which to read of an archive's files, a workbook's sheets or a MATLAB file's matrices.
    std::string member = {};

    /// Edges of less weight are dropped; their vertices stay.
    std::optional<double> min_weight = {};
    /// Where the weights are: a column as for `source_column`, or an attribute of the edges.
    std::string weight_column = {};

    /// Is given, line by line, the reasons for the choice of a format: for a table, the best
    /// readings and the evidence for each. The wording is for people, and may change.
    std::function<void(const std::string& line)> explain = {};
};

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
