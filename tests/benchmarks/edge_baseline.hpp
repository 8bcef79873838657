// The girth of each edge as it is usually written: a bidirectional breadth-first search between the
// endpoints that avoids the edge, grows its smaller front, and stops where the fronts first meet.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>

namespace bench {

/// In the order of `edges(g)`. The graph must be simple.
template <class Graph>
std::vector<std::size_t> plain_edge_girths(const Graph& g) {
    // Each side of each search has a mark of its own, so that no marks need to be cleared.
    std::vector<std::size_t> mark(num_vertices(g), 0);
    std::size_t marks_used = 0;
    std::array<std::vector<std::size_t>, 2> fronts;
    std::vector<std::size_t> next_front;

    const auto girth = [&](std::size_t u, std::size_t v) -> std::size_t {
        const std::array<std::size_t, 2> side_mark{marks_used + 1, marks_used + 2};
        marks_used += 2;
        fronts[0].assign(1, u);
        fronts[1].assign(1, v);
        mark[u] = side_mark[0];
        mark[v] = side_mark[1];
        for (std::size_t length = 2; !fronts[0].empty() && !fronts[1].empty(); ++length) {
            const std::size_t side = fronts[0].size() <= fronts[1].size() ? 0 : 1;
            next_front.clear();
            for (const std::size_t from : fronts[side]) {
                for (const auto to : boost::make_iterator_range(adjacent_vertices(from, g))) {
                    const bool is_the_edge = (from == u && to == v) || (from == v && to == u);
                    if (is_the_edge || mark[to] == side_mark[side]) continue;
                    if (mark[to] == side_mark[1 - side]) return length;
                    mark[to] = side_mark[side];
                    next_front.push_back(to);
                }
            }
            fronts[side].swap(next_front);
        }
        return 0;
    };

    std::vector<std::size_t> girths;
    for (const auto edge : boost::make_iterator_range(edges(g))) {
        girths.push_back(girth(boost::source(edge, g), boost::target(edge, g)));
    }
    return girths;
}

}  // namespace bench
