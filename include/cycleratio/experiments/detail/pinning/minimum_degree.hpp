#pragma once

#include <vector>

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// Approximate minimum degree, which keeps the fill low in every subgraph too.
/// The lists of `g` must be sorted.
inline std::vector<vertex_id> minimum_degree_order(const csr& g) {
    Eigen::SparseMatrix<float> pattern(g.size(), g.size());
    pattern.reserve(g.size() + g.arc_count() / 2);
    for (vertex_id v = 0; v < g.size(); ++v) {
        pattern.startVec(v);
        pattern.insertBack(v, v) = 1;
        for (const vertex_id u : g.neighbors(v)) {
            if (u > v) pattern.insertBack(u, v) = 1;
        }
    }
    pattern.finalize();
    Eigen::AMDOrdering<int>::PermutationType order;
    Eigen::AMDOrdering<int>()(pattern.selfadjointView<Eigen::Lower>(), order);
    return {order.indices().data(), order.indices().data() + g.size()};
}

}  // namespace cycleratio::detail
