// Breadth-first search of a part of a csr, which is no BGL graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// For a loop over the lists of `vertices`, which is at `place`: asks for those soon to come.
inline void prefetch_ahead(const csr& g, const std::vector<vertex_id>& vertices,
                           std::size_t place) {
    constexpr std::size_t distance = 8;
    if (place + 2 * distance >= vertices.size()) return;
    prefetch(&g.offsets[vertices[place + 2 * distance]]);
    prefetch(g.neighbors(vertices[place + distance]).first);
}

struct breadth_first_sweep {
    std::size_t components() const { return starts.size() - 1; }
    slice<vertex_id> component(std::size_t number) const {
        return {order.data() + starts[number], order.data() + starts[number + 1]};
    }

    std::vector<vertex_id> order;
    std::vector<std::size_t> starts{0};
    std::size_t widest_level = 0;
};

/// Sweeps the subgraph on `kept`, starting each component from its first vertex in that list.
inline breadth_first_sweep sweep(const csr& g, slice<vertex_id> kept, job& job) {
    breadth_first_sweep result;
    std::vector<vertex_id>& queue = result.order;
    std::vector<char> is_waiting(g.size(), 0);
    for (const vertex_id v : kept) is_waiting[v] = 1;
    const auto reach = [&](vertex_id v) {
        if (is_waiting[v] != 0) queue.push_back(v);
        is_waiting[v] = 0;
    };
    std::size_t next = 0;
    for (const vertex_id root : kept) {
        if (is_waiting[root] == 0) continue;
        for (reach(root); next < queue.size();) {
            result.widest_level = std::max(result.widest_level, queue.size() - next);
            for (const std::size_t level_end = queue.size(); next < level_end; ++next) {
                prefetch_ahead(g, queue, next);
                for (const vertex_id u : g.neighbors(queue[next])) reach(u);
                job.pulse(next);
            }
        }
        result.starts.push_back(queue.size());
    }
    return result;
}

inline breadth_first_sweep sweep(const csr& g, job& job) {
    std::vector<vertex_id> all(g.size());
    std::iota(all.begin(), all.end(), vertex_id{0});
    return sweep(g, {all.data(), all.data() + all.size()}, job);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
