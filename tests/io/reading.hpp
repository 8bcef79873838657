// Reads a text, and shows the outcome as a string that a test can compare.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <sstream>
#include <string>
#include <vector>

#include <zlib.h>
#include <boost/range/iterator_range.hpp>

#include <cycleratio/io.hpp>

#include "support/catch.hpp"
#include "support/random_shapes.hpp"

namespace io = cycleratio::io;

namespace reading {

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON
inline constexpr bool has_json = true;
#else
inline constexpr bool has_json = false;
#endif

inline io::network network_of(const std::string& text, const io::read_options& opts = {},
                              const std::string& name = "f") {
    std::istringstream in(text);
    return io::read_network(in, name, opts);
}

/// "a|b|c: 0-1 1-2": the names in order, then the edges.
inline std::string outline_of(const io::network& network) {
    std::string text;
    for (const std::string& name : network.names) text += (text.empty() ? "" : "|") + name;
    text += ":";
    for (const std::size_t u : boost::make_iterator_range(vertices(network.graph))) {
        for (const std::size_t v :
             boost::make_iterator_range(adjacent_vertices(u, network.graph))) {
            if (u < v) text += " " + std::to_string(u) + "-" + std::to_string(v);
        }
    }
    return text;
}

/// The outline with " ! WARNING" for each warning, or "refused: MESSAGE".
inline std::string outcome(const std::string& text, const io::read_options& opts = {},
                           const std::string& name = "f") {
    try {
        const io::network network = network_of(text, opts, name);
        std::string result = outline_of(network);
        for (const std::string& warning : network.summary.warnings) result += " ! " + warning;
        return result;
    } catch (const io::read_error& error) {
        return std::string("refused: ") + error.what();
    }
}

inline std::string triangle(const std::string& names = "a|b|c") {
    return names + ": 0-1 0-2 1-2";
}

inline auto is_refused(std::size_t line, const std::string& cause) {
    return message_has("refused: f" + (line == 0 ? "" : ", line " + std::to_string(line)) + ": " +
                       cause);
}

/// Matches an outcome that is `outline` with one or more warnings.
inline auto is_warned(const std::string& outline, std::size_t line, const std::string& warning) {
    return message_has(outline + " ! f" + (line == 0 ? "" : ", line " + std::to_string(line)) +
                       ": " + warning);
}

template <class Field, class Value>
io::read_options with(Field io::read_options::*field, const Value& value,
                      io::read_options opts = {}) {
    opts.*field = value;
    return opts;
}

inline io::read_options read_as(io::file_format format) {
    return with(&io::read_options::input_format, format);
}

inline io::read_options with_header(bool has_header) {
    return with(&io::read_options::header, has_header);
}

/// The options that the tool's flags stand for.
inline io::read_options options_of(const std::vector<std::string>& words) {
    io::read_options opts;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& flag = words[i];
        if (flag == "--header" || flag == "--no-header") {
            opts.header = flag == "--header";
            continue;
        }
        const std::string& value = words.at(++i);
        if (flag == "--input-format") {
            opts.input_format = io::format_named(value);
        } else if (flag == "--delimiter") {
            opts.delimiter = value == "tab" ? '\t' : (value == "space" ? ' ' : value.at(1));
        } else if (flag == "--skip-lines") {
            opts.skip_lines = std::stoul(value);
        } else {
            const std::map<std::string, std::string*> texts{
                {"--encoding", &opts.encoding},
                {"--member", &opts.member},
                {"--source-column", &opts.source_column},
                {"--target-column", &opts.target_column}};
            *texts.at(flag) = value;
        }
    }
    return opts;
}

inline std::string gzipped(std::string text) {
    z_stream stream{};
    REQUIRE(deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY) == Z_OK);
    std::string packed(deflateBound(&stream, text.size()), '\0');
    stream.next_in = reinterpret_cast<Bytef*>(text.data());
    stream.avail_in = static_cast<uInt>(text.size());
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    const int status = deflate(&stream, Z_FINISH);
    packed.resize(stream.total_out);
    deflateEnd(&stream);
    REQUIRE(status == Z_STREAM_END);
    return packed;
}

/// Checks that a file with one bit changed is refused, or gives the graph of the whole file.
inline void check_flipped_bits(const std::string& whole, support::random_source& random) {
    const std::string expected = outline_of(network_of(whole));
    // The zeros that fill the last block of a tape hold nothing.
    const std::size_t size = std::min(whole.find_last_not_of('\0') + 4, whole.size());
    for (int trial = 0; trial < 100; ++trial) {
        const auto bit = static_cast<std::size_t>(random.below(8 * size));
        std::string damaged = whole;
        damaged[bit / 8] = static_cast<char>(damaged[bit / 8] ^ (1 << (bit % 8)));
        const std::string result = outcome(damaged);
        CAPTURE(whole.substr(0, 2), size, bit, result);
        CHECK((result.rfind("refused", 0) == 0 || result.substr(0, result.find(" !")) == expected));
    }
}

/// The edges 0-1, 1-2 and so on.
inline std::string path_text(std::size_t edges, const std::string& prefix = "") {
    std::ostringstream text;
    for (std::size_t v = 0; v < edges; ++v) text << prefix << v << ' ' << prefix << v + 1 << '\n';
    return text.str();
}

}  // namespace reading

using namespace reading;
