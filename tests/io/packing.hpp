// Writes archives, with the library that also reads them.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "io/reading.hpp"

#ifdef CYCLERATIO_WITH_LIBARCHIVE

namespace reading {

using file_list = std::vector<std::pair<std::string, std::string>>;

inline std::string packed(const file_list& files, const char* format = "zip",
                          const char* filter = nullptr) {
    std::string bytes(std::size_t{1} << 20U, '\0');
    std::size_t size = 0;
    archive* const out = archive_write_new();
    REQUIRE(archive_write_set_format_by_name(out, format) == ARCHIVE_OK);
    if (filter != nullptr) REQUIRE(archive_write_add_filter_by_name(out, filter) == ARCHIVE_OK);
    archive_write_open_memory(out, bytes.data(), bytes.size(), &size);
    for (const auto& [name, text] : files) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, static_cast<la_int64_t>(text.size()));
        archive_write_header(out, entry);
        archive_write_data(out, text.data(), text.size());
        archive_entry_free(entry);
    }
    archive_write_free(out);
    return bytes.substr(0, size);
}

}  // namespace reading

#endif
