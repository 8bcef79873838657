#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/read_map.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/ties.hpp>
#include <cycleratio/experiments/detail/common/random_order.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The vertices, highest score first, as in `ranking`, but with tied vertices in a random order.
///
/// `ranking` keeps ties in vertex order, which often carries information: in a growing network the
/// oldest vertices come first, and they are the hubs. Here every order of the ties is equally
/// likely. One seed breaks the same tie in the same way in any scores of the same vertices.
///
/// A NaN throws std::invalid_argument. Time: O(V log V).
template <class Vertex, class Value>
std::vector<Vertex> shuffled_ranking(const vertex_map<Vertex, Value>& scores, std::uint64_t seed,
                                     const options& opts = {}) {
    detail::job job(opts);
    const std::vector<std::size_t> place = detail::places(scores.values(), scores.holds_counts());
    const std::vector<std::size_t> shuffled = detail::random_order(place.size(), seed);
    std::vector<std::size_t> shuffled_place;
    shuffled_place.reserve(place.size());
    for (const std::size_t id : shuffled) shuffled_place.push_back(place[id]);

    const std::vector<Vertex> keys = scores.keys();
    std::vector<Vertex> ranked;
    ranked.reserve(keys.size());
    for (const std::size_t position : detail::order_by_place(shuffled_place)) {
        ranked.push_back(keys[shuffled[position]]);
    }
    job.finish();
    return ranked;
}

/// The vertices of `g`, highest score first, with tied vertices in a random order. `scores` is a
/// readable property map, or a std::vector indexed by vertex. A vector that is too short throws
/// std::out_of_range.
template <class Graph, class Map, class = std::enable_if_t<!std::is_arithmetic_v<Map>>>
std::vector<vertex_of<Graph>> shuffled_ranking(const Graph& g, const Map& scores,
                                               std::uint64_t seed, const options& opts = {}) {
    if constexpr (detail::require_graph<Graph>()) {
        using map = std::decay_t<const Map>;
        if constexpr (detail::require_scores<map, vertex_of<Graph>>()) {
            return cycleratio::shuffled_ranking(detail::read_vertex_map<Graph, map>(g, scores),
                                                seed, opts);
        }
    }
    return {};
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
