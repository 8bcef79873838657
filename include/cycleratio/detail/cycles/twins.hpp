// Twins are vertices with the same neighbours. Networks of two kinds of vertex, such as people and
// places, have many, and a search would visit each of them.
//
// A shortest cycle of a vertex whose girth is 5 or more passes at most one of any set of twins,
// since a second one would give a shortcut. So the searches can do with one twin of each set, the
// leader, and a path through it counts once for each twin.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numeric>

#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The graph for the searches: a ranked graph, in which twins may have been merged.
class search_graph {
public:
    /// Merges nothing.
    explicit search_graph(list_tails upward) : whole_(upward) {}

    /// Merges the twins of girth 4, if that removes enough arcs to pay for a copy of the graph.
    /// Twins on triangles are few, and are left as they are.
    /// The vertices on squares must be settled, so that no root has a twin or is next to one.
    search_graph(list_tails upward, const girth_table& girths, job& job) : whole_(upward) {
        const double removable = find_leaders(girths, job);
        if (removable > job.tuned().least_twin_fraction * whole_.graph.arc_count()) {
            copy_leaders(job);
        } else {
            leader_ = {};
        }
    }

    list_tails upward() const {
        return merged_ ? list_tails(*merged_, first_upward_.data()) : whole_;
    }
    bool has_twins() const { return merged_ != nullptr; }

    /// The vertex that stands for `v` in the searches, which has the same cycle number and ratio.
    vertex_id leader(vertex_id v) const { return has_twins() ? leader_[v] : v; }
    /// The number of vertices that a leader stands for.
    double twins_of(vertex_id leader) const { return has_twins() ? set_size_[leader] : 1; }

    std::size_t bytes() const {
        return has_twins() ? merged_->bytes() + bytes_of(first_upward_, leader_, set_size_) : 0;
    }

private:
    static std::uint64_t hash_of(slice<vertex_id> list) {
        constexpr std::uint64_t golden_ratio = 0x9e3779b97f4a7c15;
        std::uint64_t hash = 0;
        for (const vertex_id v : list) hash = (hash + v + 1) * golden_ratio ^ hash >> 29U;
        return hash >> 32U;
    }

    /// Returns the number of arcs that merging would remove, if no two sets were neighbours.
    double find_leaders(const girth_table& girths, job& job) {
        // A vertex that does not find its leader within so many places stays unmerged. That loses
        // only time, and no graph can make the table slow.
        constexpr std::size_t most_tries = 8;
        const csr& g = whole_.graph;
        const auto is_candidate = [&](vertex_id v) { return girths.claim_of(v).length == 4; };
        std::size_t candidates = 0;
        std::uint64_t their_arcs = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            const vertex_id is_one = is_candidate(v) ? 1 : 0;
            candidates += is_one;
            their_arcs += is_one * g.degree(v);
        }
        if (2 * static_cast<double>(their_arcs) <=
            job.tuned().least_twin_fraction * g.arc_count()) {
            return 0;
        }

        // A hash table of the leaders, with linear probing.
        const std::size_t places = 2 * candidates;
        buffer<vertex_id> table(places + most_tries, no_vertex);
        leader_.resize(g.size());
        std::iota(leader_.begin(), leader_.end(), vertex_id{0});
        double removable = 0;
        for (vertex_id v = 0; v < g.size(); ++v) {
            job.pulse(v);
            if (!is_candidate(v)) continue;
            const slice<vertex_id> own = g.neighbors(v);
            const auto start = static_cast<std::size_t>(hash_of(own) * places >> 32U);
            for (std::size_t place = start; place < start + most_tries; ++place) {
                if (table[place] == no_vertex) {
                    table[place] = v;
                    break;
                }
                const slice<vertex_id> other = g.neighbors(table[place]);
                if (std::equal(own.begin(), own.end(), other.begin(), other.end())) {
                    CYCLERATIO_ASSERT(girths.is_settled(v) && girths.is_settled(own[0]));
                    leader_[v] = table[place];
                    removable += 2.0 * g.degree(v);
                    break;
                }
            }
        }
        return removable;
    }

    /// The other twins keep their numbers, and lose their edges.
    void copy_leaders(job& job) {
        const csr& g = whole_.graph;
        merged_ = std::make_unique<csr>(g.size());
        merged_->targets.resize(g.arc_count());
        first_upward_.resize(g.size());
        set_size_.resize(g.size(), 0);
        arc_id copied = 0;
        const auto copy = [&, targets = merged_->targets.data()](slice<vertex_id> list) {
            for (const vertex_id u : list) {
                targets[copied] = u;
                copied += leader_[u] == u ? 1U : 0U;
            }
        };
        for (vertex_id v = 0; v < g.size(); ++v) {
            ++set_size_[leader_[v]];
            if (leader_[v] == v) copy(whole_.head(v));
            first_upward_[v] = copied;
            if (leader_[v] == v) copy(whole_.tail(v));
            merged_->offsets[v + 1] = copied;
            job.pulse(v);
        }
    }

    list_tails whole_;
    /// These are empty if no twins were merged.
    std::unique_ptr<csr> merged_;
    buffer<arc_id> first_upward_;
    buffer<vertex_id> leader_;
    buffer<std::uint32_t> set_size_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
