#pragma once

#include <algorithm>
#include <limits>
#include <vector>

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// Approximate minimum degree, which keeps the fill low in every subgraph too.
/// The lists of `g` must be sorted.
inline std::vector<vertex_id> minimum_degree_order(const csr& g) {
    // Eigen adds up the numbers of a vertex's neighbours in an int, so a hub that could overflow it
    // is left out, and put last. 64-bit indices take 70% longer, and fail on a 32-bit machine.
    const vertex_id most_neighbors = std::numeric_limits<int>::max() / (g.size() + 1);
    const auto fits = [&](vertex_id v) { return g.degree(v) < most_neighbors; };

    Eigen::SparseMatrix<float> pattern(g.size(), g.size());
    pattern.reserve(g.size() + g.arc_count() / 2);
    for (vertex_id v = 0; v < g.size(); ++v) {
        pattern.startVec(v);
        pattern.insertBack(v, v) = 1;
        for (const vertex_id u : g.neighbors(v)) {
            if (u > v && fits(u) && fits(v)) pattern.insertBack(u, v) = 1;
        }
    }
    pattern.finalize();
    Eigen::AMDOrdering<int>::PermutationType permutation;
    Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Lower>(), permutation);
    std::vector<vertex_id> order(permutation.indices().data(),
                                 permutation.indices().data() + g.size());
    std::stable_partition(order.begin(), order.end(), fits);
    return order;
}

}  // namespace cycleratio::detail
