// Copies a user's graph into a csr.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

[[noreturn]] inline void throw_stray_edge() {
    throw std::out_of_range("cycleratio: an edge leads to a vertex that is not in the graph");
}

template <class Vertex>
vertex_id id_of_edge_end(const vertex_numbering<Vertex>& numbering, const Vertex& end) {
    const vertex_id id = numbering.find(end);
    if (id == no_vertex) throw_stray_edge();
    return id;
}

template <class Graph>
std::uint64_t count_neighbors(const Graph& g, const vertex_of<Graph>& v) {
    if constexpr (edge_access_of<Graph>() == edge_access::rows) {
        return g[static_cast<std::size_t>(v)].size();
    } else if constexpr (edge_access_of<Graph>() == edge_access::out_edges) {
        return length_of(bgl::out_edges_of(v, g));
    } else {
        return length_of(bgl::adjacent_vertices_of(v, g));
    }
}

template <class Graph, class Visit>
void for_each_neighbor(const Graph& g, const vertex_of<Graph>& v, Visit visit) {
    if constexpr (edge_access_of<Graph>() == edge_access::rows) {
        for (const auto u : g[static_cast<std::size_t>(v)]) visit(u);
    } else if constexpr (edge_access_of<Graph>() == edge_access::out_edges) {
        for_each_in(bgl::out_edges_of(v, g),
                    [&](const auto& edge) { visit(bgl::target_of(edge, g)); });
    } else {
        for_each_in(bgl::adjacent_vertices_of(v, g), visit);
    }
}

/// A csr with the offsets of the graph's own lists, and room for their targets.
template <class Graph, class Vertex>
csr make_room_for_lists(const Graph& g, const vertex_numbering<Vertex>& numbering, job& job) {
    csr lists(numbering.size());
    std::uint64_t arcs = 0;
    for (vertex_id v = 0; v < lists.size(); ++v) {
        arcs += count_neighbors(g, numbering.descriptor(v));
        require_index_range(arcs, 2 * most_edges, "edge ends");
        lists.offsets[v + 1] = static_cast<arc_id>(arcs);
        job.pulse(v);
    }
    lists.targets.resize(lists.arc_count());
    return lists;
}

/// Closes up the lists of a symmetric graph over its loops and repeated arcs.
inline void drop_loops_and_repeats(csr& g, job& job) {
    std::vector<vertex_id> last_seen_from(g.size(), no_vertex);
    arc_id kept = 0;
    arc_id arc = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        last_seen_from[v] = v;
        for (; arc < g.offsets[v + 1]; ++arc) {
            const vertex_id u = g.targets[arc];
            g.targets[kept] = u;
            kept += std::exchange(last_seen_from[u], v) != v ? 1U : 0U;
        }
        g.offsets[v + 1] = kept;
        job.pulse(v);
    }
    g.targets.resize(kept);
}

template <class Graph>
using contiguous_out_edges = decltype(any<Graph>().out_edge_list(0).data());

/// The usual case takes one pass, which only looks out for loops and repeats.
template <class Graph, class Vertex>
csr copy_plain_undirected(const Graph& g, const vertex_numbering<Vertex>& numbering, job& job) {
    csr copy = make_room_for_lists(g, numbering, job);
    [[maybe_unused]] constexpr vertex_id lookahead = 8;
    const vertex_id size = copy.size();
    const work_plan plan(job, size, copy.arc_count());
    per_worker<buffer<vertex_id>> stamps(plan);
    std::atomic<bool> is_simple{true};
    parallel_for(job, plan, [&](const chunk& chunk) {
        vertex_id* const last_seen_from = stamps.of(chunk, size, no_vertex).data();
        vertex_id* next = copy.targets.data() + copy.offsets[chunk.first];
        bool repeats = false;
        for (auto v = static_cast<vertex_id>(chunk.first); v < chunk.last; ++v) {
            if constexpr (has<contiguous_out_edges, Graph>) {
                // Each list is an allocation of its own, so the processor cannot guess the next.
                prefetch(g.out_edge_list(std::min(v + lookahead, size - 1)).data());
            }
            last_seen_from[v] = v;
            for_each_neighbor(g, v, [&](Vertex u) {
                if (u >= size) throw_stray_edge();
                repeats |= std::exchange(last_seen_from[u], v) == v;
                *next++ = static_cast<vertex_id>(u);
            });
        }
        if (repeats) is_simple = false;
    });
    if (!is_simple) drop_loops_and_repeats(copy, job);
    return copy;
}

/// The simple undirected graph of `g`.
template <class Graph, class Vertex>
csr copy_graph(const Graph& g, const vertex_numbering<Vertex>& numbering, job& job) {
    constexpr double share_of_progress = 0.05;
    job.begin_stage(share_of_progress, numbering.size());
    if constexpr (is_plain_undirected<Graph>) {
        return copy_plain_undirected(g, numbering, job);
    } else if constexpr (edge_access_of<Graph>() != edge_access::edges) {
        csr arcs = make_room_for_lists(g, numbering, job);
        std::size_t arc = 0;
        for (vertex_id v = 0; v < arcs.size(); ++v) {
            for_each_neighbor(g, numbering.descriptor(v), [&](const Vertex& u) {
                if (arc == arcs.targets.size()) throw_stray_edge();
                arcs.targets[arc++] = id_of_edge_end(numbering, u);
            });
            job.pulse(v);
        }
        return simplified(std::move(arcs), job);
    } else {
        csr arcs = group_arcs(numbering.size(), job, [&](auto add) {
            for_each_in(bgl::edges_of(g), [&](const auto& edge) {
                add(id_of_edge_end<Vertex>(numbering, bgl::source_of(edge, g)),
                    id_of_edge_end<Vertex>(numbering, bgl::target_of(edge, g)));
            });
        });
        return simplified(std::move(arcs), job);
    }
}

/// The simple undirected graph of a range of pairs, whose members must be below `vertices`.
template <class Pairs>
csr copy_pairs(std::size_t vertices, const Pairs& pairs, job& job) {
    const auto id = [vertices](auto end) {
        if (static_cast<std::uint64_t>(end) >= vertices) throw_stray_edge();
        return static_cast<vertex_id>(end);
    };
    csr arcs = group_arcs(vertices, job, [&](auto add) {
        for (const auto& [from, to] : pairs) add(id(from), id(to));
    });
    return simplified(std::move(arcs), job);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
