#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/numbers/random.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The numbers below `count`, with every order equally likely. std::shuffle gives different orders
/// in different standard libraries.
inline std::vector<std::size_t> random_order(std::size_t count, std::uint64_t seed) {
    random_source random(seed);
    std::vector<std::size_t> order(count);
    for (std::size_t i = 0; i < count; ++i) {
        order[i] = i;
        std::swap(order[i], order[static_cast<std::size_t>(random.below(i + 1))]);
    }
    return order;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
