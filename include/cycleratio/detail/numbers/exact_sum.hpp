#pragma once

#include <cstdint>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A sum in fixed point, to 2^-63. Integers add up the same in any order, so it does not matter
/// which thread adds which term. Terms are in [0, 2^63).
class exact_sum {
public:
    void operator+=(double term) {
        const auto whole = static_cast<std::int64_t>(term);
        const auto fraction =
            static_cast<std::int64_t>((term - static_cast<double>(whole)) * 0x1p63);
        add(static_cast<std::uint64_t>(whole), static_cast<std::uint64_t>(fraction) * 2);
    }
    void operator+=(const exact_sum& other) { add(other.whole_, other.fraction_); }

    double value() const {
        // The lowest bit of the fraction is 0, and a signed integer converts without an `if`.
        return static_cast<double>(whole_) +
               static_cast<double>(static_cast<std::int64_t>(fraction_ / 2)) * 0x1p-63;
    }

private:
    void add(std::uint64_t whole, std::uint64_t fraction) {
        fraction_ += fraction;
        whole_ += whole + (fraction_ < fraction ? 1U : 0U);
    }

    std::uint64_t whole_ = 0;
    std::uint64_t fraction_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
