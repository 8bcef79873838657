#pragma once

#include <cstddef>
#include <cstdint>

namespace cycleratio::detail {

/// The thresholds that choose between methods. Tests change them to reach each method on graphs
/// small enough for brute force.
struct tuning {
    /// The steps, about an arc scanned each, that pay for the 60 to 150 µs of starting a thread.
    double steps_per_thread = 150'000;

    /// Steps in a piece of work that threads take at once: small enough to even out their loads.
    double steps_per_chunk = 30'000;

    /// What a wedge costs in the square counter, in arcs scanned by a search. Forcing wedges
    /// made social networks 3 to 4 times slower.
    double wedge_cost = 1;

    /// The search steps, for each arc of the graph, after which its blocks are worth finding:
    /// about ten times what that costs.
    double steps_per_arc_before_blocks = 64;

    /// What a vertex costs in a scan of upward arcs, in arcs of a plain scan. Of 8, 16 and 32,
    /// this scanned the fewest arcs on a social network.
    std::size_t arcs_per_probed_node = 16;

    /// Scales the memory in which short lists of cycles are kept; 0 keeps none.
    double kept_cycles_scale = 1;

    /// Where a search's marks start, so that a test can make them wrap around.
    std::uint32_t first_mark = 1;

    /// Whether to use AVX2 where the processor has it.
    bool use_vector_instructions = true;
};

}  // namespace cycleratio::detail
