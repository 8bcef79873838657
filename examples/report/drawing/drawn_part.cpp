#include "report/drawing/drawn_part.hpp"

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include <boost/range/iterator_range.hpp>

namespace report {
namespace {

struct picture_size {
    std::size_t vertices;
    std::size_t edges;
};

// Past the first, the marks merge. A part is smaller, since the top of a network is its densest.
constexpr picture_size largest_whole{3000, 20000};
constexpr picture_size largest_part{600, 1800};

/// A breadth-first search that yields one vertex at a time, which Boost's cannot, so that several
/// can take turns.
class growing_ball {
public:
    growing_ball(const cycleratio::compact_graph& graph, std::size_t centre)
        : graph_(graph), unseen_{adjacent_vertices(centre, graph)} {}

    std::optional<std::size_t> next(const std::vector<bool>& is_taken) {
        for (; !unseen_.empty(); unseen_.pop_front()) {
            auto& [neighbor, end] = unseen_.front();
            neighbor = std::find_if(neighbor, end, [&](std::size_t v) { return !is_taken[v]; });
            if (neighbor == end) continue;
            const std::size_t found = *neighbor;
            unseen_.push_back(adjacent_vertices(found, graph_));
            return found;
        }
        return std::nullopt;
    }

private:
    using iterator = cycleratio::compact_graph::adjacency_iterator;

    const cycleratio::compact_graph& graph_;
    std::deque<std::pair<iterator, iterator>> unseen_;
};

}  // namespace

bool is_drawn_whole(const cycleratio::compact_graph& graph) {
    return num_vertices(graph) <= largest_whole.vertices && num_edges(graph) <= largest_whole.edges;
}

analysis::subgraph part_around(const cycleratio::compact_graph& whole,
                               const std::vector<std::size_t>& centres) {
    std::vector<std::size_t> members;
    std::vector<bool> is_taken(num_vertices(whole), false);
    std::size_t edge_count = 0;
    const auto take = [&](std::size_t v) {
        for (const std::size_t u : boost::make_iterator_range(adjacent_vertices(v, whole))) {
            if (is_taken[u]) ++edge_count;
        }
        is_taken[v] = true;
        members.push_back(v);
    };
    std::deque<growing_ball> turns;
    for (const std::size_t centre : centres) {
        take(centre);
        turns.emplace_back(whole, centre);
    }
    while (!turns.empty() && members.size() < largest_part.vertices &&
           edge_count < largest_part.edges) {
        if (const std::optional<std::size_t> v = turns.front().next(is_taken)) {
            take(*v);
            turns.push_back(std::move(turns.front()));
        }
        turns.pop_front();
    }
    return analysis::induced_subgraph(whole, std::move(members));
}

}  // namespace report
