// Brandes's algorithm for a batch of sources at once, one in each lane of a vector: a sweep down
// the list of the arcs on their shortest paths and one back up, with no branch.
#pragma once

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/indices/lane_search.hpp>
#include <cycleratio/detail/indices/lanes.hpp>
#include <cycleratio/detail/indices/vector_choice.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>
#include <cycleratio/detail/numbers/finite.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Whether a double holds a sum of path counts, so that 1 / paths is still a normal number.
inline bool fits_path_count(double total) {
    return is_finite(total) && total <= 0x1p900;
}

/// `Number` is double, or wide for path counts past its range.
template <class Number>
class brandes_lanes {
public:
    brandes_lanes(const block_graph& blocks, job& job) : blocks_(blocks) {
        // Filling these takes seconds on a large graph, too long to go without a poll.
        values_.reserve(blocks.graph.size());
        for (vertex_id v = 0; v < blocks.graph.size(); ++v) {
            values_.emplace_back();
            job.pulse(v);
        }
    }

    /// Adds the sources' dependencies to `sums`. Adds nothing and returns false if `Number`
    /// cannot hold their path counts.
    bool run(slice<vertex_id> sources, const lane_search& search, std::vector<exact_sum>& sums,
             job& job) {
        lanes* const values = values_.data();
        const lane_arc* const arcs = search.arcs().first;
        for (const vertex_id v : search.vertices()) values[v] = {};
        typename lanes::numbers sources_behind{};
        for (std::size_t i = 0; i < sources.size(); ++i) {
            values[sources.first[i]] = lanes::ones_in(lane_set{1} << i);
            sources_behind[i] = blocks_.sources_behind[sources.first[i]];
        }

        // Down the arcs, a vertex's value is its number of shortest paths.
        sweep(job, search.arcs().size(), [values, arcs](std::size_t i, auto add) {
            add(values[arcs[i].to], values[arcs[i].from], arcs[i].in);
        });
        if (!turn_paths_to_credits(search, job)) return false;

        // On the way back, it is the vertex's credit: what one of those paths earns from the
        // targets at and beyond the vertex.
        sweep(job, search.arcs().size() - search.first_arcs,
              [values, last = search.arcs().last - 1](std::size_t i, auto add) {
                  const lane_arc& arc = *(last - i);
                  add(values[arc.from], values[arc.to], arc.in);
              });
        const lanes weight(sources_behind);
        const lanes* own = own_credits_.data();
        for (const vertex_id v : search.vertices()) {
            // The own credit is the vertices behind over the paths, and is never the greater.
            const lanes beyond = (values[v] - *own) / *own;
            sums[v] += static_cast<double>((beyond * weight).sum()) * blocks_.vertices_behind[v];
            ++own;
            job.pulse(v);
        }
        return true;
    }

private:
    using lanes = detail::lanes<Number>;

    template <class Step>
    static void sweep(job& job, std::size_t steps, Step step) {
        constexpr std::size_t steps_per_poll = 65536;
        for (std::size_t first = 0; first < steps; first += steps_per_poll) {
            add_in_sets<Number>(job.tuned(), first, std::min(first + steps_per_poll, steps), step);
            job.poll();
        }
    }

    /// Replaces each vertex's paths by its own credit: what one of them earns from the targets at
    /// the vertex itself.
    bool turn_paths_to_credits(const lane_search& search, job& job) {
        own_credits_.clear();
        own_credits_.reserve(search.vertices().size());
        lanes total;
        for (const vertex_id v : search.vertices()) {
            // A lane that does not reach the vertex has no arc there, and must not divide by 0.
            const lanes paths = values_[v] + lanes::ones_in(~search.reached[v]);
            total += paths;
            values_[v] = lanes::ones_in(~lane_set{0}) * blocks_.vertices_behind[v] / paths;
            own_credits_.push_back(values_[v]);
            job.pulse(v);
        }
        if constexpr (std::is_same_v<Number, double>) return fits_path_count(total.sum());
        return true;
    }

    const block_graph& blocks_;
    std::vector<lanes> values_;
    /// In the order of the search's vertices.
    std::vector<lanes> own_credits_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
