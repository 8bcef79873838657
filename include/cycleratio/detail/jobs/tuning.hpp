#pragma once

#include <cstddef>
#include <cstdint>

namespace cycleratio::detail {

/// The thresholds that choose between methods. Tests change them to reach each method on graphs
/// small enough for brute force. A step is about an arc scanned.
struct tuning {
    // Threads

    /// The steps that pay for the 60 to 150 µs of starting a thread.
    double steps_per_thread = 150'000;
    /// Steps in a piece of work that threads take at once: small enough to even out their loads.
    double steps_per_chunk = 30'000;

    // Squares

    /// Up to this degree a graph's own numbering bounds the work well enough.
    std::size_t most_unranked_degree = 64;
    /// Below this, setting out costs more than wedges can save: a fifth of a call on 32 vertices.
    double fewest_wedges = 300;
    /// What a wedge costs, and an arc of a bundle, in steps; and setting out, in wedges for each
    /// arc. With these the choice took the fewer instructions on real networks, or within a tenth.
    double wedge_cost = 1;
    double bundle_arc_cost = 8;
    double wedges_per_arc_set_up = 4;
    /// What it costs to find a closed wedge from its far end, as a multiple of from its middle.
    double far_lookup_cost = 1;
    /// The wedges, for each vertex below their top, past which a sweep finds their far ends.
    std::size_t wedges_per_swept_vertex = 1;

    // Hubs

    /// The least degree of a hub whose roots share a search.
    std::size_t least_shared_degree = 32;
    /// What an arc to a hub's rim costs, in neighbours of the hub that a lone search goes through.
    /// At 0.4 a social and a bipartite network took 1% more instructions.
    double rim_cost = 1;
    /// What a step of a walk to the rim costs, in arcs to the rim.
    double walk_cost = 1;
    /// The steps that a hub's roots may walk together, however small the hub and the graph.
    double least_steps_per_group = 30'000;

    // Searches

    /// The steps, for each arc of the graph, after which its blocks are worth finding: about ten
    /// times what that costs.
    double steps_per_arc_before_blocks = 64;
    /// What a vertex costs in a scan of upward arcs, in arcs of a plain scan. Of 4, 8, 16 and 32,
    /// this did the least work on social networks.
    std::size_t arcs_per_probed_node = 16;
    /// Where a search's marks start, so that a test can make them wrap around.
    std::uint32_t first_mark = 1;

    // Bundles

    /// The longest cycles, and else the most forks, for which counts surely fit a double.
    std::size_t most_narrow_length = 29;
    std::size_t most_narrow_forks = 400;
    /// Scales the memory in which bundles are kept; 0 keeps none.
    double kept_bundles_scale = 1;
    /// The matrix lists a bundle's cycles if that takes this many vertices for each of its arcs, or
    /// fewer. Sweeping them all instead took twice the time on a sparse network.
    double listed_vertices_per_arc = 8;

    /// The widest vectors to use where the processor has them: 256 for AVX2, 512 for AVX-512.
    unsigned most_vector_bits = 512;
};

}  // namespace cycleratio::detail
