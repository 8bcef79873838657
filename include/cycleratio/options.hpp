#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstdint>
#include <functional>

namespace cycleratio {

/// The optional last argument of every function. Each member has a default, so that C++20's
/// `{.threads = 2}` gives no warning.
///
/// All releases share this type (see detail/namespaces.hpp), so its layout must never change.
struct options {
    /// The most threads to use; 0 means all that the process may use, within its affinity mask and
    /// its container's CPU quota. Results do not depend on it.
    unsigned threads = 0;

    /// Called on the calling thread with the fraction of the work done, which grows from 0 to 1.
    /// Returning false ends the call with `cancelled`.
    std::function<bool(double done)> progress = nullptr;

    /// A list, matrix, curve or graph that needs more memory than this ends the call with
    /// `too_large`.
    std::uint64_t max_result_bytes = std::uint64_t{4} << 30U;

    /// The experiments' `count_cycles` and `higher_order_cycle_ratio` walk cycles one by one, and
    /// end with `too_large` after this many steps. A step is about one edge looked at.
    std::uint64_t max_search_steps = 10'000'000'000;
};

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
