// The graph that the census works on: without its trees, numbered by ascending degree, and with
// sorted lists. An arc to a higher number leads upward. No vertex has more than sqrt(2E) of those,
// they end its list, and the hubs that they lead to lie side by side in every array.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include <cycleratio/detail/cycles/trees.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>

namespace cycleratio::detail {

class ranked_graph {
public:
    ranked_graph(const csr& g, job& job) : original_(g) {
        if (!keep_numbering(job)) renumber(job);
    }

    const csr& graph() const { return renumbered_ ? *renumbered_ : original_; }
    list_tails upward() const { return {graph(), first_upward_.data()}; }

    const csr& original_graph() const { return original_; }
    vertex_id original(vertex_id v) const { return renumbered_ ? original_of_[v] : v; }

    /// `value_of(v)` for each vertex, in the original order. The vertices left out get 0.
    template <class Value, class ValueOf>
    std::vector<Value> unranked(ValueOf value_of) const {
        std::vector<Value> values(original_.size());
        for (vertex_id v = 0, size = graph().size(); v < size; ++v) {
            values[original(v)] = value_of(v);
        }
        return values;
    }

    /// Beside the original graph.
    std::size_t bytes() const {
        return (renumbered_ ? renumbered_->bytes() : 0) + bytes_of(original_of_, first_upward_);
    }

private:
    /// Without hubs any order will do, so sorted lists serve as they are, and take no memory.
    bool keep_numbering(job& job) {
        first_upward_.resize(original_.size());
        std::size_t leaves = 0;
        for (vertex_id v = 0; v < original_.size(); ++v) {
            if (original_.degree(v) > job.tuned().most_unranked_degree) return false;
            leaves += original_.degree(v) < 2 ? 1U : 0U;
            arc_id first = original_.offsets[v];
            vertex_id previous = 0;
            for (const vertex_id u : original_.neighbors(v)) {
                if (u < previous) return false;
                previous = u;
                first += u < v ? 1U : 0U;
            }
            first_upward_[v] = first;
            job.pulse(v);
        }
        // Leaving out many trees pays for the copy: by a sixth on a power grid, a quarter of which
        // is leaves.
        constexpr std::size_t too_few_to_matter = 64;
        return leaves <= too_few_to_matter + original_.size() / 8;
    }

    void renumber(job& job) {
        buffer<vertex_id> degree = core_degrees(original_, job);
        original_of_ = sorted_by_key(
            original_, job, [&](vertex_id v) { return degree[v] < 2 ? no_vertex : degree[v]; });
        renumbered_ = std::make_unique<csr>(original_of_.size());
        csr& ranked = *renumbered_;
        for (vertex_id v = 0; v < ranked.size(); ++v) {
            ranked.offsets[v + 1] = ranked.offsets[v] + degree[original_of_[v]];
        }

        // Each vertex, in ascending order, appends itself to its neighbours' lists, which thus
        // come out sorted. What is appended for a neighbour in a tree goes to one spare place.
        const arc_id spare = ranked.arc_count();
        buffer<arc_id>& next_arc = degree;
        std::fill(next_arc.begin(), next_arc.end(), spare);
        for (vertex_id v = 0; v < ranked.size(); ++v) next_arc[original_of_[v]] = ranked.offsets[v];
        ranked.targets.resize(std::size_t{spare} + 1);
        first_upward_ = buffer<arc_id>(ranked.size());
        vertex_id v = 0;
        for_each_list(original_, original_of_.all(),
                      [&](vertex_id original, slice<vertex_id> neighbors) {
                          first_upward_[v] = next_arc[original];
                          for (const vertex_id u : neighbors) {
                              const arc_id arc = next_arc[u];
                              ranked.targets[arc] = v;
                              next_arc[u] = arc + (arc != spare ? 1U : 0U);
                          }
                          job.pulse(v++);
                      });
    }

    const csr& original_;
    std::unique_ptr<csr> renumbered_;
    buffer<vertex_id> original_of_;
    buffer<arc_id> first_upward_;
};

/// All the neighbours but the highest, in a ranked graph.
inline slice<vertex_id> light_neighbors(const csr& g, vertex_id v) {
    return {g.neighbors(v).first, g.neighbors(v).last - 1};
}

/// The length of all their lists.
inline double arcs_around(const csr& g, slice<vertex_id> vertices) {
    std::uint64_t arcs = 0;
    for (const vertex_id u : vertices) arcs += g.degree(u);
    return static_cast<double>(arcs);
}

}  // namespace cycleratio::detail
