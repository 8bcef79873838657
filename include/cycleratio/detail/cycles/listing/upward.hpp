// Listing keeps the user's numbering, and only turns each edge towards its endpoint of higher
// degree.
#pragma once

#include <array>
#include <cstdint>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Each edge once, from its endpoint of lower degree.
inline csr turned_upward(const csr& g, job& job) {
    const auto rank = [&](vertex_id v) { return std::uint64_t{g.degree(v)} << 32U | v; };
    csr upward(g.size());
    upward.targets.resize(g.arc_count() / 2 + 1);
    arc_id listed = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        const std::uint64_t own_rank = rank(v);
        for (const vertex_id u : g.neighbors(v)) {
            upward.targets[listed] = u;
            listed += rank(u) > own_rank ? 1U : 0U;
        }
        upward.offsets[v + 1] = listed;
        job.pulse(v);
    }
    return upward;
}

/// Calls `visit(corners)` for each triangle until it returns false; returns whether it never did.
template <class Visit>
bool for_each_triangle(list_tails upward, job& job, Visit visit) {
    constexpr double fraction_of_progress = 0.3;
    job.begin_stage(fraction_of_progress, upward.graph.size());
    // The latest low corner that has each vertex as a neighbour.
    buffer<vertex_id> above(upward.graph.size(), no_vertex);
    for (vertex_id low = 0; low < upward.graph.size(); ++low) {
        for (const vertex_id top : upward.tail(low)) above[top] = low;
        for (const vertex_id middle : upward.tail(low)) {
            for (const vertex_id top : upward.tail(middle)) {
                if (above[top] != low) continue;
                const std::array<vertex_id, 3> corners{low, middle, top};
                job.poll();
                if (!visit(slice<vertex_id>{corners.data(), corners.data() + 3})) return false;
            }
        }
        job.advance(1);
    }
    return true;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
