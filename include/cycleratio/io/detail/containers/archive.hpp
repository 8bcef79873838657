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
#include <cycleratio/io/detail/text/utf8.hpp>

namespace cycleratio::io::detail {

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
        // Not "all", which would take plain text for an archive, and run other programs.
        for (const auto support :
             {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
              archive_read_support_filter_xz, archive_read_support_filter_zstd,
              archive_read_support_format_zip, archive_read_support_format_tar,
              archive_read_support_format_7zip, archive_read_support_format_rar,
              archive_read_support_format_rar5}) {
            support(archive_.get());
        }
        const std::string_view packing = packing_of(packed, file);
        if (is_one_of(packing, "bzip2 xz zstd")) archive_read_support_format_raw(archive_.get());
        check(archive_read_open_memory(archive_.get(), packed.data(), packed.size()));
    }

    /// Passes over folders and links.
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
        name_ = printable(name == nullptr ? "unnamed" : name);
        if (starts_with(name_, "./")) name_.erase(0, 2);
        return true;
    }

    const std::string& name() const { return name_; }
    std::uint64_t declared_size() const {
        return static_cast<std::uint64_t>(std::max<la_int64_t>(archive_entry_size(entry_), 0));
    }
    int format() const { return archive_format(archive_.get()) & ARCHIVE_FORMAT_BASE_MASK; }

    void pour(byte_collector& out) {
        if (archive_entry_is_encrypted(entry_) != 0) {
            throw read_error(file_, 0, "the archive is encrypted; unpack it first");
        }
        out.expect(declared_size());
        std::string chunk(chunk_bytes, '\0');
        while (const la_ssize_t size =
                   archive_read_data(archive_.get(), chunk.data(), chunk.size())) {
            if (size < 0) check(ARCHIVE_FATAL);
            out.append({chunk.data(), static_cast<std::size_t>(size)});
        }
    }

private:
    void check(int status) const {
        if (status == ARCHIVE_OK) return;
        const char* const cause = archive_error_string(archive_.get());
        throw read_error(file_, 0,
                         "cannot be unpacked, and may be cut off or damaged: " +
                             printable(cause == nullptr ? "unknown cause" : cause));
    }

    const std::string& file_;
    std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
    archive_entry* entry_ = nullptr;
    std::string name_;
};

class archive_files {
public:
    archive_files(std::string_view packed, const std::string& file, const read_options& opts)
        : packed_(packed), file_(file), opts_(opts) {
        constexpr std::size_t most_files = 1'000'000;
        std::uint64_t total = 0;
        for (archive_walker walker(packed, file); walker.next();) {
            if (opts.progress && !opts.progress(0)) throw cancelled();
            names_.push_back(walker.name());
            format_ = walker.format();
            // But in a zip, to pass over a file is to unpack it.
            total += format_ == ARCHIVE_FORMAT_ZIP ? 0 : walker.declared_size();
            if (total > opts.max_input_bytes) throw read_error(file, 0, past_input_limit(opts));
            if (names_.size() > most_files) {
                throw read_error(
                    file, 0, "the archive has more than " + std::to_string(most_files) + " files");
            }
            if (is_one_stream() || walker.name() == opts.member) break;
        }
    }

    const std::vector<std::string>& names() const { return names_; }
    bool is_one_stream() const { return format_ == ARCHIVE_FORMAT_RAW; }
    bool is_tar() const { return format_ == ARCHIVE_FORMAT_TAR; }

    /// `nowhere` when there is no such file.
    std::size_t find(std::string_view name) const {
        const auto found = std::find(names_.begin(), names_.end(), name);
        return found == names_.end() ? nowhere : static_cast<std::size_t>(found - names_.begin());
    }

    /// `shown_as` is the file's name for messages.
    std::string bytes_of(std::size_t place, const std::string& shown_as) const {
        return unpack(shown_as, opts_, packed_.size(), [&](byte_collector& out) {
            archive_walker walker(packed_, file_);
            for (std::size_t i = 0; i <= place; ++i) {
                if (!walker.next()) throw read_error(file_, 0, "the archive is damaged");
            }
            walker.pour(out);
        });
    }

private:
    std::string_view packed_;
    const std::string& file_;
    const read_options& opts_;
    std::vector<std::string> names_;
    int format_ = 0;
};

}  // namespace cycleratio::io::detail

#endif
