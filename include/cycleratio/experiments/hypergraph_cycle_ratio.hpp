#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/experiments/detail/incidence.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The cycle ratio of every vertex of a hypergraph, in which hyperedges take the place of cycles.
///
/// Let c_ij be the number of hyperedges that contain both i and j. The ratio of i is the sum of
/// c_ij / c_jj over all j, including i itself.
///
/// `hyperedges` is a range of ranges of integers, strings or other descriptors. A member that a
/// hyperedge lists twice counts once, and a hyperedge that is listed twice counts twice. The result
/// has integers in ascending order, and other members in order of first appearance. Time: linear,
/// apart from sorting the integers.
template <class Hyperedges = std::vector<std::vector<std::size_t>>>
vertex_map<detail::member_of<Hyperedges>, double> hypergraph_cycle_ratio(
    const Hyperedges& hyperedges, const options& opts = {}) {
    detail::job job(opts);
    const auto numbering =
        std::make_shared<detail::vertex_numbering<detail::member_of<Hyperedges>>>(
            detail::number_members(hyperedges, job));
    std::vector<double> ratios = detail::ratios_of_incidence(
        detail::incidence_of(hyperedges, *numbering, job), numbering->size(), job);
    job.finish();
    return {numbering, std::move(ratios), detail::value_kind::score};
}

/// Writes the hypergraph's cycle ratios, as defined above, into `out`: a writable property map, or
/// a std::vector indexed by vertex.
template <class Hyperedges = std::vector<std::vector<std::size_t>>, class... Ignored, class Map,
          class = detail::if_output_map<Map>>
void hypergraph_cycle_ratio(const Hyperedges& hyperedges, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::hypergraph_cycle_ratio(hyperedges, opts),
                         std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
