// The results of experiments, as the fields of Python's PinningResult and SpreadingResult.
#pragma once

#include "define.hpp"

#include <tuple>
#include <utility>

#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/spreading.hpp>

namespace binding {

inline auto fields_of(cycleratio::pinning_result result) {
    return std::tuple(as_signed(result.pinned), std::move(result.curve), result.efficiency,
                      result.is_sampled);
}

inline auto fields_of(cycleratio::spreading_result result) {
    return std::tuple(std::move(result.curve), std::move(result.standard_errors), result.beta);
}

}  // namespace binding
