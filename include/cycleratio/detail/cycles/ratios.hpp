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

/// 1 / c_jj for each vertex j, or 0 if it is on no cycle.
struct vertex_weights {
    vertex_weights(const cycle_census& census, job& job)
        : in_doubles(census.graph().size()),
          in_wide_numbers(census.searched.in_large_bundles.size()) {
        for_each_index(job, in_doubles.size(), [&](std::size_t i) {
            const auto v = static_cast<vertex_id>(i);
            const double cycles = census.cycle_number(v);
            in_doubles[v] = std::min(cycles, 1.0) / std::max(cycles, 1.0);
            if (!in_wide_numbers.empty()) {
                in_wide_numbers[v] = cycles > 0 ? 1 / census.wide_cycle_number(v) : 0;
            }
        });
    }

    /// A root that is searched again may need wide numbers although no bundle of the census did,
    /// since its fronts may meet elsewhere.
    wide as_wide(vertex_id v) const {
        return in_wide_numbers.empty() ? in_doubles[v] : in_wide_numbers[v];
    }

    /// A weight that underflows a double matters only in a bundle with as many cycles.
    buffer<double> in_doubles;
    /// Empty unless there are large bundles.
    buffer<wide> in_wide_numbers;
};

/// Adds to each vertex the sum, over its searched cycles, of the weights of their other vertices.
inline void add_bundle_weights(const cycle_census& census, const vertex_weights& weights,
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
        const auto double_weight = [&](vertex_id v) { return weights.in_doubles[v]; };
        const auto wide_weight = [&](vertex_id v) { return weights.as_wide(v); };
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
    const vertex_weights weights(census, job);
    census.squares.per_vertex = {};
    census.searched.in_small_bundles = {};
    census.searched.in_large_bundles = {};

    // The first 1 of each ratio, and then its triangles.
    buffer<double> ratio(size);
    for_each_index(job, size, [&](std::size_t v) {
        ratio[v] = census.girths.girth(static_cast<vertex_id>(v)) != no_cycle ? 1 : 0;
    });
    add_triangle_weights(census.ranked.upward(), census.triangles, weights.in_doubles, ratio, job);
    census.triangles = {};

    // Only the roots that are searched again need the girths and the blocks.
    if (census.searched.unstored_roots.empty()) {
        census.girths.release();
        census.searched.blocks = {};
    }
    vertex_sums<exact_sum> longer(size);
    add_bundle_weights(census, weights, longer, job);
    census.searched = searched_cycles();
    add_square_weights(census.squares, weights.in_doubles, longer, job);
    census.squares = {};
    return census.ranked.unranked<double>(job, [&](vertex_id v) {
        const vertex_id leader = census.merged.leader(v);
        return ratio[leader] + longer.total(leader).value();
    });
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
