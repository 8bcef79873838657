#pragma once

#include <cstdint>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// SplitMix64 (Steele, Lea and Flood, 2014), with draws of its own: the standard distributions
/// give different numbers in different standard libraries.
class random_source {
public:
    /// The streams of one seed are unrelated, so that each run or thread can have its own.
    explicit random_source(std::uint64_t seed, std::uint64_t stream = 0)
        : state_(mix(mix(seed) + stream)) {}

    std::uint64_t next() { return mix(state_ += 0x9e3779b97f4a7c15U); }

    /// Uniform on 0 ... bound - 1.
    std::uint64_t below(std::uint64_t bound) {
        const std::uint64_t biased = (0 - bound) % bound;
        std::uint64_t draw = next();
        while (draw < biased) draw = next();
        return draw % bound;
    }

    /// Draws `count` distinct numbers below `bound` in as many steps (Floyd). `take(number)` keeps
    /// a number, and returns false if it has that one already.
    template <class Take>
    void draw_distinct(std::uint64_t count, std::uint64_t bound, Take take) {
        for (std::uint64_t last = bound - count; last < bound; ++last) {
            if (!take(below(last + 1))) take(last);
        }
    }

    /// Uniform on [0, 1).
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

private:
    static std::uint64_t mix(std::uint64_t x) {
        x = (x ^ (x >> 30U)) * 0xbf58476d1ce4e5b9U;
        x = (x ^ (x >> 27U)) * 0x94d049bb133111ebU;
        return x ^ (x >> 31U);
    }

    std::uint64_t state_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
