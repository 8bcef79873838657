#pragma once

#include <vector>

#include <cycleratio/compact_graph.hpp>

#include "report/charts/point.hpp"

namespace report {

/// A force-directed layout of a connected graph, at no set scale, and the same on every run.
/// O(V²) time.
std::vector<point> spring_layout(const cycleratio::compact_graph& graph);

}  // namespace report
