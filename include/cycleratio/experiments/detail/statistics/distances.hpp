// The mean distance from some or all vertices.
#pragma once

#include <algorithm>
#include <bitset>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/detail/numbers/random.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

struct distance_sum {
    double distances = 0;
    double pairs = 0;
};

/// Breadth-first search from 64 sources at once, a bit for each (Then et al., 2014), where Boost's
/// takes one. In a small world they reach a vertex at a few depths, and share its scans.
class batch_search {
public:
    static constexpr std::size_t width = 64;

    explicit batch_search(const csr& g) : g_(g), arriving_(g.size(), 0) {}

    distance_sum run(slice<vertex_id> sources, job& job) {
        seen_.assign(g_.size(), 0);
        for (const vertex_id source : sources) {
            seen_[source] = std::uint64_t{1} << frontier_.size();
            frontier_.emplace_back(source, seen_[source]);
        }
        distance_sum sum;
        for (std::size_t depth = 1; !frontier_.empty(); ++depth) {
            const auto pairs = static_cast<double>(advance(job));
            sum.pairs += pairs;
            sum.distances += pairs * static_cast<double>(depth);
        }
        return sum;
    }

private:
    /// Moves every search on by one level, and counts the pairs that it finds.
    std::uint64_t advance(job& job) {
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
        std::uint64_t pairs = 0;
        for (const vertex_id u : next_) {
            pairs += std::bitset<width>(arriving_[u]).count();
            frontier_.emplace_back(u, std::exchange(arriving_[u], 0));
        }
        return pairs;
    }

    const csr& g_;
    std::vector<std::uint64_t> seen_;
    std::vector<std::uint64_t> arriving_;
    std::vector<std::pair<vertex_id, std::uint64_t>> frontier_;
    std::vector<vertex_id> next_;
    std::size_t turn_ = 0;
};

/// At most `samples` of the vertices that have an edge, drawn without repeats.
inline std::vector<vertex_id> distance_sources(const csr& g, std::size_t samples,
                                               std::uint64_t seed) {
    std::vector<vertex_id> sources;
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (g.degree(v) > 0) sources.push_back(v);
    }
    if (samples >= sources.size()) return sources;
    std::vector<vertex_id> drawn;
    random_source(seed).draw_distinct(samples, sources.size(), [&](std::uint64_t place) {
        const vertex_id v = std::exchange(sources[static_cast<std::size_t>(place)], no_vertex);
        if (v != no_vertex) drawn.push_back(v);
        return v != no_vertex;
    });
    return drawn;
}

inline double mean_distance_of(const csr& g, std::size_t samples, std::uint64_t seed, job& job) {
    if (samples == 0) refuse("an estimate of the mean distance needs at least one sample");
    if (g.arc_count() == 0) refuse("a graph with no edges has no mean distance");
    const std::vector<vertex_id> sources = distance_sources(g, samples, seed);
    constexpr std::size_t width = batch_search::width;
    std::vector<distance_sum> sums((sources.size() + width - 1) / width);
    const work_plan plan(job, sums.size(), static_cast<double>(sums.size()) * g.arc_count());
    per_worker<batch_search> searches(plan);
    job.begin_stage(1, sums.size());
    parallel_for(job, plan, [&](const chunk& chunk) {
        for (std::size_t batch = chunk.first; batch < chunk.last; ++batch) {
            const std::size_t last = std::min(sources.size(), (batch + 1) * width);
            sums[batch] = searches.of(chunk, g).run(
                {sources.data() + batch * width, sources.data() + last}, job);
        }
    });
    distance_sum total;
    for (const distance_sum& sum : sums) {
        total.distances += sum.distances;
        total.pairs += sum.pairs;
    }
    job.finish();
    return total.distances / total.pairs;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
