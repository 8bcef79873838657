// The paper's experiments and extensions. Pinning needs Eigen: link the CMake target
// cycleratio::experiments. Each of the other headers needs only what the core does.
#pragma once

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/closeness.hpp>
#include <cycleratio/experiments/hypergraph_cycle_ratio.hpp>
#include <cycleratio/experiments/kendall_tau.hpp>
#include <cycleratio/experiments/longer_cycles.hpp>
#include <cycleratio/experiments/mean_clustering.hpp>
#include <cycleratio/experiments/mean_distance.hpp>
#include <cycleratio/experiments/mixed_index.hpp>
#include <cycleratio/experiments/monotonicity.hpp>
#include <cycleratio/experiments/pagerank.hpp>
#include <cycleratio/experiments/percolation.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/rewire.hpp>
#include <cycleratio/experiments/shuffled_ranking.hpp>
#include <cycleratio/experiments/spreading.hpp>
