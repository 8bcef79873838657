// The second pass. Let the weight of a vertex j be 1 / c_jj. Then the ratio of a vertex i on a
// cycle is 1 plus the sum, over the cycles of S through i, of the weights of their other vertices.
// So the ratios need neither a list of S nor the matrix.
#pragma once

#include <algorithm>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/census.hpp>

namespace cycleratio::detail {

/// Adds to each vertex the sum, over its searched cycles, of the weights of their other vertices.
inline void add_bundle_weights(const cycle_census& census, const buffer<double>& weight,
                               buffer<double>& sums, job& job) {
    constexpr double fraction_of_progress = 0.6;
    const auto double_weight = [&](vertex_id v) { return weight[v]; };
    // A weight that underflows a double matters only in a bundle with as many cycles.
    const auto wide_weight = [&](vertex_id v) { return 1 / census.wide_cycle_number(v); };
    const auto add = [&](vertex_id v, double sum) { sums[v] += sum; };
    bundle_weigher<double> double_weigher;
    bundle_weigher<wide> wide_weigher;
    for_each_bundle(census.searched, census.ranked.upward(), census.girths, job,
                    fraction_of_progress, [&](const cycle_bundle& bundle) {
                        if (fits_double(bundle, job.tuned())) {
                            double_weigher.weigh(bundle, job, double_weight, add);
                        } else {
                            wide_weigher.weigh(bundle, job, wide_weight, add);
                        }
                    });
}

/// The ratios in the user's numbering. Frees each part of the census once it is used.
inline std::vector<double> cycle_ratios(cycle_census census, job& job) {
    const vertex_id size = census.graph().size();
    buffer<double> ratio(size);
    buffer<double> weight(size);
    for (vertex_id v = 0; v < size; ++v) {
        // A vertex on no cycle gets 0 for both.
        const double cycles = census.cycle_number(v);
        ratio[v] = std::min(cycles, 1.0);
        weight[v] = ratio[v] / std::max(cycles, 1.0);
    }

    add_bundle_weights(census, weight, ratio, job);
    census.searched = {};
    add_triangle_weights(census.ranked.upward(), census.triangles.per_edge, ratio, job,
                         [&](vertex_id v) { return weight[v]; });
    census.triangles = {};
    add_square_weights(census.squares, weight, ratio, job);
    census.squares = {};
    return census.ranked.unranked<double>([&](vertex_id v) { return ratio[v]; });
}

}  // namespace cycleratio::detail
