#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numeric>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The first 32 bits of a score, turned so that a higher score never has a higher key.
inline std::uint32_t rough_key(double score) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &score, sizeof bits);
    const auto high = static_cast<std::uint32_t>(bits >> 32U);
    return high >> 31U != 0 ? high : high ^ 0x7fffffffU;
}

/// Words of a rough key and a position, by ascending key: a radix sort.
template <class Value>
std::vector<std::uint64_t> by_rough_key(const std::vector<Value>& values) {
    constexpr unsigned digit_bits = 11;
    constexpr std::size_t digits = std::size_t{1} << digit_bits;
    std::vector<std::uint64_t> words(values.size());
    std::vector<std::uint64_t> sorted(values.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i] = std::uint64_t{rough_key(static_cast<double>(values[i]))} << 32U | i;
    }
    for (unsigned shift = 32; shift < 64; shift += digit_bits) {
        const auto digit = [shift](std::uint64_t word) {
            return static_cast<std::size_t>((word >> shift) % digits);
        };
        std::array<std::uint32_t, digits + 1> next{};
        for (const std::uint64_t word : words) ++next[digit(word) + 1];
        std::partial_sum(next.begin(), next.end(), next.begin());
        for (const std::uint64_t word : words) sorted[next[digit(word)]++] = word;
        words.swap(sorted);
    }
    return words;
}

/// The positions of the values, highest first. None may be NaN.
template <class Value>
std::vector<std::size_t> falling_order(const std::vector<Value>& values) {
    const auto is_higher = [&](std::size_t a, std::size_t b) { return values[b] < values[a]; };
    std::vector<std::size_t> order(values.size());
    if constexpr (std::is_arithmetic_v<Value>) {
        // Below this, clearing the radix sort's tables costs more than comparing.
        constexpr std::size_t fewest_for_radix = 512;
        if (values.size() >= fewest_for_radix && values.size() <= UINT32_MAX) {
            const std::vector<std::uint64_t> words = by_rough_key(values);
            for (std::size_t first = 0, last = 0; first < words.size(); first = last) {
                for (; last < words.size() && words[last] >> 32U == words[first] >> 32U; ++last) {
                    order[last] = static_cast<std::uint32_t>(words[last]);
                }
                std::size_t* const run = order.data() + first;
                if (!std::is_sorted(run, order.data() + last, is_higher)) {
                    std::sort(run, order.data() + last, is_higher);
                }
            }
            return order;
        }
    }
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::sort(order.begin(), order.end(), is_higher);
    return order;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
