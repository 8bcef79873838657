#include "report/charts/axis.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "report/page/wording.hpp"

namespace report {
namespace {

/// As many labels as fit side by side on a phone.
constexpr double most_tick_gaps = 6;
/// Keeps a value that rounding put just beside a boundary on its proper side.
constexpr double rounding_slack = 1e-9;

/// The least of ... 0.5, 1, 2, 5, 10 ... that is `least` or more.
double round_step(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= least * (1 - rounding_slack)) return factor * decade;
    }
    return 10 * decade;
}

std::string tick_label(double value, unit kind) {
    return kind == unit::share ? percent_label(value) : short_label(value);
}

axis logarithmic_axis(std::string title, double low, double high, unit kind) {
    // The margin below gives the lowest bar a height.
    axis result{std::move(title) + " (log scale)", low / 2, round_step(high), true, {}};
    const double decades = std::log10(result.high / result.low);
    const int stride = static_cast<int>(std::ceil(decades / most_tick_gaps));
    for (auto power = static_cast<int>(std::floor(std::log10(result.low)));
         std::pow(10, power) <= result.high; power += stride) {
        for (const double factor : {1, 3}) {
            const double value = factor * std::pow(10, power);
            if (value < result.low || value > result.high || (factor > 1 && decades > 3)) continue;
            result.ticks.push_back({value, tick_label(value, kind)});
        }
    }
    return result;
}

}  // namespace

double axis::share_at(double value) const {
    return is_logarithmic ? std::log(value / low) / std::log(high / low)
                          : (value - low) / (high - low);
}

axis linear_axis(std::string title, double low, double high, unit kind) {
    if (high <= low) high = low + 1;
    const double least_step = (high - low) / most_tick_gaps;
    const double step = round_step(kind == unit::count ? std::max(least_step, 1.0) : least_step);
    const auto first = std::lround(std::floor(low / step + rounding_slack));
    const auto last = std::lround(std::ceil(high / step - rounding_slack));
    axis result{std::move(title), 0, 0, false, {}};
    for (long multiple = first; multiple <= last; ++multiple) {
        const double value = static_cast<double>(multiple) * step;
        result.ticks.push_back({value, tick_label(value, kind)});
    }
    result.low = result.ticks.front().value;
    result.high = result.ticks.back().value;
    return result;
}

axis magnitude_axis(std::string title, double low, double high, unit kind) {
    constexpr double widest_linear_ratio = 25;
    return high > widest_linear_ratio * low ? logarithmic_axis(std::move(title), low, high, kind)
                                            : linear_axis(std::move(title), 0, high, kind);
}

bins::bins(double low, double high, bool is_whole) : is_whole_(is_whole) {
    constexpr double most_bins = 32;
    // Fewer would make slabs of the bars.
    constexpr std::size_t least_bins = 6;
    // Below this, powers of ten lose their digits.
    constexpr double narrowest = 1e-305;
    // Past this, neighbouring numbers have labels too long to tell apart.
    constexpr double largest_single = 1e4;
    if (is_whole && high - low < most_bins && std::abs(high) < largest_single) {
        first_ = low;
    } else {
        low = std::min(low, 0.0);
        const double least_width = (high - low) / most_bins;
        width_ = round_step(is_whole || least_width < narrowest ? std::max(least_width, 1.0)
                                                                : least_width);
        first_ = std::floor(low / width_) * width_;
    }
    size_ = std::max(least_bins,
                     static_cast<std::size_t>((high - first_) / width_ + rounding_slack) + 1);
}

std::size_t bins::bin_of(double value) const {
    return static_cast<std::size_t>(
        std::clamp((value - first_) / width_ + rounding_slack, 0.0, static_cast<double>(size_)));
}

std::string bins::label_of(std::size_t bin) const {
    std::string start = number_label(start_of(bin));
    if (has_single_values()) return start;
    return start + " to under " + number_label(start_of(bin + 1));
}

axis bins::to_axis(std::string title) const {
    constexpr double most_single_labels = 12;
    axis result{std::move(title), 0, static_cast<double>(size_), false, {}};
    const bool is_single = has_single_values();
    const double labels = is_single && start_of(size_) <= 100 ? most_single_labels : most_tick_gaps;
    const double step = round_step(width_ * std::max(1.0, result.high / labels));
    for (auto multiple = std::lround(std::ceil(first_ / step));; ++multiple) {
        const double value = static_cast<double>(multiple) * step;
        const double position = (value - first_) / width_ + (is_single ? 0.5 : 0);
        if (position > result.high + rounding_slack) return result;
        result.ticks.push_back({position, is_single ? number_label(value) : short_label(value)});
    }
}

}  // namespace report
