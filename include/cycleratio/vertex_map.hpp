#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// A value for each vertex: a readable BGL property map that outlives its graph, and a range of
/// pairs {vertex, value} in `vertices(g)` order. Copies are O(1), and share immutable storage.
template <class Vertex, class Value>
class vertex_map : public boost::put_get_helper<Value, vertex_map<Vertex, Value>> {
    struct stored_pair;

public:
    using key_type = Vertex;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;

    /// Gives a `std::pair<Vertex, Value>` by value, and stays valid after the map is gone.
    using iterator = detail::computed_iterator<stored_pair>;
    using const_iterator = iterator;

    /// A map of no vertices.
    vertex_map() : vertex_map(std::make_shared<numbering>(), {}, detail::kind_of<Value>) {}

    /// For the library's own use.
    vertex_map(std::shared_ptr<const detail::vertex_numbering<Vertex>> vertices,
               std::vector<Value> values, detail::value_kind kind)
        : storage_(
              std::make_shared<storage>(storage{std::move(vertices), std::move(values), kind})) {}

    // A move copies, so that no map is ever left without storage.
    vertex_map(const vertex_map&) = default;
    vertex_map& operator=(const vertex_map&) = default;

    /// Throws std::out_of_range if `v` was not a vertex of the graph.
    Value operator[](const Vertex& v) const { return storage_->values[storage_->vertices->at(v)]; }
    Value at(const Vertex& v) const { return (*this)[v]; }

    iterator begin() const { return {{storage_}, 0}; }
    iterator end() const { return {{storage_}, size()}; }

    /// Whether `v` was a vertex of the graph.
    bool contains(const Vertex& v) const {
        return storage_->vertices->find(v) != detail::no_vertex;
    }
    std::size_t size() const { return storage_->values.size(); }
    bool empty() const { return size() == 0; }

    /// The values in `vertices(g)` order. A temporary map gives a copy, which cannot dangle.
    const std::vector<Value>& values() const& { return storage_->values; }
    std::vector<Value> values() const&& { return storage_->values; }

    /// The descriptors, in the same order.
    std::vector<Vertex> keys() const {
        std::vector<Vertex> all;
        all.reserve(size());
        for (detail::vertex_id id = 0; id < size(); ++id) {
            all.push_back(storage_->vertices->descriptor(id));
        }
        return all;
    }

    /// Whether the values are counts, which `ranking` takes as tied only when they are equal.
    bool holds_counts() const { return storage_->kind == detail::value_kind::count; }

    /// A map of the same vertices to other values, given in `vertices(g)` order.
    template <class Other>
    vertex_map<Vertex, Other> with_values(std::vector<Other> others) const {
        if (others.size() != size()) {
            throw std::invalid_argument("cycleratio: with_values needs one value for each vertex");
        }
        return {storage_->vertices, std::move(others), detail::kind_of<Other>};
    }

    /// The same values as doubles, so that any indices fit one container. They rank as before.
    vertex_map<Vertex, double> as_doubles() const {
        return {storage_->vertices, std::vector<double>(values().begin(), values().end()),
                storage_->kind};
    }

private:
    using numbering = detail::vertex_numbering<Vertex>;
    struct storage {
        std::shared_ptr<const numbering> vertices;
        std::vector<Value> values;
        detail::value_kind kind;
    };
    struct stored_pair {
        // The pair is const, so that `for (auto& [v, value] : map)` can bind to it.
        const std::pair<Vertex, Value> operator()(std::size_t i) const {
            return {from->vertices->descriptor(static_cast<detail::vertex_id>(i)), from->values[i]};
        }
        std::shared_ptr<const storage> from;
    };

    std::shared_ptr<const storage> storage_;
};

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
