// The cycle functions and the indices. Needs only Boost.Graph's headers and threads.
#pragma once

#include <cycleratio/articulation_ranking.hpp>
#include <cycleratio/betweenness.hpp>
#include <cycleratio/compact_graph.hpp>
#include <cycleratio/cycle_number_matrix.hpp>
#include <cycleratio/cycle_ratio.hpp>
#include <cycleratio/cycle_summary.hpp>
#include <cycleratio/degree_indices.hpp>
#include <cycleratio/edge_cycles.hpp>
#include <cycleratio/edge_map.hpp>
#include <cycleratio/errors.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/ranking.hpp>
#include <cycleratio/shortest_cycles.hpp>
#include <cycleratio/version.hpp>
#include <cycleratio/vertex_map.hpp>
