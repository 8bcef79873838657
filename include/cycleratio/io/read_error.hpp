#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <stdexcept>
#include <string>

namespace cycleratio::io {

namespace detail {

inline std::string located(const std::string& file, std::size_t line, const std::string& text) {
    return file + (line == 0 ? "" : ", line " + std::to_string(line)) + ": " + text;
}

}  // namespace detail

/// Input that is missing, damaged, ambiguous or past a limit. `what()` is "FILE, line N: CAUSE".
class read_error : public std::runtime_error {
public:
    read_error(const std::string& file, std::size_t line, const std::string& cause)
        : std::runtime_error(detail::located(file, line, cause)), line_(line) {}

    /// Counts from 1, and is 0 when the cause lies in no one line.
    std::size_t line() const noexcept { return line_; }

private:
    std::size_t line_;
};

}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
