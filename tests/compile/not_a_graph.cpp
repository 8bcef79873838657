#include <array>
#include <vector>

// Its functions would take the edges below for neighbour lists.
#include <boost/graph/vector_as_graph.hpp>

#include <cycleratio/cycleratio.hpp>

int main() {
    const std::vector<int> numbers{1, 2, 3};
    cycleratio::cycle_ratio(numbers);  // one error
    cycleratio::shortest_cycles(numbers);
    cycleratio::ranking(numbers, numbers.data());
    const std::vector<std::array<int, 2>> edges{{0, 1}, {1, 0}};
    cycleratio::cycle_ratio(edges);  // one error
}
