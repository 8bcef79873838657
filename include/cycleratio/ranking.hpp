#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/read_map.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/ties.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {

/// The vertices, highest score first. Scores that follow each other within 1e-10 relative are
/// tied, counts only when they are equal, and ties keep the order of `vertices(g)`.
/// Throws std::invalid_argument on a NaN. O(V log V) time.
template <class Vertex, class Value>
std::vector<Vertex> ranking(const vertex_map<Vertex, Value>& scores, const options& opts = {}) {
    detail::job job(opts);
    const std::vector<Vertex> keys = scores.keys();
    std::vector<Vertex> ranked;
    ranked.reserve(keys.size());
    for (const std::size_t id :
         detail::order_by_place(detail::places(scores.values(), scores.holds_counts()))) {
        ranked.push_back(keys[id]);
    }
    job.finish();
    return ranked;
}

/// The same for the scores in any readable property map.
template <class Graph, class Map, class = std::enable_if_t<!std::is_convertible_v<Map, options>>>
std::vector<vertex_of<Graph>> ranking(const Graph& g, const Map& scores, const options& opts = {}) {
    if constexpr (detail::require_graph<Graph>()) {
        return cycleratio::ranking(detail::read_vertex_map(g, scores), opts);
    } else {
        return {};
    }
}

/// The same scores, with those that `ranking` takes as tied made equal, so that any other program
/// sees the same ties. Each group gets its median. Counts come back as they are.
/// Throws std::invalid_argument on a NaN. O(V log V) time.
template <class Vertex, class Value>
vertex_map<Vertex, Value> equalize_ties(const vertex_map<Vertex, Value>& scores,
                                        const options& opts = {}) {
    detail::job job(opts);
    auto result =
        scores.holds_counts() ? scores : scores.with_values(detail::equalized(scores.values()));
    job.finish();
    return result;
}

}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
