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
inline namespace CYCLERATIO_PER_BUILD {

/// The vertices, highest score first.
///
/// Scores that follow each other within 1e-10 relative are tied, and counts only when they are
/// equal. Tied vertices keep the order of `vertices(g)`. A NaN throws std::invalid_argument. Time:
/// O(V log V).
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

/// The vertices of `g`, highest score first, with the same rule for ties. `scores` is a readable
/// property map, or a std::vector indexed by vertex. A vector that is too short throws
/// std::out_of_range.
template <class Graph, class Map, class = std::enable_if_t<!std::is_convertible_v<Map, options>>>
std::vector<vertex_of<Graph>> ranking(const Graph& g, const Map& scores, const options& opts = {}) {
    if constexpr (detail::require_graph<Graph>()) {
        using map = std::decay_t<const Map>;
        if constexpr (detail::require_scores<map, vertex_of<Graph>>()) {
            return cycleratio::ranking(detail::read_vertex_map<Graph, map>(g, scores), opts);
        }
    }
    return {};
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

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
