// Brings a stream's bytes into memory, through gzip if need be. Binary and oversized input is
// refused as it arrives.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <istream>
#include <new>
#include <string>
#include <string_view>
#include <utility>

#include <zlib.h>

#include <cycleratio/errors.hpp>
#include <cycleratio/io/detail/decode.hpp>
#include <cycleratio/io/detail/text.hpp>
#include <cycleratio/io/read_error.hpp>
#include <cycleratio/io/read_options.hpp>

namespace cycleratio::io::detail {

inline constexpr std::size_t chunk_bytes = std::size_t{1} << 16U;

/// Why a file that starts with `head` is not text; empty when it may be.
inline std::string binary_kind(std::string_view head) {
    constexpr std::array<std::pair<std::string_view, const char*>, 7> signatures = {{
        {"PK\x03\x04", "a zip archive or a spreadsheet: unpack it, or save it as CSV"},
        {"\xD0\xCF\x11\xE0", "a spreadsheet or other Office file: save it as CSV"},
        {"BZh91AY&SY", "compressed with bzip2: unpack it first"},
        {"\xFD\x37zXZ", "compressed with xz: unpack it first"},
        {"\x28\xB5\x2F\xFD", "compressed with zstd: unpack it first"},
        {"\x1F\x8B", "gzipped twice: unpack it once first"},
        {"%PDF-", "a PDF document"},
    }};
    for (const auto& [signature, kind] : signatures) {
        if (starts_with(head, signature)) return kind;
    }
    constexpr std::size_t tar_mark_at = 257;
    if (head.size() > tar_mark_at && contains(head.substr(0, tar_mark_at), '\0') &&
        starts_with(head.substr(tar_mark_at), "ustar")) {
        return "a tar archive: unpack it first";
    }
    if (!wide_encoding(head).empty()) return {};
    // A tenth of random bytes are such control characters; text has a stray one at most.
    const auto controls =
        static_cast<std::size_t>(std::count_if(head.begin(), head.end(), [](char c) {
            return is_ascii(c) && c < ' ' && !contains("\t\n\v\f\r\x1B", c);
        }));
    return controls > 2 && controls * 25 > head.size() ? "not text" : "";
}

class byte_collector {
public:
    byte_collector(const std::string& file, const read_options& opts) : file_(file), opts_(opts) {}

    /// Growing by doubling would touch three times the memory.
    void expect(std::uint64_t size) {
        if (size <= opts_.max_input_bytes) bytes_.reserve(static_cast<std::size_t>(size));
    }

    void append(std::string_view chunk) {
        if (opts_.progress && !opts_.progress(0)) throw cancelled();
        if (bytes_.size() + chunk.size() > opts_.max_input_bytes) {
            throw read_error(file_, 0,
                             "the input is past the limit of " +
                                 std::to_string(opts_.max_input_bytes) +
                                 " bytes; --max-input-bytes raises it");
        }
        const std::size_t old_size = bytes_.size();
        bytes_ += chunk;
        if (old_size < chunk_bytes && bytes_.size() >= chunk_bytes) require_text();
        require_short_lines();
    }

    [[noreturn]] void fail_here(const std::string& cause) const {
        throw read_error(file_, line_at(bytes_, bytes_.size()), cause);
    }

    std::string finish() {
        if (bytes_.size() < chunk_bytes) require_text();
        return std::move(bytes_);
    }

private:
    void require_text() const {
        const std::string kind = binary_kind(std::string_view(bytes_).substr(0, chunk_bytes));
        if (!kind.empty()) throw read_error(file_, 0, "this is a binary file, " + kind);
    }

    /// Jumps from line end to line end in strides of the limit, so that few bytes are looked at.
    void require_short_lines() {
        while (bytes_.size() - line_start_ > opts_.max_line_bytes) {
            const std::size_t stride = static_cast<std::size_t>(opts_.max_line_bytes) + 1;
            const std::size_t end =
                std::string_view(bytes_).substr(line_start_, stride).find_last_of("\r\n");
            if (end == nowhere) {
                throw read_error(file_, line_at(bytes_, line_start_),
                                 "the line is past the limit of " +
                                     std::to_string(opts_.max_line_bytes) +
                                     " bytes; --max-line-bytes raises it");
            }
            line_start_ += end + 1;
        }
    }

    const std::string& file_;
    const read_options& opts_;
    std::string bytes_;
    std::size_t line_start_ = 0;
};

/// Unpacks gzip members that follow each other, as bgzip and `cat a.gz b.gz` make them.
class gunzipper {
public:
    explicit gunzipper(byte_collector& out) : out_(out) {
        constexpr int gzip_wrapper = 16;
        if (inflateInit2(&stream_, MAX_WBITS + gzip_wrapper) != Z_OK) throw std::bad_alloc();
    }
    gunzipper(const gunzipper&) = delete;
    gunzipper& operator=(const gunzipper&) = delete;
    ~gunzipper() { inflateEnd(&stream_); }

    void append(std::string& packed) {
        stream_.next_in = reinterpret_cast<Bytef*>(packed.data());
        stream_.avail_in = static_cast<uInt>(packed.size());
        do {
            if (between_members_ && !start_next_member()) return;
            stream_.next_out = reinterpret_cast<Bytef*>(unpacked_.data());
            stream_.avail_out = static_cast<uInt>(unpacked_.size());
            const int status = inflate(&stream_, Z_NO_FLUSH);
            if (status == Z_MEM_ERROR) throw std::bad_alloc();
            out_.append({unpacked_.data(), unpacked_.size() - stream_.avail_out});
            between_members_ = status == Z_STREAM_END;
            if (!between_members_ && status != Z_OK && status != Z_BUF_ERROR) {
                out_.fail_here(std::string("the gzip data is damaged: ") +
                               (stream_.msg == nullptr ? "unknown cause" : stream_.msg));
            }
        } while (stream_.avail_in > 0 || stream_.avail_out == 0);
    }

    void finish() const {
        if (!between_members_) out_.fail_here("the gzip data is cut off");
    }

private:
    bool start_next_member() {
        // Tapes and some servers pad a file with zeros.
        for (; stream_.avail_in > 0 && *stream_.next_in == 0; --stream_.avail_in) ++stream_.next_in;
        if (stream_.avail_in == 0) return false;
        inflateReset(&stream_);
        return true;
    }

    byte_collector& out_;
    z_stream stream_{};
    std::string unpacked_ = std::string(chunk_bytes, '\0');
    bool between_members_ = false;
};

struct file_bytes {
    std::string bytes;
    bool gzipped = false;
};

inline file_bytes load_bytes(std::istream& in, const std::string& file, const read_options& opts) {
    if (!in) throw read_error(file, 0, "the stream is not open, or has already failed");
    std::string chunk;
    // The buffer is read directly, since reaching the end would throw from a stream with
    // exceptions turned on.
    const auto next_chunk = [&] {
        chunk.resize(chunk_bytes);
        try {
            chunk.resize(static_cast<std::size_t>(in.rdbuf()->sgetn(chunk.data(), chunk_bytes)));
        } catch (const std::ios_base::failure& failure) {
            throw read_error(file, 0, "cannot be read: " + failure.code().message());
        }
        return !chunk.empty();
    };
    // Only the last chunk is short; asking again would make a terminal wait for a second end.
    const auto has_more = [&] { return chunk.size() == chunk_bytes && next_chunk(); };

    byte_collector collector(file, opts);
    const bool gzipped = next_chunk() && starts_with(chunk, "\x1F\x8B");
    if (gzipped) {
        gunzipper gunzip(collector);
        do {
            gunzip.append(chunk);
        } while (has_more());
        gunzip.finish();
    } else {
        collector.append(chunk);
        if (chunk.size() == chunk_bytes) {
            collector.expect(chunk_bytes + static_cast<std::uint64_t>(std::max<std::streamsize>(
                                               in.rdbuf()->in_avail(), 0)));
        }
        while (has_more()) collector.append(chunk);
    }
    return {collector.finish(), gzipped};
}

}  // namespace cycleratio::io::detail
