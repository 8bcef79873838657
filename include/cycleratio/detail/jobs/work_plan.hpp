// How a loop is shared among workers, and what each of them keeps.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/jobs/processors.hpp>

namespace cycleratio::detail {

/// How to split a loop of `turns` turns that takes about `steps` steps (arcs scanned) in all.
/// The chunks do not depend on the number of threads.
struct work_plan {
    static constexpr double most_workers = 256;

    BOOST_NOINLINE work_plan(const job& job, std::size_t turn_count, double steps)
        : turns(turn_count) {
        const double chunks_wanted = std::max(1.0, steps / job.tuned().steps_per_chunk);
        chunk_size = 1 + static_cast<std::size_t>(static_cast<double>(turns) / chunks_wanted);
        const double useful = std::min(
            {steps / job.tuned().steps_per_thread, static_cast<double>(chunks()), most_workers});
        if (useful < 2) return;
        const unsigned allowed = job.opts().threads != 0 ? job.opts().threads : available_threads();
        workers = std::min(allowed, static_cast<unsigned>(useful));
    }

    std::size_t chunks() const { return (turns + chunk_size - 1) / chunk_size; }

    /// How many chunks' results `parallel_for_in_order` lets wait for their commit: one for the
    /// calling thread, and enough for each other worker to go on while that one is in a long chunk.
    std::size_t slots() const { return 1 + 6 * (std::size_t{workers} - 1); }

    std::size_t turns;
    std::size_t chunk_size = 1;
    unsigned workers = 1;
};

/// The turns [first, last) of a loop, given to one worker.
struct chunk {
    std::size_t first;
    std::size_t last;
    std::size_t number;
    unsigned worker;
};

/// Keeps two workers from writing to one cache line.
template <class T>
struct alignas(128) cache_aligned {
    T value;
};

/// One `State` for each worker, made by the thread that first needs it.
template <class State>
class per_worker {
public:
    per_worker() = default;
    explicit per_worker(const work_plan& plan) : slots_(plan.workers) {}

    /// Makes room for the workers of a further loop; if that takes more, all start afresh.
    void cover(const work_plan& plan) {
        if (plan.workers > slots_.size()) *this = per_worker(plan);
    }

    /// The state of the chunk's worker, constructed from `arguments` on first use.
    template <class... Arguments>
    State& of(const chunk& chunk, Arguments&&... arguments) {
        std::optional<State>& state = slots_[chunk.worker].value;
        if (!state) state.emplace(std::forward<Arguments>(arguments)...);
        return *state;
    }

    template <class Visit>
    void for_each(Visit visit) {
        for (auto& slot : slots_) {
            if (slot.value) visit(*slot.value);
        }
    }

private:
    std::vector<cache_aligned<std::optional<State>>> slots_;
};

}  // namespace cycleratio::detail
