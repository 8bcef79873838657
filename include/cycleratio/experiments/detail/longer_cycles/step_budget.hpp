#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <string>

#include <cycleratio/errors.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The steps of all threads. Their total does not depend on the threads, so nor does the error.
class step_budget {
public:
    explicit step_budget(std::uint64_t limit) : limit_(limit) {}

    void spend(std::uint64_t steps, std::size_t length) {
        if (spent_.fetch_add(steps, std::memory_order_relaxed) + steps <= limit_) return;
        throw too_large("cycleratio: listing the cycles of length " + std::to_string(length) +
                        " needs more steps than max_search_steps, which is " +
                        std::to_string(limit_));
    }

private:
    std::uint64_t limit_;
    std::atomic<std::uint64_t> spent_{0};
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
