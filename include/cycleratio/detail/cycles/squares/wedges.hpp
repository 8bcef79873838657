// A square is two wedges top-middle-far, from its highest corner to the opposite one (Chiba and
// Nishizeki, 1985). It is in S if it has an open corner: one that is on no triangle.
//
// So a wedge is open if it has an open corner, and closed if it has none. Two closed wedges make no
// square of S, and in a social network nearly all wedges are closed. They are therefore sought only
// afterwards, and only to the far ends that an open wedge has reached.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/arrays/unrolled.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/cycles/squares/open_graph.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The open wedges from one top through one middle.
struct open_wedges {
    vertex_id middle;
    slice<vertex_id> far_ends;
};

struct closed_wedge {
    vertex_id middle;
    vertex_id far;
};

/// The wedges from one top at a time that can be half of a square of S.
class wedges_below {
public:
    wedges_below(const open_graph& open, const tuning& tuned)
        : open_(open),
          g_(open.upward.graph),
          far_lookup_cost_(tuned.far_lookup_cost),
          wedges_to_(g_.size(), 0),
          far_ends_(g_.size() + 1) {}

    /// Finds the wedges from `top`, and forgets those of the previous top. For each middle it calls
    /// `visitor_for(middle)`, which returns a function to call with each open wedge's far end.
    template <class VisitorFor>
    void find(vertex_id top, VisitorFor visitor_for) {
        for (const vertex_id far : far_ends()) wedges_to_[far] = 0;
        closed_.clear();
        gather_middles(top);
        count_open_wedges(top, visitor_for);
        if (open_.is_open[top] == 0 && far_count_ > 0) find_closed_wedges(top);
    }

    slice<open_wedges> by_middle() const { return by_middle_.part(0, middle_count_); }
    slice<closed_wedge> closed() const { return closed_.all(); }

    /// The far ends of the open wedges, each once.
    slice<vertex_id> far_ends() const { return far_ends_.part(0, far_count_); }
    /// Those of them that have two or more open wedges.
    slice<vertex_id> repeated_far_ends() {
        return select(far_ends(), selected_far_ends_,
                      [count = wedges_to_.data()](vertex_id v) { return count[v] > 1; });
    }

    /// The number of open wedges to a vertex, or of all wedges after `count_closed_too`.
    std::uint32_t wedges_to(vertex_id far) const { return wedges_to_[far]; }
    void count_closed_too() {
        for (const closed_wedge& wedge : closed_) ++wedges_to_[wedge.far];
    }

private:
    /// Finds the list of far ends of each middle. These lists still go on above the top.
    void gather_middles(vertex_id top) {
        const slice<vertex_id> middles = open_.upward.head(top);
        if (by_middle_.size() < middles.size()) by_middle_.resize(middles.size());
        open_wedges* next = by_middle_.data();
        for (const vertex_id middle : middles) {
            next->middle = middle;
            next += open_.has_open_wedges[middle];
        }
        middle_count_ = static_cast<std::size_t>(next - by_middle_.data());
        // If the top or the middle is open, any far end will do. Otherwise it must be open.
        const std::array<const csr*, 2> lists{&open_.open_neighbors, &g_};
        for (open_wedges* each = by_middle_.data(); each != next; ++each) {
            const csr& list = *lists[open_.is_open[top] | open_.is_open[each->middle]];
            each->far_ends = list.neighbors(each->middle);
            prefetch(each->far_ends.first);
        }
    }

    /// Also cuts each list of far ends off below the top.
    template <class VisitorFor>
    void count_open_wedges(vertex_id top, VisitorFor visitor_for) {
        constexpr std::size_t lookahead = 2;
        std::uint32_t* const count = wedges_to_.data();
        vertex_id* next_far = far_ends_.data();
        for (std::size_t i = 0; i < middle_count_; ++i) {
            const auto add = [&, visit = visitor_for(by_middle_[i].middle)](vertex_id far) {
                *next_far = far;
                next_far += count[far]++ == 0 ? 1 : 0;
                visit(far);
            };
            if (i + lookahead < middle_count_) prefetch_start(by_middle_[i + lookahead].far_ends);
            const vertex_id* far = by_middle_[i].far_ends.first;
            const vertex_id* const last = by_middle_[i].far_ends.last;
            for (; last - far >= 4 && far[3] < top; far += 4) {
                for_each_below(4, [&, four = far](std::size_t j) { add(four[j]); });
            }
            for (; far != last && *far < top; ++far) add(*far);
            by_middle_[i].far_ends.last = far;
        }
        far_count_ = static_cast<std::size_t>(next_far - far_ends_.data());
    }

    /// The first cache line is on its way, and the processor takes over after a few more.
    static void prefetch_start(slice<vertex_id> list) {
        constexpr std::size_t per_line = 16;
        constexpr std::size_t lines = 6;
        for (std::size_t i = per_line; i < std::min(list.size(), lines * per_line); i += per_line) {
            prefetch(list.first + i);
        }
    }

    /// A closed wedge is an edge between a closed middle and a closed far end. This reads the lists
    /// of the far ends or those of the middles, whichever are shorter.
    void find_closed_wedges(vertex_id top) {
        const auto is_closed = [open = open_.is_open.data()](vertex_id v) { return open[v] == 0; };
        const slice<vertex_id> fars = select(far_ends(), selected_far_ends_, is_closed);
        if (fars.empty()) return;
        const slice<vertex_id> middles = select(open_.upward.head(top), closed_middles_, is_closed);
        // The longest lists of the middles are added first, so that the sum can stop early.
        const double cost_from_fars = far_lookup_cost_ * arcs_around(g_, fars);
        double cost_from_middles = 0;
        for (std::size_t i = middles.size(); i-- > 0 && cost_from_middles <= cost_from_fars;) {
            cost_from_middles += g_.degree(middles[i]);
        }
        if (cost_from_middles <= cost_from_fars) return add_arcs_between(middles, fars);
        add_arcs_between(fars, middles);
        for (closed_wedge& wedge : closed_) std::swap(wedge.middle, wedge.far);
    }

    /// Copies the wanted vertices into `workspace`, without an `if` that could not be predicted.
    template <class IsWanted>
    static slice<vertex_id> select(slice<vertex_id> vertices, buffer<vertex_id>& workspace,
                                   IsWanted is_wanted) {
        workspace.resize(vertices.size());
        vertex_id* next = workspace.data();
        for (const vertex_id v : vertices) {
            *next = v;
            next += is_wanted(v) ? 1 : 0;
        }
        return {workspace.data(), next};
    }

    /// Appends each arc from a source to a target to `closed_`.
    void add_arcs_between(slice<vertex_id> sources, slice<vertex_id> targets) {
        is_target_.resize(g_.size(), 0);
        std::uint8_t* const is_target = is_target_.data();
        for (const vertex_id v : targets) is_target[v] = 1;
        for (const vertex_id v : sources) prefetch(g_.neighbors(v).first);
        for (const vertex_id v : sources) {
            const slice<vertex_id> list = g_.neighbors(v);
            for_each_below(list.size(), [&](std::size_t i) {
                if (BOOST_UNLIKELY(is_target[list[i]] != 0)) closed_.push_back({v, list[i]});
            });
        }
        for (const vertex_id v : targets) is_target[v] = 0;
    }

    const open_graph& open_;
    const csr& g_;
    double far_lookup_cost_;
    buffer<std::uint32_t> wedges_to_;
    buffer<closed_wedge> closed_;
    /// The first `middle_count_` and `far_count_` of these are in use.
    buffer<open_wedges> by_middle_;
    std::size_t middle_count_ = 0;
    buffer<vertex_id> far_ends_;
    std::size_t far_count_ = 0;
    buffer<vertex_id> selected_far_ends_;
    buffer<vertex_id> closed_middles_;
    buffer<std::uint8_t> is_target_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
