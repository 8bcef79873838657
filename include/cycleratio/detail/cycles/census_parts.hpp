// What the first pass learns. S comes in three parts: triangles, squares, and a bundle for each
// root that owns longer cycles. All of it is in the numbering of the ranked graph.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle_store.hpp>
#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/cycles/bundles/hub_groups.hpp>
#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/cycles/squares/open_graph.hpp>
#include <cycleratio/detail/cycles/triangles.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail {

struct length_count {
    cycle_length length;
    wide cycles;
};

struct cycle_census {
    /// Counts the triangles.
    cycle_census(const csr& g, job& job)
        : ranked(g, job),
          triangles(count_triangles(ranked.upward(), job)),
          ledger(graph(), job),
          cycles_through(triangles.per_vertex(ranked.upward(), job)) {
        add_count(3, std::accumulate(cycles_through.begin(), cycles_through.end(), 0.0) / 3);
        settle_counted(3);
    }

    const csr& graph() const { return ranked.graph(); }

    /// Settles the vertices that are on a cycle of `length`, once all those are counted.
    void settle_counted(cycle_length length) {
        for (vertex_id v = 0; v < graph().size(); ++v) {
            if (cycles_through[v] > 0 && !ledger.is_settled(v)) ledger.settle_unsearched(v, length);
        }
    }

    void add_count(cycle_length length, wide cycles) {
        if (cycles.is_zero()) return;
        // Fewer than `length` come before, so this costs less than the cycle.
        std::size_t i = 0;
        while (i < counts.size() && counts[i].length < length) ++i;
        if (i == counts.size() || counts[i].length > length) {
            counts.push_back({});
            std::copy_backward(&counts[i], counts.end() - 1, counts.end());
            counts[i] = {length, 0};
        }
        counts[i].cycles += cycles;
    }

    /// Counts a bundle's cycles, and returns whether it has any.
    bool add_bundle(const cycle_bundle& bundle, job& job) {
        const auto count = [&](auto& counter, auto& through) {
            through.resize(graph().size(), 0);
            return wide(counter.count(bundle, job, [&](vertex_id v, auto cycles) {
                through[v] += cycles;
                ledger.note_cycle_through(v, bundle.length);
            }));
        };
        const wide cycles = is_narrow(bundle, job.tuned())
                                ? count(narrow_counter_, cycles_through)
                                : count(wide_counter_, wide_cycles_through);
        add_count(bundle.length, cycles);
        return !cycles.is_zero();
    }

    wide cycle_number(vertex_id v) const {
        const wide narrow = cycles_through[v];
        return wide_cycles_through.empty() ? narrow : narrow + wide_cycles_through[v];
    }

    ranked_graph ranked;
    triangle_counts triangles;
    girth_ledger ledger;
    /// c_ii is the sum of these two; the second is empty unless a bundle needed wide numbers.
    std::vector<double> cycles_through;
    buffer<wide> wide_cycles_through;
    /// By rising length.
    buffer<length_count> counts;

    /// Empty unless wedges found squares.
    std::optional<open_graph> open;
    buffer<std::uint8_t> is_top_of_square;
    hub_groups shared;
    bundle_store kept_bundles;
    /// The roots whose bundles there was no room for, and the arcs that their searches scan.
    buffer<vertex_id> unkept_roots;
    double unkept_steps = 0;

private:
    bundle_counter<double> narrow_counter_;
    bundle_counter<wide> wide_counter_;
};

}  // namespace cycleratio::detail
