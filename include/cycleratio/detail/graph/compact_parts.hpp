// The edges, iterators and property maps through which BGL's algorithms see a csr.
#pragma once

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include <boost/graph/properties.hpp>
#include <boost/iterator/iterator_facade.hpp>
#include <boost/property_map/property_map.hpp>

#include <cycleratio/detail/graph/computed_range.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

/// Equal to its reverse, as in BGL's own undirected graphs.
struct compact_edge {
    std::size_t from = 0;
    std::size_t to = 0;

    std::pair<std::size_t, std::size_t> ends() const { return std::minmax(from, to); }
    bool operator==(const compact_edge& other) const { return ends() == other.ends(); }
    bool operator!=(const compact_edge& other) const { return ends() != other.ends(); }
    bool operator<(const compact_edge& other) const { return ends() < other.ends(); }
};

struct itself {
    std::size_t operator()(std::size_t v) const { return v; }
};

// What an arc of the vertex v stands for.
struct to_neighbor {
    std::size_t operator()(std::size_t arc) const { return targets[arc]; }
    const vertex_id* targets;
    std::size_t v;
};
struct to_out_edge : to_neighbor {
    compact_edge operator()(std::size_t arc) const { return {v, targets[arc]}; }
};
struct to_in_edge : to_neighbor {
    compact_edge operator()(std::size_t arc) const { return {targets[arc], v}; }
};

inline vertex_id checked_vertex(const csr& g, std::size_t v) {
    if (v >= g.size()) throw_unknown_vertex();
    return static_cast<vertex_id>(v);
}

template <class Convert>
std::pair<computed_iterator<Convert>, computed_iterator<Convert>> around(const csr& g,
                                                                         std::size_t v) {
    const Convert convert{to_neighbor{g.targets.data(), checked_vertex(g, v)}};
    return {{convert, g.offsets[v]}, {convert, g.offsets[v + 1]}};
}

/// Visits each edge once, from its lower end.
class compact_edge_iterator
    : public boost::iterator_facade<compact_edge_iterator, compact_edge, std::forward_iterator_tag,
                                    compact_edge> {
public:
    compact_edge_iterator() = default;
    compact_edge_iterator(const csr& g, arc_id arc) : g_(&g), arc_(arc) { settle(); }

private:
    friend class boost::iterator_core_access;
    compact_edge dereference() const { return {from_, g_->targets[arc_]}; }
    bool equal(const compact_edge_iterator& other) const { return arc_ == other.arc_; }
    void increment() {
        ++arc_;
        settle();
    }
    void settle() {
        for (; arc_ < g_->arc_count(); ++arc_) {
            while (g_->offsets[from_ + 1] <= arc_) ++from_;
            if (from_ < g_->targets[arc_]) return;
        }
    }

    const csr* g_ = nullptr;
    arc_id arc_ = 0;
    vertex_id from_ = 0;
};

using no_properties = boost::static_property_map<boost::no_property>;

template <class Map>
struct constant_property {
    using type = Map;
    using const_type = Map;
};

/// Has no `type` for a property that the graph lacks.
template <class Tag>
struct compact_property {};
template <>
struct compact_property<boost::vertex_index_t> : constant_property<boost::identity_property_map> {};
template <>
struct compact_property<boost::vertex_all_t> : constant_property<no_properties> {};
template <>
struct compact_property<boost::edge_all_t> : constant_property<no_properties> {};

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
