// Writes results into the user's own map.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <type_traits>
#include <utility>

#include <cycleratio/detail/graph/user_maps.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Keeps f(g, opts) from being taken for f(g, map).
///
/// A function takes its output map as `Map&&`, so that a vector is not copied. The pack `Ignored`
/// before `Map` keeps it deduced in a call that names it, such as `cycle_ratio<G, M>(g, map)`.
template <class Map>
using if_output_map = std::enable_if_t<!std::is_convertible_v<Map, options>>;

/// Whether a result, which is never negative, is in the range of `Target`.
template <class Target>
bool fits(double value) {
    if constexpr (std::is_integral_v<Target>) {
        return value < std::ldexp(1.0, std::numeric_limits<Target>::digits);
    } else if constexpr (std::is_same_v<Target, float>) {
        return value <= static_cast<double>(std::numeric_limits<float>::max());
    } else {
        return true;
    }
}

/// `KeepsFractions` is for scores, which a map of integers would cut.
template <class Target, bool KeepsFractions, class Result>
void require_fit(const Result& result) {
    static_assert(!(KeepsFractions && std::is_integral_v<Target>),
                  "cycleratio: this output map holds integers, and would cut off the fractions. "
                  "Pass a map of double.");
    for (const auto value : result.values()) {
        if (!fits<Target>(static_cast<double>(value))) {
            throw std::overflow_error("cycleratio: a result does not fit the output map's type");
        }
    }
}

/// What is written into a temporary vector would be lost, so `Map` must be a reference.
template <class Map, class Vertex>
constexpr bool is_writable_vector() {
    using vector = std::remove_reference_t<Map>;
    if constexpr (std::is_lvalue_reference_v<Map> && is_vector<vector>) {
        return std::is_integral_v<Vertex> && std::is_arithmetic_v<typename vector::value_type>;
    } else {
        return false;
    }
}

/// Writes every value, or none if one of them has no place or does not fit.
template <bool KeepsFractions = false, class Vertex, class Value, class Map>
void write_values(const vertex_map<Vertex, Value>& result, Map&& out) {
    using map = std::decay_t<Map>;
    if constexpr (is_writable_vector<Map, Vertex>()) {
        using target = typename map::value_type;
        require_fit<target, KeepsFractions>(result);
        for (const auto& [v, value] : result) detail::position_in(out, v);
        for (const auto& [v, value] : result) {
            out[static_cast<std::size_t>(v)] = static_cast<target>(value);
        }
    } else if constexpr (is_writable_property_map<map, Vertex>()) {
        require_fit<value_of<map>, KeepsFractions>(result);
        using boost::put;
        map handle = std::forward<Map>(out);
        for (const auto& [v, value] : result) {
            put(handle, key_for<map>(v), static_cast<value_of<map>>(value));
        }
    } else {
        static_assert(
            is_writable_property_map<map, Vertex>(),
            "cycleratio: this type is not an output map for these vertices. Pass a writable "
            "property map of numbers, such as get(&City::score, g) or "
            "boost::make_assoc_property_map(map). If the vertices are integers, you may pass a "
            "std::vector of numbers that is neither const nor temporary.");
    }
}

/// The same for values that have fractions.
template <class Vertex, class Map>
void write_scores(const vertex_map<Vertex, double>& result, Map&& out) {
    detail::write_values</*KeepsFractions=*/true>(result, std::forward<Map>(out));
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
