// The totals of many bundles: their cycles through each vertex, and their cycles of each length.
#pragma once

#include <algorithm>
#include <cstddef>

#include <cycleratio/detail/cycles/bundles/bundle_sums.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail {

/// How many cycles there are of each length, by ascending length.
class length_counts {
public:
    struct entry {
        cycle_length length;
        wide cycles;
    };

    const entry* begin() const { return entries_.begin(); }
    const entry* end() const { return entries_.end(); }

    void add(cycle_length length, wide cycles) {
        if (cycles.is_zero()) return;
        // Fewer than `length` entries come before, so this costs less than finding the cycle did.
        std::size_t i = 0;
        while (i < entries_.size() && entries_[i].length < length) ++i;
        if (i == entries_.size() || entries_[i].length > length) {
            entries_.push_back({});
            std::copy_backward(&entries_[i], entries_.end() - 1, entries_.end());
            entries_[i] = {length, 0};
        }
        entries_[i].cycles += cycles;
    }

private:
    buffer<entry> entries_;
};

class bundle_counts {
public:
    /// Unless a bundle needs wide numbers.
    static constexpr std::size_t bytes_per_vertex = sizeof(double);

    bundle_counts() = default;
    explicit bundle_counts(vertex_id vertices) : vertices_(vertices) {}

    /// Counts a bundle's cycles, and returns whether it has any. Calls `visit(v)` for each vertex
    /// of the bundle.
    template <class Visit>
    bool add(const cycle_bundle& bundle, job& job, Visit visit) {
        const auto count = [&](auto& counter, auto& sums) {
            if (sums.empty()) sums.resize(vertices_, 0);
            return wide(counter.count(bundle, job, [&](vertex_id v, auto cycles) {
                sums[v] += cycles;
                visit(v);
            }));
        };
        const wide cycles = fits_double(bundle, job.tuned()) ? count(double_counter_, double_sums_)
                                                             : count(wide_counter_, wide_sums_);
        by_length_.add(bundle.length, cycles);
        return !cycles.is_zero();
    }

    const length_counts& by_length() const { return by_length_; }

    /// The cycles through a vertex are the sum of these two: those of the bundles that fit a
    /// double, and those of the other bundles.
    double double_part(vertex_id v) const { return double_sums_.empty() ? 0 : double_sums_[v]; }
    wide wide_part(vertex_id v) const { return has_wide_part() ? wide_sums_[v] : wide(); }
    bool has_wide_part() const { return !wide_sums_.empty(); }

private:
    vertex_id vertices_ = 0;
    /// Each is empty until a bundle needs it.
    buffer<double> double_sums_;
    buffer<wide> wide_sums_;
    length_counts by_length_;
    bundle_counter<double> double_counter_;
    bundle_counter<wide> wide_counter_;
};

}  // namespace cycleratio::detail
