#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <cycleratio/compact_graph.hpp>
#include <cycleratio/cycle_summary.hpp>
#include <cycleratio/options.hpp>

namespace analysis {

/// The network under study. It takes the census of its cycles once, for all who ask.
class subject {
public:
    using hyperedge_list = std::vector<std::vector<std::size_t>>;

    /// The arguments must outlive it.
    explicit subject(const cycleratio::compact_graph& graph) : graph_(graph) {}
    subject(const cycleratio::compact_graph& graph, const hyperedge_list& hyperedges)
        : graph_(graph), hyperedges_(hyperedges.empty() ? nullptr : &hyperedges) {}

    const cycleratio::compact_graph& graph() const { return graph_; }
    /// Null unless the network is a hypergraph.
    const hyperedge_list* hyperedges() const { return hyperedges_; }

    const cycleratio::cycle_summary<std::size_t>& cycles(const cycleratio::options& opts) {
        if (!cycles_) cycles_ = cycleratio::summarize_cycles(graph_, opts);
        return *cycles_;
    }

private:
    const cycleratio::compact_graph& graph_;
    const hyperedge_list* hyperedges_ = nullptr;
    std::optional<cycleratio::cycle_summary<std::size_t>> cycles_;
};

}  // namespace analysis
