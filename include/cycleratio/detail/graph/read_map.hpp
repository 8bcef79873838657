// Reads the user's own property map into a vertex_map.
#pragma once

#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/number_vertices.hpp>
#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>

namespace cycleratio::detail {

template <class Map>
using tells_counts = decltype(any<Map>().holds_counts());

/// The values of any readable property map at the vertices of `g`.
template <class Graph, class Map>
auto read_vertex_map(const Graph& g, const Map& map) {
    using boost::get;
    using vertex = vertex_of<Graph>;
    using value = std::decay_t<decltype(get(map, key_for<Map>(any<vertex>())))>;
    job unreported({});
    const auto numbering =
        std::make_shared<vertex_numbering<vertex>>(number_vertices(g, unreported));
    std::vector<value> values;
    values.reserve(numbering->size());
    for (vertex_id id = 0; id < numbering->size(); ++id) {
        values.push_back(get(map, key_for<Map>(numbering->descriptor(id))));
    }
    value_kind kind = kind_of<value>;
    if constexpr (has<tells_counts, Map>) {
        if (map.holds_counts()) kind = value_kind::count;
    }
    return vertex_map<vertex, value>(numbering, std::move(values), kind);
}

}  // namespace cycleratio::detail
