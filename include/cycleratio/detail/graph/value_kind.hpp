// What the templates of this folder need to know of vertex_map, whose header includes them.
#pragma once

#include <type_traits>

namespace cycleratio {

template <class Vertex, class Value>
class vertex_map;

namespace detail {

/// Counts are exact; scores carry rounding errors.
enum class value_kind { count, score };

template <class Value>
inline constexpr value_kind kind_of =
    std::is_floating_point_v<Value> ? value_kind::score : value_kind::count;

}  // namespace detail
}  // namespace cycleratio
