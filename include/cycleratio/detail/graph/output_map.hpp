// The user's own property maps, and writing results into them.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <type_traits>

#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/value_kind.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail {

/// Keeps f(g, opts) from being taken for f(g, map).
template <class Map>
using if_output_map = std::enable_if_t<!std::is_convertible_v<Map, options>>;

template <class Map>
using value_of = typename boost::property_traits<Map>::value_type;

/// A plain array is a property map too, and takes a signed key.
template <class Map, class Vertex>
decltype(auto) key_for(const Vertex& v) {
    if constexpr (std::is_pointer_v<std::decay_t<Map>>) {
        return static_cast<std::ptrdiff_t>(v);
    } else {
        return v;
    }
}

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

/// Writes every value, or none if one of them does not fit.
template <class Vertex, class Value, class Map>
void write_values(const vertex_map<Vertex, Value>& result, Map out) {
    for (const Value value : result.values()) {
        if (!fits<value_of<Map>>(static_cast<double>(value))) {
            throw std::overflow_error("cycleratio: a result does not fit the output map's type");
        }
    }
    using boost::put;
    std::size_t id = 0;
    for (const Vertex& v : result.keys()) {
        put(out, key_for<Map>(v), static_cast<value_of<Map>>(result.values()[id++]));
    }
}

template <class Vertex, class Map>
void write_scores(const vertex_map<Vertex, double>& result, Map out) {
    static_assert(!std::is_integral_v<value_of<Map>>,
                  "cycleratio: this output map holds integers, and would cut off the fractions. "
                  "Give a map of double.");
    write_values(result, out);
}

}  // namespace cycleratio::detail
