#pragma once

#include <vector>

#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The values of `other` in the vertex order of `map`. Both must have the same vertices.
template <class Vertex, class Value, class Other>
std::vector<Other> matched_values(const vertex_map<Vertex, Value>& map,
                                  const vertex_map<Vertex, Other>& other) {
    std::vector<Other> values;
    values.reserve(map.size());
    for (const Vertex& v : map.keys()) {
        if (other.contains(v)) values.push_back(other[v]);
    }
    if (values.size() != map.size() || values.size() != other.size()) {
        refuse("the two maps have ", map.size(), " and ", other.size(),
               " vertices, and share only ", values.size(), " of them");
    }
    return values;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
