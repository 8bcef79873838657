// Whether to count the squares by wedges, or to leave them to the searches. Wedges cost a pass over
// the graph even where there are few squares, as in roads and random graphs. What the searches
// would cost cannot be estimated from the degrees, so a fixed sample of them is run. Both methods
// give the same counts, and the choice affects only the time and the last digits of the ratios.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>

#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/cycles/search/search.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// What a census is taken for. If wedges count the squares, each row of the matrix pairs the
/// wedges of its vertex, even of one on a triangle. That makes wedges more costly.
enum class census_use { scores, matrix };

/// The steps that counting by wedges would save on one root: its whole search, if it has a square.
inline double steps_saved(cycle_search& search, vertex_id root, turn_id turn, const tuning& tuned) {
    const search_tree& tree = search.run(root, {turn, 4});
    if (!tree.has_cycles()) return 0;
    return steps_to_start_search + static_cast<double>(search.steps()) +
           tuned.bundle_arc_cost * static_cast<double>(tree.joins.size() + tree.forks.size());
}

/// Whether wedges save more than they cost. The vertices on triangles must be settled.
inline bool wedges_pay(list_tails upward, const girth_table& girths, census_use use, job& job) {
    constexpr std::size_t most_samples = 16;
    constexpr std::size_t roots_per_sample = 16;
    job.name_stage("squares");
    const tuning& tuned = job.tuned();
    const csr& g = upward.graph;
    const lazy_blocks no_blocks;
    const search_space space{g, upward, girths, no_blocks};
    const auto wedges_from = [&](vertex_id v) {
        if (space.graph_has_hubs) return arcs_around(g, light_neighbors(g, v));
        return (g.degree(v) - 1.0) * g.degree(v);
    };

    std::size_t roots = 0;
    double wedges_of_roots = 0;
    double wedges_of_rows = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        job.pulse(v);
        if (!girths.is_settled(v)) {
            ++roots;
            wedges_of_roots += wedges_from(v);
        } else if (use == census_use::matrix && girths.girth(v) == 3) {
            wedges_of_rows += arcs_around(g, light_neighbors(g, v));
        }
    }
    if (roots == 0 || wedges_of_roots < tuned.fewest_wedges) return false;
    const double cost = tuned.wedge_cost * (tuned.wedges_per_arc_set_up * g.arc_count() +
                                            wedges_of_roots + wedges_of_rows);

    // Systematic sampling: the roots are laid in a row, each as wide as its likely cost, and are
    // drawn at even strides. So a few costly roots are not missed.
    const std::size_t samples = std::min(most_samples, 1 + roots / roots_per_sample);
    const double stride = (wedges_of_roots + steps_to_start_search * static_cast<double>(roots)) /
                          static_cast<double>(samples);
    cycle_search search(space, job);
    double saved = 0;
    double strides_passed = 0.5;
    for (vertex_id v = g.size(); v-- > 0 && saved < cost;) {
        job.pulse(v);
        if (girths.is_settled(v)) continue;
        const double expected_draws = (steps_to_start_search + wedges_from(v)) / stride;
        strides_passed += expected_draws;
        if (strides_passed < 1) continue;
        const double draws = std::floor(strides_passed);
        strides_passed -= draws;
        saved += draws / expected_draws * steps_saved(search, v, girths.next_turn(), tuned);
    }
    return saved >= cost;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
