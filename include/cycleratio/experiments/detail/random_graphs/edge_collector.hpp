#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/experiments/detail/common/options_within.hpp>
#include <cycleratio/options.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The compact_graph of some pairs, as the last stage of a job.
template <class Pairs>
compact_graph finish_with_graph(std::size_t vertices, const Pairs& pairs, job& job) {
    compact_graph graph(vertices, pairs, options_within(job));
    job.finish();
    return graph;
}

/// The job of a generator: it checks the size first, and counts each edge as progress.
class edge_collector {
public:
    edge_collector(std::size_t vertices, std::uint64_t edges, const options& opts)
        : job_(opts), vertices_(vertices) {
        require_index_range(edges, most_edges, "edges");
        job_.require_room("the graph", static_cast<double>(vertices * sizeof(arc_id) +
                                                           2 * edges * sizeof(vertex_id)));
        edges_.reserve(static_cast<std::size_t>(edges));
        job_.begin_stage(1, static_cast<std::size_t>(edges));
    }

    void add(std::uint64_t u, std::uint64_t v) {
        edges_.emplace_back(static_cast<vertex_id>(u), static_cast<vertex_id>(v));
        job_.advance(1);
    }

    std::uint64_t size() const { return edges_.size(); }

    /// One of the 2 size() ends of the edges so far.
    vertex_id end_at(std::uint64_t end) const {
        const auto& [first, second] = edges_[static_cast<std::size_t>(end / 2)];
        return end % 2 == 0 ? first : second;
    }

    compact_graph to_graph() { return finish_with_graph(vertices_, edges_, job_); }

private:
    job job_;
    std::size_t vertices_;
    std::vector<std::pair<vertex_id, vertex_id>> edges_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
