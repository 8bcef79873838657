// zip, tar, 7z and RAR archives and bzip2, xz and zstd streams, through libarchive, all in memory.
#pragma once

#ifdef CYCLERATIO_WITH_LIBARCHIVE

#include <algorithm>
#include <clocale>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <vector>

#include <archive.h>
#include <archive_entry.h>

#include <cycleratio/io/detail/containers/bytes.hpp>
#include <cycleratio/io/detail/containers/members.hpp>
#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// libarchive gives no name that the locale cannot spell, so this thread's is UTF-8 for a while.
class utf8_locale {
#ifdef LC_CTYPE_MASK
public:
    utf8_locale() = default;
    utf8_locale(const utf8_locale&) = delete;
    utf8_locale& operator=(const utf8_locale&) = delete;
    ~utf8_locale() {
        uselocale(old_);
        if (own_ != locale_t{}) freelocale(own_);
    }

private:
    locale_t own_ = newlocale(LC_CTYPE_MASK, "C.UTF-8", locale_t{});
    locale_t old_ = uselocale(own_);
#endif
};

/// One pass over an archive's files. A compressed stream is an archive of one file.
class archive_walker {
public:
    archive_walker(std::string_view packed, const std::string& file) : file_(file) {
        if (!archive_) throw std::bad_alloc();
        // One layer at a time: libarchive does not verify the checksum of gzip, nor one that
        // follows the end of a tar. And "all" would take text for an archive, and run programs.
        archive* const reader = archive_.get();
        const std::string_view packing = packing_of(packed, file);
        if (packing == "bzip2") archive_read_support_filter_bzip2(reader);
        if (packing == "xz") archive_read_support_filter_xz(reader);
        if (packing == "zstd") archive_read_support_filter_zstd(reader);
        if (is_compression(packing)) archive_read_support_format_raw(reader);
        if (packing == "zip") archive_read_support_format_zip(reader);
        if (packing == "tar") archive_read_support_format_tar(reader);
        if (packing == "7z") archive_read_support_format_7zip(reader);
        if (packing == "rar") archive_read_support_format_rar(reader);
        if (packing == "rar") archive_read_support_format_rar5(reader);
        check(archive_read_open_memory(reader, packed.data(), packed.size()));
        if (is_compression(packing) && archive_filter_count(reader) < 2) check(ARCHIVE_FATAL);
    }

    /// Skips folders and links.
    bool next() {
        [[maybe_unused]] const utf8_locale locale;
        do {
            const int status = archive_read_next_header(archive_.get(), &entry_);
            if (status == ARCHIVE_EOF) return false;
            if (status != ARCHIVE_WARN) check(status);
        } while (archive_entry_filetype(entry_) != AE_IFREG ||
                 archive_entry_hardlink(entry_) != nullptr);
        const char* name = archive_entry_pathname_utf8(entry_);
        if (name == nullptr) name = archive_entry_pathname(entry_);
        name_ = name == nullptr ? "unnamed" : name;
        if (starts_with(name_, "./")) name_.erase(0, 2);
        return true;
    }

    /// As it is stored, which need not be UTF-8.
    const std::string& name() const { return name_; }
    std::uint64_t declared_size() const {
        return static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry_), 0));
    }
    /// How many bytes of the input have been used.
    std::size_t used_bytes() const {
        return static_cast<std::size_t>(archive_filter_bytes(archive_.get(), -1));
    }

    template <class Visit>
    void for_each_chunk(Visit visit) {
        if (archive_entry_is_encrypted(entry_) != 0) {
            throw read_error(file_, 0, "the archive is encrypted; unpack it first");
        }
        std::string chunk(chunk_bytes, '\0');
        while (const la_ssize_t size =
                   archive_read_data(archive_.get(), chunk.data(), chunk.size())) {
            if (size < 0) check(ARCHIVE_FATAL);
            visit(std::string_view(chunk.data(), static_cast<std::size_t>(size)));
        }
    }

    void pour(byte_collector& out) {
        out.expect(declared_size());
        for_each_chunk([&](std::string_view chunk) { out.append(chunk); });
    }

private:
    void check(int status) const {
        if (status == ARCHIVE_OK) return;
        const char* const message = archive_error_string(archive_.get());
        const std::string cause = printable(message == nullptr ? "unknown cause" : message);
        if (starts_with(cause, "Unsupported ZIP compression method")) {
            const bool is_deflate64 = cause.find("deflation-64") != nowhere;
            throw read_error(file_, 0,
                             "the zip archive is compressed with " +
                                 (is_deflate64 ? "Deflate64" : "a method " + cause.substr(35)) +
                                 ", which is not read; unpack it first");
        }
        throw read_error(file_, 0,
                         "the file cannot be unpacked, and may be cut off or damaged: " + cause);
    }

    const std::string& file_;
    std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
    archive_entry* entry_ = nullptr;
    std::string name_;
};

/// Undoes bzip2, xz or zstd. Gives the number of bytes after the compressed data.
inline std::size_t decompress(std::string_view packed, const std::string& file,
                              byte_collector& out) {
    archive_walker stream(packed, file);
    if (stream.next()) stream.pour(out);
    return without_padding(packed.substr(std::min(stream.used_bytes(), packed.size()))).size();
}

/// Windows stores a name in the code page of its language, and does not say which. So the name is
/// decoded only if that gives the name that the user has asked for.
inline std::string member_name(const std::string& stored, const std::string& wanted) {
    if (wanted.empty() || utf8_survey(stored).invalid == 0) return printable(stored);
    for (const char* page : {"GBK", "CP932", "CP949", "CP950", "CP866", "CP850", "CP852"}) {
        std::string name = stored;
        converter from(page);
        if (from.is_known() && from.convert(name) && !members_called({name}, wanted).empty()) {
            return printable(name);
        }
    }
    return printable(stored);
}

/// Of the files with one name only the last counts, as when the archive is unpacked.
class archive_files {
public:
    archive_files(std::string_view packed, const std::string& file, const read_options& opts)
        : packed_(packed), file_(file), opts_(opts) {
        constexpr std::size_t most_files = 1'000'000;
        const bool is_solid = !is_one_of(packing_of(packed, file), "zip tar");
        std::uint64_t total = 0;
        std::size_t entry = 0;
        for (archive_walker walker(packed, file); walker.next(); ++entry) {
            if (opts.progress && !opts.progress(0)) throw cancelled();
            const vertex_id place = names_.add(member_name(walker.name(), opts.member));
            entries_.resize(names_.size());
            entries_[place] = entry;
            // In a solid archive, skipping a file means unpacking it.
            total += is_solid ? walker.declared_size() : 0;
            if (total > opts.max_input_bytes) throw read_error(file, 0, exceeds_input_limit(opts));
            if (entry == most_files) {
                throw read_error(
                    file, 0, "the archive has more than " + std::to_string(most_files) + " files");
            }
            if (is_solid && walker.name() == opts.member) break;
        }
    }

    const std::vector<std::string>& names() const { return names_.names(); }

    /// `shown_as` is the file's name for messages.
    std::string bytes_of(std::size_t place, const std::string& shown_as) const {
        return unpack(shown_as, opts_, packed_.size(),
                      [&](byte_collector& out) { walker_at(place).pour(out); });
    }

    /// Hands over a file without keeping it.
    template <class Visit>
    void for_each_chunk(std::size_t place, Visit visit) const {
        std::uint64_t size = 0;
        walker_at(place).for_each_chunk([&](std::string_view chunk) {
            if (opts_.progress && !opts_.progress(0)) throw cancelled();
            size += chunk.size();
            if (size > opts_.max_input_bytes) {
                throw read_error(file_, 0, exceeds_input_limit(opts_));
            }
            visit(chunk);
        });
    }

private:
    archive_walker walker_at(std::size_t place) const {
        archive_walker walker(packed_, file_);
        for (std::size_t i = 0; i <= entries_[place]; ++i) {
            if (!walker.next()) throw read_error(file_, 0, "the archive is damaged");
        }
        return walker;
    }

    std::string_view packed_;
    const std::string& file_;
    const read_options& opts_;
    name_table names_;
    /// For each name, the number of its last entry in the archive.
    std::vector<std::size_t> entries_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#endif
