// The second pass. Let the weight of a vertex j be 1 / c_jj. Then the ratio of a vertex i on a
// cycle is 1 plus the sum, over the cycles of S through i, of the weights of their other vertices.
// So the ratios need neither a list of S nor the matrix.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/jobs/vertex_sums.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Adds to each vertex the sum, over its searched cycles, of the weights of their other vertices.
inline void add_bundle_weights(const cycle_census& census, const buffer<double>& weight,
                               vertex_sums<exact_sum>& sums, job& job) {
    constexpr double fraction_of_progress = 0.6;
    struct weighers {
        bundle_weigher<double> in_doubles;
        bundle_weigher<wide> in_wide_numbers;
    };
    per_worker<weighers> workers;
    const auto prepare = [&](const work_plan& plan) {
        workers.cover(plan);
        sums.cover(plan);
    };
    const auto weigh = [&](const chunk& chunk, const cycle_bundle& bundle) {
        const auto add = [&own = sums.of(chunk)](vertex_id v, double sum) { own[v] += sum; };
        // A weight that underflows a double matters only in a bundle with as many cycles.
        const auto double_weight = [&](vertex_id v) { return weight[v]; };
        const auto wide_weight = [&](vertex_id v) { return 1 / census.wide_cycle_number(v); };
        if (fits_double(bundle, census.merged, job.tuned())) {
            workers.of(chunk).in_doubles.weigh(bundle, census.merged, job, double_weight, add);
        } else {
            workers.of(chunk).in_wide_numbers.weigh(bundle, census.merged, job, wide_weight, add);
        }
    };
    for_each_bundle(census.searched, census.merged, census.girths, job, fraction_of_progress,
                    {prepare, weigh});
}

/// The ratios in the user's numbering. Frees each part of the census once it is used.
inline std::vector<double> cycle_ratios(cycle_census census, job& job) {
    job.name_stage("weights");
    const vertex_id size = census.graph().size();
    // The first 1 of each ratio, and then its triangles.
    buffer<double> ratio(size);
    buffer<double> weight(size);
    for_each_index(job, size, [&](std::size_t v) {
        // A vertex on no cycle gets 0 for both.
        const double cycles = census.cycle_number(static_cast<vertex_id>(v));
        ratio[v] = std::min(cycles, 1.0);
        weight[v] = ratio[v] / std::max(cycles, 1.0);
    });
    add_triangle_weights(census.ranked.upward(), census.triangles, weight, ratio, job);
    census.triangles.per_edge = {};

    vertex_sums<exact_sum> longer(size);
    add_bundle_weights(census, weight, longer, job);
    census.triangles = {};
    census.searched = searched_cycles();
    add_square_weights(census.squares, weight, longer, job);
    census.squares = {};
    return census.ranked.unranked<double>(job, [&](vertex_id v) {
        const vertex_id leader = census.merged.leader(v);
        return ratio[leader] + longer.total(leader).value();
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
