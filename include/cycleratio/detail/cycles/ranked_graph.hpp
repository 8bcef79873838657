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
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/renumbering.hpp>
#include <cycleratio/detail/cycles/trees.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class ranked_graph {
public:
    /// If it renumbers the graph, it lets go of `g`, which may free it.
    ranked_graph(shared_graph g, job& job)
        : graph_(std::move(g)),
          original_size_(graph_->size()),
          original_arcs_(graph_->arc_count()) {
        job.name_stage("ranking");
        is_renumbered_ = !keep_numbering(*graph_, job);
        if (is_renumbered_) graph_ = renumber(*graph_, job);
    }
    ranked_graph(const csr& g, job& job) : ranked_graph(borrowed(g), job) {}

    const csr& graph() const { return *graph_; }
    list_tails upward() const { return {graph(), first_upward_.data()}; }

    vertex_id original(vertex_id v) const { return is_renumbered_ ? original_of_[v] : v; }
    vertex_id original_size() const { return original_size_; }
    arc_id original_arcs() const { return original_arcs_; }

    /// `value_of(v)` for each vertex, in the original order. The vertices left out get 0.
    template <class Value, class ValueOf>
    std::vector<Value> unranked(job& job, ValueOf value_of) const {
        std::vector<Value> values(original_size_);
        for_each_index(job, graph().size(), [&](std::size_t i) {
            const auto v = static_cast<vertex_id>(i);
            values[original(v)] = value_of(v);
        });
        return values;
    }

    std::size_t bytes() const { return graph_->bytes() + bytes_of(original_of_, first_upward_); }

private:
    /// Where all degrees are small any order will do, so sorted lists serve as they are.
    bool keep_numbering(const csr& g, job& job) {
        first_upward_.resize(g.size());
        std::size_t leaves = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (g.degree(v) > job.tuned().most_unranked_degree) return false;
            leaves += g.degree(v) < 2 ? 1U : 0U;
            arc_id first = g.offsets[v];
            vertex_id previous = 0;
            for (const vertex_id u : g.neighbors(v)) {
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
        return leaves <= too_few_to_matter + g.size() / 8;
    }

    shared_graph renumber(const csr& g, job& job) {
        const buffer<vertex_id> degree = core_degrees(g, job);
        sort_by_degree(degree);
        auto ranked = std::make_shared<csr>(original_of_.size());
        std::vector<arc_id>& offsets = ranked->offsets;
        for (vertex_id v = 0; v < original_of_.size(); ++v) {
            offsets[v + 1] = offsets[v] + degree[original_of_[v]];
        }
        first_upward_ = list_filler(g, original_of_, *ranked, job).fill();
        return ranked;
    }

    /// A counting sort. The vertices of the trees, with degrees 0 and 1, are put last and dropped.
    void sort_by_degree(const buffer<vertex_id>& degree) {
        const vertex_id highest = *std::max_element(degree.begin(), degree.end());
        buffer<vertex_id> count(std::size_t{highest} + 2, 0);
        for (const vertex_id d : degree) ++count[d];
        const vertex_id outside_trees = original_size_ - count[0] - count[1];

        buffer<vertex_id> next_place(count.size());
        std::exclusive_scan(count.begin() + 2, count.end(), next_place.begin() + 2, vertex_id{0});
        next_place[0] = outside_trees;
        next_place[1] = outside_trees + count[0];
        original_of_.resize(original_size_);
        for (vertex_id v = 0; v < original_size_; ++v) original_of_[next_place[degree[v]]++] = v;
        original_of_.resize(outside_trees);
    }

    shared_graph graph_;
    vertex_id original_size_;
    arc_id original_arcs_;
    bool is_renumbered_ = false;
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
