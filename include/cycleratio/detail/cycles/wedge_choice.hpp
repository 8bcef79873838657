// Whether to count the squares by wedges, or to leave them to the searches. Wedges cost a pass over
// the graph even where there are few squares, as in roads and random graphs. What the searches
// would cost cannot be told from the degrees, so a fixed sample of them is tried.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <cycleratio/detail/cycles/census_parts.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail {

/// The steps of a root's search that wedges would save. With a `longest` of 6, those include the
/// steps that it could share with a hub's other roots, once the squares are known.
inline double steps_saved(cycle_search& search, const csr& g, vertex_id root, cycle_length longest,
                          const tuning& tuned) {
    const bool has_hub = g.degree(*light_neighbors(g, root).last) >= tuned.least_shared_degree;
    const search_tree& tree = search.run(root, has_hub ? longest : 4);
    if (!tree.has_cycles() || tree.length == 5) return 0;
    return steps_to_start_search + static_cast<double>(search.steps()) +
           tuned.bundle_arc_cost * static_cast<double>(tree.joins.size() + tree.links.size());
}

/// Whether that is more than the open vertices' wedges and `other_wedges` cost.
inline bool wedges_pay(const cycle_census& census, double other_wedges, cycle_length longest,
                       job& job) {
    constexpr std::size_t most_samples = 64;
    constexpr std::size_t roots_per_sample = 16;
    const tuning& tuned = job.tuned();
    const csr& g = census.graph();
    const auto wedges_from = [&, has_hubs = census.ledger.has_hubs()](vertex_id v) {
        return has_hubs ? arcs_around(g, light_neighbors(g, v)) : (g.degree(v) - 1.0) * g.degree(v);
    };
    std::size_t roots = 0;
    double open_wedges = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        job.pulse(v);
        if (census.ledger.is_settled(v)) continue;
        ++roots;
        open_wedges += wedges_from(v);
    }
    if (roots == 0 || open_wedges < tuned.fewest_wedges) return false;
    double unpaid = tuned.wedge_cost *
                    (tuned.wedges_per_arc_set_up * g.arc_count() + open_wedges + other_wedges);

    // Roots are drawn at even strides of their likely cost, so that a few costly ones are not
    // missed.
    const double stride = (open_wedges + steps_to_start_search * static_cast<double>(roots)) /
                          static_cast<double>(std::min(most_samples, 1 + roots / roots_per_sample));
    cycle_search search(g, census.ranked.upward(), census.ledger, job);
    double strides = 0.5;
    for (vertex_id v = g.size(); v-- > 0 && unpaid > 0;) {
        job.pulse(v);
        if (census.ledger.is_settled(v)) continue;
        const double share = (steps_to_start_search + wedges_from(v)) / stride;
        strides += share;
        if (strides < 1) continue;
        const double draws = std::floor(strides);
        strides -= draws;
        unpaid -= draws / share * steps_saved(search, g, v, longest, tuned);
    }
    return unpaid <= 0;
}

}  // namespace cycleratio::detail
