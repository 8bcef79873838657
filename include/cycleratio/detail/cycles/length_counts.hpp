#pragma once

#include <algorithm>
#include <cstddef>
#include <map>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/cycles/ownership.hpp>
#include <cycleratio/detail/numbers/wide.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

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
        // A binary search for the first entry that is as long, with no unpredictable `if`.
        std::size_t i = 0;
        for (std::size_t left = entries_.size(); left > 0; left /= 2) {
            const bool is_shorter = entries_[i + left / 2].length < length;
            i += static_cast<std::size_t>(is_shorter) * (left - left / 2);
        }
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

inline std::map<std::size_t, double> histogram_of(const length_counts& counts) {
    std::map<std::size_t, double> histogram;
    for (const auto& [length, cycles] : counts) {
        histogram[length] = require_finite_count(static_cast<double>(cycles));
    }
    return histogram;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
