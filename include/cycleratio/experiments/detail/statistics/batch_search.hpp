// The distances from many sources to all vertices.
#pragma once

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Of the sources that reach a vertex, without the vertex itself. These are integers, so the order
/// in which threads add them does not matter.
struct distance_sum {
    std::uint64_t distances = 0;
    std::uint64_t sources = 0;
};

/// Breadth-first search from 64 sources at once, a bit for each (Then et al., 2014), where Boost's
/// takes one. In a small world they reach a vertex at a few depths, and share its scans.
class batch_search {
public:
    static constexpr std::size_t width = 64;

    explicit batch_search(const csr& g)
        : g_(g), sums_(g.size()), seen_(g.size(), 0), arriving_(g.size(), 0) {}

    void run(slice<vertex_id> sources, job& job) {
        CYCLERATIO_ASSERT(sources.size() <= width);
        for (const vertex_id source : sources) {
            seen_[source] = std::uint64_t{1} << frontier_.size();
            frontier_.emplace_back(source, seen_[source]);
            reached_.push_back(source);
        }
        for (std::uint64_t depth = 1; !frontier_.empty(); ++depth) advance(depth, job);
        for (const vertex_id v : reached_) seen_[v] = 0;
        reached_.clear();
    }

    /// For each vertex, over all the runs so far.
    const std::vector<distance_sum>& sums() const { return sums_; }

private:
    /// Moves every search on by one level, to `depth`.
    void advance(std::uint64_t depth, job& job) {
        next_.clear();
        for (const auto& [v, searches] : frontier_) {
            for (const vertex_id u : g_.neighbors(v)) {
                const std::uint64_t fresh = searches & ~seen_[u];
                if (fresh == 0) continue;
                if (arriving_[u] == 0) next_.push_back(u);
                arriving_[u] |= fresh;
                seen_[u] |= fresh;
            }
            job.pulse(turn_++);
        }
        frontier_.clear();
        for (const vertex_id u : next_) {
            if (seen_[u] == arriving_[u]) reached_.push_back(u);
            const std::uint64_t sources = std::bitset<width>(arriving_[u]).count();
            sums_[u].sources += sources;
            sums_[u].distances += sources * depth;
            frontier_.emplace_back(u, std::exchange(arriving_[u], 0));
        }
    }

    const csr& g_;
    std::vector<distance_sum> sums_;
    std::vector<std::uint64_t> seen_;
    std::vector<std::uint64_t> arriving_;
    std::vector<std::pair<vertex_id, std::uint64_t>> frontier_;
    std::vector<vertex_id> next_;
    /// Only these are cleared after a run, which matters where the components are small.
    std::vector<vertex_id> reached_;
    std::size_t turn_ = 0;
};

/// For each vertex, the sum of its distances from `sources`, which must be distinct.
inline std::vector<distance_sum> distances_from(const csr& g, const std::vector<vertex_id>& sources,
                                                job& job) {
    constexpr std::size_t width = batch_search::width;
    const std::size_t batches = (sources.size() + width - 1) / width;
    const work_plan plan(job, batches, static_cast<double>(batches) * g.arc_count());
    per_worker<batch_search> searches(plan);
    job.begin_stage(1, batches);
    parallel_for(job, plan, [&](const chunk& chunk) {
        for (std::size_t batch = chunk.first; batch < chunk.last; ++batch) {
            const std::size_t last = std::min(sources.size(), (batch + 1) * width);
            searches.of(chunk, g).run({sources.data() + batch * width, sources.data() + last}, job);
        }
    });
    std::vector<distance_sum> sums(g.size());
    searches.for_each([&](const batch_search& search) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            sums[v].distances += search.sums()[v].distances;
            sums[v].sources += search.sums()[v].sources;
        }
    });
    return sums;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
