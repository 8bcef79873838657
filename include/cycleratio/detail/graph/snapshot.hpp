#pragma once

#include <memory>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/copy_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/graph_access.hpp>
#include <cycleratio/detail/graph/number_vertices.hpp>
#include <cycleratio/detail/graph/value_kind.hpp>
#include <cycleratio/detail/graph/vertex_numbering.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// What a public function works on: the user's graph as a csr, the way back to its descriptors,
/// and the job of the call. Only this is compiled again for each graph type.
template <class Graph>
class snapshot {
public:
    using vertex = vertex_of<Graph>;
    using shared_numbering = std::shared_ptr<const vertex_numbering<vertex>>;

    snapshot(const Graph& g, const options& opts) : job_(opts) {
        if constexpr (has<shared_csr, Graph>) {
            graph_ = csr_of(g);
            numbering_ = std::make_shared<vertex_numbering<vertex>>(graph_->size());
        } else if constexpr (require_graph<Graph>()) {
            numbering_ = std::make_shared<vertex_numbering<vertex>>(number_vertices(g, job_));
            graph_ = std::make_shared<csr>(copy_graph(g, *numbering_, job_));
        }
    }

    const csr& graph() const { return *graph_; }
    /// Hands the graph over, so that its new owner can free it early. `graph` is invalid
    /// afterwards.
    shared_graph take_graph() { return std::move(graph_); }
    const shared_numbering& numbering() const { return numbering_; }
    detail::job& job() { return job_; }

    /// Ends the job, and gives a kernel's values to the user's descriptors.
    template <class Value>
    vertex_map<vertex, Value> to_vertex_map(std::vector<Value> values,
                                            value_kind kind = kind_of<Value>) {
        job_.finish();
        return {numbering_, std::move(values), kind};
    }

private:
    detail::job job_;
    shared_numbering numbering_;
    shared_graph graph_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
