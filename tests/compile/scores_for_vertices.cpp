// A vertex_map is a range, but neither of vertices nor of scores.
#include <cycleratio/experiments/kendall_tau.hpp>
#include <cycleratio/experiments/percolation.hpp>

struct derived : cycleratio::vertex_map<int, double> {};

void misuse(const std::vector<std::vector<int>>& g, const cycleratio::vertex_map<int, double>& r) {
    cycleratio::robustness(g, r);                   // one error
    cycleratio::kendall_tau(derived(), derived());  // one error
}
