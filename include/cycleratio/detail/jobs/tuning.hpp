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

    /// The highest degree at which a graph need not be numbered by degree.
    std::size_t most_unranked_degree = 64;

    /// What it costs to look a wedge up from its far end, in wedges scanned from their middle.
    double far_lookup_cost = 1;

    /// The wedges, for each vertex below their top, past which a sweep finds their far ends.
    std::size_t wedges_per_swept_vertex = 2;

    /// What a wedge costs the matrix, in arcs scanned by a search for the same squares.
    double row_wedge_cost = 1;

    /// The matrix lists a bundle's cycles if that takes this many vertices for each of its arcs, or
    /// fewer. A row reads a list about eight times as fast as it sweeps a bundle.
    double listed_vertices_per_arc = 8;

    /// The least degree of a hub whose roots share a search.
    std::size_t least_shared_degree = 32;

    /// What an arc to a hub's rim costs, in neighbours of the hub that a lone search goes through.
    double rim_cost = 1;

    /// What a step of a walk to the rim costs, in arcs to the rim.
    double walk_cost = 1;

    /// The steps that a hub's roots may walk together, however small the hub and the graph.
    double least_steps_per_group = 30'000;

    /// The longest cycles, and the most forks, for which a bundle's counts surely fit a double.
    std::size_t most_narrow_length = 29;
    std::size_t most_narrow_forks = 400;

    /// The search steps, for each arc of the graph, after which its blocks are worth finding:
    /// about ten times what that costs.
    double steps_per_arc_before_blocks = 64;

    /// What a vertex costs in a scan of upward arcs, in arcs of a plain scan. Of 8, 16 and 32,
    /// this scanned the fewest arcs on a social network.
    std::size_t arcs_per_probed_node = 16;

    /// The meetings that a level must promise for a search to try it as its last.
    double likely_meetings = 1;

    /// Scales the memory in which bundles are kept; 0 keeps none.
    double kept_bundles_scale = 1;

    /// Where a search's marks start, so that a test can make them wrap around.
    std::uint32_t first_mark = 1;

    /// The widest vectors to use where the processor has them: 256 for AVX2, 512 for AVX-512.
    unsigned most_vector_bits = 512;
};

}  // namespace cycleratio::detail
