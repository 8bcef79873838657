#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace cycleratio::detail {

/// Scores this close, relative to their size, differ only by rounding.
inline constexpr double tie_tolerance = 1e-10;

template <class Value>
bool are_tied(const Value& higher, const Value& lower, bool are_counts) {
    if (!(lower < higher)) return true;
    if constexpr (std::is_floating_point_v<Value>) {
        const Value size = std::max(std::abs(higher), std::abs(lower));
        return !are_counts && std::isfinite(size) &&
               higher - lower <= static_cast<Value>(tie_tolerance) * size;
    } else {
        return false;
    }
}

/// The place of each value: 0 for the highest and those tied with it, 1 for the next, and so on.
template <class Value>
std::vector<std::size_t> places(const std::vector<Value>& values, bool are_counts) {
    if constexpr (std::is_floating_point_v<Value>) {
        if (std::any_of(values.begin(), values.end(), [](Value x) { return std::isnan(x); })) {
            throw std::invalid_argument("cycleratio: a score is NaN, which has no rank");
        }
    }
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return values[b] < values[a]; });
    std::vector<std::size_t> place(values.size(), 0);
    for (std::size_t i = 1; i < order.size(); ++i) {
        const bool tied = are_tied<Value>(values[order[i - 1]], values[order[i]], are_counts);
        place[order[i]] = place[order[i - 1]] + (tied ? 0 : 1);
    }
    return place;
}

/// Positions by rising place, as `places` gives them; tied ones keep their order.
inline std::vector<std::size_t> order_by_place(const std::vector<std::size_t>& place) {
    std::vector<std::size_t> next(place.size() + 1, 0);
    for (const std::size_t each : place) ++next[each + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<std::size_t> order(place.size());
    for (std::size_t i = 0; i < place.size(); ++i) order[next[place[i]]++] = i;
    return order;
}

}  // namespace cycleratio::detail
