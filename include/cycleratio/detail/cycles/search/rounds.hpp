// The order of the roots. Those of one round are searched in parallel, and know only what earlier
// rounds found, so the result cannot depend on the number of threads.
#pragma once

#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/cycles/hubs.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The unsettled vertices in classes of similar degree, each class as one list of a csr. Hubs come
/// first, since a settled hub is often excluded from its neighbours' searches.
inline csr roots_by_degree_class(const csr& g, const girth_table& girths, job& job) {
    job.name_stage("searches");
    // Each class spans a factor of four in degree, so these cover all degrees.
    constexpr vertex_id classes = 16;
    return group_arcs(classes, job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (girths.is_settled(v)) continue;
            vertex_id degree_class = classes - 1;
            for (vertex_id d = girths.core_degree(v); d >= least_hub_degree; d /= 4) --degree_class;
            add(degree_class, v);
        }
    });
}

/// Calls `search(roots)` for each round, until it returns false. It must settle those roots.
///
/// A class is taken a window of consecutive roots at a time, whose part of the graph stays in
/// cache. The first rounds of a window take roots that lie far apart, and each halves the stride.
/// So a cycle through thousands of roots is found by one of them, and not by a whole round.
template <class Search>
void for_each_round(const csr& classes, const girth_table& girths, job& job, Search search) {
    constexpr std::size_t window = 65536;
    constexpr std::size_t finest_stride = 8;
    buffer<vertex_id> roots;
    const auto run_round = [&](std::size_t first, std::size_t last, std::size_t stride) {
        roots.clear();
        std::size_t settled_by_chain = 0;
        for (std::size_t i = first; i < last; i += stride) {
            if (girths.is_settled(classes.targets[i])) {
                ++settled_by_chain;
            } else {
                roots.push_back(classes.targets[i]);
            }
        }
        if (settled_by_chain > 0) job.advance(settled_by_chain);
        return roots.empty() || search(roots);
    };
    for (vertex_id each = 0; each < classes.size(); ++each) {
        const std::size_t end = classes.offsets[each + 1];
        for (std::size_t first = classes.offsets[each]; first < end; first += window) {
            const std::size_t last = std::min(first + window, end);
            if (!run_round(first, last, window)) return;
            for (std::size_t stride = window; stride > finest_stride; stride /= 2) {
                if (!run_round(first + stride / 2, last, stride)) return;
            }
            for (std::size_t offset = 1; offset < finest_stride; ++offset) {
                if (!run_round(first + offset, last, finest_stride)) return;
            }
        }
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
