// What is behind a cycle_list.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

/// Cycles end to end: the i-th is ids[offsets[i]] to ids[offsets[i + 1]].
template <class Vertex>
struct cycle_storage {
    /// Takes the memory for the whole list, if the job allows it.
    cycle_storage(std::shared_ptr<const vertex_numbering<Vertex>> vertices, wide cycles,
                  wide total_length, const job& job)
        : numbering(std::move(vertices)) {
        job.require_room("the list of cycles",
                         cycles * sizeof(std::size_t) + total_length * sizeof(vertex_id));
        offsets.reserve(static_cast<std::size_t>(static_cast<double>(cycles)) + 1);
        ids.reserve(static_cast<std::size_t>(static_cast<double>(total_length)));
    }

    std::size_t size() const { return offsets.size() - 1; }

    /// Returns true, for a listing to go on.
    bool add(slice<vertex_id> cycle) {
        ids.insert(ids.end(), cycle.begin(), cycle.end());
        offsets.push_back(ids.size());
        return true;
    }

    std::shared_ptr<const vertex_numbering<Vertex>> numbering;
    std::vector<std::size_t> offsets{0};
    std::vector<vertex_id> ids;
};

template <class Vertex>
struct stored_vertex {
    Vertex operator()(std::size_t i) const {
        return storage->numbering->descriptor(storage->ids[i]);
    }
    std::shared_ptr<const cycle_storage<Vertex>> storage;
};

template <class Vertex>
struct stored_cycle {
    computed_range<stored_vertex<Vertex>> operator()(std::size_t i) const {
        return {{storage}, storage->offsets[i], storage->offsets[i + 1]};
    }
    std::shared_ptr<const cycle_storage<Vertex>> storage;
};

/// A descriptor that is only ordered need not have `==`.
template <class Vertex>
bool are_same_vertex(const Vertex& u, const Vertex& v) {
    if constexpr (is_hashable<Vertex>) {
        return u == v;
    } else {
        return !(u < v) && !(v < u);
    }
}

/// Whether two cycles have the same edges, wherever each starts and whichever way it goes.
template <class Vertex>
bool operator==(const computed_range<stored_vertex<Vertex>>& a,
                const computed_range<stored_vertex<Vertex>>& b) {
    const std::size_t length = a.size();
    if (b.size() != length) return false;
    std::size_t start = 0;
    while (start < length && !detail::are_same_vertex(a[0], b[start])) ++start;
    bool same_way = true;
    bool other_way = true;
    for (std::size_t i = 0; i < length; ++i) {
        same_way = same_way && detail::are_same_vertex(a[i], b[(start + i) % length]);
        other_way = other_way && detail::are_same_vertex(a[i], b[(start + length - i) % length]);
    }
    return same_way || other_way;
}
template <class Vertex>
bool operator!=(const computed_range<stored_vertex<Vertex>>& a,
                const computed_range<stored_vertex<Vertex>>& b) {
    return !(a == b);
}

/// Whether two lists have equal cycles in the same order.
template <class Vertex>
bool operator==(const computed_range<stored_cycle<Vertex>>& a,
                const computed_range<stored_cycle<Vertex>>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
}
template <class Vertex>
bool operator!=(const computed_range<stored_cycle<Vertex>>& a,
                const computed_range<stored_cycle<Vertex>>& b) {
    return !(a == b);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
