// Numbers a graph's descriptors. A vertex_index map cannot do this: asking a listS graph for one
// is a hard error, one that nobody filled reads 0, 0, 0, and a filtered graph's has gaps.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <stdexcept>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/graph_access.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

[[noreturn]] inline void throw_unknown_vertex() {
    throw std::out_of_range("cycleratio: the vertex is not in the graph");
}

struct descriptor_hash {
    template <class Vertex>
    std::size_t operator()(const Vertex& v) const {
        if constexpr (has<standard_hash, Vertex>) {
            return std::hash<Vertex>{}(v);
        } else {
            return hash_value(v);
        }
    }
};

/// Maps descriptors to 0 ... size() - 1 and back.
template <class Vertex>
class vertex_numbering {
public:
    /// The integers 0 ... count - 1, which need no table.
    explicit vertex_numbering(std::size_t count = 0) : size_(static_cast<vertex_id>(count)) {}

    /// Numbers the descriptors in the order given.
    vertex_numbering(std::vector<Vertex> descriptors, job& job)
        : size_(static_cast<vertex_id>(descriptors.size())), descriptors_(std::move(descriptors)) {
        if constexpr (is_integer) {
            std::uint64_t largest = 0;
            for (const Vertex v : descriptors_) largest = std::max(largest, position(v));
            if (largest < sparsest_table * size_) {
                table_.assign(static_cast<std::size_t>(largest) + 1, no_vertex);
            }
        }
        for (vertex_id id = 0; id < size_; ++id) {
            if (!insert(descriptors_[id], id)) {
                throw std::invalid_argument("cycleratio: the graph lists a vertex twice");
            }
            job.pulse(id);
        }
    }

    vertex_id size() const { return size_; }

    Vertex descriptor(vertex_id id) const {
        if constexpr (is_integer) {
            if (descriptors_.empty()) return static_cast<Vertex>(id);
        }
        return descriptors_[id];
    }

    /// The number of `v`, or no_vertex.
    vertex_id find(const Vertex& v) const {
        if constexpr (is_integer) {
            const std::uint64_t at = position(v);
            if (descriptors_.empty()) return at < size_ ? static_cast<vertex_id>(at) : no_vertex;
            if (!table_.empty()) {
                return at < table_.size() ? table_[static_cast<std::size_t>(at)] : no_vertex;
            }
        }
        const auto found = ids_.find(v);
        return found == ids_.end() ? no_vertex : found->second;
    }

    /// The number of `v`; throws std::out_of_range if it has none.
    vertex_id at(const Vertex& v) const {
        const vertex_id id = find(v);
        if (id == no_vertex) throw_unknown_vertex();
        return id;
    }

private:
    static constexpr bool is_integer = std::is_integral_v<Vertex>;
    /// A table with this many places for each vertex is as large as a hash map of them.
    static constexpr std::uint64_t sparsest_table = 8;

    /// Negative descriptors land past every table.
    static std::uint64_t position(const Vertex& v) { return static_cast<std::uint64_t>(v); }

    bool insert(const Vertex& v, vertex_id id) {
        if constexpr (is_integer) {
            if (!table_.empty()) {
                return std::exchange(table_[static_cast<std::size_t>(position(v))], id) ==
                       no_vertex;
            }
        }
        return ids_.emplace(v, id).second;
    }

    vertex_id size_;
    std::vector<Vertex> descriptors_;
    std::vector<vertex_id> table_;
    std::conditional_t<is_hashable<Vertex>, std::unordered_map<Vertex, vertex_id, descriptor_hash>,
                       std::map<Vertex, vertex_id>>
        ids_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
