#include "output/output.hpp"

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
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

std::atomic<const char*> unfinished_file{nullptr};

extern "C" void remove_unfinished_file(int signal) {
    // NOLINTNEXTLINE(bugprone-signal-handler): a lock-free load is safe here.
    if (const char* const path = unfinished_file.load()) unlink(path);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void remove_on_interrupt(const char* path) {
    unfinished_file = path;
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        // Under nohup a signal is ignored, and must stay so.
        if (std::signal(signal, remove_unfinished_file) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

/// Where a chain of symbolic links ends, though nothing may be there yet.
std::filesystem::path end_of_links(std::filesystem::path path) {
    std::error_code not_a_link;
    while (std::filesystem::is_symlink(path, not_a_link)) {
        path = path.parent_path() / std::filesystem::read_symlink(path);
    }
    return path;
}

/// The file behind /dev/stdout is the shell's, and may hold what other commands wrote.
bool names_open_descriptor(const std::string& path) {
    return path.rfind("/dev/std", 0) == 0 || path.rfind("/dev/fd/", 0) == 0 ||
           path.rfind("/proc/self/fd/", 0) == 0;
}

mode_t new_file_mode() {
    const mode_t mask = umask(0);
    umask(mask);
    return static_cast<mode_t>(0666U & ~mask);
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
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) fail();
    if (exists && (!S_ISREG(old.st_mode) || names_open_descriptor(path))) {
        descriptor_ = open(path.c_str(), O_WRONLY | O_APPEND);
        if (descriptor_ < 0) fail();
    } else {
        open_beside(end_of_links(path));
        // Some file systems have no modes, and the result is still wanted there.
        fchmod(descriptor_, exists ? old.st_mode & 0777U : new_file_mode());
    }
    owns_descriptor_ = true;
}

output::~output() {
    if (owns_descriptor_) close(descriptor_);
    if (temporary_.empty()) return;
    unlink(temporary_.c_str());
    unfinished_file = nullptr;
}

void output::open_beside(const std::filesystem::path& path) {
    destination_ = path;
    temporary_ = (path.parent_path() / ".cycleratio-XXXXXX").string();
    remove_on_interrupt(temporary_.c_str());
    descriptor_ = mkstemp(temporary_.data());
    if (descriptor_ >= 0) return;
    unfinished_file = nullptr;
    fail();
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
            fail();
        }
    }
    buffer_.clear();
}

void output::commit() {
    flush();
    if (temporary_.empty()) return;
    // Some file systems report a full disk only now.
    if (fsync(descriptor_) != 0 && errno != EINVAL) fail();
    owns_descriptor_ = false;
    if (close(descriptor_) != 0 || std::rename(temporary_.c_str(), destination_.c_str()) != 0) {
        fail();
    }
    unfinished_file = nullptr;
    temporary_.clear();
}

bool output::is_terminal() const {
    return isatty(descriptor_) == 1;
}

void output::fail() const {
    const std::string cause = std::generic_category().message(errno);
    throw std::runtime_error("cannot write " + name_ + ": " + cause);
}

}  // namespace cli
