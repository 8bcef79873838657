// Sums over all the cycles of a bundle, by a sweep from the root and one back, as in Brandes's
// algorithm. No count is subtracted from another, which would lose one path beside 2^60 others.
#pragma once

#include <cstddef>

#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/cycles/twins.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Whether doubles hold the bundle's counts, and the sums of 2^31 such counts. A short cycle has
/// fewer than 2^31 choices at each place, and a fork at most doubles the paths on either side, but
/// merged twins may multiply them further. Other bundles need wide numbers.
///
/// With the default thresholds, the sums stay below 2^(31 × 29 + 31) and 2^(2 × 400 + 62).
inline bool fits_double(const cycle_bundle& bundle, const search_graph& graph,
                        const tuning& tuned) {
    return bundle.length <= tuned.most_length_for_double ||
           (bundle.forks < tuned.most_forks_for_double && !graph.has_twins());
}

/// A cycle through a node is two paths between the node and the root: a direct one through the
/// node's parents, and one around through a join. This has a sum over each kind of path, for each
/// node. Neither sum includes the node itself.
template <class Sum>
struct path_sums {
    /// `extended(sum, node)` is what a sum becomes when its paths continue through the node.
    template <class Extended>
    void sweep(const cycle_bundle& bundle, const Sum& empty_path, job& job, Extended extended) {
        direct.assign(bundle.vertex_at.size(), Sum{});
        around.assign(bundle.vertex_at.size(), Sum{});
        direct[root_node] = empty_path;
        for (std::size_t i = bundle.arcs.size(); i-- > 0;) {
            const auto [child, parent] = bundle.arcs[i];
            direct[child] += extended(direct[parent], parent);
            job.pulse(i);
        }
        for (const auto& [a, b] : bundle.joins) {
            around[a] += extended(direct[b], b);
            around[b] += extended(direct[a], a);
        }
        for (const auto& [child, parent] : bundle.arcs) {
            around[parent] += extended(around[child], child);
        }
    }

    buffer<Sum> direct;
    buffer<Sum> around;
};

template <class Number>
class bundle_counter {
public:
    /// The number of the bundle's cycles.
    Number count(const cycle_bundle& bundle, const search_graph& graph, job& job) {
        if (bundle.is_single_cycle()) return bundle.vertex_at.empty() ? 0 : 1;
        const bool has_twins = graph.has_twins();
        paths_.sweep(bundle, 1, job, [&](const Number& paths, node_id k) {
            return has_twins ? paths * graph.twins_of(bundle.vertex_at[k]) : paths;
        });
        return through_root();
    }

    /// Calls `visit(vertex, cycles)` with the cycles through each node of the bundle last counted.
    template <class Visit>
    void for_each_node(const cycle_bundle& bundle, Visit visit) const {
        if (bundle.is_single_cycle()) {
            for (const vertex_id v : bundle.vertex_at) visit(v, Number(1));
            return;
        }
        CYCLERATIO_ASSERT(paths_.direct.size() == bundle.vertex_at.size());
        visit(bundle.root(), through_root());
        for (node_id k = 1; k < bundle.vertex_at.size(); ++k) {
            visit(bundle.vertex_at[k], paths_.direct[k] * paths_.around[k]);
        }
    }

private:
    /// The paths around from the root to itself are its cycles, in both directions.
    Number through_root() const { return paths_.around[root_node] * 0.5; }

    path_sums<Number> paths_;
};

template <class Number>
class bundle_weigher {
public:
    /// Calls `add(vertex, sum)` for each node, with the sum, over the cycles through the node, of
    /// the weights of their other vertices.
    template <class WeightOf, class Add>
    void weigh(const cycle_bundle& bundle, const search_graph& graph, job& job, WeightOf weight_of,
               Add add) {
        if (bundle.is_single_cycle()) {
            double all = 0;
            for (const vertex_id v : bundle.vertex_at) all += static_cast<double>(weight_of(v));
            for (const vertex_id v : bundle.vertex_at) {
                add(v, all - static_cast<double>(weight_of(v)));
            }
            return;
        }
        const slice<vertex_id> vertex_at = bundle.vertex_at;
        const bool has_twins = graph.has_twins();
        // The root is on both paths of a node, so the sweep leaves its weight out.
        sums_.sweep(bundle, {1, 0}, job, [&](const weighed_paths& sum, node_id k) {
            if (k == root_node) return sum;
            const weighed_paths one{sum.paths, sum.weight + sum.paths * weight_of(vertex_at[k])};
            if (!has_twins) return one;
            const double twins = graph.twins_of(vertex_at[k]);
            return weighed_paths{one.paths * twins, one.weight * twins};
        });
        const Number root_weight = weight_of(bundle.root());
        for (node_id k = 1; k < vertex_at.size(); ++k) {
            const weighed_paths& direct = sums_.direct[k];
            const weighed_paths& around = sums_.around[k];
            // Each direct path makes a cycle with each path around.
            const Number direct_weight = direct.weight + direct.paths * root_weight;
            add(vertex_at[k],
                static_cast<double>(direct_weight * around.paths + direct.paths * around.weight));
        }
        add(bundle.root(), static_cast<double>(sums_.around[root_node].weight) / 2);
    }

private:
    /// The number of some paths, and the total weight of the vertices on them.
    struct weighed_paths {
        void operator+=(const weighed_paths& other) {
            paths += other.paths;
            weight += other.weight;
        }
        Number paths;
        Number weight;
    };

    path_sums<weighed_paths> sums_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
