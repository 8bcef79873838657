// The graph that the census works on. Unless the user's numbering will do, it is without its trees,
// numbered by ascending degree, and with sorted lists. An arc to a higher number leads upward. No
// vertex has more than sqrt(2E) of those, they end its list, and the hubs that they lead to lie
// side by side in every array.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>
#include <vector>

#include <cycleratio/detail/cycles/renumbering.hpp>
#include <cycleratio/detail/cycles/trees.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class ranked_graph {
public:
    ranked_graph(const csr& g, job& job) : original_(g) {
        job.name_stage("ranking");
        if (!keep_numbering(job)) renumber(job);
    }

    const csr& graph() const { return renumbered_ ? *renumbered_ : original_; }
    list_tails upward() const { return {graph(), first_upward_.data()}; }

    const csr& original_graph() const { return original_; }
    vertex_id original(vertex_id v) const { return renumbered_ ? original_of_[v] : v; }

    /// `value_of(v)` for each vertex, in the original order. The vertices left out get 0.
    template <class Value, class ValueOf>
    std::vector<Value> unranked(job& job, ValueOf value_of) const {
        std::vector<Value> values(original_.size());
        for_each_index(job, graph().size(), [&](std::size_t i) {
            const auto v = static_cast<vertex_id>(i);
            values[original(v)] = value_of(v);
        });
        return values;
    }

    /// Beside the original graph.
    std::size_t bytes() const {
        return (renumbered_ ? renumbered_->bytes() : 0) + bytes_of(original_of_, first_upward_);
    }

private:
    /// Where all degrees are small any order will do, so sorted lists serve as they are.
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
        const buffer<vertex_id> degree = core_degrees(original_, job);
        sort_by_degree(degree);
        renumbered_ = std::make_unique<csr>(original_of_.size());
        std::vector<arc_id>& offsets = renumbered_->offsets;
        for (vertex_id v = 0; v < original_of_.size(); ++v) {
            offsets[v + 1] = offsets[v] + degree[original_of_[v]];
        }
        first_upward_ = list_filler(original_, original_of_, *renumbered_, job).fill();
    }

    /// A counting sort. The vertices of the trees, with degrees 0 and 1, are put last and dropped.
    void sort_by_degree(const buffer<vertex_id>& degree) {
        const vertex_id highest = *std::max_element(degree.begin(), degree.end());
        buffer<vertex_id> count(std::size_t{highest} + 2, 0);
        for (const vertex_id d : degree) ++count[d];
        const vertex_id outside_trees = original_.size() - count[0] - count[1];

        buffer<vertex_id> next_place(count.size());
        std::exclusive_scan(count.begin() + 2, count.end(), next_place.begin() + 2, vertex_id{0});
        next_place[0] = outside_trees;
        next_place[1] = outside_trees + count[0];
        original_of_.resize(original_.size());
        for (vertex_id v = 0; v < original_.size(); ++v) original_of_[next_place[degree[v]]++] = v;
        original_of_.resize(outside_trees);
    }

    const csr& original_;
    std::unique_ptr<csr> renumbered_;
    buffer<vertex_id> original_of_;
    buffer<arc_id> first_upward_;
};

/// All the neighbours but the last, which has the highest degree if the graph was renumbered.
inline slice<vertex_id> light_neighbors(const csr& g, vertex_id v) {
    return {g.neighbors(v).first, g.neighbors(v).last - 1};
}

/// The length of all their lists.
inline double arcs_around(const csr& g, slice<vertex_id> vertices) {
    std::uint64_t arcs = 0;
    for (const vertex_id u : vertices) arcs += g.degree(u);
    return static_cast<double>(arcs);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
