#include "analysis/averages.hpp"

#include <algorithm>
#include <cmath>

#include <boost/assert.hpp>

namespace analysis {

void running_mean::add(double value) {
    const double from_old_mean = value - mean_;
    mean_ += from_old_mean / ++count_;
    squared_deviations_ += from_old_mean * (value - mean_);
}

std::optional<double> running_mean::standard_deviation() const {
    if (count_ < 2) return std::nullopt;
    return std::sqrt(squared_deviations_ / (count_ - 1));
}

std::optional<double> running_mean::standard_error() const {
    const std::optional<double> deviation = standard_deviation();
    return deviation ? std::optional(*deviation / std::sqrt(count_)) : std::nullopt;
}

void mean_curve::add(const std::vector<double>& curve) {
    BOOST_ASSERT(points_.empty() || points_.size() == curve.size());
    points_.resize(curve.size());
    for (std::size_t i = 0; i < curve.size(); ++i) points_[i].add(curve[i]);
}

std::vector<double> mean_curve::means() const {
    std::vector<double> curve;
    curve.reserve(points_.size());
    for (const running_mean& point : points_) curve.push_back(point.mean());
    return curve;
}

void mean_pinning::add(const cycleratio::pinning_result& result) {
    BOOST_ASSERT(pinned_.empty() || pinned_ == result.pinned);
    pinned_ = result.pinned;
    is_sampled_ = result.is_sampled;
    curve_.add(result.curve);
    efficiency_.add(result.efficiency);
}

cycleratio::pinning_result mean_pinning::result() const {
    return {pinned_, curve_.means(), efficiency_.mean(), is_sampled_};
}

void mean_spreading::add(const cycleratio::spreading_result& result) {
    ++count_;
    beta_ = result.beta;
    curve_.add(result.curve);
    outbreak_errors_.add(result.standard_errors);
}

cycleratio::spreading_result mean_spreading::result() const {
    cycleratio::spreading_result mean{curve_.means(), {}, beta_};
    for (std::size_t step = 0; step < mean.curve.size(); ++step) {
        // A few trials may agree by chance, but the error of the outbreaks is always there.
        const double of_outbreaks = outbreak_errors_.at(step).mean() / std::sqrt(count_);
        mean.standard_errors.push_back(
            std::max(of_outbreaks, curve_.at(step).standard_error().value_or(0)));
    }
    return mean;
}

}  // namespace analysis
