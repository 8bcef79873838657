// The parts of a census, arranged so that the cycles through one vertex can be looked up.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/searched_bundles.hpp>

namespace cycleratio::detail {

inline void require_room_for_matrix(double entries, const job& job) {
    job.require_room("the cycle number matrix", entries * (sizeof(vertex_id) + sizeof(double)));
}

/// `Census` is `cycle_census`: as templates, this and what uses it are compiled only by a program
/// that asks for the matrix.
template <class Census>
struct cycle_index {
    cycle_index(const Census& counted, job& job) : census(counted) {
        const vertex_id size = census.graph().size();
        census.triangles.for_each_edge(census.ranked.upward(), job,
                                       [&](vertex_id v, vertex_id u, std::uint32_t triangles) {
                                           if (triangles > 0)
                                               triangle_edges.push_back({v, u, triangles});
                                       });
        triangle_edges_at = group_arcs(size, job, [&](auto add) {
            for (vertex_id i = 0; i < triangle_edges.size(); ++i) {
                add(triangle_edges[i].low, i);
                add(triangle_edges[i].high, i);
            }
        });

        std::vector<cycle_bundle::arc> arcs;
        std::vector<vertex_id> last_root_of(size, no_vertex);
        double entries = 0;
        for_each_bundle(census, job, 0.1, [&](const cycle_bundle& bundle) {
            if (bundle.is_lone()) return add_lone_cycle(bundle.vertex_at);
            const std::size_t first = vertex_at.size();
            add_unfolded(bundle, arcs);
            // Each vertex of the bundle is an entry in its root's row.
            for (std::size_t k = first; k < vertex_at.size(); ++k) {
                const vertex_id v = vertex_at[k];
                if (v != no_vertex &&
                    std::exchange(last_root_of[v], bundle.root()) != bundle.root()) {
                    ++entries;
                }
            }
            require_room_for_matrix(entries, job);
        });
        lone_cycles_at = group_arcs(size, job, [&](auto add) {
            for (vertex_id cycle = 0; cycle < lone_cycles.size(); ++cycle) {
                for (const vertex_id v : lone_cycles.neighbors(cycle)) add(v, cycle);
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
    std::vector<triangle_counts::edge> triangle_edges;
    csr triangle_edges_at;
    /// The vertices of each, and those through each vertex.
    csr lone_cycles;
    csr lone_cycles_at;

    /// The other bundles as one acyclic graph, whose paths from a source to a sink are the cycles.
    /// A sink stands for no vertex. Index 0 leads towards the sinks and 1 towards the sources.
    std::vector<vertex_id> vertex_at;
    std::array<csr, 2> next_nodes;
    std::array<std::vector<double>, 2> paths_to_end;
    csr nodes_at;

private:
    void add_lone_cycle(slice<vertex_id> cycle) {
        buffer<vertex_id>& all = lone_cycles.targets;
        require_index_range(all.size() + cycle.size(), most_vertices, "steps in its cycles");
        all.insert(all.end(), cycle.begin(), cycle.end());
        lone_cycles.offsets.push_back(static_cast<arc_id>(all.size()));
    }

    /// Gives each node k a copy 2k for the way out and a copy 2k + 1 for the way home, and adds
    /// those that are on a cycle.
    void add_unfolded(const cycle_bundle& bundle, std::vector<cycle_bundle::arc>& arcs) {
        const std::size_t copies = 2 * bundle.vertex_at.size();
        require_index_range(vertex_at.size() + copies, most_vertices, "steps in its cycles");
        unfolded_.clear();
        for (const auto& [child, parent] : bundle.arcs)
            unfolded_.push_back({2 * parent, 2 * child});
        std::reverse(unfolded_.begin(), unfolded_.end());
        for (const auto& [a, b] : bundle.joins) unfolded_.push_back({2 * a, 2 * b + 1});
        for (const auto& [child, parent] : bundle.arcs) {
            unfolded_.push_back({2 * child + 1, 2 * parent + 1});
        }

        constexpr std::size_t source = 0;
        constexpr std::size_t sink = 1;
        before_.assign(copies, 0);
        after_.assign(copies, 0);
        before_[source] = after_[sink] = 1;
        for (const auto& [from, to] : unfolded_) before_[to] += before_[from];
        for (auto arc = unfolded_.rbegin(); arc != unfolded_.rend(); ++arc) {
            after_[arc->from] += after_[arc->to];
        }

        node_of_.assign(copies, no_vertex);
        for (std::size_t k = 0; k < copies; ++k) {
            if (before_[k] == 0 || after_[k] == 0) continue;
            node_of_[k] = static_cast<node_id>(vertex_at.size());
            vertex_at.push_back(k == sink ? no_vertex : bundle.vertex_at.first[k / 2]);
            paths_to_end[0].push_back(after_[k]);
            paths_to_end[1].push_back(before_[k]);
        }
        for (const auto& [from, to] : unfolded_) {
            if (node_of_[from] != no_vertex && node_of_[to] != no_vertex) {
                arcs.push_back({node_of_[from], node_of_[to]});
            }
        }
    }

    std::vector<cycle_bundle::arc> unfolded_;
    std::vector<double> before_;
    std::vector<double> after_;
    std::vector<node_id> node_of_;
};

}  // namespace cycleratio::detail
