#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/edge_numbering.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// A value for each edge of a simple undirected graph. It outlives its graph. Copies are O(1), and
/// share immutable storage.
///
/// It is also a range of {source, target, value}, with each edge once. The source is the endpoint
/// that comes first in `vertices(g)`, and the edges are sorted by source and then by target in that
/// order.
template <class Vertex, class Value>
class edge_map {
    struct stored_entry;

public:
    struct entry {
        Vertex source;
        Vertex target;
        Value value;
    };

    /// Gives an `entry` by value, and stays valid after the map is gone.
    using iterator = detail::computed_iterator<stored_entry>;
    using const_iterator = iterator;

    /// A map of no edges.
    edge_map() : edge_map(std::make_shared<numbering>(), detail::csr(), {}) {}

    /// For the library's own use.
    edge_map(std::shared_ptr<const detail::vertex_numbering<Vertex>> vertices, detail::csr edges,
             std::vector<Value> values)
        : storage_(std::make_shared<storage>(storage{
              std::move(vertices), detail::edge_numbering(std::move(edges)), std::move(values)})) {}

    // A move copies, so that no map is ever left without storage.
    edge_map(const edge_map&) = default;
    edge_map& operator=(const edge_map&) = default;

    /// The value of the edge between two vertices, given in either order. Throws std::out_of_range
    /// if there is no such edge. Time: O(log V).
    Value operator()(const Vertex& u, const Vertex& v) const {
        const detail::arc_id edge = find(u, v);
        if (edge == detail::edge_numbering::no_edge) detail::throw_unknown_edge();
        return storage_->values[edge];
    }
    Value at(const Vertex& u, const Vertex& v) const { return (*this)(u, v); }

    /// Whether the graph had an edge between two different vertices u and v, in either direction.
    bool contains(const Vertex& u, const Vertex& v) const {
        return find(u, v) != detail::edge_numbering::no_edge;
    }

    iterator begin() const { return {{storage_}, 0}; }
    iterator end() const { return {{storage_}, size()}; }
    std::size_t size() const { return storage_->values.size(); }
    bool empty() const { return size() == 0; }

    /// The values in the order of the range. A temporary map gives a copy, which cannot dangle.
    const std::vector<Value>& values() const& { return storage_->values; }
    std::vector<Value> values() const&& { return storage_->values; }

private:
    using numbering = detail::vertex_numbering<Vertex>;
    struct storage {
        std::shared_ptr<const numbering> vertices;
        detail::edge_numbering edges;
        std::vector<Value> values;
    };
    struct stored_entry {
        // The entry is const, so that `for (auto& [u, v, value] : map)` can bind to it.
        const entry operator()(std::size_t edge) const {
            return {from->vertices->descriptor(from->edges.source(edge)),
                    from->vertices->descriptor(from->edges.target(edge)), from->values[edge]};
        }
        std::shared_ptr<const storage> from;
    };

    detail::arc_id find(const Vertex& u, const Vertex& v) const {
        return storage_->edges.find(storage_->vertices->find(u), storage_->vertices->find(v));
    }

    std::shared_ptr<const storage> storage_;
};

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
