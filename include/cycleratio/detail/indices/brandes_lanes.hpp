// Brandes's algorithm for a batch of sources at once, one in each lane of a vector. Sources that
// lie close together reach a vertex at only two or three depths, so its arcs are scanned that
// often, and not once for each source.
//
// A vertex sums all its neighbours' values, in all lanes, with no test of their depth. That is
// right because a level's values are written only when the whole level is done: until then, the
// neighbours that are not one level back still hold 0.
#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

#include <cycleratio/detail/blocks/block_graph.hpp>
#include <cycleratio/detail/indices/lanes.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/exact_sum.hpp>

namespace cycleratio::detail {

/// `Number` is double, or wide for path counts past its range.
template <class Number>
class brandes_lanes {
public:
    brandes_lanes(const block_graph& blocks, job& job)
        : blocks_(blocks),
          g_(blocks.graph),
          reached_(g_.size(), 0),
          arriving_(g_.size(), 0),
          next_(std::size_t{g_.size()} + 1) {
        // Filling these takes seconds on a large graph, too long to go without a poll.
        paths_.reserve(g_.size());
        share_.reserve(g_.size());
        for (vertex_id v = 0; v < g_.size(); ++v) {
            paths_.emplace_back();
            share_.emplace_back();
            job.pulse(v);
        }
    }

    /// Adds the sources' dependencies to `sums`. Adds nothing and returns false if `Number`
    /// cannot hold their path counts.
    bool run(slice<vertex_id> sources, std::vector<exact_sum>& sums, job& job) {
        const bool fits = count_paths(sources, job);
        if (fits) add_dependencies(sources, sums, job);
        for (const visit& at : visits_) {
            if (std::exchange(reached_[at.vertex], 0) != 0) {
                paths_[at.vertex] = share_[at.vertex] = {};
            }
        }
        return fits;
    }

private:
    using lanes = detail::lanes<Number>;

    /// A vertex, and the lanes that reach it at one depth.
    struct visit {
        vertex_id vertex;
        lane_set in;
    };

    lanes sum_around(vertex_id v, const std::vector<lanes>& values) const {
        lanes sum;
        for (const vertex_id u : g_.neighbors(v)) sum += values[u];
        return sum;
    }

    /// Adds what `value_of(visit)` gives for each visit of a level to `values`, all at once.
    template <class ValueOf>
    void update_level(std::size_t level, std::vector<lanes>& values, job& job, ValueOf value_of) {
        const std::size_t first = level_starts_[level];
        const std::size_t count = level_starts_[level + 1] - first;
        if (staged_.size() < count) staged_.resize(count);
        for (std::size_t k = 0; k < count; ++k) {
            staged_[k] = value_of(visits_[first + k]);
            job.pulse(first + k);
        }
        for (std::size_t k = 0; k < count; ++k) values[visits_[first + k].vertex] += staged_[k];
    }

    /// Appends the level after the last; returns false if it is empty.
    bool find_next_level(job& job) {
        std::size_t count = 0;
        for (std::size_t k = level_starts_[level_starts_.size() - 2]; k < visits_.size(); ++k) {
            job.pulse(k);
            const visit from = visits_[k];
            for (const vertex_id u : g_.neighbors(from.vertex)) {
                const lane_set before = arriving_[u];
                const lane_set after = before | (from.in & ~reached_[u]);
                arriving_[u] = after;
                next_[count] = u;
                count +=
                    static_cast<std::size_t>(before == 0) & static_cast<std::size_t>(after != 0);
            }
        }
        for (std::size_t k = 0; k < count; ++k) {
            const vertex_id v = next_[k];
            reached_[v] |= arriving_[v];
            visits_.push_back({v, std::exchange(arriving_[v], 0)});
        }
        if (count > 0) level_starts_.push_back(visits_.size());
        return count > 0;
    }

    bool count_paths(slice<vertex_id> sources, job& job) {
        // Leaves room for sums over 2^31 neighbours, and keeps 1 / paths a normal number.
        constexpr double most_paths = 0x1p900;
        visits_.clear();
        for (const vertex_id source : sources) {
            reached_[source] = lane_set{1} << visits_.size();
            paths_[source] = lanes::ones_in(reached_[source]);
            visits_.push_back({source, reached_[source]});
        }
        level_starts_.assign({0, visits_.size()});
        while (find_next_level(job)) {
            lanes total;
            update_level(level_starts_.size() - 2, paths_, job, [&](visit at) {
                const lanes paths = sum_around(at.vertex, paths_) * lanes::ones_in(at.in);
                total += paths;
                return paths;
            });
            if constexpr (std::is_same_v<Number, double>) {
                if (total.sum() > most_paths) return false;
            }
        }
        return true;
    }

    void add_dependencies(slice<vertex_id> sources, std::vector<exact_sum>& sums, job& job) {
        typename lanes::numbers behind{};
        for (std::size_t i = 0; i < sources.size(); ++i) {
            behind[i] = blocks_.sources_behind[sources.first[i]];
        }
        const lanes weight(behind);
        for (std::size_t level = level_starts_.size() - 2; level > 0; --level) {
            update_level(level, share_, job, [&](visit at) {
                const lanes ones = lanes::ones_in(at.in);
                const lanes beyond = sum_around(at.vertex, share_) * ones;
                const lanes& paths = paths_[at.vertex];
                sums[at.vertex] += static_cast<double>((beyond * paths * weight).sum());
                // The other lanes divide 0 by 1 or more.
                return beyond +
                       ones * blocks_.vertices_behind[at.vertex] / (paths + lanes::ones_in(~at.in));
            });
        }
    }

    const block_graph& blocks_;
    const csr& g_;
    /// The shortest paths from each source.
    std::vector<lanes> paths_;
    /// What one path to the vertex earns from the targets at and beyond it.
    std::vector<lanes> share_;
    std::vector<lanes> staged_;
    std::vector<lane_set> reached_;
    std::vector<lane_set> arriving_;
    buffer<vertex_id> next_;
    std::vector<visit> visits_;
    std::vector<std::size_t> level_starts_;
};

}  // namespace cycleratio::detail
