// One call from Python into the library: the GIL, Ctrl-C and progress.
#pragma once

// Python.h must come before any other header. The macro lets Python before 3.13 take "y#".
#define PY_SSIZE_T_CLEAN
#include <nanobind/nanobind.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <thread>

#include <cycleratio/errors.hpp>
#include <cycleratio/options.hpp>

namespace binding {

namespace nb = nanobind;

/// Releases the GIL for as long as it lives. When Python code raises meanwhile, the exception stays
/// set and the work ends with `cycleratio::cancelled`.
class call {
public:
    /// `keywords` is what `_arguments.options` gives, and must outlive the call.
    explicit call(const nb::tuple& keywords) : progress_(nb::object(keywords[1]).ptr()) {
        reported_.threads = nb::cast<unsigned>(keywords[0]);
        reported_.max_result_bytes = nb::cast<std::uint64_t>(keywords[2]);
        reported_.max_search_steps = nb::cast<std::uint64_t>(keywords[3]);
        unreported_ = reported_;
        unreported_.progress = [this](double) { return check_signals(); };
        reported_.progress = [this](double done) { return check_signals() && report(done); };
        thread_ = PyEval_SaveThread();
    }
    call(const call&) = delete;
    call& operator=(const call&) = delete;
    ~call() {
        unless_exiting([this] { PyEval_RestoreThread(thread_); });
    }

    /// For the step whose progress the user sees.
    const cycleratio::options& opts() const { return reported_; }
    /// For the steps around it, which only answer Ctrl-C.
    const cycleratio::options& unreported() const { return unreported_; }

    /// Answers Ctrl-C in a loop of the binding's own: cheap enough for each turn.
    void pulse(std::size_t turn) {
        if (turn % turns_per_check == 0 && !check_signals()) throw cycleratio::cancelled();
    }

    /// Calls a Python function with the arguments of Py_BuildValue. Returns whether to go on: not
    /// if it raised or returned False.
    template <class... Arguments>
    bool call_back(nb::handle function, const char* format, Arguments... arguments) {
        return with_gil([&] {
            PyObject* const answer = PyObject_CallFunction(function.ptr(), format, arguments...);
            const bool goes_on = answer != nullptr && answer != Py_False;
            Py_XDECREF(answer);
            return goes_on;
        });
    }

private:
    using clock = std::chrono::steady_clock;
    /// Taking the GIL from a busy thread costs 5 ms, so it is not done at each report.
    static constexpr std::chrono::milliseconds check_interval{20};
    static constexpr std::size_t turns_per_check = 4096;

    /// At exit, Python before 3.14 unwinds a daemon thread that asks for the GIL, which would abort
    /// the process from inside a kernel. Such a thread sleeps instead, as it does from 3.14 on.
    template <class Action>
    static void unless_exiting(Action action) {
        try {
            action();
        } catch (...) {
            while (true) std::this_thread::sleep_for(std::chrono::hours(1));
        }
    }

    /// `action` may use only Python's C API, which throws nothing.
    template <class Action>
    bool with_gil(Action action) {
        bool goes_on = false;
        unless_exiting([&] {
            PyEval_RestoreThread(thread_);
            goes_on = PyErr_Occurred() == nullptr && action();
            thread_ = PyEval_SaveThread();
        });
        return goes_on;
    }

    bool check_signals() {
        const clock::time_point now = clock::now();
        if (now < checked_at_ + check_interval) return true;
        checked_at_ = now;
        return with_gil([] { return PyErr_CheckSignals() == 0; });
    }

    /// After a slow report some are left out, so that the work goes on. The last never is.
    bool report(double done) {
        if (progress_.is_none()) return true;
        const clock::time_point start = clock::now();
        if (start < report_due_ && done < 1) return true;
        const bool goes_on = call_back(progress_, "d", done);
        const clock::time_point end = clock::now();
        report_due_ = end + std::min<clock::duration>(4 * (end - start), check_interval);
        return goes_on;
    }

    nb::handle progress_;
    cycleratio::options reported_;
    cycleratio::options unreported_;
    clock::time_point checked_at_ = clock::now();
    clock::time_point report_due_;
    PyThreadState* thread_ = nullptr;
};

}  // namespace binding
