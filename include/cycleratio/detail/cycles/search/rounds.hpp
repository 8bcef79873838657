// The order of the roots. Those of one round are searched side by side, knowing only what earlier
// rounds found, so the result cannot depend on the threads.
#pragma once

#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/ledger.hpp>

namespace cycleratio::detail {

/// Hubs go first, since a settled hub drops out of its neighbours' searches.
inline csr roots_by_class(const csr& g, const girth_ledger& ledger, job& job) {
    constexpr vertex_id classes = 16;
    return group_arcs(classes, job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (ledger.is_settled(v)) continue;
            vertex_id degree_class = classes - 1;
            for (vertex_id d = ledger.core_degree(v); d >= least_hub_degree; d /= 4) --degree_class;
            add(degree_class, v);
        }
    });
}

/// Calls `search(roots)` for each round, which must settle them, until it returns false.
///
/// Roots are taken a window at a time, which stays in cache. Its first rounds take every n-th
/// root and halve n each time, so that a long cycle is found by one root and not by all of them.
template <class Search>
bool for_each_round(const csr& g, const girth_ledger& ledger, job& job, double share_of_progress,
                    Search search) {
    constexpr std::size_t window = 65536;
    constexpr std::size_t finest_stride = 8;
    const csr classes = roots_by_class(g, ledger, job);
    job.begin_stage(share_of_progress, classes.arc_count());
    buffer<vertex_id> roots;
    const auto round = [&](std::size_t first, std::size_t last, std::size_t stride) {
        roots.clear();
        std::size_t settled = 0;
        for (std::size_t i = first; i < last; i += stride) {
            if (ledger.is_settled(classes.targets[i])) {
                ++settled;
            } else {
                roots.push_back(classes.targets[i]);
            }
        }
        if (settled > 0) job.advance(settled);
        return roots.empty() || search(roots);
    };
    for (vertex_id each = 0; each < classes.size(); ++each) {
        const std::size_t end = classes.offsets[each + 1];
        for (std::size_t first = classes.offsets[each]; first < end; first += window) {
            const std::size_t last = std::min(first + window, end);
            if (!round(first, last, window)) return false;
            for (std::size_t stride = window; stride > finest_stride; stride /= 2) {
                if (!round(first + stride / 2, last, stride)) return false;
            }
            for (std::size_t offset = 1; offset < finest_stride; ++offset) {
                if (!round(first + offset, last, finest_stride)) return false;
            }
        }
    }
    return true;
}

}  // namespace cycleratio::detail
