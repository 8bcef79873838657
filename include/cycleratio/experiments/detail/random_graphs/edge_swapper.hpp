#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/random_graphs/edge_collector.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Swaps the ends of edges in place, which a csr allows because no degree changes.
class edge_swapper {
public:
    /// The lists are sorted first, so that the draws do not depend on their order.
    edge_swapper(const csr& g, job& job) : g_(transposed(g, job)), reverse_(g.arc_count()) {
        std::vector<arc_id> next = g_.offsets;
        for (arc_id arc = 0; arc < g_.arc_count(); ++arc) {
            reverse_[arc] = next[g_.targets[arc]]++;
            job.pulse(arc);
        }
    }

    /// Tries to swap each two arcs in turn. An attempt follows four pointers to anywhere in memory,
    /// so each of them is first fetched for the whole batch, whose waits then overlap.
    void try_swaps(const std::vector<arc_id>& arcs) {
        for (const arc_id arc : arcs) {
            prefetch(&reverse_[arc]);
            prefetch(&g_.targets[arc]);
        }
        for (const arc_id arc : arcs) {
            prefetch(&g_.targets[reverse_[arc]]);
            prefetch(&reverse_[reverse_[arc]]);
            prefetch(&g_.offsets[g_.targets[arc]]);
        }
        for (const arc_id arc : arcs) {
            prefetch(&g_.offsets[g_.targets[reverse_[arc]]]);
            prefetch(g_.neighbors(g_.targets[arc]).first);
        }
        for (const arc_id arc : arcs) prefetch(g_.neighbors(g_.targets[reverse_[arc]]).first);
        for (std::size_t i = 0; i < arcs.size(); i += 2) try_swap(arcs[i], arcs[i + 1]);
    }

    std::vector<std::pair<vertex_id, vertex_id>> edges() const {
        std::vector<std::pair<vertex_id, vertex_id>> pairs;
        for (vertex_id v = 0; v < g_.size(); ++v) {
            for (const vertex_id u : g_.neighbors(v)) {
                if (v < u) pairs.emplace_back(v, u);
            }
        }
        return pairs;
    }

private:
    /// Turns a-b and c-d into a-d and c-b, unless that makes a loop or a repeat.
    void try_swap(arc_id ab, arc_id cd) {
        const arc_id ba = reverse_[ab];
        const arc_id dc = reverse_[cd];
        if (!can_join(g_.targets[ba], g_.targets[cd])) return;
        if (!can_join(g_.targets[dc], g_.targets[ab])) return;
        for (const auto& [one, other] : {std::pair(ab, cd), std::pair(ba, dc)}) {
            std::swap(g_.targets[one], g_.targets[other]);
            std::swap(reverse_[one], reverse_[other]);
        }
    }

    bool can_join(vertex_id u, vertex_id v) const {
        if (g_.degree(u) > g_.degree(v)) std::swap(u, v);
        const slice<vertex_id> around = g_.neighbors(u);
        return u != v && std::find(around.begin(), around.end(), v) == around.end();
    }

    csr g_;
    std::vector<arc_id> reverse_;
};

inline compact_graph rewired(const csr& g, std::size_t attempts_per_edge, std::uint64_t seed,
                             job& job) {
    if (attempts_per_edge == 0) refuse("rewire needs at least one attempt for each edge");
    edge_swapper swapper(g, job);
    random_source random(seed);
    constexpr arc_id arcs_per_batch = 64;
    std::vector<arc_id> arcs;
    job.begin_stage(1, attempts_per_edge);
    for (std::size_t round = 0; round < attempts_per_edge && g.arc_count() > 0; ++round) {
        for (arc_id left = g.arc_count(); left > 0; left -= static_cast<arc_id>(arcs.size())) {
            arcs.resize(std::min(left, arcs_per_batch));
            for (arc_id& arc : arcs) arc = static_cast<arc_id>(random.below(g.arc_count()));
            swapper.try_swaps(arcs);
            job.pulse(left / arcs_per_batch);
        }
        job.advance(1);
    }
    return finish_with_graph(g.size(), swapper.edges(), job);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
