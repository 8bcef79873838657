#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <string>
#include <thread>
#include <utility>

#include <boost/config.hpp>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/jobs/stage_observer.hpp>
#include <cycleratio/detail/jobs/thread_team.hpp>
#include <cycleratio/detail/jobs/tuning.hpp>
#include <cycleratio/detail/numbers/wide.hpp>
#include <cycleratio/errors.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// One public call in flight: its options, its threads, its progress, and whether it must stop.
/// `advance`, `pulse` and `poll` may be called from any thread, the rest from the calling one.
class job {
public:
    explicit job(options opts, const tuning& thresholds = {}, stage_observer* observer = nullptr)
        : options_(std::move(opts)), tuning_(thresholds), observer_(observer) {
        report(0);
    }

    const options& opts() const { return options_; }
    const tuning& tuned() const { return tuning_; }

    thread_team& team() { return team_; }

    /// The steps of all the loops that `parallel_for` has run.
    double steps_so_far() const { return steps_so_far_; }
    void add_steps(double steps) { steps_so_far_ += steps; }

    /// These two pass the news on to the `stage_observer`, if there is one.
    void name_stage(const char* name) {
        if (observer_ != nullptr) observer_->name_stage(name);
    }
    void note_divisible(bool is_divisible) {
        if (observer_ != nullptr) observer_->note_divisible(is_divisible);
    }

    /// Starts a stage of `items` items of work, which takes `fraction` of the remaining progress.
    void begin_stage(double fraction, std::size_t items) {
        CYCLERATIO_ASSERT(fraction >= 0 && fraction <= 1);
        stage_begin_ = stage_end_;
        stage_end_ += fraction * (1 - stage_end_);
        stage_items_ = std::max<std::size_t>(items, 1);
        items_done_.store(0, std::memory_order_relaxed);
    }

    /// Records items of the current stage as done, and polls.
    void advance(std::size_t items) {
        if (options_.progress) items_done_.fetch_add(items, std::memory_order_relaxed);
        poll();
    }

    /// Polls now and then: cheap enough for each iteration of a loop over vertices.
    void pulse(std::size_t iteration) {
        if (iteration % iterations_per_poll == iterations_per_poll - 1) poll();
    }

    /// Throws `cancelled` if the call must stop. On the calling thread, reports progress when due.
    BOOST_NOINLINE void poll() {
        if (stopped_.load(std::memory_order_relaxed)) throw cancelled();
        if (!options_.progress || std::this_thread::get_id() != caller_) return;
        const std::size_t items =
            std::min(items_done_.load(std::memory_order_relaxed), stage_items_);
        const double fraction = static_cast<double>(items) / static_cast<double>(stage_items_);
        const double done = stage_begin_ + fraction * (stage_end_ - stage_begin_);
        if (done >= reported_ + report_increment ||
            clock::now() >= reported_at_ + report_interval) {
            report(std::clamp(done, reported_, 1.0));
        }
    }

    /// While the job is stopped, each poll throws, on every thread.
    void set_stopped(bool is_stopped) { stopped_.store(is_stopped, std::memory_order_relaxed); }

    void finish() { report(1); }

    /// Throws `too_large` if `result`, which needs at least `bytes`, exceeds the user's limit.
    void require_room(const char* result, wide bytes) const {
        const auto size = static_cast<double>(bytes);
        if (size <= static_cast<double>(options_.max_result_bytes) && size < 0x1p63) return;
        const std::string figure = size < 0x1p63 ? std::to_string(static_cast<std::uint64_t>(size))
                                                 : "1e" + std::to_string(bytes.decimal_exponent());
        throw too_large(std::string("cycleratio: ") + result + " needs at least " + figure +
                        " bytes, and max_result_bytes is " +
                        std::to_string(options_.max_result_bytes));
    }

private:
    using clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds report_interval{25};
    static constexpr double report_increment = 0.01;
    static constexpr std::size_t iterations_per_poll = 4096;

    void report(double done) {
        if (!options_.progress) return;
        if (!options_.progress(done)) throw cancelled();
        reported_ = done;
        reported_at_ = clock::now();
    }

    options options_;
    tuning tuning_;
    stage_observer* observer_;
    std::thread::id caller_ = std::this_thread::get_id();
    std::atomic<bool> stopped_{false};
    std::atomic<std::size_t> items_done_{0};
    std::size_t stage_items_ = 1;
    double stage_begin_ = 0;
    double stage_end_ = 0;
    double reported_ = 0;
    clock::time_point reported_at_;
    double steps_so_far_ = 0;
    thread_team team_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
