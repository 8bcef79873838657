#pragma once

#include <cstddef>
#include <cstdint>

#include <cycleratio/detail/namespaces.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The thresholds that choose between methods. Tests change them to reach each method on graphs
/// small enough for brute force. Costs are in steps, and a step is about one arc scanned.
/// docs/algorithm.md defines the other terms.
struct tuning {
    // Threads

    /// The steps that pay for the 60 to 150 µs of starting a thread.
    double steps_per_thread = 150'000;
    /// The steps of a chunk. Chunks must be small enough to give the threads equal loads.
    double steps_per_chunk = 30'000;
    /// The chunks, for each worker, whose bundles may wait in memory to be counted. With fewer, the
    /// workers wait for each other more often.
    std::size_t waiting_chunks = 8;

    // Ranking

    /// Up to this degree a graph's own numbering bounds the work well enough.
    std::size_t most_unranked_degree = 64;

    // Squares

    /// With fewer wedges, preparing to count them costs more than they can save: a fifth of a call
    /// on 32 vertices.
    double fewest_wedges = 300;
    /// The cost of a wedge and of an arc of a bundle, in steps, and the cost of preparing to count
    /// wedges, in wedges for each arc. With these values, the method chosen on real networks took
    /// at most a tenth more instructions than the better one.
    double wedge_cost = 1;
    double bundle_arc_cost = 8;
    double wedges_per_arc_set_up = 4;
    /// What it costs to find a closed wedge from its far end, as a multiple of from its middle.
    double far_lookup_cost = 1;

    // Searches

    /// Twins are merged if that removes more than this fraction of the arcs. At a quarter, merging
    /// saved about as much as it cost; at two thirds, it saved a third of a call.
    double least_twin_fraction = 0.15;
    /// The steps, for each arc of the graph, after which its blocks are worth finding: about ten
    /// times what that costs.
    double steps_per_arc_before_blocks = 64;
    /// The cost of a node in a probe, in steps. Of 4, 8, 16 and 32, this value did the least work
    /// on social networks.
    std::size_t arcs_per_probed_node = 16;
    /// Where a search's marks start, so that a test can make them wrap around.
    std::uint32_t first_mark = 1;
    /// `edge_girth` searches each edge by itself for cycles up to this length. That is longer than
    /// nearly all in road networks, and keeps the time linear on a long ring.
    std::uint32_t longest_lone_search = 64;

    // Bundles

    /// A bundle is counted in doubles if its cycles are at most this long, or if it has fewer forks
    /// than this. `fits_double` has the reason.
    std::size_t most_length_for_double = 29;
    std::size_t most_forks_for_double = 400;
    /// A bundle with at most this many cycles is small. The counts of 2^31 small bundles add up
    /// exactly in 64 bits, in any order.
    double most_cycles_in_small_bundle = 0x1p32;
    /// Scales the memory in which bundles are stored; 0 stores none.
    double stored_bundles_scale = 1;
    /// The matrix lists a bundle's cycles if that takes this many vertices for each of its arcs, or
    /// fewer. Sweeping them all instead took twice the time on a sparse network.
    double listed_vertices_per_arc = 8;

    /// The widest vectors to use where the processor has them: 256 for AVX2, 512 for AVX-512.
    unsigned most_vector_bits = 512;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
