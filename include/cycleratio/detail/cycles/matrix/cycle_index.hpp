// The parts of a census, arranged so that the cycles through one vertex can be looked up.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/matrix/unfolded_bundle.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline void require_room_for_matrix(double entries, const job& job) {
    job.require_room("the cycle number matrix", entries * (sizeof(vertex_id) + sizeof(double)));
}

/// `Census` is `cycle_census`: as templates, this and what uses it are compiled only by a program
/// that asks for the matrix.
template <class Census>
struct cycle_index {
    cycle_index(const Census& counted, job& job) : census(counted) {
        const vertex_id size = census.graph().size();
        add_triangles(job);
        std::vector<cycle_bundle::arc> arcs;
        add_bundles(arcs, job);
        listed_cycles_at = group_arcs(size, job, [&](auto add) {
            for (vertex_id cycle = 0; cycle < listed_cycles.size(); ++cycle) {
                for (const vertex_id v : listed_cycles.neighbors(cycle)) add(v, cycle);
            }
        });
        next_nodes[0] = group_arcs(vertex_at.size(), job, [&](auto add) {
            for (const auto& [from, to] : arcs) add(from, to);
        });
        next_nodes[1] = transposed(next_nodes[0], job);
        nodes_at = group_arcs(size, job, [&](auto add) {
            for (vertex_id k = 0; k < vertex_at.size(); ++k) {
                if (vertex_at[k] != no_vertex) add(vertex_at[k], k);
            }
        });
    }

    const Census& census;
    /// On both arcs of each edge.
    buffer<std::uint32_t> triangles_on_arc;
    /// The cycles of the bundles that have few, and those of them through each vertex.
    csr listed_cycles;
    csr listed_cycles_at;

    /// The other bundles as one acyclic graph, whose paths from a source to a sink are the cycles.
    /// A sink stands for no vertex. Index 0 leads towards the sinks and 1 towards the sources.
    std::vector<vertex_id> vertex_at;
    std::array<csr, 2> next_nodes;
    std::array<std::vector<double>, 2> paths_to_end;
    csr nodes_at;

private:
    void add_triangles(job& job) {
        const csr& g = census.graph();
        triangles_on_arc.resize(g.arc_count());
        // Lists are sorted, so the lower endpoints come in the order of the higher one's list.
        std::vector<arc_id> next_downward = g.offsets;
        for (vertex_id v = 0; v < g.size(); ++v) {
            for (arc_id arc = next_downward[v]; arc < g.offsets[v + 1]; ++arc) {
                triangles_on_arc[arc] = triangles_on_arc[next_downward[g.targets[arc]]++] =
                    census.triangles.per_edge.on_arc[arc];
            }
            job.pulse(v);
        }
        for (const auto& [low, high, triangles] : census.triangles.per_edge.overflows) {
            triangles_on_arc[find_arc(g, low, high)] += triangles;
            triangles_on_arc[find_arc(g, high, low)] += triangles;
        }
    }

    void add_listed_cycle(slice<vertex_id> cycle) {
        buffer<vertex_id>& all = listed_cycles.targets;
        require_index_range(all.size() + cycle.size(), most_vertices,
                            "vertices on its cycles, with repeats");
        for (const vertex_id v : cycle) all.push_back(v);
        listed_cycles.offsets.push_back(static_cast<arc_id>(all.size()));
    }

    void add_bundles(std::vector<cycle_bundle::arc>& arcs, job& job) {
        constexpr double fraction_of_progress = 0.1;
        unfolded_bundle<cycle_bundle> unfolded;
        std::vector<node_id> node_of;
        std::vector<vertex_id> last_root_of(census.graph().size(), no_vertex);
        double entries = 0;
        const auto add_bundle = [&](const chunk& /*chunk*/, const cycle_bundle& bundle) {
            if (bundle.is_single_cycle()) return add_listed_cycle(bundle.vertex_at);
            unfolded.unfold(bundle);
            node_of.resize(unfolded.before.size());
            const bool is_listed =
                unfolded.cycles() * bundle.length <=
                job.tuned().listed_vertices_per_arc * static_cast<double>(unfolded.arcs.size());
            require_index_range(vertex_at.size() + node_of.size(), most_vertices,
                                "vertices on its cycles, with repeats");
            for (node_id k = 0; k < node_of.size(); ++k) {
                if (!unfolded.is_on_cycle(k)) continue;
                // Each vertex of the bundle is an entry in its root's row.
                const vertex_id v = unfolded.vertex_at(k);
                if (v != no_vertex &&
                    std::exchange(last_root_of[v], bundle.root()) != bundle.root()) {
                    ++entries;
                }
                if (is_listed) continue;
                node_of[k] = static_cast<node_id>(vertex_at.size());
                vertex_at.push_back(v);
                paths_to_end[0].push_back(unfolded.after[k]);
                paths_to_end[1].push_back(unfolded.before[k]);
            }
            require_room_for_matrix(entries, job);
            if (is_listed) {
                unfolded.for_each_cycle([&](auto cycle) { add_listed_cycle(cycle); });
                return;
            }
            for (const auto& [from, to] : unfolded.arcs) {
                arcs.push_back({node_of[from], node_of[to]});
            }
        };
        const auto use_one_worker = [](work_plan& plan) { plan.workers = 1; };
        for_each_bundle(census.searched, census.merged, census.girths, job, fraction_of_progress,
                        {use_one_worker, add_bundle});
    }
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
