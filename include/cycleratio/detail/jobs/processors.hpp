// How many processors the process may use. hardware_concurrency also counts those that taskset or
// a container has taken away.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <limits>
#include <string>
#include <thread>

#ifdef __linux__
#include <sched.h>
#endif

namespace cycleratio::detail {

inline constexpr unsigned no_quota = std::numeric_limits<unsigned>::max();

/// The processors that one cgroup's share of time is worth, rounded up. Version 2 has the quota and
/// its period in one file, and version 1 in two. "max" and -1 stand for no quota.
inline unsigned quota_of_group(const std::string& folder) {
    std::string quota;
    std::string period;
    if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
        std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
        std::ifstream(folder + "/cpu.cfs_period_us") >> period;
    }
    const long long allowed = std::strtoll(quota.c_str(), nullptr, 10);
    const long long of_each = std::strtoll(period.c_str(), nullptr, 10);
    if (allowed <= 0 || of_each <= 0) return no_quota;
    return static_cast<unsigned>(std::min<long long>((allowed - 1) / of_each + 1, no_quota));
}

/// The least quota of the process's cgroups and their ancestors. In a container only the top of
/// the path may exist, since its own group is mounted there.
inline unsigned cpu_quota(const std::string& own_groups, const std::string& mounts) {
    unsigned least = no_quota;
    std::ifstream lines(own_groups);
    // A line is "4:cpu,cpuacct:/path" in version 1, and "0::/path" in version 2.
    for (std::string id, controllers, path; std::getline(lines, id, ':') &&
                                            std::getline(lines, controllers, ':') &&
                                            std::getline(lines, path);) {
        const bool has_cpu = ("," + controllers + ",").find(",cpu,") != std::string::npos;
        if (!has_cpu && !controllers.empty()) continue;
        const std::string mount = has_cpu ? mounts + "/cpu" : mounts;
        for (path += '/'; path.rfind('/') != std::string::npos;) {
            path.erase(path.rfind('/'));
            least = std::min(least, quota_of_group(mount + path));
        }
    }
    return least;
}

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

}  // namespace cycleratio::detail
