// Reads the user's own map into a vertex_map.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/number_vertices.hpp>
#include <cycleratio/detail/graph/user_maps.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The value of a vertex in a property map or a vector; void for anything else.
template <class Map, class Vertex>
auto value_at(const Map& map, [[maybe_unused]] const Vertex& v) {
    if constexpr (is_readable_property_map<Map, Vertex>()) {
        using boost::get;
        return get(map, key_for<Map>(v));
    } else if constexpr (is_vector<Map> && std::is_integral_v<Vertex>) {
        return static_cast<typename Map::value_type>(map[detail::position_in(map, v)]);
    }
}

template <class Map, class Vertex>
using score_in = decltype(detail::value_at(any<Map>(), any<Vertex>()));

/// Guards an `if constexpr`, so that what is no map of scores gets this error and no other.
template <class Map, class Vertex>
constexpr bool require_scores() {
    constexpr bool has_scores = has<less_than, score_in<Map, Vertex>>;
    static_assert(has_scores,
                  "cycleratio: this type is not a map of scores for these vertices. Pass a "
                  "readable property map, such as get(&City::score, g) or "
                  "boost::make_assoc_property_map(map), whose values have operator<. If the "
                  "vertices are integers, you may pass a std::vector.");
    return has_scores;
}

/// The values of a property map or a vector at the vertices of `g`.
template <class Graph, class Map>
auto read_vertex_map(const Graph& g, const Map& map) {
    using vertex = vertex_of<Graph>;
    using value = score_in<Map, vertex>;
    job unreported({});
    const auto numbering =
        std::make_shared<vertex_numbering<vertex>>(number_vertices(g, unreported));
    std::vector<value> values;
    values.reserve(numbering->size());
    for (vertex_id id = 0; id < numbering->size(); ++id) {
        values.push_back(detail::value_at(map, numbering->descriptor(id)));
    }
    value_kind kind = kind_of<value>;
    if constexpr (has<tells_counts, Map>) {
        if (map.holds_counts()) kind = value_kind::count;
    }
    return vertex_map<vertex, value>(numbering, std::move(values), kind);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
