#include "output/output.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>
#include <system_error>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include "errors.hpp"
#include "output/text_forms.hpp"

namespace cli {
namespace {

/// Whether the path is an entry of /dev/fd or /proc/PID/fd, where /dev/stdout leads.
bool names_descriptor(const std::filesystem::path& path) {
    std::error_code missing;
    const std::filesystem::path folder =
        std::filesystem::canonical(std::filesystem::absolute(path).parent_path(), missing);
    return folder == "/dev/fd" || (folder.filename() == "fd" && *++folder.begin() == "proc");
}

/// Where a chain of symbolic links ends, though nothing may be there yet, or reaches a descriptor.
std::filesystem::path end_of_links(std::filesystem::path path) {
    std::error_code not_a_link;
    while (!names_descriptor(path) && std::filesystem::is_symlink(path, not_a_link)) {
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

bool is_open_on(int descriptor, const struct stat& file) {
    struct stat own {};
    return fstat(descriptor, &own) == 0 && own.st_dev == file.st_dev && own.st_ino == file.st_ino;
}

}  // namespace

void tell(std::string_view line) {
    std::fputs((for_terminal(line) + '\n').c_str(), stderr);
}

output::output(const std::string& path) {
    if (path.empty() || path == "-") {
        descriptor_ = STDOUT_FILENO;
        return;
    }
    name_ = path;
    try {
        open_path(path);
    } catch (const std::system_error& error) {
        fail(error.code().value());
    }
}

output::~output() {
    if (owns_descriptor_) close(descriptor_);
}

void output::open_path(const std::string& path) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) fail(errno);
    const std::filesystem::path end = end_of_links(path);
    const bool is_descriptor = names_descriptor(end);
    if (const int number = std::atoi(end.filename().c_str());
        exists && is_descriptor && is_open_on(number, old)) {
        // Opened again, it would have a position of its own, and the shell would write over us.
        descriptor_ = number;
    } else if (is_descriptor || (exists && !S_ISREG(old.st_mode))) {
        descriptor_ = open(path.c_str(), O_WRONLY | O_APPEND);
        if (descriptor_ < 0) fail(errno);
        owns_descriptor_ = true;
    } else {
        if (exists && access(path.c_str(), W_OK) != 0) fail(errno);
        descriptor_ = staged_.emplace(end).descriptor();
    }
}

void output::write(std::string_view text) {
    constexpr std::size_t buffer_bytes = std::size_t{1} << 16U;
    buffer_ += text;
    if (buffer_.size() >= buffer_bytes) flush();
}

void output::flush() {
    for (std::string_view left = buffer_; !left.empty();) {
        const ssize_t written = ::write(descriptor_, left.data(), left.size());
        if (written >= 0) {
            left.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EPIPE) {
            throw closed_pipe();
        } else if (errno == EAGAIN) {
            pollfd writable{descriptor_, POLLOUT, 0};
            poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            fail(errno);
        }
    }
    buffer_.clear();
}

void output::commit() {
    flush();
    try {
        if (staged_) staged_->commit();
    } catch (const std::system_error& error) {
        fail(error.code().value());
    }
}

bool output::is_terminal() const {
    return isatty(descriptor_) == 1;
}

void output::fail(int cause) const {
    throw std::runtime_error("cannot write " + name_ + ": " +
                             std::generic_category().message(cause));
}

}  // namespace cli
