// Kendall's tau of the places that scores have, by counting inversions.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <type_traits>
#include <vector>

#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/detail/numbers/ties.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// How many of the places added so far are below a given one (Fenwick, 1994).
class place_counter {
public:
    explicit place_counter(std::size_t places) : sums_(places + 1, 0) {}

    void add(std::size_t place) {
        for (std::size_t i = place + 1; i < sums_.size(); i += i & (0 - i)) ++sums_[i];
    }
    std::int64_t below(std::size_t place) const {
        std::int64_t count = 0;
        for (std::size_t i = place; i > 0; i &= i - 1) count += sums_[i];
        return count;
    }

private:
    std::vector<std::int64_t> sums_;
};

inline double untied_pairs(const std::vector<std::size_t>& place) {
    std::vector<std::size_t> seen(place.size(), 0);
    std::uint64_t pairs = 0;
    for (std::size_t i = 0; i < place.size(); ++i) pairs += i - seen[place[i]]++;
    return static_cast<double>(pairs);
}

/// Goes through the places of x, and compares each item with all those of an earlier place.
inline std::optional<double> tau_of_places(const std::vector<std::size_t>& x,
                                           const std::vector<std::size_t>& y, job& job) {
    if (x.size() != y.size()) {
        refuse("kendall_tau needs as many x as y, but x has ", x.size(), " values and y has ",
               y.size());
    }
    const std::vector<std::size_t> order = order_by_place(x);
    place_counter earlier(y.size());
    std::size_t earlier_count = 0;
    std::int64_t concordant = 0;
    std::int64_t discordant = 0;
    for (std::size_t i = 0; i < order.size(); ++i) {
        while (x[order[earlier_count]] < x[order[i]]) earlier.add(y[order[earlier_count++]]);
        concordant += earlier.below(y[order[i]]);
        discordant += static_cast<std::int64_t>(earlier_count) - earlier.below(y[order[i]] + 1);
        job.pulse(i);
    }
    const double scale = std::sqrt(untied_pairs(x) * untied_pairs(y));
    job.finish();
    if (scale == 0) return std::nullopt;
    return std::clamp(static_cast<double>(concordant - discordant) / scale, -1.0, 1.0);
}

template <class Vertex, class Value>
std::vector<std::size_t> places_of(const vertex_map<Vertex, Value>& scores) {
    return places(scores.values(), scores.holds_counts());
}

template <class Range>
std::vector<std::size_t> places_of(const Range& scores) {
    // It is a range too, but of pairs, which would be ranked by their vertices.
    static_assert(!has<tells_counts, Range>,
                  "cycleratio: this type is derived from vertex_map. Pass it as a vertex_map.");
    using value = std::decay_t<decltype(*std::begin(scores))>;
    return places(std::vector<value>(std::begin(scores), std::end(scores)), false);
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
