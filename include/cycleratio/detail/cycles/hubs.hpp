#pragma once

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A vertex of this degree or more is a hub. Road networks have none, and other networks are not
/// sensitive to the value: 128 measured the same.
inline constexpr vertex_id least_hub_degree = 16;

inline bool has_hubs(const csr& g) {
    // From the top down, where a ranked graph has its hubs.
    for (vertex_id v = g.size(); v-- > 0;) {
        if (g.degree(v) >= least_hub_degree) return true;
    }
    return false;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
