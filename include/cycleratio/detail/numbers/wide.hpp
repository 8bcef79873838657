#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <utility>

#include <boost/config.hpp>

#include <cycleratio/detail/numbers/finite.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A number >= 0 with the digits of a double and a range that no path count reaches.
/// Boost.Multiprecision has such types, but they are far slower to run and to compile.
class wide {
public:
    wide() = default;
    /// The value must be finite.
    wide(double value) : wide(value, 0) {}

    /// Infinity if the value exceeds the range of double.
    explicit operator double() const {
        if (scale_ == 0) return digits_;
        return std::ldexp(digits_, static_cast<int>(std::clamp<std::int64_t>(scale_, -8, 8)) * 256);
    }

    /// The power of ten at or below the value, which must not be 0.
    std::int64_t decimal_exponent() const {
        return static_cast<std::int64_t>(
            std::floor(std::log10(digits_) + static_cast<double>(scale_) * std::log10(step)));
    }

    bool is_zero() const { return digits_ == 0; }

    friend wide operator+(wide a, wide b) {
        const double sum = a.digits_ + b.digits_;
        if (a.scale_ != b.scale_ || sum >= 0x1p128) return rare_sum(a, b);
        a.digits_ = sum;
        return a;
    }
    /// `b` must not be the greater.
    friend wide operator-(wide a, wide b) {
        if (b.is_zero() || a.scale_ - b.scale_ > 1) return a;
        return {a.digits_ - (a.scale_ == b.scale_ ? b.digits_ : b.digits_ / step), a.scale_};
    }
    friend wide operator*(wide a, wide b) { return {a.digits_ * b.digits_, a.scale_ + b.scale_}; }
    friend wide operator/(wide a, wide b) { return {a.digits_ / b.digits_, a.scale_ - b.scale_}; }
    wide& operator+=(wide other) { return *this = *this + other; }

private:
    static constexpr double step = 0x1p256;

    wide(double digits, std::int64_t scale) : digits_(digits), scale_(scale) {
        if (digits >= 0x1p128 || digits < 0x1p-128) *this = rescaled();
    }

    // The rare cases stay out of line, which keeps each sum and product small.
    BOOST_NOINLINE wide rescaled() const {
        wide result;
        if (digits_ == 0) return result;
        result = *this;
        for (; result.digits_ >= 0x1p128; ++result.scale_) result.digits_ /= step;
        for (; result.digits_ < 0x1p-128; --result.scale_) result.digits_ *= step;
        return result;
    }
    BOOST_NOINLINE static wide rare_sum(wide a, wide b) {
        if (a.is_zero() || (!b.is_zero() && a.scale_ < b.scale_)) std::swap(a, b);
        if (b.is_zero() || a.scale_ - b.scale_ > 1) return a;
        return {a.digits_ + (a.scale_ == b.scale_ ? b.digits_ : b.digits_ / step), a.scale_};
    }

    // The value is digits_ * step^scale_, and digits_ is 0 or in [2^-128, 2^128).
    double digits_ = 0;
    std::int64_t scale_ = 0;
};

inline double require_finite_count(double count) {
    if (!is_finite(count)) {
        throw std::overflow_error("cycleratio: a count of cycles exceeds the range of double");
    }
    return count;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
