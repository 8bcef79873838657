// The second pass. With the weights w_j = 1 / c_jj, r_i is 1 plus the sum, over the cycles through
// i, of the weights of their other vertices. So it needs neither S nor the matrix.
#pragma once

#include <algorithm>
#include <vector>

#include <cycleratio/detail/cycles/census_parts.hpp>

namespace cycleratio::detail {

inline std::vector<double> cycle_ratios(cycle_census census, job& job) {
    const vertex_id size = census.graph.size();
    std::vector<double> ratio(size);
    // A weight that underflows is too small to matter outside the bundles, which use their own.
    buffer<double> weight(size);
    for (vertex_id v = 0; v < size; ++v) {
        const double cycles = census.bundled_through.empty()
                                  ? static_cast<double>(census.cycles_through[v])
                                  : static_cast<double>(census.cycle_number(v));
        ratio[v] = std::min(cycles, 1.0);
        weight[v] = ratio[v] / std::max(cycles, 1.0);
    }

    census.triangles.add_weights(ratio, job, [&](vertex_id v) { return weight[v]; });

    census.kept.for_each(job, [&](vertex_id root, slice<vertex_id> others) {
        double sum = 0;
        for (const vertex_id v : others) sum += weight[v];
        ratio[root] += sum;
        sum += weight[root];
        for (const vertex_id v : others) ratio[v] += sum - weight[v];
    });

    const auto sum_bundle = [&](const cycle_bundle& bundle) {
        return sum_weights(bundle, job, [&](vertex_id v) { return 1 / census.cycle_number(v); });
    };
    const auto add_sums = [&](vertex_id /*root*/, const node_values& sums) {
        for (const auto& [v, sum] : sums) ratio[v] += static_cast<double>(sum);
    };
    per_worker<cycle_search> searches;
    job.begin_stage(census.has_squares ? 0.5 : 1, census.bundle_roots.size());
    for_each_bundle<node_values>(census, census.bundle_roots, census.bundle_steps, searches, job,
                                 sum_bundle, add_sums);

    if (census.has_squares) {
        // Wedges take the most memory, so they come last and the rest makes room.
        searches = {};
        census.kept = {};
        census.triangles = {csr(), {}};
        sum_over_squares(
            ranked_graph(census.graph, census.ledger, job), job,
            [&](vertex_id v) { return weight[v]; },
            [&](vertex_id v, const exact_sum& sum) { ratio[v] += sum.value(); });
    }
    return ratio;
}

}  // namespace cycleratio::detail
