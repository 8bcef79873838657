#include <filesystem>
#include <fstream>
#include <map>
#include <random>
#include <string>
#include <thread>

#include <cycleratio/detail/jobs/processors.hpp>

#include "support/catch.hpp"

#ifdef __linux__
namespace {

using cycleratio::detail::no_quota;

/// The quota of a process whose /proc/self/cgroup is `groups`, with `files` under /sys/fs/cgroup.
unsigned quota_with(const std::string& groups, const std::map<std::string, std::string>& files) {
    namespace fs = std::filesystem;
    const fs::path root =
        fs::temp_directory_path() / ("cycleratio-" + std::to_string(std::random_device()()));
    REQUIRE(fs::create_directory(root));
    std::ofstream(root / "groups") << groups;
    for (const auto& [name, text] : files) {
        fs::create_directories((root / name).parent_path());
        std::ofstream(root / name) << text << '\n';
    }
    const unsigned quota = cycleratio::detail::cpu_quota((root / "groups").string(), root.string());
    fs::remove_all(root);
    return quota;
}

}  // namespace

TEST_CASE("a cgroup v2 quota is rounded up to whole processors") {
    CHECK(quota_with("0::/\n", {{"cpu.max", "200000 100000"}}) == 2);
    CHECK(quota_with("0::/\n", {{"cpu.max", "250000 100000"}}) == 3);
    CHECK(quota_with("0::/\n", {{"cpu.max", "1000 100000"}}) == 1);
    CHECK(quota_with("0::/\n", {{"cpu.max", "max 100000"}}) == no_quota);
}

TEST_CASE("the least quota of a cgroup and its ancestors holds, and no other group's") {
    CHECK(quota_with("0::/pods/pod:1/box\n", {{"pods/cpu.max", "800000 100000"},
                                              {"pods/pod:1/cpu.max", "300000 100000"},
                                              {"pods/pod:1/box/cpu.max", "max 100000"},
                                              {"pods/other/cpu.max", "100000 100000"}}) == 3);
}

TEST_CASE("a cgroup v1 quota is found on the host and inside a container") {
    const std::string groups = "5:cpuset:/small\n4:cpu,cpuacct:/docker/box\n0::/\n";
    CHECK(quota_with(groups, {{"cpu/cpu.cfs_quota_us", "-1"},
                              {"cpu/cpu.cfs_period_us", "100000"},
                              {"cpu/small/cpu.cfs_quota_us", "50000"},
                              {"cpu/small/cpu.cfs_period_us", "50000"},
                              {"cpu/docker/box/cpu.cfs_quota_us", "200000"},
                              {"cpu/docker/box/cpu.cfs_period_us", "50000"}}) == 4);
    CHECK(quota_with(groups, {{"cpu/cpu.cfs_quota_us", "150000"},
                              {"cpu/cpu.cfs_period_us", "100000"}}) == 2);
}

TEST_CASE("missing or broken cgroup files set no quota") {
    CHECK(quota_with("", {}) == no_quota);
    CHECK(quota_with("0::/box\n", {}) == no_quota);
    CHECK(quota_with("nonsense\n", {{"cpu.max", "1 1"}}) == no_quota);
    CHECK(quota_with("0::/\n", {{"cpu.max", "100000 0"}}) == no_quota);
    CHECK(quota_with("0::/\n", {{"cpu.max", "100000"}}) == no_quota);
    CHECK(quota_with("0::/\n", {{"cpu.max", "99999999999999999999999 1"}}) == no_quota);
}

TEST_CASE(
    "a thread that is bound to one processor, as OMP_PROC_BIND does, uses one until it is freed") {
    using cycleratio::detail::available_threads;
    cpu_set_t all;
    REQUIRE(sched_getaffinity(0, sizeof all, &all) == 0);
    unsigned while_bound = 0;
    unsigned once_freed = 0;
    std::thread([&] {
        cpu_set_t one;
        CPU_ZERO(&one);
        CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
        if (sched_setaffinity(0, sizeof one, &one) == 0) while_bound = available_threads();
        if (sched_setaffinity(0, sizeof all, &all) == 0) once_freed = available_threads();
    }).join();
    CHECK(while_bound == 1);
    CHECK(once_freed == available_threads());
}
#endif
