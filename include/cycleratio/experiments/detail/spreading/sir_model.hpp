#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The fields of `spreading_settings`, with beta chosen.
struct sir_model {
    void require_valid() const {
        require_probability(gamma, "gamma");
        if (runs == 0) refuse("spreading needs at least one run");
    }

    double beta;
    double gamma;
    std::size_t steps;
    std::size_t runs;
    std::uint64_t seed;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
