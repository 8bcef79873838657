// The second pass. With the weights w_j = 1 / c_jj, r_i is 1 plus the sum, over the cycles through
// i, of the weights of their other vertices. So it needs neither S nor the matrix.
#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/searched_bundles.hpp>
#include <cycleratio/detail/cycles/squares/squares.hpp>

namespace cycleratio::detail {

inline std::vector<double> cycle_ratios(cycle_census census, job& job) {
    const vertex_id size = census.graph().size();
    std::vector<double> ratio(size);
    // A weight that underflows is too small to matter outside the wide bundles, which use their
    // own.
    buffer<double> weight(size);
    for (vertex_id v = 0; v < size; ++v) {
        const double cycles = census.wide_cycles_through.empty()
                                  ? census.cycles_through[v]
                                  : static_cast<double>(census.cycle_number(v));
        ratio[v] = std::min(cycles, 1.0);
        weight[v] = ratio[v] / std::max(cycles, 1.0);
    }
    const auto weight_of = [&](vertex_id v) { return weight[v]; };
    const auto wide_weight_of = [&](vertex_id v) { return 1 / census.cycle_number(v); };

    census.triangles.add_weights(census.ranked.upward(), ratio, job, weight_of);
    census.triangles = {};

    bundle_weigher<double> narrow_weigher;
    bundle_weigher<wide> wide_weigher;
    for_each_bundle(census, job, 0.6, [&](const cycle_bundle& bundle) {
        if (is_narrow(bundle, job.tuned())) {
            narrow_weigher.add_weights(bundle, ratio, job, weight_of);
        } else {
            wide_weigher.add_weights(bundle, ratio, job, wide_weight_of);
        }
    });
    census.kept_bundles = {};

    if (census.open) add_square_weights(*census.open, census.is_top_of_square, weight, ratio, job);
    return census.ranked.unranked(std::move(ratio));
}

}  // namespace cycleratio::detail
