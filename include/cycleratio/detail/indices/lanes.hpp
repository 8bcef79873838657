// Arithmetic on sixteen numbers at once.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline constexpr std::size_t lane_count = 16;
/// One bit for each lane.
using lane_set = std::uint32_t;

/// What the processor adds in one go.
template <class Number>
struct register_of {
    using type = Number;
};
#ifdef __GNUC__
template <>
struct register_of<double> {
    using type [[gnu::vector_size(4 * sizeof(double))]] = double;
};
#endif

template <class Number>
class alignas(64) lanes {
public:
    using numbers = std::array<Number, lane_count>;

    lanes() {
        for_each_part([&](std::size_t i) { parts_[i] = part{}; });
    }
    explicit lanes(const numbers& values) {
        std::memcpy(static_cast<void*>(parts_), &values, sizeof parts_);
    }
    lanes(const lanes& other) { *this = other; }
    // Part by part, or the compiler moves the whole through memory.
    // NOLINTNEXTLINE(bugprone-unhandled-self-assignment): copying a number onto itself is harmless.
    lanes& operator=(const lanes& other) {
        for_each_part([&](std::size_t i) { parts_[i] = other.parts_[i]; });
        return *this;
    }

    /// 1 in the lanes of the set, and 0 in the others.
    static lanes ones_in(lane_set set) {
        lanes ones;
        for_each_part([&](std::size_t i) {
            if constexpr (part_count == lane_count) {
                ones.parts_[i] = static_cast<double>(set >> i & 1U);
            } else {
                std::memcpy(&ones.parts_[i], &bit_patterns[set >> 4 * i & 15U], sizeof(part));
            }
        });
        return ones;
    }

    lanes operator-(const lanes& other) const {
        lanes difference;
        for_each_part([&](std::size_t i) { difference.parts_[i] = parts_[i] - other.parts_[i]; });
        return difference;
    }
    lanes& operator+=(const lanes& other) {
        for_each_part([&](std::size_t i) { parts_[i] += other.parts_[i]; });
        return *this;
    }
    lanes operator+(const lanes& other) const { return lanes(*this) += other; }
    lanes operator*(const lanes& other) const {
        lanes product;
        for_each_part([&](std::size_t i) { product.parts_[i] = parts_[i] * other.parts_[i]; });
        return product;
    }
    lanes operator*(Number factor) const {
        lanes product;
        for_each_part([&](std::size_t i) { product.parts_[i] = parts_[i] * factor; });
        return product;
    }
    lanes operator/(const lanes& other) const {
        lanes quotient;
        for_each_part([&](std::size_t i) { quotient.parts_[i] = parts_[i] / other.parts_[i]; });
        return quotient;
    }

    Number sum() const {
        part total{};
        for_each_part([&](std::size_t i) { total += parts_[i]; });
        if constexpr (part_count == lane_count) {
            return total;
        } else {
            return (total[0] + total[1]) + (total[2] + total[3]);
        }
    }

private:
    using part = typename register_of<Number>::type;
    static constexpr std::size_t part_count = sizeof(numbers) / sizeof(part);

    static constexpr auto bit_patterns = [] {
        std::array<std::array<double, 4>, 16> table{};
        for (std::size_t bits = 0; bits < 16; ++bits) {
            for (std::size_t i = 0; i < 4; ++i) {
                table[bits][i] = static_cast<double>(bits >> i & 1U);
            }
        }
        return table;
    }();

    /// An unrolled loop, without which the parts would not stay in registers.
    template <class Step, std::size_t... I>
    static void unrolled(Step step, std::index_sequence<I...> /*parts*/) {
        (step(I), ...);
    }
    template <class Step>
    static void for_each_part(Step step) {
        unrolled(step, std::make_index_sequence<part_count>{});
    }

    part parts_[part_count];
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
