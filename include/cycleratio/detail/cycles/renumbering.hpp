// Copies a graph into a new numbering, with sorted lists and without a sort. Each vertex, in
// ascending order, appends its new number to the lists of its neighbours.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Threads take one range of the new numbers each. A list then has a section for each range, and
/// with more than one range a first pass counts how long the sections are.
class list_filler {
public:
    /// `original_of` has the original number of each vertex of `to`, whose offsets are set. The
    /// other vertices of `from` are left out, and each has at most one neighbour that is not.
    list_filler(const csr& from, const buffer<vertex_id>& original_of, csr& to, job& job)
        : from_(from),
          original_of_(original_of),
          to_(to),
          job_(job),
          plan_(job, to.size(), to.arc_count()) {
        plan_.workers = std::min(plan_.workers, most_ranges);
        const bool has_room_for_spares = to.arc_count() < ~arc_id{0} - most_ranges * arcs_per_line;
        if (!has_room_for_spares) plan_.workers = 1;
    }

    /// Fills the lists, and returns the first arc of each that leads to a higher number.
    buffer<arc_id> fill() {
        to_.targets.resize(std::size_t{spare_arc(plan_.workers - 1)} + 1);
        for_each_worker(job_, plan_, [&](const chunk& chunk) { count_sections(chunk.number); });
        for_each_index(job_, to_.size(), [&](std::size_t v) { place_sections(v); });
        buffer<arc_id> first_upward(to_.size());
        for_each_worker(job_, plan_,
                        [&](const chunk& chunk) { fill_sections(chunk.number, first_upward); });
        return first_upward;
    }

private:
    /// Each takes 4 bytes a vertex.
    static constexpr unsigned most_ranges = 8;
    static constexpr arc_id arcs_per_line = 16;

    /// What is appended for a neighbour that is left out goes to an arc after the lists, which
    /// saves an unpredictable `if`. Each range has one, on a cache line of its own.
    arc_id spare_arc(std::size_t range) const {
        return to_.arc_count() + static_cast<arc_id>(range) * arcs_per_line;
    }

    /// The ranges have about equally many arcs.
    vertex_id first_vertex(std::size_t range) const {
        const auto arc =
            static_cast<arc_id>(std::uint64_t{to_.arc_count()} * range / plan_.workers);
        const auto found = std::lower_bound(to_.offsets.begin(), to_.offsets.end(), arc);
        return static_cast<vertex_id>(found - to_.offsets.begin());
    }

    slice<vertex_id> originals_in(std::size_t range) const {
        return original_of_.part(first_vertex(range), first_vertex(range + 1));
    }

    /// Leaves in `next_arc_` the spare arc plus the length of each section. The last section of a
    /// list needs no length.
    void count_sections(std::size_t range) {
        buffer<arc_id>& next_arc = next_arc_[range];
        next_arc.resize(from_.size(), spare_arc(range));
        if (range + 1 == plan_.workers) return;
        for_each_list(from_, originals_in(range), [&](vertex_id v, slice<vertex_id> neighbors) {
            for (const vertex_id u : neighbors) ++next_arc[u];
            job_.pulse(v);
        });
    }

    /// Replaces those lengths by the first arc of each section.
    void place_sections(std::size_t v) {
        arc_id start = to_.offsets[v];
        for (std::size_t range = 0; range < plan_.workers; ++range) {
            start += std::exchange(next_arc_[range][original_of_[v]], start) - spare_arc(range);
        }
    }

    void fill_sections(std::size_t range, buffer<arc_id>& first_upward) {
        arc_id* const next_arc = next_arc_[range].data();
        vertex_id* const targets = to_.targets.data();
        const arc_id spare = spare_arc(range);
        vertex_id v = first_vertex(range);
        for_each_list(from_, originals_in(range),
                      [&](vertex_id original, slice<vertex_id> neighbors) {
                          first_upward[v] = next_arc[original];
                          for (const vertex_id u : neighbors) {
                              const arc_id arc = next_arc[u];
                              targets[std::min(arc, spare)] = v;
                              next_arc[u] = arc + 1;
                          }
                          job_.pulse(v++);
                      });
    }

    const csr& from_;
    const buffer<vertex_id>& original_of_;
    csr& to_;
    job& job_;
    work_plan plan_;
    /// For each range, by original number: where the next arc of that vertex's section goes.
    std::array<buffer<arc_id>, most_ranges> next_arc_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
