// What is behind an edge_map.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <stdexcept>
#include <utility>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

[[noreturn]] inline void throw_unknown_edge() {
    throw std::out_of_range("cycleratio: the graph has no edge between these two vertices");
}

/// Maps the edges of a snapshot to 0, 1, ... and back.
class edge_numbering {
public:
    static constexpr arc_id no_edge = std::numeric_limits<arc_id>::max();

    /// `edges` has each edge once, as an arc from its lower endpoint, in sorted lists.
    explicit edge_numbering(csr edges) : edges_(std::move(edges)), sources_(edges_.arc_count()) {
        for (vertex_id v = 0; v < edges_.size(); ++v) {
            for (arc_id arc = edges_.offsets[v]; arc < edges_.offsets[v + 1]; ++arc) {
                sources_[arc] = v;
            }
        }
    }

    vertex_id source(std::size_t edge) const { return sources_[edge]; }
    vertex_id target(std::size_t edge) const { return edges_.targets[edge]; }

    /// The number of an edge, or no_edge. Either vertex may be no_vertex.
    arc_id find(vertex_id u, vertex_id v) const {
        if (u > v) std::swap(u, v);
        if (v == no_vertex) return no_edge;
        const slice<vertex_id> list = edges_.neighbors(u);
        const vertex_id* const found = std::lower_bound(list.first, list.last, v);
        if (found == list.last || *found != v) return no_edge;
        return static_cast<arc_id>(found - edges_.targets.data());
    }

private:
    csr edges_;
    buffer<vertex_id> sources_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
