// A breadth-first search from a batch of sources at once, on sets of lanes. Sources that lie close
// together reach a vertex at only two or three depths, so its arcs are scanned that often, and not
// once for each source.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/indices/lanes.hpp>

namespace cycleratio::detail {

/// An arc, and the lanes in which it leads one level further from the source.
struct lane_arc {
    vertex_id from;
    vertex_id to;
    lane_set in;
};

/// Lists the arcs that are on shortest paths.
class lane_search {
public:
    explicit lane_search(const csr& g)
        : reached(g.size(), 0),
          g_(g),
          arriving_(g.size(), 0),
          vertices_(std::size_t{g.size()} + 1),
          level_(vertices_.size()) {}

    void run(slice<vertex_id> sources, job& job) {
        for (const vertex_id v : vertices()) reached[v] = 0;
        arc_count_ = vertex_count_ = level_size_ = 0;
        for (const vertex_id source : sources) {
            arriving_[source] = lane_set{1} << level_size_;
            level_[level_size_++] = source;
        }
        first_arcs = 0;
        for (const vertex_id source : sources) first_arcs += g_.degree(source);
        while (level_size_ > 0) next_level(job);
    }

    /// Level by level.
    slice<lane_arc> arcs() const { return {arcs_.data(), arcs_.data() + arc_count_}; }
    slice<vertex_id> vertices() const {
        return {vertices_.data(), vertices_.data() + vertex_count_};
    }

    std::vector<lane_set> reached;
    /// How many of the arcs leave a source.
    std::size_t first_arcs = 0;

private:
    void next_level(job& job) {
        const slice<vertex_id> level{level_.data(), level_.data() + level_size_};
        lane_set* const seen = reached.data();
        lane_set* const arriving = arriving_.data();
        std::size_t room = arc_count_ + 1;
        vertex_id* new_vertex = vertices_.data() + vertex_count_;
        for (const vertex_id v : level) {
            *new_vertex = v;
            new_vertex += seen[v] == 0 ? 1 : 0;
            seen[v] |= arriving[v];
            room += g_.degree(v);
        }
        vertex_count_ = static_cast<std::size_t>(new_vertex - vertices_.data());
        if (arcs_.size() < room) arcs_.resize(room);

        const lane_arc* const first = arcs_.data() + arc_count_;
        lane_arc* last = arcs_.data() + arc_count_;
        for (const vertex_id v : level) {
            const lane_set in = std::exchange(arriving[v], 0);
            for (const vertex_id u : g_.neighbors(v)) {
                const lane_set onward = in & ~seen[u];
                last->from = v;
                last->to = u;
                last->in = onward;
                last += onward != 0 ? 1 : 0;
            }
            job.pulse(v);
        }
        arc_count_ = static_cast<std::size_t>(last - arcs_.data());

        vertex_id* next = level_.data();
        for (const lane_arc& arc : slice<lane_arc>{first, last}) {
            const lane_set before = arriving[arc.to];
            arriving[arc.to] = before | arc.in;
            *next = arc.to;
            next += before == 0 ? 1 : 0;
        }
        level_size_ = static_cast<std::size_t>(next - level_.data());
    }

    const csr& g_;
    /// The lanes in which a vertex is on the level.
    std::vector<lane_set> arriving_;
    buffer<lane_arc> arcs_;
    buffer<vertex_id> vertices_;
    buffer<vertex_id> level_;
    std::size_t arc_count_ = 0;
    std::size_t vertex_count_ = 0;
    std::size_t level_size_ = 0;
};

}  // namespace cycleratio::detail
