// A breadth-first search from a batch of sources at once, on sets of lanes. Sources that lie close
// together reach a vertex at only two or three depths, so its arcs are scanned that often, and not
// once for each source.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/indices/lanes.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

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
        all_lanes_ = (lane_set{1} << sources.size()) - 1;
        unfinished_arcs_ = g_.arc_count();
        while (level_size_ > 0) {
            // Pulling tries each vertex, at a quarter of an arc's cost, and saves pushing's second
            // loop.
            const std::size_t level_arcs = enter_level();
            if (unfinished_arcs_ + g_.size() / 4 < level_arcs + level_arcs / 3) {
                pull(job);
            } else {
                push(level_arcs, job);
            }
        }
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
    slice<vertex_id> level() const { return {level_.data(), level_.data() + level_size_}; }

    /// Marks the level as reached, and returns the number of its arcs.
    std::size_t enter_level() {
        lane_set* const seen = reached.data();
        lane_set* const arriving = arriving_.data();
        const lane_set all = all_lanes_;
        std::size_t arcs = 0;
        std::size_t finished_arcs = 0;
        vertex_id* new_vertex = vertices_.data() + vertex_count_;
        for (const vertex_id v : level()) {
            const std::size_t degree = g_.degree(v);
            const lane_set before = seen[v];
            const lane_set after = seen[v] = before | std::exchange(arriving[v], 0);
            *new_vertex = v;
            new_vertex += before == 0 ? 1 : 0;
            arcs += degree;
            finished_arcs += degree * (after == all ? 1U : 0U);
        }
        vertex_count_ = static_cast<std::size_t>(new_vertex - vertices_.data());
        unfinished_arcs_ -= finished_arcs;
        return arcs;
    }

    /// Makes the next level from the lists of this one.
    void push(std::size_t level_arcs, job& job) {
        const lane_set* const seen = reached.data();
        lane_arc* const first = room_for(level_arcs);
        lane_arc* last = first;
        for (const vertex_id v : level()) {
            const lane_set own = seen[v];
            for (const vertex_id u : g_.neighbors(v)) append(last, v, u, own & ~seen[u]);
            job.pulse(v);
        }
        lane_set* const arriving = arriving_.data();
        vertex_id* next = level_.data();
        for (const lane_arc& arc : slice<lane_arc>{first, last}) {
            const lane_set before = arriving[arc.to];
            arriving[arc.to] = before | arc.in;
            *next = arc.to;
            next += before == 0 ? 1 : 0;
        }
        end_level(last, next);
    }

    /// Makes it from the lists of the vertices that some lane has not reached (Beamer et al.,
    /// 2012).
    void pull(job& job) {
        const lane_set* const seen = reached.data();
        vertex_id* next = level_.data();
        for (vertex_id u = 0, size = g_.size(), all = all_lanes_; u < size; ++u) {
            *next = u;
            next += seen[u] != all ? 1 : 0;
        }
        const slice<vertex_id> unfinished{level_.data(), std::exchange(next, level_.data())};
        lane_arc* last = room_for(unfinished_arcs_);
        for (const vertex_id u : unfinished) {
            const lane_set missing = ~seen[u];
            lane_set arriving = 0;
            for (const vertex_id v : g_.neighbors(u)) {
                arriving |= append(last, v, u, seen[v] & missing);
            }
            arriving_[u] = arriving;
            *next = u;
            next += arriving != 0 ? 1 : 0;
            job.pulse(u);
        }
        end_level(last, next);
    }

    lane_arc* room_for(std::size_t arcs) {
        arcs_.resize(arc_count_ + arcs + 1);
        return arcs_.data() + arc_count_;
    }

    /// Keeps the arc if it has lanes, with no branch on that.
    static lane_set append(lane_arc*& last, vertex_id from, vertex_id to, lane_set in) {
        *last = {from, to, in};
        last += in != 0 ? 1 : 0;
        return in;
    }

    void end_level(const lane_arc* last_arc, const vertex_id* last_vertex) {
        arc_count_ = static_cast<std::size_t>(last_arc - arcs_.data());
        level_size_ = static_cast<std::size_t>(last_vertex - level_.data());
    }

    const csr& g_;
    /// The lanes in which a vertex is on the next level.
    std::vector<lane_set> arriving_;
    buffer<lane_arc> arcs_;
    buffer<vertex_id> vertices_;
    buffer<vertex_id> level_;
    std::size_t arc_count_ = 0;
    std::size_t vertex_count_ = 0;
    std::size_t level_size_ = 0;
    lane_set all_lanes_ = 0;
    /// Those of the vertices that some lane has not reached.
    std::size_t unfinished_arcs_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
