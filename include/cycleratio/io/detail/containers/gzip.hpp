// gzip, through zlib, so that it needs none of the optional libraries.
#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <string>
#include <string_view>

#include <zlib.h>

#include <cycleratio/io/detail/containers/bytes.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Unpacks one stream of gzip or zlib data, chunk by chunk.
class inflater {
public:
    explicit inflater(std::string_view packed) : rest_(packed) {
        constexpr int either_wrapper = 32;
        if (inflateInit2(&stream_, MAX_WBITS + either_wrapper) != Z_OK) throw std::bad_alloc();
    }
    inflater(const inflater&) = delete;
    inflater& operator=(const inflater&) = delete;
    ~inflater() { inflateEnd(&stream_); }

    /// Empty at the end of the stream, or after a fault.
    std::string_view next() {
        stream_.next_out = reinterpret_cast<Bytef*>(chunk_.data());
        stream_.avail_out = chunk_bytes;
        while (stream_.avail_out > 0 && !has_ended_) {
            const std::size_t offered = std::min(rest_.size(), chunk_bytes);
            stream_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(rest_.data()));
            stream_.avail_in = static_cast<uInt>(offered);
            const int status = inflate(&stream_, Z_NO_FLUSH);
            rest_.remove_prefix(offered - stream_.avail_in);
            has_ended_ = status != Z_OK;
            if (status == Z_MEM_ERROR) throw std::bad_alloc();
            if (!has_ended_ || status == Z_STREAM_END) continue;
            fault_ = status == Z_BUF_ERROR
                         ? "cut off"
                         : std::string("damaged: ") +
                               (stream_.msg == nullptr ? "unknown cause" : stream_.msg);
        }
        return {chunk_.data(), chunk_bytes - stream_.avail_out};
    }

    /// What is not yet unpacked.
    std::string_view rest() const { return rest_; }
    /// Empty when there was none.
    const std::string& fault() const { return fault_; }

private:
    std::string_view rest_;
    std::string fault_;
    z_stream stream_{};
    std::string chunk_ = std::string(chunk_bytes, '\0');
    bool has_ended_ = false;
};

/// Unpacks gzip members that follow each other, as bgzip and `cat a.gz b.gz` make them. Gives the
/// number of bytes after the last.
inline std::size_t gunzip(std::string_view packed, const std::string& file, byte_collector& out) {
    while (starts_with(packed, "\x1F\x8B")) {
        inflater member(packed);
        for (std::string_view chunk = member.next(); !chunk.empty(); chunk = member.next()) {
            out.append(chunk);
        }
        if (!member.fault().empty()) {
            throw read_error(file, out.line_before(0), "the gzip data is " + member.fault());
        }
        packed = without_padding(member.rest());
    }
    return packed.size();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
