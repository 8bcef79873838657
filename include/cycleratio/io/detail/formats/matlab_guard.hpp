// What matio needs done for it. It opens files by name only, fills a matrix that is cut off with
// zeros, unpacks without bound, and recurses as deep as cells are nested.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

#include <cycleratio/io/detail/containers/gzip.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>

namespace cycleratio::io::detail {

/// A name under which a document's bytes can be opened, though they are on no disk.
class memory_file {
public:
    explicit memory_file(const document& doc) {
#ifdef MFD_CLOEXEC
        descriptor_ = memfd_create("cycleratio", MFD_CLOEXEC);
        std::string_view rest = doc.text();
        for (ssize_t size = 0;
             !rest.empty() && (size = write(descriptor_, rest.data(), rest.size())) > 0;) {
            rest.remove_prefix(static_cast<std::size_t>(size));
        }
        if (rest.empty()) return;
        close(descriptor_);
#endif
        doc.fail(
            0, "here a MATLAB file can be read only as a file of its own; unpack or save it first");
    }
    memory_file(const memory_file&) = delete;
    memory_file& operator=(const memory_file&) = delete;
#ifdef MFD_CLOEXEC
    ~memory_file() {
        close(descriptor_);
    }
#endif

    std::string path() const {
        return "/proc/self/fd/" + std::to_string(descriptor_);
    }

private:
    int descriptor_ = -1;
};

/// Follows the elements of a version 5 file as its bytes pass. Each has a type and a size, and must
/// lie within the array that holds it.
class matlab_elements {
public:
    static constexpr std::size_t tag_bytes = 8;

    matlab_elements(const document& doc, bool is_big_endian)
        : doc_(doc), is_big_endian_(is_big_endian) {}

    std::uint32_t word(std::string_view bytes) const {
        std::uint32_t value = 0;
        for (std::size_t i = 0; i < 4; ++i) {
            value = value << 8U | static_cast<unsigned char>(bytes[is_big_endian_ ? i : 3 - i]);
        }
        return value;
    }

    void pass(std::string_view bytes) {
        while (!bytes.empty()) {
            const auto size = static_cast<std::size_t>(std::min<std::uint64_t>(
                bytes.size(), at_ < next_tag_ ? next_tag_ - at_ : tag_bytes - tag_.size()));
            if (at_ >= next_tag_) tag_ += bytes.substr(0, size);
            bytes.remove_prefix(size);
            at_ += size;
            if (tag_.size() == tag_bytes) read_tag();
        }
    }

    /// The last element need not be padded.
    void end_variable() {
        if (at_ + tag_bytes <= next_tag_ ||
            (!array_ends_.empty() && at_ + tag_bytes <= array_ends_.front())) {
            fail();
        }
        next_tag_ = at_;
        array_ends_.clear();
        tag_.clear();
    }

    [[noreturn]] void fail() const { doc_.fail(0, "the MATLAB file is cut off or damaged"); }

private:
    void read_tag() {
        constexpr std::uint32_t array_type = 14;
        constexpr std::size_t deepest_cells = 64;
        const std::uint32_t type = word(tag_);
        // A small element has its size beside its type, and its data in the tag.
        const std::uint64_t size = type > 0xFFFFU ? 0 : word(std::string_view(tag_).substr(4));
        tag_.clear();
        while (!array_ends_.empty() && array_ends_.back() < at_) array_ends_.pop_back();
        if (!array_ends_.empty() && at_ + size > array_ends_.back()) fail();
        if (at_ + size > doc_.opts().max_input_bytes) doc_.fail(0, past_input_limit(doc_.opts()));
        if (type == array_type) array_ends_.push_back(at_ + size);
        if (array_ends_.size() > deepest_cells) {
            doc_.fail(
                0, "the nesting is past the limit of " + std::to_string(deepest_cells) + " levels");
        }
        next_tag_ = at_ + (type == array_type ? 0 : (size + tag_bytes - 1) / tag_bytes * tag_bytes);
    }

    const document& doc_;
    bool is_big_endian_;
    std::uint64_t at_ = 0;
    std::uint64_t next_tag_ = 0;
    std::string tag_;
    std::vector<std::uint64_t> array_ends_;
};

inline void check_matlab_elements(document& doc) {
    constexpr std::size_t header_bytes = 128;
    constexpr std::uint32_t compressed_type = 15;
    std::string_view rest = doc.text();
    if (!starts_with(rest, "MATLAB 5.0")) return;
    matlab_elements elements(doc, rest.size() >= header_bytes && rest[header_bytes - 2] == 'M');
    if (rest.size() < header_bytes) elements.fail();
    for (rest.remove_prefix(header_bytes); rest.size() >= matlab_elements::tag_bytes;) {
        const std::uint32_t size = elements.word(rest.substr(4));
        if (size > rest.size() - matlab_elements::tag_bytes) elements.fail();
        const std::string_view element = rest.substr(0, matlab_elements::tag_bytes + size);
        if (elements.word(rest) == compressed_type) {
            inflater packed(element.substr(matlab_elements::tag_bytes));
            for (std::string_view chunk = packed.next(); !chunk.empty(); chunk = packed.next()) {
                doc.report(0);
                elements.pass(chunk);
            }
            if (!packed.fault().empty()) elements.fail();
        } else {
            elements.pass(element);
        }
        elements.end_variable();
        rest.remove_prefix(element.size());
    }
}

}  // namespace cycleratio::io::detail
