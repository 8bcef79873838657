#pragma once

#include <cstdint>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The place of the highest 1 of a word that is not 0. C++17 has no std::countl_zero.
inline unsigned highest_bit(std::uint64_t word) {
#ifdef __GNUC__
    return 63U - static_cast<unsigned>(__builtin_clzll(word));
#else
    unsigned place = 0;
    for (unsigned step = 32; step > 0; step /= 2) {
        if (word >> (place + step) != 0) place += step;
    }
    return place;
#endif
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
