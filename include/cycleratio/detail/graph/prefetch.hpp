#pragma once

#include <cstddef>

#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Asks for memory that is about to be read. Only a hint.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#endif
}

/// Calls `visit(v, neighbors)` for each of the vertices, whose lists may lie anywhere.
template <class Visit>
void for_each_list(const csr& g, slice<vertex_id> vertices, Visit visit) {
    constexpr std::ptrdiff_t lookahead = 8;
    for (const vertex_id* v = vertices.first; v != vertices.last; ++v) {
        if (vertices.last - v > 2 * lookahead) prefetch(&g.offsets[v[2 * lookahead]]);
        if (vertices.last - v > lookahead) prefetch(g.neighbors(v[lookahead]).first);
        visit(*v, g.neighbors(*v));
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
