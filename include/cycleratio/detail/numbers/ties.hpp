#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/numbers/falling_order.hpp>
#include <cycleratio/detail/numbers/finite.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Scores this close, relative to their size, differ only by rounding.
inline constexpr double tie_tolerance = 1e-10;

template <class Value>
bool are_tied(const Value& higher, const Value& lower, bool are_counts) {
    if (!(lower < higher)) return true;
    if constexpr (std::is_floating_point_v<Value>) {
        const Value size = std::max(std::abs(higher), std::abs(lower));
        const Value gap = higher - lower;
        // The last test keeps an infinite score from being tied with a finite one.
        return !are_counts && gap <= static_cast<Value>(tie_tolerance) * size && gap < size;
    } else {
        return false;
    }
}

/// Calls `visit(first, last)` with the positions of each group of tied values, highest first.
template <class Value, class Visit>
void for_each_tie(const std::vector<Value>& values, bool are_counts, Visit visit) {
    if constexpr (std::is_floating_point_v<Value>) {
        for (const Value value : values) {
            if (is_nan(static_cast<double>(value))) {
                throw std::invalid_argument("cycleratio: a score is NaN, which has no rank");
            }
        }
    }
    const std::vector<std::size_t> order = falling_order(values);
    for (auto first = order.cbegin(), last = first; first != order.cend(); first = last) {
        do {
            ++last;
        } while (last != order.cend() &&
                 are_tied<Value>(values[last[-1]], values[*last], are_counts));
        visit(first, last);
    }
}

/// The place of each value: 0 for the highest and those tied with it, 1 for the next, and so on.
template <class Value>
std::vector<std::size_t> places(const std::vector<Value>& values, bool are_counts) {
    std::vector<std::size_t> place(values.size());
    std::size_t next_place = 0;
    for_each_tie(values, are_counts, [&](auto first, auto last) {
        for (; first != last; ++first) place[*first] = next_place;
        ++next_place;
    });
    return place;
}

/// Gives tied scores their median, which one stray rounding does not move. Groups are no closer
/// afterwards than their nearest members were, so no new tie is made.
template <class Value>
std::vector<Value> equalized(const std::vector<Value>& scores) {
    std::vector<Value> result(scores.size());
    for_each_tie(scores, false, [&](auto first, auto last) {
        const Value median = scores[first[(last - first - 1) / 2]];
        for (; first != last; ++first) result[*first] = median;
    });
    return result;
}

/// Positions by ascending place, as `places` gives them; tied ones keep their order.
inline std::vector<std::size_t> order_by_place(const std::vector<std::size_t>& place) {
    std::vector<std::size_t> next(place.size() + 1, 0);
    for (const std::size_t each : place) ++next[each + 1];
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<std::size_t> order(place.size());
    for (std::size_t i = 0; i < place.size(); ++i) order[next[place[i]]++] = i;
    return order;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
