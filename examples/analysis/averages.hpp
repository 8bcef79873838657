// Means of the results of several trials. The mean of one result is that result, to the last bit.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/spreading.hpp>

namespace analysis {

/// Welford's method, in which equal values have a deviation of exactly 0.
class running_mean {
public:
    void add(double value);

    double mean() const { return mean_; }
    /// Of one value, and of the mean. Neither is known before there are two values.
    std::optional<double> standard_deviation() const;
    std::optional<double> standard_error() const;

private:
    double count_ = 0;
    double mean_ = 0;
    double squared_deviations_ = 0;
};

/// The mean at each point of curves of one length.
class mean_curve {
public:
    void add(const std::vector<double>& curve);

    const running_mean& at(std::size_t point) const { return points_.at(point); }
    std::vector<double> means() const;

private:
    std::vector<running_mean> points_;
};

/// Of results that were solved at the same numbers of pins.
class mean_pinning {
public:
    void add(const cycleratio::pinning_result& result);

    cycleratio::pinning_result result() const;
    std::optional<double> efficiency_error() const { return efficiency_.standard_error(); }

private:
    std::vector<std::size_t> pinned_;
    bool is_sampled_ = false;
    mean_curve curve_;
    running_mean efficiency_;
};

/// Of results whose outbreaks are independent.
class mean_spreading {
public:
    void add(const cycleratio::spreading_result& result);

    /// Its standard errors cover both the outbreaks and the differences between the trials.
    cycleratio::spreading_result result() const;

private:
    double count_ = 0;
    double beta_ = 0;
    mean_curve curve_;
    mean_curve outbreak_errors_;
};

}  // namespace analysis
