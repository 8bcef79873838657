// Passes over dense vectors, four numbers at a time. One pass can give several dot products, where
// Eigen's take one each, and the vectors of a large graph do not fit the cache.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include <Eigen/Core>

#include <cycleratio/detail/indices/lanes.hpp>
#include <cycleratio/detail/indices/vector_choice.hpp>
#include <cycleratio/detail/jobs/tuning.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Eigen's own vectors are fixed at compile time, and so would not use AVX2.
class quad {
public:
    static constexpr std::size_t size = 4;

    quad() : quad(std::array<double, size>{}.data()) {}
    // Not the defaults, with which the compiler moves the numbers through memory in halves.
    // NOLINTBEGIN(modernize-use-equals-default,bugprone-unhandled-self-assignment)
    quad(const quad& other) : numbers_(other.numbers_) {}
    quad& operator=(const quad& other) {
        numbers_ = other.numbers_;
        return *this;
    }
    // NOLINTEND(modernize-use-equals-default,bugprone-unhandled-self-assignment)

#ifdef __GNUC__
    using numbers = register_of<double>::type;
    // NOLINTNEXTLINE(modernize-use-using): Clang lowers the alignment only in a typedef.
    typedef double in_memory __attribute__((vector_size(32), aligned(8), may_alias));
    explicit quad(const double* from) : numbers_(*reinterpret_cast<const in_memory*>(from)) {}
    void store(double* to) const {
        *reinterpret_cast<in_memory*>(to) = numbers_;
    }
#else
    using numbers = Eigen::Array4d;
    explicit quad(const double* from) : numbers_(from) {}
    void store(double* to) const {
        numbers::Map(to) = numbers_;
    }
#endif

    double operator[](int lane) const {
        return numbers_[lane];
    }

    friend quad operator+(const quad& a, const quad& b) {
        return quad(a.numbers_ + b.numbers_);
    }
    friend quad operator-(const quad& a, const quad& b) {
        return quad(a.numbers_ - b.numbers_);
    }
    friend quad operator*(const quad& a, const quad& b) {
        return quad(a.numbers_ * b.numbers_);
    }
    friend quad operator*(double factor, const quad& a) {
        return quad(factor * a.numbers_);
    }

private:
    explicit quad(const numbers& values) : numbers_(values) {}

    numbers numbers_;
};

/// The length of a vector of `rows` numbers, with one to four zeros after them.
inline std::size_t padded_length(std::size_t rows) {
    return (rows / quad::size + 1) * quad::size;
}

/// The additions are in the order of Eigen's `dot` with SSE2. Another would change the last digits
/// of released results.
template <class Terms, std::size_t... Each>
std::array<double, sizeof...(Each)> sum_each(std::size_t rows, Terms terms_at,
                                             std::index_sequence<Each...> /*sums*/) {
    [[maybe_unused]] std::array<quad, sizeof...(Each)> sums;
    const std::size_t last = rows - rows % quad::size;
    for (std::size_t row = 0; row < last; row += quad::size) {
        [[maybe_unused]] const auto terms = terms_at(row);
        ((sums[Each] = sums[Each] + terms[Each]), ...);
    }
    [[maybe_unused]] const auto total = [&](const quad& sum, const quad& rest) {
        const double even = sum[0] + sum[2];
        const double odd = sum[1] + sum[3];
        if (rows % quad::size < 2) return even + odd + rest[0];
        return (even + rest[0]) + (odd + rest[1]) + rest[2];
    };
    [[maybe_unused]] const auto terms = terms_at(last);
    return {total(sums[Each], terms[Each])...};
}

/// Calls `terms_at(row)` for every fourth row of padded vectors. It may change those four rows, and
/// gives an array of their terms, one for each sum.
template <class Terms>
auto dense_pass(std::size_t rows, const tuning& tuned, Terms terms_at) {
    using each_sum = std::make_index_sequence<std::tuple_size_v<decltype(terms_at(0))>>;
    return run_vectorized(tuned, [=] { return sum_each(rows, terms_at, each_sum()); });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
