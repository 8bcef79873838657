// The rule by which each cycle of S is counted exactly once.
//
// Vertices are settled in turns. A cycle of length L is in S if one of its vertices has girth L,
// and the one of those with the earliest turn owns the cycle.
#pragma once

#include <cstdint>
#include <limits>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

using cycle_length = std::uint32_t;
/// The girth of a vertex on no cycle, and the bound of one that no cycle was found through yet.
inline constexpr cycle_length no_cycle = std::numeric_limits<cycle_length>::max();

using turn_id = std::uint32_t;
/// The turn of a vertex that is not settled yet, which comes after every other turn.
inline constexpr turn_id no_turn = std::numeric_limits<turn_id>::max();

/// A vertex's claim to the cycles of one length through it. That of a settled vertex has its girth.
struct claim {
    turn_id turn;
    cycle_length length;

    /// Whether no cycle through this vertex is left for the root with the claim `root`. If the two
    /// lengths are equal, this vertex or an earlier one owns those cycles. If this vertex's girth
    /// is greater, it is on no cycle as short as the root's.
    bool excludes(claim root) const {
        // The two tests are multiplied, since the jump of an `&&` could not be predicted.
        const unsigned is_earlier = turn < root.turn ? 1 : 0;
        const unsigned is_as_long = length >= root.length ? 1 : 0;
        return is_earlier * is_as_long != 0;
    }
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
