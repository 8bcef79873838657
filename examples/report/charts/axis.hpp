// Chooses the range and the ticks of an axis, and the bins of a histogram.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace report {

struct tick {
    double value;
    std::string label;
};

struct axis {
    std::string title;
    double low = 0;
    double high = 1;
    bool is_logarithmic = false;
    std::vector<tick> ticks;

    /// 0 at `low` and 1 at `high`.
    double share_at(double value) const;
};

enum class unit { number, count, share };

/// From a round number at or below `low` to one at or above `high`.
axis linear_axis(std::string title, double low, double high, unit kind);

/// For positive values: logarithmic if they differ widely, else linear from 0.
axis magnitude_axis(std::string title, double low, double high, unit kind);

/// Bins of one round width that cover `low` to `high`. A few whole numbers get a bin each.
class bins {
public:
    bins(double low, double high, bool is_whole);

    std::size_t size() const { return size_; }
    /// `size()` for a value past the last bin.
    std::size_t bin_of(double value) const;
    std::string label_of(std::size_t bin) const;
    /// Its unit is the bin: bin i reaches from i to i + 1.
    axis to_axis(std::string title) const;

private:
    double start_of(std::size_t bin) const { return first_ + static_cast<double>(bin) * width_; }
    bool has_single_values() const { return is_whole_ && width_ == 1; }

    bool is_whole_;
    double first_ = 0;
    double width_ = 1;
    std::size_t size_ = 0;
};

}  // namespace report
