// What is behind a cycle_list.
#pragma once

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail {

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

}  // namespace cycleratio::detail
