// Finds out whether a user's type is a map from vertices to values: a property map, or a vector.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/detection.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Map>
inline constexpr bool is_vector = false;
template <class Value, class Allocator>
inline constexpr bool is_vector<std::vector<Value, Allocator>> = true;

/// The position of an integer descriptor in a vector. Throws std::out_of_range if it has none.
template <class Vertex, class Vector>
std::size_t position_in(const Vector& vector, Vertex v) {
    if (static_cast<std::uint64_t>(v) < vector.size()) return static_cast<std::size_t>(v);
    throw std::out_of_range("cycleratio: the vector has " + std::to_string(vector.size()) +
                            " elements, and none for the vertex " + std::to_string(v));
}

/// A pointer is a property map too, and takes a signed key.
template <class Map, class Vertex>
using key_type = std::conditional_t<std::is_pointer_v<Map>, std::ptrdiff_t, const Vertex&>;

template <class Map, class Vertex>
auto key_for(const Vertex& v) -> decltype(static_cast<key_type<Map, Vertex>>(v)) {
    return static_cast<key_type<Map, Vertex>>(v);
}

template <class Map>
using value_of = typename boost::property_traits<Map>::value_type;

namespace property_access {

using boost::get, boost::put;

template <class Map, class Vertex>
using by_get = decltype(get(any<Map>(), key_for<Map>(any<Vertex>())));
template <class Map, class Vertex>
using by_put = decltype(put(std::declval<Map&>(), key_for<Map>(any<Vertex>()),
                            static_cast<value_of<Map>>(0.0)));

template <class Map, class Vertex>
using by_subscript = decltype(any<Map>()[key_for<Map>(any<Vertex>())]);
template <class Map, class Vertex>
using by_assignment = decltype(std::declval<by_subscript<Map, Vertex>>() = any<value_of<Map>>());

/// Boost's general `get` and `put` accept any key and any value, and fail only in their bodies,
/// which use the map's subscript. The decoys below make a call of those functions ambiguous, so
/// only a map's own `get` and `put` compile here.
namespace own {

using boost::get, boost::put;

struct decoy;
template <class Map, class Reference, class Key>
decoy get(const boost::put_get_helper<Reference, Map>&, const Key&);
template <class Map, class Reference, class Key, class Value>
decoy put(const boost::put_get_helper<Reference, Map>&, Key, const Value&);
template <class Element, class Value>
decoy put(Element*, std::ptrdiff_t, const Value&);

template <class Map, class Vertex>
using by_get = decltype(get(any<Map>(), key_for<Map>(any<Vertex>())));
template <class Map, class Vertex>
using by_put = decltype(put(std::declval<Map&>(), key_for<Map>(any<Vertex>()),
                            static_cast<value_of<Map>>(0.0)));

}  // namespace own
}  // namespace property_access

template <class Map, class Vertex>
constexpr bool is_readable_property_map() {
    if constexpr (!has<property_access::by_get, Map, Vertex>) {
        return false;
    } else if constexpr (has<property_access::own::by_get, Map, Vertex>) {
        return true;
    } else {
        return has<property_access::by_subscript, Map, Vertex>;
    }
}

/// Whether numbers can be written into the map.
template <class Map, class Vertex>
constexpr bool is_writable_property_map() {
    if constexpr (!has<property_access::by_put, Map, Vertex>) {
        return false;
    } else if constexpr (has<property_access::own::by_put, Map, Vertex>) {
        return true;
    } else {
        return has<property_access::by_assignment, Map, Vertex>;
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
