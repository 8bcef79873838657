// Reads networks from files. Needs zlib, pugixml and iconv: link the CMake target cycleratio::io,
// which also turns on those of libarchive, uchardet, matio and nlohmann/json that it finds.
#pragma once

// The C libraries come before the macros are hidden: see hide_macros.hpp.
#include <iconv.h>
#include <zlib.h>
#ifdef CYCLERATIO_WITH_LIBARCHIVE
#include <archive.h>
#include <archive_entry.h>
#endif
#ifdef CYCLERATIO_WITH_MATIO
#include <matio.h>
#endif

#include <cycleratio/detail/hide_macros.hpp>

#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/reader_namespace.hpp>
#include <cycleratio/io/detail/containers/open.hpp>
#include <cycleratio/io/detail/readers/networks.hpp>
#include <cycleratio/io/detail/readers/scores.hpp>
#include <cycleratio/io/file_format.hpp>
#include <cycleratio/io/network.hpp>
#include <cycleratio/io/read_error.hpp>
#include <cycleratio/io/read_options.hpp>
#include <cycleratio/io/score_table.hpp>

namespace cycleratio::io {
inline namespace CYCLERATIO_PER_READER_BUILD {

/// Reads a stream to its end, as a simple undirected graph with its vertices' names. The format is
/// detected from the content; `name` is for messages, and its extension only settles a tie.
/// Throws `read_error`. O(size of the text + V log V) time. A template, so that `{}` is no name.
template <class Name,
          class = std::enable_if_t<std::is_convertible_v<const Name&, std::string_view>>>
network read_network(std::istream& in, const Name& name, const read_options& opts = {}) {
    return detail::opener<network>(detail::read_unpacked)
        .read(in, std::string(std::string_view{name}), opts);
}

/// The same under the name "input".
inline network read_network(std::istream& in, const read_options& opts = {}) {
    return read_network(in, "input", opts);
}
inline network read_network(std::istream&& in, const read_options& opts = {}) {
    return read_network(in, opts);
}

/// The same for a file.
inline network read_network(const std::filesystem::path& path, const read_options& opts = {}) {
    std::ifstream file = detail::open_file(path);
    return detail::opener<network>(detail::read_unpacked).read(file, path.string(), opts, path);
}

/// Reads a table with a row for each of `vertex_names`, in any order: the name, and one or more
/// scores, each called by its header. Throws `read_error` for a vertex that is unknown, repeated or
/// missing, and for a score that is no finite number. `opts.source_column` is the column of names.
/// O(size of the text + V) time.
inline score_table read_scores(std::istream& in, const std::string& name,
                               const std::vector<std::string>& vertex_names,
                               const read_options& opts = {}) {
    return detail::read_score_table(in, name, vertex_names, opts);
}

/// The same for a file.
inline score_table read_scores(const std::filesystem::path& path,
                               const std::vector<std::string>& vertex_names,
                               const read_options& opts = {}) {
    std::ifstream file = detail::open_file(path);
    return read_scores(file, path.string(), vertex_names, opts);
}

}  // namespace CYCLERATIO_PER_READER_BUILD
}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
