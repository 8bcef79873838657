#include "benchmarks/harness.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <iomanip>
#include <new>
#include <sstream>
#include <stdexcept>

#include <malloc.h>

namespace bench {
namespace {

struct known_section {
    const char* name;
    const char* title;
    void (*run)();
    section::when default_run;
};

std::vector<known_section>& known_sections() {
    static std::vector<known_section> all;
    return all;
}

struct last_time : benchmark::BenchmarkReporter {
    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        seconds = runs.back().real_accumulated_time / static_cast<double>(runs.back().iterations);
    }
    double seconds = 0;
};

double seconds_of(const std::function<void()>& call) {
    constexpr double least_seconds = 0.1;
    // Google Benchmark owns what it registers.
    benchmark::RegisterBenchmark("call",
                                 [&](benchmark::State& state) {
                                     while (state.KeepRunning()) call();
                                 })
        ->MinTime(least_seconds)
        ->UseRealTime();
    last_time reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::ClearRegisteredBenchmarks();
    return reporter.seconds;
}

std::string with_unit(double value, const char* unit) {
    std::ostringstream text;
    if (value < 100) {
        text << std::setprecision(3);
    } else {
        text << std::fixed << std::setprecision(0);
    }
    text << value << ' ' << unit;
    return text.str();
}

std::atomic<bool> counting_bytes{false};
std::atomic<long long> bytes_held{0};
std::atomic<long long> most_bytes_held{0};
int targets_missed = 0;

void count_bytes(void* block, int sign) {
    if (!counting_bytes.load(std::memory_order_relaxed)) return;
    const long long held = bytes_held += sign * static_cast<long long>(malloc_usable_size(block));
    long long most = most_bytes_held;
    while (held > most && !most_bytes_held.compare_exchange_weak(most, held)) {
    }
}

}  // namespace

section::section(const char* name, const char* title, void (*run)(), when default_run) noexcept {
    known_sections().push_back({name, title, run, default_run});
}

std::vector<double> seconds_each(const std::vector<std::function<void()>>& rivals) {
    // A round this long evens out noise by itself.
    constexpr double long_round = 4;
    std::size_t rounds = 7;
    std::vector<std::vector<double>> times(rivals.size());
    for (std::size_t round = 0; round < rounds; ++round) {
        double total = 0;
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            total += times[i].emplace_back(seconds_of(rivals[i]));
        }
        if (round == 0 && total > long_round / 4) rounds = total > long_round ? 1 : 3;
    }
    std::vector<double> medians;
    for (std::vector<double>& each : times) {
        std::sort(each.begin(), each.end());
        medians.push_back(each[each.size() / 2]);
    }
    return medians;
}

double peak_bytes(const std::function<void()>& call) {
    bytes_held = most_bytes_held = 0;
    counting_bytes = true;
    call();
    counting_bytes = false;
    return static_cast<double>(most_bytes_held);
}

void report(const std::string& what, const std::string& figures, double ratio, target goal) {
    std::printf("  %-30s %-46s %7.2f x", what.c_str(), figures.c_str(), ratio);
    if (goal.kind != target::no_target) {
        const bool is_upper = goal.kind == target::upper;
        const bool is_met = is_upper ? ratio <= goal.bound : ratio >= goal.bound;
        targets_missed += is_met ? 0 : 1;
        std::printf("   target %s %-4g %s", is_upper ? "<=" : ">=", goal.bound,
                    is_met ? "met" : "MISSED");
    }
    std::printf("\n");
    std::fflush(stdout);
}

void report_two_threads(double one_thread, double two_threads) {
    report("  two threads", milliseconds(one_thread) + " to " + milliseconds(two_threads),
           one_thread / two_threads, one_thread > 0.05 ? at_least(1.7) : target{});
}

double geometric_mean(const std::vector<double>& ratios) {
    double logarithms = 0;
    for (const double ratio : ratios) logarithms += std::log(ratio);
    return std::exp(logarithms / static_cast<double>(ratios.size()));
}

std::string milliseconds(double seconds) {
    return with_unit(seconds * 1e3, "ms");
}

std::string megabytes(double bytes) {
    return with_unit(bytes / 1e6, "MB");
}

void require(bool is_right, const std::string& what) {
    if (!is_right) throw std::runtime_error("wrong result: " + what);
}

}  // namespace bench

[[gnu::noinline]] void* operator new(std::size_t size) {
    void* const block = std::malloc(std::max<std::size_t>(size, 1));
    if (block == nullptr) throw std::bad_alloc();
    bench::count_bytes(block, 1);
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept {
    bench::count_bytes(block, -1);
    std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept {
    operator delete(block);
}

int main(int argc, char** argv) try {
    const std::vector<std::string> wanted(argv + 1, argv + argc);
    const auto& sections = bench::known_sections();
    for (const std::string& name : wanted) {
        const auto has_name = [&](const auto& each) { return name == each.name; };
        if (std::any_of(sections.begin(), sections.end(), has_name)) continue;
        for (const auto& each : sections) {
            std::printf("%-14s %s%s\n", each.name, each.title,
                        each.default_run == bench::section::always ? "" : " (only when named)");
        }
        return name == "--list" ? 0 : 2;
    }
    for (const auto& each : sections) {
        const bool is_named = std::find(wanted.begin(), wanted.end(), each.name) != wanted.end();
        if (!is_named && (!wanted.empty() || each.default_run != bench::section::always)) continue;
        std::printf("\n%s: %s\n", each.name, each.title);
        each.run();
    }
    std::printf("\nTargets missed: %d\n", bench::targets_missed);
} catch (const std::exception& error) {
    std::fprintf(stderr, "benchmarks: %s\n", error.what());
    return 1;
}
