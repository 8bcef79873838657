// The parts of a census, arranged so that the cycles through one vertex can be looked up.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>

namespace cycleratio::detail {

inline void require_room_for_matrix(double entries, const job& job) {
    job.require_room("the cycle number matrix", entries * (sizeof(vertex_id) + sizeof(double)));
}

/// `Census` is `cycle_census`: as templates, this and what uses it are compiled only by a program
/// that asks for the matrix.
template <class Census>
struct cycle_index {
    cycle_index(const Census& counted, job& job) : census(counted) {
        const vertex_id size = census.graph.size();
        triangle_arcs_at = group_arcs(size, job, [&](auto add) {
            arc_id arc = 0;
            const auto add_at_ends = [&](vertex_id v, vertex_id u, std::uint32_t triangles) {
                if (triangles > 0) {
                    add(v, arc);
                    add(u, arc);
                }
                ++arc;
            };
            census.triangles.for_each_edge(job, add_at_ends);
        });
        ends_of_arc.reserve(census.triangles.on_arc.size());
        census.triangles.for_each_edge(
            job, [&](vertex_id v, vertex_id u, std::uint32_t) { ends_of_arc.push_back(v ^ u); });

        census.kept.for_each(
            job, [&](vertex_id root, slice<vertex_id> others) { kept.emplace_back(root, others); });
        kept_at = group_arcs(size, job, [&](auto add) {
            for (vertex_id cycle = 0; cycle < kept.size(); ++cycle) {
                add(kept[cycle].first, cycle);
                for (const vertex_id v : kept[cycle].second) add(v, cycle);
            }
        });
        join_bundles(job);
        if (census.has_squares) squares.emplace(census.graph, census.ledger, job);
    }

    const Census& census;
    csr triangle_arcs_at;
    /// The exclusive or of an upward arc's ends, which gives either from the other.
    std::vector<vertex_id> ends_of_arc;
    std::vector<std::pair<vertex_id, slice<vertex_id>>> kept;
    csr kept_at;
    std::optional<ranked_graph> squares;

    /// All the bundles as one graph. Index 0 leads towards the sinks and 1 towards the sources.
    std::vector<vertex_id> vertex_at;
    std::array<csr, 2> next_nodes;
    std::array<std::vector<double>, 2> paths_to_end;
    csr nodes_at;

private:
    void join_bundles(job& job) {
        std::vector<cycle_bundle::arc> arcs;
        std::vector<vertex_id> last_root_of(census.graph.size(), no_vertex);
        double entries = 0;
        const auto append = [&](vertex_id root, const cycle_bundle& bundle) {
            // Each vertex of the bundle is an entry in its root's row.
            bundle.for_each_node([&](std::uint32_t, vertex_id v) {
                if (std::exchange(last_root_of[v], root) != root) ++entries;
            });
            require_room_for_matrix(entries, job);
            require_index_range(vertex_at.size() + bundle.vertex_at.size(), most_vertices,
                                "steps in its cycles");
            const auto first = static_cast<std::uint32_t>(vertex_at.size());
            for (const auto& [from, to] : bundle.arcs) arcs.push_back({first + from, first + to});
            const path_counts paths(bundle, job);
            for (std::size_t k = 0; k < bundle.vertex_at.size(); ++k) {
                vertex_at.push_back(bundle.vertex_at[k]);
                paths_to_end[0].push_back(static_cast<double>(paths.after[k]));
                paths_to_end[1].push_back(static_cast<double>(paths.before[k]));
            }
        };
        per_worker<cycle_search> searches;
        job.begin_stage(0.1, census.bundle_roots.size());
        for_each_bundle<cycle_bundle>(
            census, census.bundle_roots, census.bundle_steps, searches, job,
            [](const cycle_bundle& bundle) { return bundle; }, append);
        next_nodes[0] = group_arcs(vertex_at.size(), job, [&](auto add) {
            for (const auto& [from, to] : arcs) add(from, to);
        });
        next_nodes[1] = transposed(next_nodes[0], job);
        nodes_at = group_arcs(census.graph.size(), job, [&](auto add) {
            for (vertex_id k = 0; k < vertex_at.size(); ++k) {
                if (vertex_at[k] != no_vertex) add(vertex_at[k], k);
            }
        });
    }
};

}  // namespace cycleratio::detail
