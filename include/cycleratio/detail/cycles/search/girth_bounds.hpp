#pragma once

#include <algorithm>

#include <cycleratio/detail/cycles/ownership.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// The bound of a vertex is the length of the shortest cycle found through it so far, or no_cycle.
///
/// A search needs it to be right, and not only to be fast. It does not see the cycles that earlier
/// roots own, so if it finds no cycle within its bound, the bound is the root's girth.
class girth_bounds {
public:
    explicit girth_bounds(vertex_id vertices) : bounds_(vertices, no_cycle) {}

    cycle_length operator[](vertex_id v) const { return bounds_[v]; }

    void add_cycle_through(vertex_id v, cycle_length length) {
        bounds_[v] = std::min(bounds_[v], length);
    }

private:
    buffer<cycle_length> bounds_;
};

}  // namespace cycleratio::detail
