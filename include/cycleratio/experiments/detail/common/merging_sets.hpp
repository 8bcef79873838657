#pragma once

#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Union-find by size, with path halving. Boost's disjoint_sets keeps ranks, and the experiments
/// need the sizes.
class merging_sets {
public:
    /// Each vertex starts alone.
    explicit merging_sets(std::size_t vertices) : parent_(vertices), size_(vertices, 1) {
        std::iota(parent_.begin(), parent_.end(), vertex_id{0});
    }

    vertex_id size_of(vertex_id v) { return size_[root_of(v)]; }

    /// Returns the root of the union, from which a further merge is quickest.
    vertex_id merge(vertex_id u, vertex_id v) {
        u = root_of(u);
        v = root_of(v);
        if (u == v) return u;
        if (size_[u] < size_[v]) std::swap(u, v);
        parent_[v] = u;
        size_[u] += size_[v];
        return u;
    }

    /// To be done to all the members of a set, or to none.
    void make_alone(vertex_id v) {
        parent_[v] = v;
        size_[v] = 1;
    }

    /// The member that stands for the set of `v`, until the next merge.
    vertex_id root_of(vertex_id v) {
        while (parent_[v] != v) {
            parent_[v] = parent_[parent_[v]];
            v = parent_[v];
        }
        return v;
    }

private:
    std::vector<vertex_id> parent_;
    /// Right for the root of a set.
    std::vector<vertex_id> size_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
