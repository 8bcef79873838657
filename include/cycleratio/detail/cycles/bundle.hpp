// A root's cycles, however many, as the paths through a small acyclic graph. A forward and a
// backward sweep, as in Brandes's algorithm, sum over all of them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/cycles/search_tree.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail {

/// The vertex of each node of a bundle but its sink, with a value; the source's comes first.
using node_values = std::vector<std::pair<vertex_id, wide>>;

/// Each path from `source` to `sink` spells one cycle. The source stands for the root and the sink
/// for no vertex. Several nodes may stand for one vertex, but no path passes two of them.
struct cycle_bundle {
    static constexpr std::uint32_t source = 0;
    static constexpr std::uint32_t sink = 1;

    struct arc {
        std::uint32_t from;
        std::uint32_t to;
    };

    std::vector<vertex_id> vertex_at;
    /// All the arcs into a node come before those out of it.
    std::vector<arc> arcs;

    BOOST_NOINLINE std::uint32_t add_node(vertex_id v) {
        vertex_at.push_back(v);
        return static_cast<std::uint32_t>(vertex_at.size() - 1);
    }

    /// Passes the arcs to `forward` in their order, and to `backward` in reverse.
    template <class Forward, class Backward>
    void sweep(job& job, Forward forward, Backward backward) const {
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            forward(arcs[i].from, arcs[i].to);
            const arc& from_end = arcs[arcs.size() - 1 - i];
            backward(from_end.from, from_end.to);
            job.pulse(i);
        }
    }

    /// Calls `visit(node, vertex)` for each node but the sink.
    template <class Visit>
    void for_each_node(Visit visit) const {
        for (std::uint32_t k = 0; k < vertex_at.size(); ++k) {
            if (k != sink) visit(k, vertex_at[k]);
        }
    }

    template <class ValueAt>
    node_values value_at_each_node(ValueAt value_at) const {
        node_values values(vertex_at.size() - 1);
        auto next = values.begin();
        for_each_node([&](std::uint32_t k, vertex_id v) { *next++ = {v, value_at(k)}; });
        return values;
    }
};

inline cycle_bundle bundle_of(const search_tree& tree, job& job) {
    cycle_bundle bundle{{tree.nodes[root_node].vertex, no_vertex}, {}};
    // A node may be passed on the way out and on the way back, and has a copy for each.
    std::vector<std::uint32_t> outward(tree.size, no_vertex);
    std::vector<std::uint32_t> homeward(tree.size, no_vertex);
    outward[root_node] = cycle_bundle::source;
    homeward[root_node] = cycle_bundle::sink;
    const auto copy = [&](std::vector<std::uint32_t>& copies, node_id k) {
        if (copies[k] == no_vertex) copies[k] = bundle.add_node(tree.nodes[k].vertex);
        return copies[k];
    };

    std::vector<cycle_bundle::arc> later_arcs;
    std::vector<node_id> parents;
    tree.for_each_meeting(parents, [&](const meeting& meeting) {
        const bool is_edge = meeting.middle == no_vertex;
        const std::uint32_t middle =
            is_edge ? copy(homeward, *meeting.right.first) : bundle.add_node(meeting.middle);
        for (const node_id a : meeting.left) later_arcs.push_back({copy(outward, a), middle});
        if (is_edge) return true;
        for (const node_id b : meeting.right) later_arcs.push_back({middle, copy(homeward, b)});
        return true;
    });
    for (node_id k = tree.size - 1; k != root_node; --k) {
        job.pulse(k);
        if (outward[k] == no_vertex && homeward[k] == no_vertex) continue;
        tree.for_each_parent(k, [&](node_id parent) {
            if (outward[k] != no_vertex) bundle.arcs.push_back({copy(outward, parent), outward[k]});
            if (homeward[k] != no_vertex) {
                later_arcs.push_back({homeward[k], copy(homeward, parent)});
            }
        });
    }
    std::reverse(bundle.arcs.begin(), bundle.arcs.end());
    bundle.arcs.insert(bundle.arcs.end(), later_arcs.begin(), later_arcs.end());
    return bundle;
}

/// The number of paths from the source to each node, and from each node to the sink.
struct path_counts {
    path_counts(const cycle_bundle& bundle, job& job)
        : before(bundle.vertex_at.size()), after(bundle.vertex_at.size()) {
        before[cycle_bundle::source] = after[cycle_bundle::sink] = 1;
        bundle.sweep(
            job, [&](std::uint32_t from, std::uint32_t to) { before[to] += before[from]; },
            [&](std::uint32_t from, std::uint32_t to) { after[from] += after[to]; });
    }

    wide cycles() const { return before[cycle_bundle::sink]; }
    wide cycles_through(std::uint32_t k) const { return before[k] * after[k]; }

    std::vector<wide> before;
    std::vector<wide> after;
};

/// For each node, its vertex and the sum, over the cycles through it, of the weights of their
/// other vertices.
template <class WeightOf>
node_values sum_weights(const cycle_bundle& bundle, job& job, WeightOf weight_of) {
    const path_counts paths(bundle, job);
    std::vector<wide> weight(bundle.vertex_at.size());
    bundle.for_each_node([&](std::uint32_t k, vertex_id v) { weight[k] = weight_of(v); });
    // Sums over the paths that `paths` counts, without the node's own weight.
    std::vector<wide> before(weight.size());
    std::vector<wide> after(weight.size());
    bundle.sweep(
        job,
        [&](std::uint32_t from, std::uint32_t to) {
            before[to] += before[from] + paths.before[from] * weight[from];
        },
        [&](std::uint32_t from, std::uint32_t to) {
            after[from] += after[to] + paths.after[to] * weight[to];
        });
    return bundle.value_at_each_node(
        [&](std::uint32_t k) { return before[k] * paths.after[k] + paths.before[k] * after[k]; });
}

}  // namespace cycleratio::detail
