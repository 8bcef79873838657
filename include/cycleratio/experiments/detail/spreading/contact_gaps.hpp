// Near the threshold almost every contact fails, so a run draws how many fail in a row, and looks
// only at those that pass the infection on.
#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <boost/config.hpp>

#include <cycleratio/detail/assertion.hpp>
#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/numbers/random.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Draws geometric gaps from a table, since std::log is not the same in every standard library.
class contact_gaps {
public:
    contact_gaps(arc_id most_contacts, double beta) {
        for (double all_fail = 1 - beta; fails_below_.size() < most_contacts;
             all_fail *= 1 - beta) {
            fails_below_.push_back(static_cast<std::uint64_t>(std::ceil(all_fail * draw_count)));
        }
        fails_below_.push_back(0);
        arc_id count = 0;
        for (std::size_t part = parts; part-- > 0;) {
            while (fails_below_[count] >= (part + 1) * draws_per_part) ++count;
            least_failures_[part] = count;
        }
    }

    /// How many of the next `contacts` fail before one succeeds. If all fail, it is a number from
    /// `contacts` to `most_contacts`: an exact limit would make each draw wait for the one before.
    arc_id failures(arc_id contacts, random_source& random) const {
        CYCLERATIO_ASSERT(contacts < fails_below_.size());
        const std::uint64_t draw = random.next() >> (64 - draw_bits);
        arc_id count = least_failures_[static_cast<std::size_t>(draw / draws_per_part)];
        while (BOOST_UNLIKELY(draw < fails_below_[count]) && count < contacts) ++count;
        return count;
    }

private:
    /// A draw is the integer that `random_source::unit` would divide by 2^53.
    static constexpr unsigned draw_bits = 53;
    static constexpr std::uint64_t draw_count = std::uint64_t{1} << draw_bits;
    static constexpr std::size_t parts = 4096;
    static constexpr std::uint64_t draws_per_part = draw_count / parts;

    /// Contacts 0 ... n all fail if the draw is below entry n. The last entry, 0, ends a search.
    std::vector<std::uint64_t> fails_below_;
    /// For a draw in each equal part of its range, which rarely leaves a step to search (Chen and
    /// Asau, 1974).
    std::vector<arc_id> least_failures_ = std::vector<arc_id>(parts);
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
