// A unit that uses the library by itself, on a graph type of its own. Every release compiles it.
#include <cmath>
#include <cstdio>
#include <random>

#include <boost/graph/adjacency_list.hpp>

#include <cycleratio/cycle_ratio.hpp>

#include "unit.hpp"

namespace {

#ifdef IS_SECOND_UNIT
using graph = boost::adjacency_list<boost::listS, boost::vecS, boost::undirectedS>;
#else
using graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
#endif

/// Its degrees are skewed, so it has hubs, triangles, squares and longer shortest cycles.
graph random_graph() {
    constexpr unsigned size = 2000;
    graph g(size);
    std::minstd_rand random(1);
    for (unsigned edge = 0; edge < 3 * size; ++edge) {
        const auto any = random() % size;
        const auto wide_bound = 1 + random() % size;
        const auto bound = 1 + random() % wide_bound;
        add_edge(any, random() % bound, g);
    }
    return g;
}

}  // namespace

bool THIS_UNIT::works() {
    // Releases 1.0.0 and 1.1.0 agree on this sum.
    constexpr double expected = 9029.7585620;
    double sum = 0;
    for (const double ratio : cycleratio::cycle_ratio(random_graph()).values()) sum += ratio;
    if (std::abs(sum - expected) < 1e-6) return true;
    std::printf("The ratios sum to %.7f, and not to %.7f.\n", sum, expected);
    return false;
}
