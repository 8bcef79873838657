// Asks what happens if a vertex fails, through a view that hides it.
#include <cstddef>
#include <iostream>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/filtered_graph.hpp>

#include <cycleratio/cycleratio.hpp>

struct all_but {
    std::size_t failed = 0;
    bool operator()(std::size_t v) const { return v != failed; }
};

int main() {
    // A wheel: the hub 0 and a rim of five.
    boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS> wheel;
    for (std::size_t v = 1; v <= 5; ++v) {
        add_edge(0, v, wheel);
        add_edge(v, v % 5 + 1, wheel);
    }
    const boost::filtered_graph without_hub(wheel, boost::keep_all{}, all_but{0});

    const auto before = cycleratio::cycle_ratio(wheel);
    const auto after = cycleratio::cycle_ratio(without_hub);
    for (const auto v : after.keys()) {
        std::cout << v << ": " << before[v] << " -> " << after[v] << '\n';
    }
}
