// A square, or 4-cycle, is two wedges top-middle-far from its highest corner to the opposite one
// (Chiba and Nishizeki, 1985). It is in S if it has an open corner: one that is on no triangle.
//
// So a wedge is open if it has an open corner, and else closed. Two closed wedges make no square of
// S, and in a social network nearly all are closed. They are therefore sought only afterwards, and
// only to the far ends that an open wedge has reached.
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

namespace cycleratio::detail {

/// The open wedges through one middle.
struct fan {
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
        : open_to(open.is_open.size(), 0),
          open_(open),
          g_(open.upward.graph),
          far_lookup_cost_(tuned.far_lookup_cost),
          wedges_per_swept_vertex_(tuned.wedges_per_swept_vertex),
          far_ends_(open_to.size() + 1) {}

    /// Also calls `through(middle)(far)` for each open wedge.
    template <class Through>
    void find(vertex_id top, Through through) {
        for (const vertex_id far : far_ends()) open_to[far] = 0;
        closed.clear();
        std::uint32_t* const count = open_to.data();
        vertex_id* next_far = far_ends_.data();
        if (gather_fans(top) > wedges_per_swept_vertex_ * top) {
            // Sweeping the counts afterwards costs less than noting each far end as it comes.
            for_each_open_wedge(top, through, [count](vertex_id far) { ++count[far]; });
            for_each_below(top, [&](std::size_t v) {
                *next_far = static_cast<vertex_id>(v);
                next_far += count[v] != 0 ? 1 : 0;
            });
        } else {
            for_each_open_wedge(top, through, [count, &next_far](vertex_id far) {
                *next_far = far;
                next_far += count[far]++ == 0 ? 1 : 0;
            });
        }
        far_count_ = static_cast<std::size_t>(next_far - far_ends_.data());
        if (open_.is_open[top] == 0 && far_count_ > 0) find_closed(top);
    }

    slice<fan> fans() const { return {fans_.data(), fans_.data() + fan_count_}; }
    slice<vertex_id> far_ends() const { return {far_ends_.data(), far_ends_.data() + far_count_}; }

    /// Those of two open wedges or more.
    slice<vertex_id> shared_far_ends() {
        return kept_ones(far_ends(), kept_far_ends_,
                         [count = open_to.data()](vertex_id v) { return count[v] > 1; });
    }

    /// The number of open wedges to each vertex.
    buffer<std::uint32_t> open_to;
    buffer<closed_wedge> closed;

private:
    /// Returns the length of their lists, which still go on past the top.
    std::size_t gather_fans(vertex_id top) {
        const slice<vertex_id> middles = open_.upward.head(top);
        if (fans_.size() < middles.size()) fans_.resize(middles.size());
        fan* next = fans_.data();
        for (const vertex_id middle : middles) {
            next->middle = middle;
            next += open_.has_open_wedges[middle];
        }
        fan_count_ = static_cast<std::size_t>(next - fans_.data());
        const std::array<const csr*, 2> lists{&open_.open_neighbors, &g_};
        std::size_t length = 0;
        for (fan* each = fans_.data(); each != next; ++each) {
            const csr& list = *lists[open_.is_open[top] | open_.is_open[each->middle]];
            each->far_ends = list.neighbors(each->middle);
            prefetch(each->far_ends.first);
            length += each->far_ends.size();
        }
        return length;
    }

    /// The first line is on its way, and the processor takes over after a few more.
    static void prefetch_start(slice<vertex_id> list) {
        constexpr std::size_t per_line = 16;
        constexpr std::size_t lines = 6;
        for (std::size_t i = per_line; i < std::min(list.size(), lines * per_line); i += per_line) {
            prefetch(list.first + i);
        }
    }

    /// Also ends each fan below the top.
    template <class Through, class Count>
    void for_each_open_wedge(vertex_id top, Through through, Count count) {
        constexpr std::size_t lookahead = 2;
        for (std::size_t i = 0; i < fan_count_; ++i) {
            const auto visit = [&, add = through(fans_[i].middle)](vertex_id far) {
                count(far);
                add(far);
            };
            if (i + lookahead < fan_count_) prefetch_start(fans_[i + lookahead].far_ends);
            const vertex_id* far = fans_[i].far_ends.first;
            const vertex_id* const last = fans_[i].far_ends.last;
            for (; last - far >= 4 && far[3] < top; far += 4) {
                for_each_below(4, [&, four = far](std::size_t j) { visit(four[j]); });
            }
            for (; far != last && *far < top; ++far) visit(*far);
            fans_[i].far_ends.last = far;
        }
    }

    /// Reads the lists of the far ends or those of the middles, whichever are shorter.
    void find_closed(vertex_id top) {
        const auto is_closed = [open = open_.is_open.data()](vertex_id v) { return open[v] == 0; };
        const slice<vertex_id> fars = kept_ones(far_ends(), kept_far_ends_, is_closed);
        if (fars.size() == 0) return;
        const slice<vertex_id> middles =
            kept_ones(open_.upward.head(top), closed_middles_, is_closed);
        // The middles' lists are read only if they are shorter, so the count may stop early.
        double spare = far_lookup_cost_ * arcs_around(g_, fars);
        for (const vertex_id* at = middles.last; at != middles.first && spare >= 0;) {
            spare -= g_.degree(*--at);
        }
        if (spare >= 0) return add_arcs_between(middles, fars);
        add_arcs_between(fars, middles);
        for (closed_wedge& wedge : closed) std::swap(wedge.middle, wedge.far);
    }

    /// Without a branch, which could not be foreseen.
    template <class IsKept>
    static slice<vertex_id> kept_ones(slice<vertex_id> vertices, buffer<vertex_id>& room,
                                      IsKept is_kept) {
        room.resize(vertices.size());
        vertex_id* next = room.data();
        for (const vertex_id v : vertices) {
            *next = v;
            next += is_kept(v) ? 1 : 0;
        }
        return {room.data(), next};
    }

    void add_arcs_between(slice<vertex_id> sources, slice<vertex_id> targets) {
        is_target_.resize(g_.size(), 0);
        std::uint8_t* const is_target = is_target_.data();
        for (const vertex_id v : targets) is_target[v] = 1;
        for (const vertex_id v : sources) prefetch(g_.neighbors(v).first);
        for (const vertex_id v : sources) {
            const slice<vertex_id> list = g_.neighbors(v);
            for_each_below(list.size(), [&](std::size_t i) {
                if (BOOST_UNLIKELY(is_target[list.first[i]] != 0)) {
                    closed.push_back({v, list.first[i]});
                }
            });
        }
        for (const vertex_id v : targets) is_target[v] = 0;
    }

    const open_graph& open_;
    const csr& g_;
    double far_lookup_cost_;
    std::size_t wedges_per_swept_vertex_;
    buffer<fan> fans_;
    std::size_t fan_count_ = 0;
    buffer<vertex_id> far_ends_;
    std::size_t far_count_ = 0;
    buffer<vertex_id> kept_far_ends_;
    buffer<vertex_id> closed_middles_;
    buffer<std::uint8_t> is_target_;
};

}  // namespace cycleratio::detail
