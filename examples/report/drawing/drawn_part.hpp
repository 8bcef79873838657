// Chooses what to draw of a network.
#pragma once

#include <cstddef>
#include <vector>

#include <cycleratio/compact_graph.hpp>

#include "analysis/subgraph.hpp"

namespace report {

bool is_drawn_whole(const cycleratio::compact_graph& graph);

/// All of `centres`, which are distinct, and as many of the vertices nearest to each as make a
/// legible picture.
analysis::subgraph part_around(const cycleratio::compact_graph& whole,
                               const std::vector<std::size_t>& centres);

}  // namespace report
