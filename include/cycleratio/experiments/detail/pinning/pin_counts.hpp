// At which numbers of pins to solve, and the mean over all from those.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The Q to solve at, ascending; the arguments are those of `pinning_settings`.
inline std::vector<std::size_t> pin_counts(std::size_t vertices,
                                           std::optional<std::size_t> max_pinned,
                                           std::optional<std::size_t> most_samples) {
    const auto paper_limit = static_cast<std::size_t>(std::uint64_t{vertices} * 3 / 10);
    const std::size_t last = max_pinned.value_or(paper_limit);
    if (!max_pinned && last == 0) {
        refuse("a graph of ", vertices, " vertices is too small to pin 30% of them");
    }
    if (last == 0 || last >= vertices) {
        refuse("max_pinned is ", last, ", and must be at least 1 and less than the ", vertices,
               " vertices");
    }
    const std::size_t samples = std::min(most_samples.value_or(last), last);
    if (samples == 0) refuse("an estimate of the pinning efficiency needs at least one sample");

    std::vector<std::size_t> counts;
    for (std::size_t pins = 1; pins < last / samples; pins *= 4) counts.push_back(pins);
    for (std::uint64_t sample = 1; sample <= samples; ++sample) {
        counts.push_back(static_cast<std::size_t>(sample * last / samples));
    }
    return counts;
}

/// The mean of 1 / μ over every Q. Between samples μ is taken as linear, which is right both where
/// it is flat and where it grows with Q.
inline double mean_reciprocal(const std::vector<std::size_t>& pinned,
                              const std::vector<double>& eigenvalues) {
    double sum = 1 / eigenvalues.front();
    for (std::size_t i = 1; i < pinned.size(); ++i) {
        const std::size_t gap = pinned[i] - pinned[i - 1];
        const double slope = (eigenvalues[i] - eigenvalues[i - 1]) / static_cast<double>(gap);
        for (std::size_t back = 0; back < gap; ++back) {
            sum += 1 / (eigenvalues[i] - slope * static_cast<double>(back));
        }
    }
    return sum / static_cast<double>(pinned.back());
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
