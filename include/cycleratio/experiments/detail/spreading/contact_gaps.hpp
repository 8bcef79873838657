// Near the threshold almost every contact fails, so a run draws how many fail in a row, and looks
// only at those that pass the infection on.
#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/numbers/random.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Draws geometric gaps from a table, since std::log is not the same in every standard library.
class contact_gaps {
public:
    contact_gaps(arc_id most_contacts, double beta) : all_fail_(1, 1.0) {
        while (all_fail_.size() <= most_contacts) {
            all_fail_.push_back(all_fail_.back() * (1 - beta));
        }
        for (std::size_t part = parts; part-- > 0;) {
            arc_id count = part + 1 < parts ? least_failures_[part + 1] : 0;
            const double end = static_cast<double>(part + 1) / parts;
            while (count < most_contacts && all_fail_[count + 1] >= end) ++count;
            least_failures_[part] = count;
        }
    }

    /// How many of the next `contacts` fail before one succeeds; `contacts` if all do.
    arc_id failures(arc_id contacts, random_source& random) const {
        const double draw = random.unit();
        if (draw < all_fail_[contacts]) return contacts;
        arc_id count = least_failures_[static_cast<std::size_t>(draw * parts)];
        while (draw < all_fail_[count + 1]) ++count;
        return count;
    }

private:
    static constexpr std::size_t parts = 1024;

    /// The chance that n contacts all fail.
    std::vector<double> all_fail_;
    /// For a draw in each equal part of [0, 1), which leaves a step or so to search (Chen and Asau,
    /// 1974).
    std::vector<arc_id> least_failures_ = std::vector<arc_id>(parts);
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
