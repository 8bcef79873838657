// Sums over all the cycles of a bundle, by a sweep from the root and one back, as in Brandes's
// algorithm. Nothing is subtracted, which would lose a single path beside 2^60 others.
#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail {

/// Whether doubles hold the bundle's counts, and the sums of 2^31 such counts. A short cycle has
/// fewer than 2^31 choices at each place, and a fork at most doubles the paths on either side.
inline bool is_narrow(const cycle_bundle& bundle, const tuning& tuned) {
    return bundle.length <= tuned.most_narrow_length || bundle.forks < tuned.most_narrow_forks;
}

/// For each node, a sum over its paths to the root, and one over the ways to get there in the other
/// direction, through a join. Neither includes the node itself.
template <class Sum>
struct path_sums {
    /// `past(sum, node)` is what a sum becomes when its paths go on through the node.
    template <class Past>
    void sweep(const cycle_bundle& bundle, const Sum& one_path, job& job, Past past) {
        direct.assign(bundle.vertex_at.size(), Sum{});
        around.assign(bundle.vertex_at.size(), Sum{});
        direct[root_node] = one_path;
        for (std::size_t i = bundle.arcs.size(); i-- > 0;) {
            const auto [child, parent] = bundle.arcs.first[i];
            direct[child] += past(direct[parent], parent);
            job.pulse(i);
        }
        for (const auto& [a, b] : bundle.joins) {
            around[a] += past(direct[b], b);
            around[b] += past(direct[a], a);
        }
        for (const auto& [child, parent] : bundle.arcs) {
            around[parent] += past(around[child], child);
        }
    }

    buffer<Sum> direct;
    buffer<Sum> around;
};

template <class Number>
class bundle_counter {
public:
    /// Calls `add(vertex, cycles)` with the cycles through each node, and returns their number.
    template <class Add>
    Number count(const cycle_bundle& bundle, job& job, Add add) {
        if (bundle.is_lone()) {
            for (const vertex_id v : bundle.vertex_at) add(v, Number(1));
            return bundle.vertex_at.size() > 0 ? 1 : 0;
        }
        paths_.sweep(bundle, 1, job, [](const Number& paths, node_id) { return paths; });
        for (node_id k = 1; k < bundle.vertex_at.size(); ++k) {
            add(bundle.vertex_at.first[k], paths_.direct[k] * paths_.around[k] * bundle.share);
        }
        // The root sees each cycle in both directions.
        const Number cycles = paths_.around[root_node] * (bundle.share / 2);
        add(bundle.root(), cycles);
        return cycles;
    }

private:
    path_sums<Number> paths_;
};

template <class Number>
class bundle_weigher {
public:
    /// Adds to each vertex the sum, over its cycles, of the weights of their other vertices.
    template <class WeightOf>
    void add_weights(const cycle_bundle& bundle, std::vector<double>& sums, job& job,
                     WeightOf weight_of) {
        if (bundle.is_lone()) {
            double all = 0;
            for (const vertex_id v : bundle.vertex_at) all += static_cast<double>(weight_of(v));
            for (const vertex_id v : bundle.vertex_at) {
                sums[v] += all - static_cast<double>(weight_of(v));
            }
            return;
        }
        const vertex_id* const vertex_at = bundle.vertex_at.first;
        // The root is at both ends of every path around, so its weight is added afterwards.
        sums_.sweep(bundle, {1, 0}, job, [&](const weighed_paths& sum, node_id k) {
            if (k == root_node) return sum;
            return weighed_paths{sum.paths, sum.weight + sum.paths * weight_of(vertex_at[k])};
        });
        const Number root_weight = weight_of(bundle.root());
        for (node_id k = 1; k < bundle.vertex_at.size(); ++k) {
            const weighed_paths& direct = sums_.direct[k];
            const weighed_paths& around = sums_.around[k];
            sums[vertex_at[k]] +=
                bundle.share *
                static_cast<double>((direct.weight + direct.paths * root_weight) * around.paths +
                                    direct.paths * around.weight);
        }
        sums[bundle.root()] +=
            static_cast<double>(sums_.around[root_node].weight) * bundle.share / 2;
    }

private:
    struct weighed_paths {
        void operator+=(const weighed_paths& other) {
            paths += other.paths;
            weight += other.weight;
        }
        Number paths;
        /// Of all their vertices.
        Number weight;
    };

    path_sums<weighed_paths> sums_;
};

}  // namespace cycleratio::detail
