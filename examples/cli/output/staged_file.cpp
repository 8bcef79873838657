#include "output/staged_file.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace cli {
namespace {

constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP};

std::atomic<const char*> unfinished_file{nullptr};

extern "C" void remove_unfinished_file(int signal) {
    // NOLINTNEXTLINE(bugprone-signal-handler): a lock-free load is safe here.
    if (const char* const path = unfinished_file.load()) unlink(path);
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void remove_on_interrupt(const char* path) {
    unfinished_file = path;
    for (const int signal : interrupts) {
        // Under nohup a signal is ignored, and must stay so.
        if (std::signal(signal, remove_unfinished_file) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

/// SIG_BLOCK makes interrupts wait, until SIG_UNBLOCK.
void mask_interrupts(int how) {
    sigset_t set;
    sigemptyset(&set);
    for (const int signal : interrupts) sigaddset(&set, signal);
    pthread_sigmask(how, &set, nullptr);
}

[[noreturn]] void throw_cause(int cause = errno) {
    throw std::system_error(cause, std::generic_category());
}

mode_t new_file_mode() {
    const mode_t mask = umask(0);
    umask(mask);
    return static_cast<mode_t>(0666U & ~mask);
}

/// Access lists are among these.
bool has_extended_attributes([[maybe_unused]] const std::filesystem::path& path) {
#ifdef __linux__
    return listxattr(path.c_str(), nullptr, 0) > 0;
#else
    return false;
#endif
}

/// Some file systems report a full disk only now.
bool reaches_disk(int file) {
    return fsync(file) == 0 || errno == EINVAL;
}

/// Copies the bytes from `first` up to `last` to the same place in another file.
bool copy_bytes(int from, int to, off_t first, off_t last) {
    std::array<char, 1U << 16U> chunk{};
    while (first < last) {
        const auto wanted = static_cast<std::size_t>(std::min<off_t>(last - first, chunk.size()));
        const ssize_t got = pread(from, chunk.data(), wanted, first);
        if (got == 0) errno = EIO;
        if (got <= 0) return false;
        const ssize_t written = pwrite(to, chunk.data(), static_cast<std::size_t>(got), first);
        if (written < 0) return false;
        first += written;
    }
    return reaches_disk(to);
}

/// The part past the old end goes first: if the disk is full, cutting it off restores the old file.
/// Returns 0, or the cause of the failure.
int overwrite(int from, int to) {
    const off_t new_size = lseek(from, 0, SEEK_END);
    const off_t old_size = lseek(to, 0, SEEK_END);
    if (new_size < 0 || old_size < 0) return errno;
    if (!copy_bytes(from, to, old_size, new_size)) {
        const int cause = errno;
        return ftruncate(to, old_size) == 0 ? cause : errno;
    }
    const bool is_done =
        copy_bytes(from, to, 0, std::min(old_size, new_size)) && ftruncate(to, new_size) == 0;
    return is_done ? 0 : errno;
}

}  // namespace

staged_file::staged_file(std::filesystem::path destination) : destination_(std::move(destination)) {
    is_beside_ = open_in(destination_.parent_path());
    if (is_beside_) return;
    // A file may be writable in a folder that is not.
    const int cause = errno;
    if (access(destination_.c_str(), W_OK) != 0) throw_cause(cause);
    if (!open_in(std::filesystem::temp_directory_path())) throw_cause();
}

staged_file::~staged_file() {
    close(descriptor_);
    if (unfinished_file.load() != nullptr) unlink(temporary_.c_str());
    unfinished_file = nullptr;
}

bool staged_file::open_in(const std::filesystem::path& folder) {
    temporary_ = (folder / ".cycleratio-XXXXXX").string();
    remove_on_interrupt(temporary_.c_str());
    descriptor_ = mkstemp(temporary_.data());
    if (descriptor_ < 0) unfinished_file = nullptr;
    return descriptor_ >= 0;
}

void staged_file::commit() {
    if (is_beside_ && can_pass_for_destination()) {
        if (!reaches_disk(descriptor_)) throw_cause();
        if (std::rename(temporary_.c_str(), destination_.c_str()) == 0) {
            unfinished_file = nullptr;
            return;
        }
        // A file that is mounted into a container cannot be renamed over.
        if (errno != EBUSY) throw_cause();
    }
    copy_into_destination();
}

/// Gives the result the old file's owner and mode, and tells whether that is all there is to keep.
bool staged_file::can_pass_for_destination() const {
    struct stat old {};
    const bool exists = stat(destination_.c_str(), &old) == 0;
    if (exists && (old.st_nlink > 1 || has_extended_attributes(destination_) ||
                   fchown(descriptor_, old.st_uid, old.st_gid) != 0)) {
        return false;
    }
    // Some file systems have no modes, and the result is still wanted there.
    fchmod(descriptor_, exists ? old.st_mode & 0777U : new_file_mode());
    return true;
}

void staged_file::copy_into_destination() const {
    const int old = open(destination_.c_str(), O_WRONLY);
    if (old < 0) throw_cause();
    mask_interrupts(SIG_BLOCK);
    const int cause = overwrite(descriptor_, old);
    mask_interrupts(SIG_UNBLOCK);
    close(old);
    if (cause != 0) throw_cause(cause);
}

}  // namespace cli
