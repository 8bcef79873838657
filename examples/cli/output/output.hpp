#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "output/staged_file.hpp"

namespace cli {

/// Writes a line to standard error.
void tell(std::string_view line);

/// Where a result goes. A regular file changes only at `commit`; a device, a pipe or an open
/// descriptor such as /dev/stdout is written as it comes. A failed write throws.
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
    void open_path(const std::string& path);
    void flush();
    [[noreturn]] void fail(int cause) const;

    std::string name_ = "standard output";
    int descriptor_ = -1;
    bool owns_descriptor_ = false;
    std::string buffer_;
    std::optional<staged_file> staged_;
};

}  // namespace cli
