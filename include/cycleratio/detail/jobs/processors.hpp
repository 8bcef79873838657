// How many processors the process may use. hardware_concurrency also counts those that taskset or
// a container has taken away.
#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>
#include <thread>

#include <boost/config.hpp>

#ifdef __linux__
#include <sched.h>
#endif

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline constexpr unsigned no_quota = std::numeric_limits<unsigned>::max();

#ifdef __linux__
/// Empty if the file cannot be read. <fstream> would be much more for every user to compile.
BOOST_NOINLINE inline std::string text_of(std::string path, const char* rest_of_path = "") {
    std::string text;
    if (std::FILE* const file = std::fopen(path.append(rest_of_path).c_str(), "r")) {
        for (int c = 0; (c = std::fgetc(file)) != EOF;) text += static_cast<char>(c);
        static_cast<void>(std::fclose(file));
    }
    return text;
}

/// Takes the text up to the first `end` from `text`, and that too.
BOOST_NOINLINE inline std::string_view take_until(char end, std::string_view& text) {
    const std::string_view taken = text.substr(0, text.find(end));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

/// The processors that one cgroup's quota of time is worth, rounded up. Version 2 has the quota and
/// its period in one file, and version 1 in two. "max" and -1 stand for no quota.
inline unsigned quota_of_group(const std::string& folder) {
    std::string numbers;
    for (const char* name : {"/cpu.max", "/cpu.cfs_quota_us", "/cpu.cfs_period_us"}) {
        numbers.append(text_of(folder, name)).append(" ");
    }
    char* rest = nullptr;
    const long long allowed = std::strtoll(numbers.c_str(), &rest, 10);
    const long long of_each = std::strtoll(rest, nullptr, 10);
    if (allowed <= 0 || of_each <= 0) return no_quota;
    return static_cast<unsigned>(std::min<long long>((allowed - 1) / of_each + 1, no_quota));
}

/// The least quota of the process's cgroups and their ancestors. In a container only the top of
/// the path may exist, since its own group is mounted there.
inline unsigned cpu_quota(const std::string& own_groups, const std::string& mounts) {
    unsigned least = no_quota;
    const std::string text = text_of(own_groups);
    // A line is "4:cpu,cpuacct:/path" in version 1, and "0::/path" in version 2.
    for (std::string_view rest = text; !rest.empty();) {
        std::string_view path = take_until('\n', rest);
        take_until(':', path);
        std::string_view controllers = take_until(':', path);
        std::string folder = mounts;
        if (!controllers.empty()) folder += "/cpu";
        bool has_cpu = controllers.empty();
        while (!controllers.empty()) has_cpu |= take_until(',', controllers) == "cpu";
        while (has_cpu && !path.empty()) {
            const std::string_view name = take_until('/', path);
            least = std::min(least, quota_of_group(folder.append(name).append("/")));
        }
    }
    return least;
}
#endif

inline unsigned available_threads() {
#if defined(__linux__) && defined(CPU_COUNT)
    // Once, because reading the files takes as long as a whole call on a small graph.
    static const unsigned quota = cpu_quota("/proc/self/cgroup", "/sys/fs/cgroup");
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return std::min(quota, static_cast<unsigned>(CPU_COUNT(&allowed)));
    }
#else
    constexpr unsigned quota = no_quota;
#endif
    return std::clamp(std::thread::hardware_concurrency(), 1U, quota);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
