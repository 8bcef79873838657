// How a loop is divided among workers, and what each of them keeps.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include <boost/config.hpp>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/jobs/processors.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// How to split a loop of `items` items that takes about `steps` steps (arcs scanned) in all.
/// The chunks do not depend on the number of threads.
struct work_plan {
    /// More than any machine is likely to have. It keeps a huge `options::threads` harmless.
    static constexpr double most_workers = 256;

    BOOST_NOINLINE work_plan(const job& job, std::size_t item_count, double step_count)
        : items(item_count), steps(step_count) {
        const double chunks_wanted = std::max(1.0, steps / job.tuned().steps_per_chunk);
        chunk_size = 1 + static_cast<std::size_t>(static_cast<double>(items) / chunks_wanted);
        // A thread serves all the loops of a job, so the earlier loops help to pay for it.
        const double affordable = (job.steps_so_far() + steps) / job.tuned().steps_per_thread;
        const double useful = std::min({affordable, static_cast<double>(chunks()), most_workers});
        is_divisible = useful >= 2;
        if (!is_divisible) return;
        const unsigned allowed = job.opts().threads != 0 ? job.opts().threads : available_threads();
        workers = std::min(allowed, static_cast<unsigned>(useful));
    }

    /// The plan for only so many of the items, with the same chunks and workers.
    work_plan part(std::size_t item_count) const {
        work_plan smaller = *this;
        smaller.items = item_count;
        smaller.steps *= static_cast<double>(item_count) / static_cast<double>(items);
        return smaller;
    }

    std::size_t chunks() const { return (items + chunk_size - 1) / chunk_size; }

    /// How many chunks' results `parallel_for_in_order` lets wait for their commit: one for the
    /// calling thread, and enough for each other worker to go on while that one is in a long chunk.
    std::size_t slots() const {
        constexpr std::size_t slots_per_other_worker = 6;
        return 1 + slots_per_other_worker * (std::size_t{workers} - 1);
    }

    std::size_t items;
    double steps;
    std::size_t chunk_size = 1;
    /// Whether the loop is long enough for a second thread.
    bool is_divisible = false;
    unsigned workers = 1;
    /// Whether each item counts as done in the progress of the job's stage.
    bool counts_progress = true;
};

/// The items [first, last) of a loop, given to one worker.
struct chunk {
    std::size_t first;
    std::size_t last;
    std::size_t number;
    unsigned worker;
};

/// States that threads write at the same time. Each is made by the thread that first needs it, on
/// cache lines of its own.
template <class State>
class separate_states {
public:
    separate_states() = default;
    separate_states(const separate_states&) = delete;
    separate_states& operator=(const separate_states&) = delete;
    BOOST_NOINLINE ~separate_states() {
        delete first_;
        for (const padded* each : others_) delete each;
    }

    /// Null if that state has not been made.
    State* find(std::size_t i) const {
        padded* const found = i == 0 ? first_ : others_[i - 1];
        return found != nullptr ? &found->state : nullptr;
    }

    template <class Visit>
    void for_each(Visit visit) const {
        if (first_ != nullptr) visit(first_->state);
        for (padded* each : others_) {
            if (each != nullptr) visit(each->state);
        }
    }

protected:
    void make_room(std::size_t count) {
        if (count > others_.size() + 1) others_.resize(count - 1, nullptr);
    }

    template <class... Arguments>
    State& at(std::size_t i, Arguments&&... arguments) {
        padded*& place = i == 0 ? first_ : others_[i - 1];
        if (place == nullptr) place = new padded(std::forward<Arguments>(arguments)...);
        return place->state;
    }

private:
    /// Padding, and not alignment: an aligned allocation takes several times as long.
    struct padded {
        static constexpr std::size_t two_cache_lines = 128;

        template <class... Arguments>
        explicit padded(Arguments&&... arguments) : state(std::forward<Arguments>(arguments)...) {}

        std::array<char, two_cache_lines> before;
        State state;
        std::array<char, two_cache_lines> after;
    };

    /// A loop on one thread needs only the first, and so allocates no array.
    padded* first_ = nullptr;
    buffer<padded*> others_;
};

template <class State>
struct per_worker : separate_states<State> {
    per_worker() = default;
    explicit per_worker(const work_plan& plan) { cover(plan); }

    /// Makes room for the workers of a further loop.
    void cover(const work_plan& plan) { this->make_room(plan.workers); }

    /// The state of the chunk's worker, constructed from `arguments` on first use.
    template <class... Arguments>
    State& of(const chunk& chunk, Arguments&&... arguments) {
        return this->at(chunk.worker, std::forward<Arguments>(arguments)...);
    }
};

/// The results of the chunks that wait for their commit in `parallel_for_in_order`.
template <class Result>
struct per_slot : separate_states<Result> {
    per_slot() = default;
    explicit per_slot(const work_plan& plan) { cover(plan); }

    void cover(const work_plan& plan) { this->make_room(plan.slots()); }
    Result& operator[](std::size_t slot) { return this->at(slot); }
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
