// Times rivals in turn with Google Benchmark, and prints their ratio beside its target.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

namespace bench {

/// A part of the benchmark that can be run by name. Make one at namespace scope.
struct section {
    enum when { always, on_request };
    section(const char* name, const char* title, void (*run)(), when default_run = always) noexcept;
};

/// The seconds of one call of each rival: the median of several rounds, in each of which every
/// rival takes a turn, so that a slow spell of the machine falls on all of them.
std::vector<double> seconds_each(const std::vector<std::function<void()>>& rivals);

/// The most bytes that `call` holds from operator new at one time.
double peak_bytes(const std::function<void()>& call);

struct target {
    enum { no_target, upper, lower } kind = no_target;
    double bound = 0;
};
inline target at_most(double bound) {
    return {target::upper, bound};
}
inline target at_least(double bound) {
    return {target::lower, bound};
}

/// Prints a row: what was measured, the figures behind the ratio, the ratio, and its target.
void report(const std::string& what, const std::string& figures, double ratio, target goal = {});

/// Prints the gain from a second thread, which has a target only on calls over 50 ms.
void report_two_threads(double one_thread, double two_threads);

double geometric_mean(const std::vector<double>& ratios);

std::string milliseconds(double seconds);
std::string megabytes(double bytes);

/// Ends the benchmark if a result is wrong: the time of a wrong answer means nothing.
void require(bool is_right, const std::string& what);

}  // namespace bench
