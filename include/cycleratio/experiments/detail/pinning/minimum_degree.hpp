#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Eigen puts its work space, 32 bytes for each vertex, on the stack if that is at most 128 KB,
/// which is the whole stack of a thread under musl. So a graph whose work space would take more
/// than 32 KB of the stack gets isolated vertices, until the work space goes on the heap.
inline vertex_id size_for_small_stack(vertex_id vertices) {
    constexpr vertex_id most_on_stack = 1024;
    constexpr vertex_id fewest_on_heap = 4096;
    return vertices <= most_on_stack ? vertices : std::max(vertices, fewest_on_heap);
}

/// Approximate minimum degree, which keeps the fill low in every subgraph too.
/// The lists of `g` must be sorted.
inline std::vector<vertex_id> minimum_degree_order(const csr& g) {
    // Eigen adds up the numbers of a vertex's neighbours in an int, so a hub that could overflow it
    // is left out, and put last. 64-bit indices take 70% longer, and fail on a 32-bit machine.
    const vertex_id most_neighbors = std::numeric_limits<int>::max() / (g.size() + 1);
    const auto fits = [&](vertex_id v) { return g.degree(v) < most_neighbors; };

    const vertex_id size = size_for_small_stack(g.size());
    Eigen::SparseMatrix<float> pattern(size, size);
    pattern.reserve(size + g.arc_count() / 2);
    for (vertex_id v = 0; v < size; ++v) {
        pattern.startVec(v);
        pattern.insertBack(v, v) = 1;
        if (v >= g.size()) continue;
        for (const vertex_id u : g.neighbors(v)) {
            if (u > v && fits(u) && fits(v)) pattern.insertBack(u, v) = 1;
        }
    }
    pattern.finalize();
    Eigen::AMDOrdering<int>::PermutationType permutation;
    Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Lower>(), permutation);
    std::vector<vertex_id> order(permutation.indices().data(), permutation.indices().data() + size);
    const auto is_added = [&](vertex_id v) { return v >= g.size(); };
    order.erase(std::remove_if(order.begin(), order.end(), is_added), order.end());
    std::stable_partition(order.begin(), order.end(), fits);
    return order;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
