#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <stdexcept>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/output_map.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/finite.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/common/matched_values.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio {
inline namespace CYCLERATIO_PER_BUILD {

/// The score r[v] + epsilon · other[v] of every vertex v. If `r` is the cycle ratio, a small
/// epsilon lets `other` rank the vertices that are on no cycle. Maps with different vertices throw
/// std::invalid_argument. Time: O(V).
template <class Vertex, class Value, class Other>
vertex_map<Vertex, double> mixed_index(const vertex_map<Vertex, Value>& r,
                                       const vertex_map<Vertex, Other>& other, double epsilon,
                                       const options& opts = {}) {
    if (!detail::is_finite(epsilon)) detail::refuse("epsilon is ", epsilon, ", and must be finite");
    detail::job job(opts);
    const std::vector<Other> others = detail::matched_values(r, other);
    std::vector<double> mixed(r.size());
    for (std::size_t i = 0; i < mixed.size(); ++i) {
        mixed[i] = static_cast<double>(r.values()[i]) + epsilon * static_cast<double>(others[i]);
        if (!detail::is_finite(mixed[i])) {
            throw std::overflow_error("cycleratio: a mixed score is not a finite number");
        }
    }
    job.finish();
    return r.with_values(std::move(mixed));
}

/// Writes r[v] + epsilon · other[v] for each vertex v into `out`: a writable property map, or a
/// std::vector indexed by vertex.
template <class Vertex, class Value, class Other, class... Ignored, class Map,
          class = detail::if_output_map<Map>>
void mixed_index(const vertex_map<Vertex, Value>& r, const vertex_map<Vertex, Other>& other,
                 double epsilon, Map&& out, const options& opts = {}) {
    detail::write_scores(cycleratio::mixed_index(r, other, epsilon, opts), std::forward<Map>(out));
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
