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
    // Eigen adds up the numbers of a vertex's neighbours in its index type, so we give it the
    // widest that it takes. Where that has 32 bits, a hub that would overflow it is left out, and
    // put last.
    using Eigen::Index;
    const auto size = static_cast<Index>(g.size());
    const Index most_neighbors = std::numeric_limits<Index>::max() / (size + 1) - 2;
    const auto fits = [&](vertex_id v) {
        return static_cast<Index>(g.degree(v)) <= most_neighbors;
    };

    Eigen::SparseMatrix<float, Eigen::ColMajor, Index> pattern(size, size);
    pattern.reserve(g.size() + g.arc_count() / 2);
    for (vertex_id v = 0; v < g.size(); ++v) {
        pattern.startVec(v);
        pattern.insertBack(v, v) = 1;
        for (const vertex_id u : g.neighbors(v)) {
            if (u > v && fits(u) && fits(v)) pattern.insertBack(u, v) = 1;
        }
    }
    pattern.finalize();
    Eigen::AMDOrdering<Index>::PermutationType permutation;
    Eigen::AMDOrdering<Index>()(pattern.selfadjointView<Eigen::Lower>(), permutation);
    std::vector<vertex_id> order(permutation.indices().data(), permutation.indices().data() + size);
    std::stable_partition(order.begin(), order.end(), fits);
    return order;
}

}  // namespace cycleratio::detail
