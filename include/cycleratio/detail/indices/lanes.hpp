// Arithmetic on sixteen numbers at once. Users compile without -march, so the hot loops are
// compiled again for AVX2 and AVX-512, and chosen at run time. All copies do the same arithmetic in
// the same order, and give the same bits.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

#include <cycleratio/detail/jobs/tuning.hpp>

namespace cycleratio::detail {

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

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define CYCLERATIO_CHOOSES_VECTORS

template <class Work>
[[gnu::target("avx2"), gnu::flatten]] auto run_with_avx2(Work work) {
    return work();
}

/// AVX-512 leaves lanes out by a mask, in a third of the instructions that multiplying by 0 takes.
struct add_by_mask {
    [[gnu::target("avx512f")]] void operator()(lanes<double>& sum, const lanes<double>& term,
                                               lane_set set) const {
        using eight [[gnu::vector_size(64), gnu::may_alias]] = double;
        using eight_sets [[gnu::vector_size(64)]] = std::uint64_t;
        const eight_sets first_bits{1, 2, 4, 8, 16, 32, 64, 128};
#pragma GCC unroll 4
        for (unsigned i = 0; i < lane_count / 8; ++i) {
            eight& part = reinterpret_cast<eight*>(&sum)[i];
            const eight added = part + reinterpret_cast<const eight*>(&term)[i];
            part = (first_bits << 8 * i & set) != 0 ? added : part;
        }
    }
};

template <class Step>
[[gnu::target("avx512f"), gnu::flatten]] void add_with_avx512(std::size_t first, std::size_t last,
                                                              Step step) {
    for (; first < last; ++first) step(first, add_by_mask());
}
#endif

template <class Work>
auto run_vectorized([[maybe_unused]] const tuning& tuned, Work work) {
#ifdef CYCLERATIO_CHOOSES_VECTORS
    if (tuned.most_vector_bits >= 256 && __builtin_cpu_supports("avx2")) return run_with_avx2(work);
#endif
    return work();
}

/// Calls `step(i, add)` for i in [first, last). `add(sum, term, set)` adds in the lanes of the set.
template <class Number, class Step>
void add_in_sets([[maybe_unused]] const tuning& tuned, std::size_t first, std::size_t last,
                 Step step) {
#ifdef CYCLERATIO_CHOOSES_VECTORS
    if constexpr (std::is_same_v<Number, double>) {
        if (tuned.most_vector_bits >= 512 && __builtin_cpu_supports("avx512f")) {
            return add_with_avx512(first, last, step);
        }
    }
#endif
    for (; first < last; ++first) {
        step(first, [](lanes<Number>& sum, const lanes<Number>& term, lane_set set) {
            sum += term * lanes<Number>::ones_in(set);
        });
    }
}

#undef CYCLERATIO_CHOOSES_VECTORS

}  // namespace cycleratio::detail
