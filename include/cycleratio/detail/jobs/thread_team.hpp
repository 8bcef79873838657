// The threads of one call. A call has up to hundreds of parallel loops, and starting threads for
// each of them took a tenth of its time.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/jobs/function_ref.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The calling thread is worker 0, and the team's threads are the workers from 1 on.
class thread_team {
public:
    using task = function_ref<void(unsigned worker)>;

    thread_team() = default;
    thread_team(const thread_team&) = delete;
    thread_team& operator=(const thread_team&) = delete;

    BOOST_NOINLINE ~thread_team() {
        if (!threads_.empty()) announce(nullptr, 0);
        for (std::thread& thread : threads_) thread.join();
    }

    /// Runs `work(worker)` on `workers` threads, or on fewer if the system has no more to give.
    /// While the calling thread waits for the others, it calls `idle()`. Neither may throw.
    BOOST_NOINLINE void run(unsigned workers, task work, function_ref<void()> idle) {
        CYCLERATIO_ASSERT(working_ == 0);
        start_threads(workers - 1);
        working_ = std::min(workers - 1, static_cast<unsigned>(threads_.size()));
        announce(&work, workers);
        work(0);
        // Only this thread can report progress, so it must not block.
        constexpr std::chrono::microseconds nap{100};
        if (spin_until([&] { return working_ == 0; })) return;
        while (working_ != 0) {
            idle();
            std::this_thread::sleep_for(nap);
        }
    }

private:
    /// Waits for a short time without sleeping, and returns whether `is_ready()` became true.
    /// Waking a thread takes about as long as starting one, and most waits are shorter than this.
    static bool spin_until(function_ref<bool()> is_ready) {
        constexpr std::chrono::microseconds longest_spin{500};
        const auto deadline = std::chrono::steady_clock::now() + longest_spin;
        while (!is_ready()) {
            if (std::chrono::steady_clock::now() > deadline) return false;
            std::this_thread::yield();
        }
        return true;
    }

    void start_threads(unsigned count) {
        try {
            while (threads_.size() < count) {
                const auto worker = static_cast<unsigned>(threads_.size()) + 1;
                threads_.emplace_back(
                    [this, worker, seen = announcements_.load()] { serve(worker, seen); });
            }
        } catch (const std::system_error&) {
            // The system has no more threads to give: those that started do all the work.
        }
    }

    /// Tells the threads of the next task, or with nullptr that there are no more.
    void announce(const task* work, unsigned workers) {
        {
            const std::lock_guard<std::mutex> lock(mutex_);
            task_ = work;
            workers_ = workers;
            ++announcements_;
        }
        has_news_.notify_all();
    }

    /// The life of a thread, which has seen so many announcements.
    void serve(unsigned worker, unsigned seen) {
        while (true) {
            const auto has_news = [&] { return announcements_ != seen; };
            spin_until(has_news);
            std::unique_lock<std::mutex> lock(mutex_);
            has_news_.wait(lock, has_news);
            seen = announcements_;
            const task* const work = task_;
            const bool is_needed = worker < workers_;
            lock.unlock();
            if (work == nullptr) return;
            if (!is_needed) continue;
            (*work)(worker);
            --working_;
        }
    }

    std::vector<std::thread> threads_;
    /// How many of them have not finished the present task.
    std::atomic<unsigned> working_{0};
    /// Guards the writing of the members below.
    std::mutex mutex_;
    std::condition_variable has_news_;
    std::atomic<unsigned> announcements_{0};
    const task* task_ = nullptr;
    unsigned workers_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
