// Each call has a map of another type, since a compiler reports a type only once.
#include <array>
#include <complex>
#include <map>
#include <string>
#include <vector>

#include <cycleratio/cycleratio.hpp>

struct road {
    double length;
};
struct city {
    double score;
    std::string name;
};
using roads = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, city, road>;
using listed = boost::adjacency_list<boost::vecS, boost::listS>;

void write(roads& g, const roads& fixed, const listed& without_numbers) {
    std::map<std::size_t, double> by_key;
    std::vector<double> by_number;
    const std::vector<double> constant;
    std::vector<std::string> names;
    cycleratio::cycle_ratio(g, by_key);                      // one error
    cycleratio::cycle_ratio(g, 4);                           // one error
    cycleratio::cycle_ratio(g, constant);                    // one error
    cycleratio::cycle_ratio(g, constant.data());             // one error
    cycleratio::cycle_ratio(g, std::vector<double>(3));      // one error
    cycleratio::cycle_ratio(g, get(&city::score, fixed));    // one error
    cycleratio::cycle_ratio(g, get(&road::length, g));       // one error
    cycleratio::cycle_ratio(g, cycleratio::betweenness(g));  // one error
    cycleratio::degrees(g, names);                           // one error
    cycleratio::degrees(g, get(&city::name, g));             // one error
    cycleratio::degrees(without_numbers, by_number);         // one error
    cycleratio::degrees(without_numbers, by_number.data());  // one error
}

void read(const roads& g, const listed& without_numbers) {
    const std::vector<double> by_number;
    cycleratio::ranking(g, std::map<std::size_t, double>());       // one error
    cycleratio::ranking(g, std::array<double, 3>());               // one error
    cycleratio::ranking(g, 4);                                     // one error
    cycleratio::ranking(g, get(&road::length, g));                 // one error
    cycleratio::ranking(g, std::vector<std::complex<double>>());   // one error
    cycleratio::ranking(without_numbers, by_number);               // one error
    cycleratio::ranking(without_numbers, by_number.data());        // one error
    cycleratio::ranking(without_numbers, cycleratio::degrees(g));  // one error
}
