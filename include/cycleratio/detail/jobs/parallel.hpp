// Runs the chunks of a work_plan on threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <exception>
#include <thread>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/jobs/function_ref.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/jobs/work_plan.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Runs `work(worker)` on `workers` threads, worker 0 being the calling one. Rethrows the first
/// exception, and returns only when every worker has ended.
inline void run_workers(job& job, unsigned workers, function_ref<void(unsigned)> work) {
    std::atomic<bool> has_failed{false};
    std::exception_ptr first_error;
    const auto guarded = [&](function_ref<void()> action) {
        try {
            action();
        } catch (...) {
            if (!has_failed.exchange(true)) first_error = std::current_exception();
            job.set_stopped(true);
        }
    };
    job.team().run(
        workers, [&](unsigned worker) { guarded([&] { work(worker); }); },
        [&] { guarded([&] { job.poll(); }); });
    // The caller may catch the exception, and go on with the job.
    job.set_stopped(false);
    if (first_error) std::rethrow_exception(first_error);
}

/// Calls `body(chunk)` for each chunk of the plan, and counts its items as done in the job's
/// stage. Chunks start in ascending order. The calling thread calls `then()` when none is left to
/// start.
BOOST_NOINLINE inline void parallel_for(job& job, const work_plan& plan,
                                        function_ref<void(const chunk&)> body,
                                        function_ref<void()> then) {
    std::atomic<std::size_t> next{0};
    const std::size_t chunks = plan.chunks();
    const auto work = [&](unsigned worker) {
        for (std::size_t number = next++; number < chunks; number = next++) {
            const std::size_t first = number * plan.chunk_size;
            const std::size_t last = std::min(first + plan.chunk_size, plan.items);
            body(chunk{first, last, number, worker});
            job.advance(plan.counts_progress ? last - first : 0);
        }
        if (worker == 0) then();
    };
    job.add_steps(plan.steps);
    job.note_divisible(plan.is_divisible);
    if (plan.workers == 1) {
        work(0);
    } else {
        run_workers(job, plan.workers, work);
    }
    job.note_divisible(false);
}

inline void parallel_for(job& job, const work_plan& plan, function_ref<void(const chunk&)> body) {
    parallel_for(job, plan, body, [] {});
}

/// Calls `body(i)` for each i below `count`, in parallel. Each call should take about one step.
template <class Body>
void for_each_index(job& job, std::size_t count, Body body) {
    const auto run = [&](const chunk& chunk) {
        for (std::size_t i = chunk.first; i < chunk.last; ++i) body(i);
    };
    // On a tiny graph, a plan would cost more than the loop.
    const auto steps = static_cast<double>(count);
    if (steps <= job.tuned().steps_per_chunk) return run(chunk{0, count, 0, 0});
    work_plan plan(job, count, steps);
    plan.counts_progress = false;
    parallel_for(job, plan, run);
}

/// Calls `body(chunk)` once for each worker of the plan, in parallel, with that worker's number in
/// `chunk.number`. Usually the worker itself gets the call.
inline void for_each_worker(job& job, work_plan plan, function_ref<void(const chunk&)> body) {
    if (!plan.is_divisible) return body(chunk{0, 1, 0, 0});
    plan.items = plan.workers;
    plan.chunk_size = 1;
    plan.counts_progress = false;
    parallel_for(job, plan, body);
}

/// Calls `compute(chunk, slot)` in parallel, and `commit(slot)` for each chunk in ascending order,
/// for sums that depend on their order. The calling thread commits between its own chunks, which
/// keeps the sums in one processor's cache.
inline void parallel_for_in_order(job& job, const work_plan& plan,
                                  function_ref<void(const chunk&, std::size_t)> compute,
                                  function_ref<void(std::size_t)> commit) {
    const std::size_t slot_count = plan.slots();
    std::vector<std::atomic<bool>> is_full(slot_count);
    std::atomic<std::size_t> committed{0};
    const auto wait_for_commits = [&](std::size_t count, unsigned worker) {
        while (true) {
            for (; worker == 0 && is_full[committed % slot_count].exchange(false); ++committed) {
                job.note_divisible(false);
                commit(committed % slot_count);
                job.note_divisible(plan.is_divisible);
            }
            if (committed >= count) return;
            job.poll();
            std::this_thread::yield();
        }
    };
    const auto fill_slot = [&](const chunk& chunk) {
        wait_for_commits(std::max(chunk.number + 1, slot_count) - slot_count, chunk.worker);
        compute(chunk, chunk.number % slot_count);
        is_full[chunk.number % slot_count] = true;
    };
    parallel_for(job, plan, fill_slot, [&] { wait_for_commits(plan.chunks(), 0); });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
