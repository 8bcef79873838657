#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace cli {

/// Writes a line to standard error.
void tell(std::string_view line);

/// Where a result goes. A regular file is written under another name and replaced by `commit`, so
/// that a failure or an interrupt leaves the old one. A failed write throws.
class output {
public:
    /// An empty path, or "-", is standard output.
    explicit output(const std::string& path);
    output(const output&) = delete;
    output& operator=(const output&) = delete;
    ~output();

    void write(std::string_view text);
    void commit();

    bool is_terminal() const;

private:
    void open_beside(const std::filesystem::path& path);
    void flush();
    [[noreturn]] void fail() const;

    std::string name_ = "standard output";
    int descriptor_ = -1;
    bool owns_descriptor_ = false;
    std::string buffer_;
    std::string temporary_;
    std::filesystem::path destination_;
};

}  // namespace cli
