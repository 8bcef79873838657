// Reads networks from files. Needs zlib, pugixml and iconv: link the CMake target cycleratio::io.
#pragma once

// The C libraries come before the macros are hidden: see hide_macros.hpp.
#include <iconv.h>
#include <zlib.h>

#include <cycleratio/detail/hide_macros.hpp>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <istream>
#include <string>
#include <string_view>
#include <system_error>
#include <type_traits>
#include <utility>

#include <cycleratio/io/detail/bytes.hpp>
#include <cycleratio/io/detail/decode.hpp>
#include <cycleratio/io/detail/parse.hpp>
#include <cycleratio/io/file_format.hpp>
#include <cycleratio/io/network.hpp>
#include <cycleratio/io/read_error.hpp>
#include <cycleratio/io/read_options.hpp>

namespace cycleratio::io {

/// Reads a stream to its end, as a simple undirected graph with its vertices' names. The format is
/// told from the content; `name` is for messages, and its extension only settles a tie.
/// Throws `read_error`. O(size of the text + V log V) time. A template, so that `{}` is no name.
template <class Name,
          class = std::enable_if_t<std::is_convertible_v<const Name&, std::string_view>>>
network read_network(std::istream& in, const Name& name, const read_options& opts = {}) {
    const std::string file(std::string_view{name});
    detail::file_bytes loaded = detail::load_bytes(in, file, opts);
    detail::decoded_text decoded = detail::decode(std::move(loaded.bytes), opts.encoding, file);
    detail::document doc(file, std::move(decoded.text), opts);
    network result = detail::parse(doc);
    read_summary& summary = result.summary;
    summary.gzipped = loaded.gzipped;
    summary.encoding = std::move(decoded.encoding);
    summary.warnings.insert(summary.warnings.begin(), decoded.warnings.begin(),
                            decoded.warnings.end());
    return result;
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
    const std::string name = path.string();
    std::error_code unknown;
    if (std::filesystem::is_directory(path, unknown)) {
        throw read_error(name, 0, "this is a folder, not a file");
    }
    std::ifstream file(path, std::ios::binary);
    if (!file) {
        throw read_error(name, 0, "cannot be opened: " + std::generic_category().message(errno));
    }
    return read_network(file, name, opts);
}

}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
