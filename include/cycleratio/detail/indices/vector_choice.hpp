// Users compile without -march, so the loops over lanes are compiled again for AVX2 and AVX-512,
// and chosen at run time. All copies do the same arithmetic in the same order, and give the same
// bits.
#pragma once

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <cycleratio/detail/indices/lanes.hpp>
#include <cycleratio/detail/jobs/tuning.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32)
#define CYCLERATIO_CHOOSES_VECTORS

struct avx2 {
    static bool is_usable(const tuning& tuned) {
        return tuned.most_vector_bits >= 256 && __builtin_cpu_supports("avx2");
    }

    template <class Work>
    [[gnu::target("avx2"), gnu::flatten]] static auto run(Work work) {
        return work();
    }

    /// Shifts each lane's bit into its sign, and selects by that.
    [[gnu::target("avx2")]] void operator()(lanes<double>& sum, const lanes<double>& term,
                                            lane_set set) const {
        using four [[gnu::vector_size(32), gnu::may_alias]] = double;
        using four_signs [[gnu::vector_size(32)]] = std::int64_t;
        using eight_sets [[gnu::vector_size(32)]] = lane_set;
        const auto sets = reinterpret_cast<four_signs>(eight_sets{} + set);
#pragma GCC unroll 4
        for (unsigned i = 0; i < lane_count / 4; ++i) {
            const four_signs signs = sets << (four_signs{63, 62, 61, 60} - 4 * i);
            reinterpret_cast<four*>(&sum)[i] +=
                signs < 0 ? reinterpret_cast<const four*>(&term)[i] : four{};
        }
    }
};

struct avx512 {
    static bool is_usable(const tuning& tuned) {
        return tuned.most_vector_bits >= 512 && __builtin_cpu_supports("avx512f");
    }

    template <class Work>
    [[gnu::target("avx512f"), gnu::flatten]] static void run(Work work) {
        work();
    }

    /// The set is a mask for the addition itself.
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
#endif

template <class Work>
auto run_vectorized([[maybe_unused]] const tuning& tuned, Work work) {
#ifdef CYCLERATIO_CHOOSES_VECTORS
    if (avx2::is_usable(tuned)) return avx2::run(work);
#endif
    return work();
}

/// Calls `step(i, add)` for i in [first, last). `add(sum, term, set)` adds in the lanes of the set.
template <class Number, class Step>
void add_in_sets([[maybe_unused]] const tuning& tuned, std::size_t first, std::size_t last,
                 Step step) {
    const auto all_steps = [=](auto add) {
        for (std::size_t i = first; i < last; ++i) step(i, add);
    };
#ifdef CYCLERATIO_CHOOSES_VECTORS
    if constexpr (std::is_same_v<Number, double>) {
        if (avx512::is_usable(tuned)) return avx512::run([=] { all_steps(avx512()); });
        if (avx2::is_usable(tuned)) return avx2::run([=] { all_steps(avx2()); });
    }
#endif
    all_steps([](lanes<Number>& sum, const lanes<Number>& term, lane_set set) {
        sum += term * lanes<Number>::ones_in(set);
    });
}

#undef CYCLERATIO_CHOOSES_VECTORS

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
