// The order of the roots. Those of one round are searched in parallel, and know only what earlier
// rounds found, so the result cannot depend on the number of threads.
#pragma once

#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/girth_table.hpp>
#include <cycleratio/detail/cycles/hubs.hpp>
#include <cycleratio/detail/numbers/bits.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The unsettled vertices in classes of similar degree, each class as one list of a csr. Hubs come
/// first, since a settled hub is often excluded from its neighbours' searches.
inline csr roots_by_degree_class(const csr& g, const girth_table& girths, job& job) {
    job.name_stage("searches");
    // Each class spans a factor of four in degree, so these cover all degrees.
    constexpr vertex_id classes = 16;
    return group_arcs(classes, job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (girths.is_settled(v)) continue;
            vertex_id degree_class = classes - 1;
            for (vertex_id d = girths.core_degree(v); d >= least_hub_degree; d /= 4) --degree_class;
            add(degree_class, v);
        }
    });
}

/// A class is taken a window of consecutive roots at a time, whose part of the graph stays in
/// cache. The first round of a window has about one root, and the rounds double in size up to an
/// eighth of the window. So a cycle through thousands of roots is found by a few of them, before a
/// large round could search it from each.
struct window_rounds {
    static constexpr unsigned window_bits = 16;
    static constexpr std::size_t window = std::size_t{1} << window_bits;
    /// Larger rounds would search more cycles twice, and smaller ones would idle more threads.
    static constexpr unsigned eighth_bits = 3;
    static constexpr unsigned last_doubling = window_bits - eighth_bits;
    static constexpr unsigned count = last_doubling + 8;

    /// The round of the root at a place of its window. Multiples of the golden ratio spread each
    /// round evenly, even over roots that repeat with a period, as those of a polymer do.
    static unsigned evenly(std::size_t place) {
        constexpr std::size_t golden_fraction = 40503;  // Of the window.
        const std::size_t spread = place * golden_fraction % window;
        const auto eighth = static_cast<unsigned>(spread >> last_doubling);
        return eighth > 0 ? last_doubling + eighth : highest_bit(2 * spread + 1);
    }

    /// The same by strides that halve. This fixes the order in which cycles are listed. The listing
    /// searches one root at a time, so periods do it no harm.
    static unsigned by_strides(std::size_t place) {
        if (place % 8 != 0) return last_doubling + static_cast<unsigned>(place % 8);
        const std::size_t largest_stride = place & (window - place);
        return place == 0 ? 0 : window_bits - highest_bit(largest_stride);
    }
};

/// Calls `search(roots)` for each round, until it returns false. It must settle those roots.
/// `round_of` is one of the functions of `window_rounds`.
template <class RoundOf, class Search>
void for_each_round(const csr& classes, const girth_table& girths, job& job, RoundOf round_of,
                    Search search) {
    buffer<vertex_id> roots;
    for (vertex_id each = 0; each < classes.size(); ++each) {
        const slice<vertex_id> in_class = classes.neighbors(each);
        for (std::size_t first = 0; first < in_class.size(); first += window_rounds::window) {
            const std::size_t size = std::min(window_rounds::window, in_class.size() - first);
            const csr rounds = group_arcs(window_rounds::count, job, [&](auto add) {
                for (std::size_t place = 0; place < size; ++place) {
                    add(round_of(place), in_class[first + place]);
                }
            });
            for (vertex_id round = 0; round < rounds.size(); ++round) {
                roots.clear();
                for (const vertex_id v : rounds.neighbors(round)) {
                    if (!girths.is_settled(v)) roots.push_back(v);
                }
                const std::size_t settled_by_chain = rounds.degree(round) - roots.size();
                if (settled_by_chain > 0) job.advance(settled_by_chain);
                if (!roots.empty() && !search(roots)) return;
            }
        }
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
