// The cycle ratio of each vertex, highest first.
#include <iostream>

#include <boost/graph/adjacency_list.hpp>

#include <cycleratio/cycleratio.hpp>

int main() {
    // Two triangles that share vertex 2.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> graph;
    for (const auto& [u, v] : {std::pair(0U, 1U), {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 2}}) {
        add_edge(u, v, graph);
    }

    const auto ratio = cycleratio::cycle_ratio(graph);
    for (const auto v : cycleratio::ranking(ratio)) std::cout << v << ": " << ratio[v] << '\n';
}
