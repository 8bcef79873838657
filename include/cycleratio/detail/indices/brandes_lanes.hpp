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
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>
#include <cycleratio/detail/numbers/finite.hpp>

namespace cycleratio::detail {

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
        if (!set_paths_aside(search, job)) return false;

        // On the way back, it is what one of them earns from the targets at and beyond it.
        sweep(job, search.arcs().size() - search.first_arcs,
              [values, last = search.arcs().last - 1](std::size_t i, auto add) {
                  const lane_arc& arc = *(last - i);
                  add(values[arc.from], values[arc.to], arc.in);
              });
        const lanes weight(sources_behind);
        const lanes* paths = paths_.data();
        for (const vertex_id v : search.vertices()) {
            const lanes beyond = values[v] - own_share(v, *paths);
            sums[v] += static_cast<double>((beyond * *paths++ * weight).sum());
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

    /// What one path earns from the targets at the vertex itself.
    lanes own_share(vertex_id v, const lanes& paths) const {
        return lanes::ones_in(~lane_set{0}) * blocks_.vertices_behind[v] / paths;
    }

    bool set_paths_aside(const lane_search& search, job& job) {
        paths_.clear();
        paths_.reserve(search.vertices().size());
        lanes total;
        for (const vertex_id v : search.vertices()) {
            // A lane that does not reach the vertex has no arc there, and must not divide by 0.
            const lanes paths = values_[v] + lanes::ones_in(~search.reached[v]);
            total += paths;
            paths_.push_back(paths);
            values_[v] = own_share(v, paths);
            job.pulse(v);
        }
        if constexpr (std::is_same_v<Number, double>) {
            // Keeps 1 / paths a normal number.
            constexpr double most_paths = 0x1p900;
            return is_finite(total.sum()) && total.sum() <= most_paths;
        }
        return true;
    }

    const block_graph& blocks_;
    std::vector<lanes> values_;
    /// In the order of the search's vertices.
    std::vector<lanes> paths_;
};

}  // namespace cycleratio::detail
