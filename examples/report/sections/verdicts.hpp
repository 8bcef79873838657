// The sentence that sums up each experiment.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "report/findings/findings.hpp"

namespace report {

/// The result of an index, and its standard deviation from chance alone.
struct measurement {
    double value;
    double noise;
};

/// The results of an experiment that applies, one for each index.
struct contest {
    std::vector<measurement> results;
    bool is_higher_better = false;
    /// A gap of this share of the better result is a tie whatever the noise.
    double tolerance = 0;

    /// Whether `index` beats `other` by more than noise.
    bool beats(std::size_t index, std::size_t other) const;
    /// Best first.
    std::vector<std::size_t> standings() const;
    /// The best index and those that it does not beat, best first.
    std::vector<std::size_t> leaders() const;

    /// A number as text, with as many decimals as the results.
    std::string like_results(double value) const;
    std::string label_of(std::size_t index) const { return like_results(results[index].value); }
};

contest percolation_contest(const findings& found);
contest pinning_contest(const findings& found);
contest spreading_contest(const findings& found, std::size_t step);

std::string correlation_verdict(const findings& found);
std::string percolation_verdict(const findings& found);
std::string pinning_verdict(const findings& found);
std::string spreading_verdict(const findings& found);

}  // namespace report
