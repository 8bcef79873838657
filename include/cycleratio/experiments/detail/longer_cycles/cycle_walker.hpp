// Walks the cycles of one length through one root. Boost's tiernan_all_cycles and hawick_circuits
// do not prune by the distance home, and so try every path of that length.
//
// The cycles lie within half their length of the root. That ball is copied with its vertices in
// breadth-first order, so that each list of neighbours starts with those nearest to home. A path
// goes on only while it can still get home by another of the root's edges than it left by.
// Those distances take no account of the path, which may itself block the way, so after many steps
// without a cycle the path is checked by a search. That keeps the work between two cycles
// polynomial.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/experiments/detail/longer_cycles/step_budget.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A cycle is worth `base` and the weights of its vertices, if there are any.
struct cycle_worth {
    double base = 1;
    std::vector<double> weights;
};

/// What the cycles through some roots are worth, in all and to each vertex on them.
struct cycle_tally {
    double total = 0;
    std::vector<std::pair<vertex_id, double>> credits;
};

class cycle_walker {
public:
    cycle_walker(const csr& g, const cycle_worth& worth, step_budget& budget, job& job)
        : g_(g), worth_(worth), budget_(budget), job_(job), place_of_(g.size(), no_vertex) {}

    /// Tallies the cycles through `root` on the vertices that `is_present`. Returns false if it is
    /// sure that there are no longer ones.
    template <class IsPresent>
    bool walk(vertex_id root, vertex_id length, IsPresent is_present, cycle_tally& tally) {
        length_ = length;
        was_cut_short_ = false;
        copy_ball(root, is_present);
        find_detours();
        for (vertex_id hop = 2; hop < ball_.size() && ball_[hop].depth == 1; ++hop) walk_from(hop);

        tally.total += ball_[0].credit;
        for (const member& each : ball_) {
            if (each.credit > 0) tally.credits.emplace_back(each.vertex, each.credit);
            place_of_[each.vertex] = no_vertex;
        }
        pay();
        return was_cut_short_;
    }

private:
    /// The steps without a cycle, for each arc of the ball, after which the path is checked.
    static constexpr std::uint64_t patience = 2;

    /// A vertex of the ball. The root has place 0, and its neighbours, the hops, come next.
    struct member {
        vertex_id vertex;
        vertex_id depth;
        /// The first hop that is on a shortest way home.
        vertex_id hop;
        /// The length of the shortest way home by any other hop.
        vertex_id detour = no_vertex;
        bool is_on_path = false;
        double weight = 0;
        double credit = 0;
    };

    struct path_step {
        vertex_id place;
        arc_id next_arc;
        double worth_so_far;
        double found;
    };

    vertex_id add_member(vertex_id v, vertex_id depth, vertex_id hop) {
        ball_.push_back({v, depth, hop});
        if (!worth_.weights.empty()) ball_.back().weight = worth_.weights[v];
        return place_of_[v] = static_cast<vertex_id>(ball_.size() - 1);
    }

    /// The edges within the ball's last level are on no cycle of even length, and are not scanned.
    template <class IsPresent>
    void copy_ball(vertex_id root, IsPresent is_present) {
        ball_.clear();
        arcs_.clear();
        add_member(root, 0, 0);
        for (const vertex_id u : g_.neighbors(root)) {
            if (is_present(u)) add_member(u, 1, static_cast<vertex_id>(ball_.size()));
        }
        vertex_id scanned = 1;
        for (; scanned < ball_.size() && 2 * ball_[scanned].depth < length_; ++scanned) {
            const member from = ball_[scanned];
            for (const vertex_id u : g_.neighbors(from.vertex)) {
                if (u == root || !is_present(u)) continue;
                if (place_of_[u] != no_vertex) {
                    arcs_.emplace_back(place_of_[u], scanned);
                } else if (from.depth < length_ / 2) {
                    arcs_.emplace_back(add_member(u, from.depth + 1, from.hop), scanned);
                } else {
                    was_cut_short_ = true;
                }
            }
            count_steps(1 + g_.degree(from.vertex));
        }
        was_cut_short_ = was_cut_short_ || scanned < ball_.size();
        links_ = group_arcs(ball_.size(), job_, [&](auto add) {
            for (const auto& [to, from] : arcs_) add(to, from);
            for (const auto& [to, from] : arcs_) {
                if (to >= scanned) add(from, to);
            }
        });
    }

    /// A search from all hops at once, in which a vertex passes on the first two that reach it.
    void find_detours() {
        arrivals_.clear();
        vertex_id next_member = 1;
        std::size_t next_arrival = 0;
        while (next_member < ball_.size() || next_arrival < arrivals_.size()) {
            const bool is_member_next =
                next_arrival == arrivals_.size() ||
                (next_member < ball_.size() &&
                 ball_[next_member].depth <= arrivals_[next_arrival].distance);
            const arrival at = is_member_next ? arrival{next_member, ball_[next_member].hop,
                                                        ball_[next_member].depth}
                                              : arrivals_[next_arrival++];
            next_member += is_member_next ? 1U : 0U;
            for (const vertex_id place : links_.neighbors(at.place)) {
                member& reached = ball_[place];
                if (reached.hop == at.hop || reached.detour != no_vertex) continue;
                reached.detour = at.distance + 1;
                arrivals_.push_back({place, at.hop, reached.detour});
            }
            count_steps(1 + links_.degree(at.place));
        }
    }

    /// The cycles that leave by `hop` and return by an earlier one, so each in one direction.
    void walk_from(vertex_id hop) {
        path_.assign(1, {0, 0, worth_.base + ball_[0].weight, 0});
        enter(hop);
        fruitless_steps_ = 0;
        while (path_.size() > 1) {
            const auto steps_left = static_cast<vertex_id>(length_ + 1 - path_.size());
            if (fruitless_steps_ > patience * links_.arc_count()) {
                leave_dead_end(hop);
                continue;
            }
            if (steps_left == 2) {
                close_cycles(hop);
            } else if (const vertex_id next = find_next(hop, steps_left - 1); next != no_vertex) {
                enter(next);
                continue;
            }
            leave();
        }
        ball_[0].credit += path_[0].found;
    }

    void enter(vertex_id place) {
        ball_[place].is_on_path = true;
        path_.push_back(
            {place, links_.offsets[place], path_.back().worth_so_far + ball_[place].weight, 0});
    }

    void leave() {
        const path_step last = path_.back();
        path_.pop_back();
        ball_[last.place].is_on_path = false;
        ball_[last.place].credit += last.found;
        path_.back().found += last.found;
        count_steps(1 + last.next_arc - links_.offsets[last.place]);
    }

    /// The next neighbour of the path's end that may get home in `steps` steps.
    vertex_id find_next(vertex_id hop, vertex_id steps) {
        path_step& end = path_.back();
        while (end.next_arc < links_.offsets[end.place + 1]) {
            const vertex_id place = links_.targets[end.next_arc++];
            const member& next = ball_[place];
            if (next.is_on_path) continue;
            const vertex_id way_home = next.hop < hop    ? next.depth
                                       : next.hop == hop ? next.detour
                                                         : next.depth + 1;
            if (way_home <= steps) return place;
            was_cut_short_ = was_cut_short_ || way_home != no_vertex || next.depth > steps;
            if (next.depth > steps) break;
        }
        return no_vertex;
    }

    void close_cycles(vertex_id hop) {
        was_cut_short_ = true;
        path_step& end = path_.back();
        const double worth_so_far = end.worth_so_far;
        double found = 0;
        arc_id arc = end.next_arc;
        for (; arc < links_.offsets[end.place + 1] && links_.targets[arc] < hop; ++arc) {
            member& last = ball_[links_.targets[arc]];
            const double worth = last.is_on_path ? 0 : worth_so_far + last.weight;
            last.credit += worth;
            found += worth;
        }
        end.next_arc = arc;
        end.found = found;
        if (found > 0) fruitless_steps_ = 0;
    }

    /// Backs out to the longest start of the path that can still get home, found by halving.
    void leave_dead_end(vertex_id hop) {
        std::size_t alive = 1;
        std::size_t dead = path_.size() + 1;
        for (std::size_t size = path_.size(); alive + 1 < dead; size = (alive + dead) / 2) {
            (can_get_home(size, hop) ? alive : dead) = size;
        }
        while (path_.size() > alive) leave();
        fruitless_steps_ = 0;
    }

    /// Whether the first `size` vertices of the path start a cycle that is not too long.
    bool can_get_home(std::size_t size, vertex_id hop) {
        std::vector<char> is_seen(ball_.size(), 0);
        for (std::size_t i = 0; i < size; ++i) is_seen[path_[i].place] = 1;
        arrivals_.assign(1, {path_[size - 1].place, hop, static_cast<vertex_id>(size - 1)});
        for (std::size_t next = 0; next < arrivals_.size(); ++next) {
            const arrival at = arrivals_[next];
            count_steps(1 + links_.degree(at.place));
            for (const vertex_id place : links_.neighbors(at.place)) {
                if (std::exchange(is_seen[place], 1) != 0) continue;
                if (place < hop) {
                    was_cut_short_ = true;
                    return at.distance + 2 <= length_;
                }
                arrivals_.push_back({place, hop, at.distance + 1});
            }
        }
        return false;
    }

    void count_steps(std::uint64_t steps) {
        constexpr std::uint64_t steps_per_payment = 1U << 16U;
        unpaid_steps_ += steps;
        fruitless_steps_ += steps;
        if (unpaid_steps_ >= steps_per_payment) pay();
    }

    void pay() {
        budget_.spend(std::exchange(unpaid_steps_, 0), length_);
        job_.poll();
    }

    struct arrival {
        vertex_id place;
        vertex_id hop;
        vertex_id distance;
    };

    const csr& g_;
    const cycle_worth& worth_;
    step_budget& budget_;
    job& job_;
    vertex_id length_ = 0;
    bool was_cut_short_ = false;
    std::uint64_t unpaid_steps_ = 0;
    std::uint64_t fruitless_steps_ = 0;
    std::vector<vertex_id> place_of_;
    std::vector<member> ball_;
    std::vector<std::pair<vertex_id, vertex_id>> arcs_;
    /// The ball without its root, by place.
    csr links_;
    std::vector<arrival> arrivals_;
    std::vector<path_step> path_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
