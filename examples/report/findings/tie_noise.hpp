// Equal scores are ranked in vertex order. Shuffling the vertices shows how much that decides.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <vector>

#include "analysis/indices.hpp"

namespace report {

using order_measure = std::function<double(const std::vector<std::size_t>& order)>;

/// The standard deviation of `measure` over rankings of `values` with their ties in random order.
double noise_from_ties(const analysis::scores& values, std::uint64_t seed,
                       const order_measure& measure);

}  // namespace report
