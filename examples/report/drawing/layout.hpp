#pragma once

#include <vector>

#include <cycleratio/compact_graph.hpp>

#include "report/charts/point.hpp"

namespace report {

/// A position for each vertex, centred in the unit square, with the components side by side.
std::vector<point> lay_out(const cycleratio::compact_graph& graph);

}  // namespace report
