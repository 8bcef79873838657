#include <vector>

#include <cycleratio/cycleratio.hpp>

int main() {
    std::vector<int> scores(3);
    std::vector<long> wide_scores(3);
    const cycleratio::compact_graph g(3, {{0, 1}});
    cycleratio::cycle_ratio(g, scores.data());  // one error
    cycleratio::betweenness(g, wide_scores);    // one error
}
