// Identifies binary files by their first bytes: those that are unpacked, and those that are
// refused.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/text/decode.hpp>
#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline constexpr std::size_t chunk_bytes = std::size_t{1} << 16U;

/// Whether a file that starts with `head` is not text.
inline bool is_binary(std::string_view head) {
    if (!wide_encoding(head).empty()) return false;
    // A tenth of random bytes are such control characters; text has a stray one at most.
    const auto controls =
        static_cast<std::size_t>(std::count_if(head.begin(), head.end(), [](char c) {
            return is_ascii(c) && c < ' ' && !contains("\t\n\v\f\r\x1B", c);
        }));
    return controls > 2 && controls * 25 > head.size();
}

/// The kind of binary file, among those that are read, that `bytes` start; else empty.
inline std::string_view packing_of(std::string_view bytes, const std::string& file) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 9> signatures = {{
        {"\x1F\x8B", "gzip"},
        {"PK\x03\x04", "zip"},
        {"PK\x05\x06", "zip"},
        {"\xFD\x37zXZ", "xz"},
        {"\x28\xB5\x2F\xFD", "zstd"},
        {"7z\xBC\xAF\x27\x1C", "7z"},
        {"Rar!\x1A\x07", "rar"},
        {"MATLAB 5.0 MAT-file", "mat"},
        {"MATLAB 7.3 MAT-file", "mat"},
    }};
    const std::string_view head = bytes.substr(0, chunk_bytes);
    for (const auto& [signature, kind] : signatures) {
        if (starts_with(head, signature)) return kind;
    }
    if (starts_with(head, "BZh") && head.find("1AY&SY") == 4) return "bzip2";
    // zstd may start with a skippable frame, which has one of 16 signatures.
    if (head.size() > 4 && (head[0] & 0xF0) == 0x50 && head.substr(1, 3) == "\x2A\x4D\x18") {
        return "zstd";
    }
    constexpr std::size_t tar_mark_at = 257;
    if (head.size() > tar_mark_at && contains(head.substr(0, tar_mark_at), '\0') &&
        starts_with(head.substr(tar_mark_at), "ustar")) {
        return "tar";
    }
    // The oldest versions of these two have no signature.
    const std::string extension = extension_of(file);
    if (!is_one_of(extension, "mat tar") || !is_binary(head)) return {};
    return extension == "mat" ? "mat" : "tar";
}

inline bool is_compression(std::string_view packing) {
    return is_one_of(packing, "gzip bzip2 xz zstd");
}

/// Without the zeros and line ends that tapes and servers add after compressed data.
inline std::string_view without_padding(std::string_view rest) {
    return rest.substr(
        std::min(rest.find_first_not_of(std::string_view("\0\r\n ", 4)), rest.size()));
}

/// Protocols 2 to 5 start with their number, and the older ones with the module of a class.
inline bool is_pickle(std::string_view head) {
    return (head.size() > 2 && head[0] == '\x80' && head[1] >= 2 && head[1] <= 5) ||
           starts_with(head, "ccopy_reg\n_reconstructor\n") ||
           starts_with(head, "cigraph\nGraph\n");
}

/// Refuses a file that starts with `head` unless it is text, and says what it is if that is known.
inline void require_text(std::string_view head, const std::string& file) {
    if (starts_with(head, "\xD0\xCF\x11\xE0")) {
        throw read_error(
            file, 0,
            "this is a binary file, an old or encrypted Office file: save it as .xlsx or CSV");
    }
    if (starts_with(head, "%PDF-")) {
        throw no_network(file, 0, "this is a binary file, a PDF document");
    }
    if (is_pickle(head)) {
        throw no_network(file, 0,
                         "this is a Python pickle, which only Python can load; pass the loaded "
                         "graph to the Python package cycleratio, or export it as GraphML");
    }
    if (!is_binary(head)) return;
    constexpr std::array<std::pair<std::string_view, std::string_view>, 7> known = {{
        {"PAR1", "a Parquet table"},
        {"ARROW1", "an Arrow or Feather table"},
        {"\x93NUMPY", "a NumPy array"},
        {"\x89HDF", "an HDF5 file"},
        {"SQLite format", "an SQLite database"},
        {"RDX", "a workspace of R"},
        {std::string_view("X\n\0\0", 4), "an object of R"},
    }};
    for (const auto& [signature, kind] : known) {
        if (!starts_with(head, signature)) continue;
        throw no_network(
            file, 0, "this is a binary file, " + std::string(kind) + "; export the edges as CSV");
    }
    throw no_network(file, 0, "this is a binary file, not text");
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
