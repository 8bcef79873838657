// What the templates of this folder need to know of vertex_map, whose header includes them.
#pragma once

#include <type_traits>

#include <cycleratio/detail/graph/detection.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

template <class Vertex, class Value>
class vertex_map;

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

/// Counts are exact; scores carry rounding errors.
enum class value_kind { count, score };

template <class Value>
inline constexpr value_kind kind_of =
    std::is_floating_point_v<Value> ? value_kind::score : value_kind::count;

template <class Map>
using tells_counts = decltype(any<Map>().holds_counts());

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
