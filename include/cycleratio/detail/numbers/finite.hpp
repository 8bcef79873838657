// Tests for NaN and infinity that hold under -ffast-math, where the compiler takes std::isnan to be
// false and std::isfinite to be true. They read the bits instead.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Without its sign, the bits of a double rise with its size: past the finite come infinity, then
/// NaN.
inline constexpr std::uint64_t bits_of_infinity = std::uint64_t{0x7ff} << 52U;

inline std::uint64_t unsigned_bits(double value) {
    static_assert(std::numeric_limits<double>::digits == 53 && sizeof(double) == 8);
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    const volatile std::uint64_t opaque = bits;  // Clang sees through the copy alone.
    return opaque << 1U >> 1U;
}

inline bool is_finite(double value) {
    return unsigned_bits(value) < bits_of_infinity;
}

inline bool is_nan(double value) {
    return unsigned_bits(value) > bits_of_infinity;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
