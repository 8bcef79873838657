// Brings bytes into memory. Binary and oversized input is refused as it arrives.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <istream>
#include <limits>
#include <new>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/errors.hpp>
#include <cycleratio/io/detail/containers/signatures.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/text/document.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

class byte_collector {
public:
    /// Past `most_kept` bytes it only counts, and checks the limits.
    byte_collector(const std::string& file, const read_options& opts,
                   std::uint64_t most_kept = std::numeric_limits<std::uint64_t>::max())
        : file_(file), opts_(opts), most_kept_(most_kept) {}

    /// Takes the memory at once. The little extra lets the text be decoded in place.
    void expect(std::uint64_t size) {
        admit(size);
        if (size <= most_kept_) last_.reserve(static_cast<std::size_t>(size + size / 16));
    }

    void append(std::string_view chunk) {
        if (opts_.progress && !opts_.progress(0)) throw cancelled();
        size_ += chunk.size();
        admit(size_);
        if (has_all() || !is_judged_) keep(chunk);
        if (is_judged_) {
            require_short_lines(chunk);
        } else if (size_ >= chunk_bytes) {
            judge_head();
        }
    }

    bool has_all() const { return size_ <= most_kept_; }
    std::uint64_t size() const { return size_; }

    /// The line on which the last `count` bytes start; 0 where the text is not at hand to tell.
    std::size_t line_before(std::size_t count) const {
        return blocks_.empty() && has_all() ? line_at(last_, last_.size() - count) : 0;
    }

    std::string finish() {
        if (!is_judged_) judge_head();
        if (blocks_.empty()) return std::move(last_);
        blocks_.push_back(std::move(last_));
        std::string all;
        all.reserve(static_cast<std::size_t>(size_ + size_ / 16));
        for (std::string& block : blocks_) {
            all += block;
            std::string().swap(block);
        }
        return all;
    }

private:
    void admit(std::uint64_t size) const {
        if (size > opts_.max_input_bytes) throw read_error(file_, 0, exceeds_input_limit(opts_));
        if (size > last_.max_size() / 2 && size <= most_kept_) throw std::bad_alloc();
    }

    /// A large string is not grown, as that would hold it twice.
    void keep(std::string_view chunk) {
        constexpr std::size_t block_bytes = std::size_t{32} << 20U;
        if (last_.size() >= block_bytes / 8 && last_.size() + chunk.size() > last_.capacity()) {
            blocks_.push_back(std::exchange(last_, {}));
            last_.reserve(block_bytes);
        }
        last_ += chunk;
    }

    void judge_head() {
        is_judged_ = true;
        is_text_ = packing_of(last_, file_).empty();
        if (!is_text_) return;
        require_text(std::string_view(last_).substr(0, chunk_bytes), file_);
        require_short_lines(last_);
    }

    /// Jumps from line end to line end in strides of the limit, so that few bytes are looked at.
    void require_short_lines(std::string_view chunk) {
        while (is_text_ && !chunk.empty()) {
            const std::uint64_t room = opts_.max_line_bytes - line_size_;
            const std::string_view stride =
                room < chunk.size() ? chunk.substr(0, static_cast<std::size_t>(room) + 1) : chunk;
            const bool has_end = contains(stride, '\n') || contains(stride, '\r');
            if (!has_end && stride.size() > room) {
                throw read_error(file_,
                                 size_ - line_size_ <= chunk.size() ? 1 : line_before(chunk.size()),
                                 exceeds_line_limit(opts_));
            }
            line_size_ = has_end ? stride.size() - stride.find_last_of("\r\n") - 1
                                 : line_size_ + stride.size();
            chunk.remove_prefix(stride.size());
        }
    }

    const std::string& file_;
    const read_options& opts_;
    std::uint64_t most_kept_;
    std::vector<std::string> blocks_;
    std::string last_;
    std::uint64_t size_ = 0;
    std::uint64_t line_size_ = 0;
    bool is_judged_ = false;
    bool is_text_ = true;
};

/// All that `pour(collector)` unpacks from `packed_size` bytes. What swells far more than text does
/// is measured before it is kept, so that input past the limit is refused without taking memory.
inline std::string unpack(const std::string& file, const read_options& opts,
                          std::uint64_t packed_size,
                          const std::function<void(byte_collector&)>& pour) {
    std::uint64_t size = 0;
    {
        byte_collector trial(file, opts, std::max(std::uint64_t{32} << 20U, 16 * packed_size));
        pour(trial);
        if (trial.has_all()) return trial.finish();
        size = trial.size();
    }
    byte_collector collector(file, opts);
    collector.expect(size);
    pour(collector);
    return collector.finish();
}

inline std::string load_bytes(std::istream& in, const std::string& file, const read_options& opts) {
    if (!in) throw read_error(file, 0, "the stream is not open, or has already failed");
    byte_collector collector(file, opts);
    std::string chunk(chunk_bytes, '\0');
    // Only the last chunk is short; asking again would make a terminal wait for a second end.
    for (std::size_t size = chunk_bytes; size == chunk_bytes;) {
        // The buffer is read directly, since reaching the end would throw from a stream with
        // exceptions turned on.
        try {
            size = static_cast<std::size_t>(in.rdbuf()->sgetn(chunk.data(), chunk_bytes));
        } catch (const std::ios_base::failure& failure) {
            throw read_error(file, 0, "cannot be read: " + failure.code().message());
        }
        collector.append({chunk.data(), size});
        if (collector.size() == chunk_bytes && size > 0) {
            collector.expect(chunk_bytes + static_cast<std::uint64_t>(std::max<std::streamsize>(
                                               in.rdbuf()->in_avail(), 0)));
        }
    }
    return collector.finish();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
