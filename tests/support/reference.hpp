// The definitions, written as plainly as they can be, for small graphs.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "support/shapes.hpp"

namespace reference {

using cycle = std::vector<std::size_t>;
using adjacency = std::vector<std::set<std::size_t>>;
using matrix = std::vector<std::vector<double>>;

inline adjacency simple_graph(const support::shape& shape) {
    adjacency g(shape.size);
    for (const auto& [u, v] : shape.edges) {
        if (u == v) continue;
        g[u].insert(v);
        g[v].insert(u);
    }
    return g;
}

/// The same cycle from its lowest vertex, towards the lower of that one's neighbours.
template <class Range>
cycle canonical(const Range& walk) {
    cycle c(walk.begin(), walk.end());
    std::rotate(c.begin(), std::min_element(c.begin(), c.end()), c.end());
    if (c[1] > c.back()) std::reverse(c.begin() + 1, c.end());
    return c;
}

/// Sorted and canonical; a cycle that is listed twice stays twice.
template <class Cycles>
std::vector<cycle> sorted_cycles(const Cycles& cycles) {
    std::vector<cycle> all;
    all.reserve(cycles.size());
    for (const auto& c : cycles) all.push_back(canonical(c));
    std::sort(all.begin(), all.end());
    return all;
}

inline bool passes(const cycle& c, std::size_t v) {
    return std::find(c.begin(), c.end(), v) != c.end();
}

inline void extend_to_cycles(const adjacency& g, cycle& path, std::vector<cycle>& found) {
    for (const std::size_t next : g[path.back()]) {
        if (next == path[0] && path.size() > 2 && path[1] < path.back()) found.push_back(path);
        if (next < path[0] || passes(path, next)) continue;
        path.push_back(next);
        extend_to_cycles(g, path, found);
        path.pop_back();
    }
}

inline std::vector<cycle> all_simple_cycles(const adjacency& g) {
    std::vector<cycle> all;
    for (std::size_t v = 0; v < g.size(); ++v) {
        cycle path{v};
        extend_to_cycles(g, path, all);
    }
    return all;
}

/// Lists all simple cycles, and then applies the paper's definitions.
struct cycle_facts {
    explicit cycle_facts(const support::shape& shape)
        : cycle_facts(shape.size, all_simple_cycles(simple_graph(shape))) {}

    /// `all` holds S at least.
    cycle_facts(std::size_t size, const std::vector<cycle>& all)
        : girth(size), count(size, std::vector<double>(size)), number(size), ratio(size) {
        for (const cycle& c : all) {
            for (const std::size_t v : c) {
                if (girth[v] == 0 || c.size() < girth[v]) girth[v] = c.size();
            }
        }
        for (const cycle& c : all) {
            if (std::none_of(c.begin(), c.end(), [&](auto v) { return girth[v] == c.size(); })) {
                continue;
            }
            shortest.push_back(c);
            ++histogram[c.size()];
            for (const std::size_t i : c) {
                for (const std::size_t j : c) ++count[i][j];
            }
        }
        std::sort(shortest.begin(), shortest.end());
        for (std::size_t i = 0; i < size; ++i) {
            number[i] = count[i][i];
            for (std::size_t j = 0; j < size; ++j) {
                if (count[i][j] > 0) ratio[i] += count[i][j] / count[j][j];
            }
        }
    }

    std::vector<cycle> shortest_through(std::size_t v) const {
        std::vector<cycle> own;
        for (const cycle& c : shortest) {
            if (c.size() == girth[v] && passes(c, v)) own.push_back(c);
        }
        return own;
    }

    std::vector<std::size_t> girth;
    std::vector<cycle> shortest;
    std::map<std::size_t, double> histogram;
    matrix count;
    std::vector<double> number;
    std::vector<double> ratio;
};

inline std::vector<std::size_t> degrees(const adjacency& g) {
    std::vector<std::size_t> degree;
    for (const auto& neighbors : g) degree.push_back(neighbors.size());
    return degree;
}

inline std::vector<std::size_t> h_index(const adjacency& g) {
    std::vector<std::size_t> index(g.size());
    for (std::size_t v = 0; v < g.size(); ++v) {
        for (std::size_t h = 1; h <= g[v].size(); ++h) {
            const auto high =
                std::count_if(g[v].begin(), g[v].end(), [&](auto u) { return g[u].size() >= h; });
            if (static_cast<std::size_t>(high) >= h) index[v] = h;
        }
    }
    return index;
}

inline void cut_off(adjacency& g, std::size_t v) {
    for (const std::size_t u : g[v]) g[u].erase(v);
    g[v].clear();
}

inline std::vector<std::size_t> coreness(adjacency g) {
    std::vector<std::size_t> core(g.size());
    for (std::size_t k = 1; k < g.size(); ++k) {
        for (std::size_t pass = 0; pass < g.size(); ++pass) {
            for (std::size_t v = 0; v < g.size(); ++v) {
                if (g[v].size() < k) cut_off(g, v);
            }
        }
        for (std::size_t v = 0; v < g.size(); ++v) {
            if (!g[v].empty()) core[v] = k;
        }
    }
    return core;
}

/// The distance (-1 for none) and the number of shortest paths from one vertex to each.
struct paths_from {
    paths_from(const adjacency& g, std::size_t source) : distance(g.size(), -1), count(g.size()) {
        std::vector<std::size_t> queue{source};
        distance[source] = 0;
        count[source] = 1;
        for (std::size_t i = 0; i < queue.size(); ++i) {
            const std::size_t v = queue[i];
            for (const std::size_t u : g[v]) {
                if (distance[u] < 0) {
                    distance[u] = distance[v] + 1;
                    queue.push_back(u);
                }
                if (distance[u] == distance[v] + 1) count[u] += count[v];
            }
        }
    }

    std::vector<int> distance;
    std::vector<double> count;
};

/// The shortest cycles through each edge. They include S, and are few enough on larger graphs.
inline std::vector<cycle> shortest_cycles_of_edges(const support::shape& shape) {
    adjacency g = simple_graph(shape);
    std::set<cycle> found;
    for (const auto& [u, v] : shape.edges) {
        if (u == v) continue;
        g[u].erase(v);
        const paths_from way(g, u);
        g[u].insert(v);
        for (std::vector<cycle> paths{{v}}; way.distance[v] > 0 && !paths.empty();) {
            const cycle path = paths.back();
            paths.pop_back();
            if (path.back() == u) found.insert(canonical(path));
            for (const std::size_t next : g[path.back()]) {
                if (way.distance[next] != way.distance[path.back()] - 1) continue;
                paths.push_back(path);
                paths.back().push_back(next);
            }
        }
    }
    return {found.begin(), found.end()};
}

/// By the pair of an edge's endpoints, the lower first.
using edge_values = std::map<std::pair<std::size_t, std::size_t>, double>;

/// Applies the definitions for edges to a list of cycles that holds S_E at least.
struct edge_facts {
    explicit edge_facts(const support::shape& shape)
        : edge_facts(shape, all_simple_cycles(simple_graph(shape))) {}

    edge_facts(const support::shape& shape, const std::vector<cycle>& all) {
        for (const auto& [u, v] : shape.edges) {
            if (u != v) girth[std::minmax(u, v)] = number[std::minmax(u, v)] = 0;
        }
        for (const cycle& c : all) {
            const auto length = static_cast<double>(c.size());
            for (const auto& edge : edges_of(c)) {
                if (girth[edge] == 0 || length < girth[edge]) girth[edge] = length;
            }
        }
        for (const cycle& c : all) {
            bool is_shortest = false;
            for (const auto& edge : edges_of(c)) {
                if (girth[edge] != static_cast<double>(c.size())) continue;
                is_shortest = true;
                shortest_through[edge].push_back(c);
            }
            if (!is_shortest) continue;
            shortest.push_back(c);
            ++histogram[c.size()];
            for (const auto& edge : edges_of(c)) ++number[edge];
        }
        std::sort(shortest.begin(), shortest.end());
    }

    static support::edge_pairs edges_of(const cycle& c) {
        support::edge_pairs edges;
        for (std::size_t i = 0; i < c.size(); ++i) {
            edges.emplace_back(std::minmax(c[i], c[(i + 1) % c.size()]));
        }
        return edges;
    }

    edge_values girth;
    edge_values number;
    std::vector<cycle> shortest;
    std::map<std::size_t, double> histogram;
    std::map<std::pair<std::size_t, std::size_t>, std::vector<cycle>> shortest_through;
};

inline std::vector<double> betweenness(const adjacency& g) {
    std::vector<paths_from> from;
    for (std::size_t v = 0; v < g.size(); ++v) from.emplace_back(g, v);
    std::vector<double> sum(g.size());
    for (std::size_t v = 0; v < g.size(); ++v) {
        const paths_from& via = from[v];
        for (std::size_t s = 0; s < g.size(); ++s) {
            for (std::size_t t = 0; t < s; ++t) {
                if (via.distance[s] > 0 && via.distance[t] > 0 &&
                    via.distance[s] + via.distance[t] == from[s].distance[t]) {
                    sum[v] += via.count[s] * via.count[t] / from[s].count[t];
                }
            }
        }
    }
    return sum;
}

/// Counts the components that the neighbours of each vertex are in once it is gone.
inline std::vector<std::size_t> articulation(const adjacency& g) {
    std::vector<std::size_t> added(g.size());
    for (std::size_t v = 0; v < g.size(); ++v) {
        adjacency without = g;
        cut_off(without, v);
        std::set<std::size_t> pieces;
        for (const std::size_t u : g[v]) {
            const std::vector<int> distance = paths_from(without, u).distance;
            pieces.insert(
                *std::find_if(g[v].begin(), g[v].end(), [&](auto w) { return distance[w] >= 0; }));
        }
        added[v] = pieces.empty() ? 0 : pieces.size() - 1;
    }
    return added;
}

}  // namespace reference
