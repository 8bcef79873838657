#pragma once

#include <filesystem>
#include <string>

namespace cli {

/// A result on its way to a regular file. It is written under another name until `commit`, so that
/// a failure or an interrupt leaves the old file. Failures throw std::system_error.
class staged_file {
public:
    /// `destination` need not exist, and is no symbolic link.
    explicit staged_file(std::filesystem::path destination);
    staged_file(const staged_file&) = delete;
    staged_file& operator=(const staged_file&) = delete;
    ~staged_file();

    int descriptor() const { return descriptor_; }

    /// Renames the result over the old file, which is atomic. Where that would lose the file's
    /// owner, hard links or access list, or is not allowed, copies the result into it.
    void commit();

private:
    bool open_in(const std::filesystem::path& folder);
    bool can_pass_for_destination() const;
    void copy_into_destination() const;

    std::filesystem::path destination_;
    std::string temporary_;
    int descriptor_ = -1;
    bool is_beside_ = false;
};

}  // namespace cli
