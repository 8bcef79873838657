// The one graph type that the kernels see. Boost's compressed_sparse_row_graph is directed only,
// and neither drops repeated edges nor lets a kernel fill its arrays in place.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/errors.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

using vertex_id = std::uint32_t;
using arc_id = std::uint32_t;
inline constexpr vertex_id no_vertex = std::numeric_limits<vertex_id>::max();

/// The most vertices of a snapshot, and the most edges: twice as many arcs still have an id.
inline constexpr std::uint64_t most_vertices = (std::uint64_t{1} << 31U) - 1;
inline constexpr std::uint64_t most_edges = most_vertices;

[[noreturn]] inline void throw_past_index_range(std::uint64_t count, std::uint64_t limit,
                                                const char* things) {
    throw too_large("cycleratio: the graph has at least " + std::to_string(count) + " " + things +
                    ", and the limit is " + std::to_string(limit));
}

inline void require_index_range(std::uint64_t count, std::uint64_t limit, const char* things) {
    if (count > limit) throw_past_index_range(count, limit, things);
}

/// Compressed sparse rows: the arcs of v are offsets[v] to offsets[v + 1]. A snapshot is simple and
/// symmetric, and its neighbours are in no particular order.
struct csr {
    BOOST_NOINLINE explicit csr(std::size_t vertices = 0) : offsets(vertices + 1, 0) {}

    vertex_id size() const { return static_cast<vertex_id>(offsets.size() - 1); }
    arc_id arc_count() const { return offsets.back(); }
    vertex_id degree(vertex_id v) const {
        CYCLERATIO_ASSERT(v < size());
        return offsets[v + 1] - offsets[v];
    }
    slice<vertex_id> neighbors(vertex_id v) const {
        CYCLERATIO_ASSERT(v < size());
        return targets.part(offsets[v], offsets[v + 1]);
    }
    std::size_t bytes() const { return bytes_of(offsets, targets); }

    std::vector<arc_id> offsets;
    buffer<vertex_id> targets;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

using shared_graph = std::shared_ptr<const csr>;

/// A pointer that does not own the graph.
inline shared_graph borrowed(const csr& g) {
    return {shared_graph(), &g};
}

/// The arc from `source` to `target` in a graph with sorted lists. There must be one.
inline arc_id find_arc(const csr& g, vertex_id source, vertex_id target) {
    const slice<vertex_id> list = g.neighbors(source);
    const vertex_id* const found = std::lower_bound(list.first, list.last, target);
    CYCLERATIO_ASSERT(found != list.last && *found == target);
    return static_cast<arc_id>(found - g.targets.data());
}

/// The last part of each list of a graph, from the arc `first[v]` on.
struct list_tails {
    list_tails(const csr& whole_lists) : list_tails(whole_lists, whole_lists.offsets.data()) {}
    list_tails(const csr& g, const arc_id* first_arcs) : graph(g), first(first_arcs) {}

    slice<vertex_id> tail(vertex_id v) const {
        return {graph.targets.data() + first[v], graph.neighbors(v).last};
    }
    /// The rest of the list.
    slice<vertex_id> head(vertex_id v) const { return {graph.neighbors(v).first, tail(v).first}; }

    const csr& graph;
    const arc_id* first;
};

/// Groups arcs by their source, keeping their order. `for_each_arc(add)` runs twice, and calls
/// `add(source, target)` for the same arcs both times.
template <class ForEachArc>
csr group_arcs(std::size_t vertices, job& job, ForEachArc for_each_arc) {
    csr grouped(vertices);
    std::uint64_t arcs = 0;
    for_each_arc([&](vertex_id source, vertex_id /*target*/) {
        ++grouped.offsets[source + 1];
        job.pulse(static_cast<std::size_t>(arcs++));
    });
    require_index_range(arcs, 2 * most_edges, "edge ends");
    // offsets[v + 1] is the place of v's next arc, and so ends as the start of v + 1.
    std::exclusive_scan(grouped.offsets.begin(), grouped.offsets.end(), grouped.offsets.begin(),
                        arc_id{0});
    grouped.targets.resize(static_cast<std::size_t>(arcs));
    for_each_arc([&](vertex_id source, vertex_id target) {
        grouped.targets[grouped.offsets[source + 1]++] = target;
        job.pulse(static_cast<std::size_t>(--arcs));
    });
    return grouped;
}

/// The vertices of `g` by ascending `key_of(v)`, which is below their number; equal keys keep their
/// order, and a vertex whose key is no_vertex is left out.
template <class KeyOf>
buffer<vertex_id> sorted_by_key(const csr& g, job& job, KeyOf key_of) {
    const auto for_each_key = [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (const vertex_id key = key_of(v); key != no_vertex) add(key, v);
        }
    };
    return group_arcs(g.size(), job, for_each_key).targets;
}

/// The graph with every arc reversed; its lists are sorted.
inline csr transposed(const csr& g, job& job) {
    return group_arcs(g.size(), job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            for (const vertex_id u : g.neighbors(v)) add(u, v);
        }
    });
}

/// Whether the arcs are symmetric and sorted, without loops or repeats, as a sparse matrix's are.
inline bool is_simplified(const csr& g, job& job) {
    // Vertices come in ascending order, so each must be the first unmatched one in its higher
    // neighbours' lists, and what is unmatched in its own must be higher.
    std::vector<arc_id> unmatched = g.offsets;
    for (vertex_id v = 0; v < g.size(); ++v) {
        vertex_id previous = v;
        for (arc_id arc = unmatched[v]; arc < g.offsets[v + 1]; ++arc) {
            const vertex_id u = g.targets[arc];
            const arc_id back = unmatched[u]++;
            if (u <= previous || back == g.offsets[u + 1] || g.targets[back] != v) return false;
            previous = u;
            job.pulse(arc);
        }
    }
    return true;
}

/// The simple undirected graph of any arcs; its lists are sorted.
inline csr simplified(csr outgoing, job& job) {
    if (is_simplified(outgoing, job)) return outgoing;
    const csr incoming = transposed(outgoing, job);
    return group_arcs(outgoing.size(), job, [&](auto add) {
        std::vector<vertex_id> last_added_to(outgoing.size(), no_vertex);
        for (vertex_id v = 0; v < outgoing.size(); ++v) {
            last_added_to[v] = v;
            for (const csr* direction : {&std::as_const(outgoing), &incoming}) {
                for (const vertex_id u : direction->neighbors(v)) {
                    if (last_added_to[u] != v) add(u, v);
                    last_added_to[u] = v;
                }
            }
        }
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
