// Brandes's algorithm for the sources of a batch, one after another. The sampled sources of a road
// network lie so far apart that they reach a vertex at different depths, and most lanes would be
// idle. But their searches still advance in much the same direction. So the graph is renumbered in
// breadth-first order from the batch, and each search then passes through memory nearly in order.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/indices/brandes_lanes.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The blocks that contain a batch, numbered in breadth-first order. The sources come first.
class batch_graph {
public:
    /// Four neighbours of a vertex, which fills up its last group with its own number. Few vertices
    /// of a road network need a second group, so the loop over groups is well predicted.
    using group = std::array<vertex_id, 4>;

    explicit batch_graph(const block_graph& blocks)
        : blocks_(blocks), number_of_(blocks.graph.size(), no_vertex) {}

    void renumber_from(slice<vertex_id> sources, job& job) {
        for (const vertex_id copy : copy_of) number_of_[copy] = no_vertex;
        copy_of.clear();
        vertices_behind.clear();
        groups.clear();
        first_group.assign(1, 0);
        for (const vertex_id source : sources) number(source);
        CYCLERATIO_ASSERT(size() == sources.size());
        for (vertex_id v = 0; v < size(); ++v) {
            const slice<vertex_id> neighbors = blocks_.graph.neighbors(copy_of[v]);
            for (const vertex_id* next = neighbors.first; next != neighbors.last;) {
                groups.push_back({});
                for (vertex_id& u : groups[groups.size() - 1]) {
                    u = next == neighbors.last ? v : number(*next++);
                }
            }
            first_group.push_back(static_cast<arc_id>(groups.size()));
            vertices_behind.push_back(blocks_.vertices_behind[copy_of[v]]);
            job.pulse(v);
        }
    }

    vertex_id size() const { return static_cast<vertex_id>(copy_of.size()); }

    /// The number that each vertex has in the `block_graph`.
    buffer<vertex_id> copy_of;
    buffer<double> vertices_behind;
    /// The groups of v are first_group[v] to first_group[v + 1].
    buffer<arc_id> first_group;
    buffer<group> groups;

private:
    vertex_id number(vertex_id copy) {
        if (number_of_[copy] == no_vertex) {
            number_of_[copy] = size();
            copy_of.push_back(copy);
        }
        return number_of_[copy];
    }

    const block_graph& blocks_;
    std::vector<vertex_id> number_of_;
};

class brandes_singly {
public:
    explicit brandes_singly(const block_graph& blocks)
        : blocks_(blocks),
          g_(blocks),
          queue_(std::size_t{blocks.graph.size()} + 1),
          arcs_(blocks.graph.arc_count() / 2 + 1) {}

    /// Adds the sources' dependencies to `sums`. Adds nothing and returns false if a double cannot
    /// hold their path counts.
    bool run(slice<vertex_id> sources, std::vector<exact_sum>& sums, job& job) {
        g_.renumber_from(sources, job);
        dependencies_.assign(g_.size(), 0);
        for (vertex_id source = 0; source < sources.size(); ++source) {
            if (!count_paths(source, job)) return false;
            add_dependencies(sources[source]);
        }
        for (vertex_id v = 0; v < g_.size(); ++v) sums[g_.copy_of[v]] += dependencies_[v];
        return true;
    }

private:
    struct arc {
        vertex_id from;
        vertex_id to;
    };

    /// Counts the shortest paths to each vertex, and lists their arcs, level by level. Returns
    /// whether the counts fit a double. No branch depends on whether a vertex has been reached.
    bool count_paths(vertex_id source, job& job) {
        paths_.assign(g_.size(), 0);
        is_unreached_.assign(g_.size(), 1);
        double* const paths = paths_.data();
        std::uint8_t* const is_unreached = is_unreached_.data();
        paths[source] = 1;
        is_unreached[source] = 0;
        vertex_id* next = queue_.data();
        *next++ = source;
        arc* last = arcs_.data();
        double total = 0;
        for (const vertex_id* level = queue_.data(); level != next; job.poll()) {
            const arc* const first = last;
            last = list_arcs_to_unreached({level, next}, last);
            level = next;
            for (const arc& each : slice<arc>{first, last}) {
                const vertex_id u = each.to;
                paths[u] += paths[each.from];
                total += paths[u];
                *next = u;
                next += std::exchange(is_unreached[u], std::uint8_t{0});
            }
        }
        // At most one arc of each edge is listed.
        CYCLERATIO_ASSERT(last < arcs_.end());
        arc_count_ = static_cast<std::size_t>(last - arcs_.data());
        return fits_path_count(total);
    }

    /// Writes them from `next` on, and returns their end.
    arc* list_arcs_to_unreached(slice<vertex_id> level, arc* next) const {
        const std::uint8_t* const is_unreached = is_unreached_.data();
        for (const vertex_id v : level) {
            for (const auto& group : g_.groups.part(g_.first_group[v], g_.first_group[v + 1])) {
                for (const vertex_id u : group) {
                    *next = {v, u};
                    next += is_unreached[u];
                }
            }
        }
        return next;
    }

    /// Uses the credits that `brandes_lanes` defines.
    void add_dependencies(vertex_id source_copy) {
        own_credits_.resize(g_.size());
        credits_.resize(g_.size());
        for (std::size_t v = 0; v < credits_.size(); ++v) {
            // A vertex of another block has no paths, and must not divide by 0.
            credits_[v] = own_credits_[v] = g_.vertices_behind[v] / (paths_[v] + is_unreached_[v]);
        }
        // The first arcs leave the source, which lies on none of its own paths.
        for (std::size_t i = arc_count_, first = blocks_.graph.degree(source_copy); i-- > first;) {
            credits_[arcs_[i].from] += credits_[arcs_[i].to];
        }
        const double sources_behind = blocks_.sources_behind[source_copy];
        for (std::size_t v = 0; v < credits_.size(); ++v) {
            dependencies_[v] += (credits_[v] - own_credits_[v]) * paths_[v] * sources_behind;
        }
    }

    const block_graph& blocks_;
    batch_graph g_;
    buffer<vertex_id> queue_;
    buffer<arc> arcs_;
    std::size_t arc_count_ = 0;
    buffer<std::uint8_t> is_unreached_;
    buffer<double> paths_;
    buffer<double> own_credits_;
    buffer<double> credits_;
    /// Summed over the sources of the batch.
    buffer<double> dependencies_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
