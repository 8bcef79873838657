#pragma once

#include <cstddef>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Calls `step(i)` for each i below `count`, in order. GCC unrolls no loop at -O2, and where a step
/// is two or three instructions, the loop's own are half of the work.
template <class Step>
void for_each_below(std::size_t count, Step step) {
    std::size_t i = 0;
    for (; i + 4 <= count; i += 4) {
        step(i);
        step(i + 1);
        step(i + 2);
        step(i + 3);
    }
    for (; i < count; ++i) step(i);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
