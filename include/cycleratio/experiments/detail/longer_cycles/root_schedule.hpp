#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Takes the roots out of the graph one by one, each with the vertices that it leaves on no cycle.
/// Knowing beforehand when each vertex goes lets threads walk from the roots in any order.
class root_schedule {
public:
    explicit root_schedule(const csr& g)
        : g_(g), last_turn_(g.size(), no_vertex), lost_neighbors_(g.size(), 0) {}

    /// Returns the candidates that are still there when their turn comes.
    std::vector<vertex_id> plan(const std::vector<vertex_id>& candidates, job& job) {
        for (const vertex_id v : gone_) {
            last_turn_[v] = no_vertex;
            for (const vertex_id u : g_.neighbors(v)) lost_neighbors_[u] = 0;
        }
        gone_.clear();
        std::vector<vertex_id> roots;
        for (const vertex_id root : candidates) {
            if (last_turn_[root] != no_vertex) continue;
            take_out(root, static_cast<vertex_id>(roots.size()), job);
            roots.push_back(root);
        }
        return roots;
    }

    bool is_present(vertex_id v, std::size_t turn) const { return last_turn_[v] >= turn; }

private:
    void take_out(vertex_id root, vertex_id turn, job& job) {
        last_turn_[root] = turn;
        gone_.push_back(root);
        for (std::size_t next = gone_.size() - 1; next < gone_.size(); ++next) {
            for (const vertex_id u : g_.neighbors(gone_[next])) {
                if (last_turn_[u] != no_vertex || ++lost_neighbors_[u] + 1 < g_.degree(u)) continue;
                last_turn_[u] = turn;
                gone_.push_back(u);
            }
            job.pulse(next);
        }
    }

    const csr& g_;
    std::vector<vertex_id> last_turn_;
    std::vector<vertex_id> lost_neighbors_;
    std::vector<vertex_id> gone_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
