// What matio needs done for it. It opens files by name only, fills a matrix that is cut off with
// zeros, trusts the dimensions of a matrix whatever the size of its data, unpacks without bound,
// and recurses as deep as cells are nested.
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

#include <matio.h>

#include <cycleratio/io/detail/containers/gzip.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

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

[[noreturn]] inline void fail_as_damaged_matlab(const document& doc) {
    doc.fail(0, "the MATLAB file is cut off or damaged");
}

/// Follows the elements of a version 5 file as its bytes pass. Each has a type and a size, and must
/// lie within the array that holds it. An array starts with its flags, dimensions and name.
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
            const bool is_tag = at_ >= next_tag_;
            const auto size = static_cast<std::size_t>(std::min<std::uint64_t>(
                bytes.size(), is_tag ? tag_bytes - tag_.size() : next_tag_ - at_));
            if (is_tag) tag_ += bytes.substr(0, size);
            if (!is_tag && !arrays_.empty()) arrays_.back().note_data(bytes.substr(0, size));
            bytes.remove_prefix(size);
            at_ += size;
            if (tag_.size() == tag_bytes) read_tag();
        }
    }

    /// The last element need not be padded.
    void end_variable() {
        if (at_ + tag_bytes <= next_tag_ ||
            (!arrays_.empty() && at_ + tag_bytes <= arrays_.front().end)) {
            fail();
        }
        next_tag_ = at_;
        arrays_.clear();
        tag_.clear();
    }

    [[noreturn]] void fail() const { fail_as_damaged_matlab(doc_); }

private:
    struct array {
        void note_data(std::string_view bytes) {
            if (elements == 1 && flags.size() < tag_bytes) flags += bytes.substr(0, tag_bytes);
            if (elements == 2 && dimensions.size() < tag_bytes) {
                dimensions += bytes.substr(0, tag_bytes);
            }
        }

        std::uint64_t end = 0;
        /// How many of its elements have started.
        std::size_t elements = 0;
        bool is_matrix = false;
        std::string flags{};
        std::string dimensions{};
    };

    void read_tag() {
        constexpr std::uint32_t array_type = 14;
        constexpr std::size_t deepest_cells = 64;
        const std::uint32_t type = word(tag_);
        // A small element has its size beside its type, and its data in the tag.
        const bool is_small = type > 0xFFFFU;
        const std::uint64_t size = is_small ? 0 : word(std::string_view(tag_).substr(4));
        tag_.clear();
        while (!arrays_.empty() && arrays_.back().end < at_) arrays_.pop_back();
        if (!arrays_.empty()) {
            if (at_ + size > arrays_.back().end) fail();
            check_size(arrays_.back(), type & 0xFFFFU, is_small ? type >> 16U : size);
        }
        if (at_ + size > doc_.opts().max_input_bytes) {
            doc_.fail(0, exceeds_input_limit(doc_.opts()));
        }
        if (type == array_type) arrays_.push_back({at_ + size});
        if (arrays_.size() > deepest_cells) {
            doc_.fail(
                0, "the nesting exceeds the limit of " + std::to_string(deepest_cells) + " levels");
        }
        next_tag_ = at_ + (type == array_type ? 0 : (size + tag_bytes - 1) / tag_bytes * tag_bytes);
    }

    /// A full matrix has a number for each entry in its fourth element. A sparse one has in its
    /// fifth the start of each column, and the end of the last.
    void check_size(array& holder, std::uint32_t type, std::uint64_t size) const {
        if (++holder.elements == 2) holder.is_matrix = size == tag_bytes;
        if (holder.elements < 4 || !holder.is_matrix || holder.flags.size() < tag_bytes) return;
        const std::uint32_t kind = word(holder.flags) & 0xFFU;
        const bool is_sparse = kind == MAT_C_SPARSE;
        if (kind < MAT_C_SPARSE || kind > MAT_C_UINT64 || holder.elements != (is_sparse ? 5 : 4)) {
            return;
        }
        if (holder.dimensions.size() < tag_bytes || type > MAT_T_UINT64) fail();
        const std::uint64_t rows = word(holder.dimensions);
        const std::uint64_t columns = word(std::string_view(holder.dimensions).substr(4));
        const std::size_t number_size = Mat_SizeOf(static_cast<matio_types>(type));
        if (number_size > 0 && size / number_size == (is_sparse ? columns + 1 : rows * columns)) {
            return;
        }
        doc_.fail(0,
                  "the MATLAB file is damaged: the data of a matrix do not fit its dimensions; if "
                  "Octave has saved a sparse logical matrix A, save double(A) instead");
    }

    const document& doc_;
    bool is_big_endian_;
    std::uint64_t at_ = 0;
    std::uint64_t next_tag_ = 0;
    std::string tag_;
    /// Those that are open, from the outermost.
    std::vector<array> arrays_;
};

/// A version 7.3 file is HDF5, whose superblock gives the size of the file.
inline void check_hdf5_size(const document& doc) {
    constexpr std::size_t superblock_at = 512;
    constexpr std::size_t address_bytes = 8;
    const std::string_view block = doc.text().substr(std::min(superblock_at, doc.text().size()));
    if (block.size() < 64 || !starts_with(block, "\x89HDF")) fail_as_damaged_matlab(doc);
    const int version = static_cast<unsigned char>(block[8]);
    if (block[version < 2 ? 13 : 9] != address_bytes) return;
    const std::size_t end_address_at = version == 0 ? 40 : (version == 1 ? 44 : 28);
    std::uint64_t size = 0;
    for (std::size_t i = address_bytes; i-- > 0;) {
        size = size << 8U | static_cast<unsigned char>(block[end_address_at + i]);
    }
    if (size > doc.text().size()) fail_as_damaged_matlab(doc);
}

/// In a version 7.3 file, matio ends the list of variables at the first that it cannot read, and
/// says so only in its log. Taking over the log also keeps HDF5 from writing to standard error.
inline thread_local bool has_matio_failed = false;

inline void watch_matio_log() {
    Mat_LogInitFunc("cycleratio", [](int /*level*/, char* /*text*/) { has_matio_failed = true; });
    has_matio_failed = false;
}

inline void check_matlab_elements(document& doc) {
    constexpr std::size_t header_bytes = 128;
    constexpr std::uint32_t compressed_type = 15;
    std::string_view rest = doc.text();
    if (starts_with(rest, "MATLAB 7.3")) check_hdf5_size(doc);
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

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
