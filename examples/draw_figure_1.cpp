// Draws the paper's Fig. 1 as SVG, with size and colour by cycle ratio: docs/figure_1.svg.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <map>
#include <utility>
#include <vector>

#include <boost/graph/edge_list.hpp>

#include <cycleratio/cycle_ratio.hpp>

namespace {

struct position {
    int x;
    int y;
};

/// A disc has a colour of its own behind its text, so that it reads on any background.
void draw_vertex(int name, position at, double ratio, double highest) {
    constexpr std::array<double, 3> pale{255, 244, 224};
    constexpr std::array<double, 3> deep{240, 112, 16};
    const double share = ratio / highest;
    std::cout << R"(<g transform="translate()" << at.x << ' ' << at.y << R"svg()"><circle r=")svg"
              << 50 * std::sqrt(share) << R"(" stroke="#b85400" fill="rgb()";
    for (std::size_t i = 0; i < pale.size(); ++i) {
        std::cout << (i > 0 ? "," : "")
                  << std::lround(pale[i] + share * share * (deep[i] - pale[i]));
    }
    std::cout << R"svg()"/><text y="-5" font-size="13">)svg" << name << "</text>"
              << R"(<text y="13" font-size="16" font-weight="bold">)" << ratio << "</text></g>\n";
}

}  // namespace

int main() {
    // The figure's 1-shell is left out: it is on no cycle, and the text does not give its edges.
    const std::vector<std::pair<int, int>> edges = {{1, 2}, {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4},
                                                    {1, 5}, {2, 5}, {3, 6}, {6, 7}, {7, 8}, {8, 3}};
    const std::map<int, position> positions = {{1, {155, 50}},  {2, {155, 250}}, {3, {380, 150}},
                                               {4, {235, 150}}, {5, {35, 150}},  {6, {490, 55}},
                                               {7, {600, 150}}, {8, {490, 245}}};
    const boost::edge_list<decltype(edges)::const_iterator> graph(edges.begin(), edges.end());
    const auto ratio = cycleratio::cycle_ratio(graph);
    const double highest = *std::max_element(ratio.values().begin(), ratio.values().end());

    std::cout << std::fixed << std::setprecision(2)
              << R"(<svg xmlns="http://www.w3.org/2000/svg" width="646" height="330" )"
              << R"(viewBox="0 0 646 330" font-family="Helvetica, Arial, sans-serif" )"
              << R"(text-anchor="middle" fill="#1d232a">)" << '\n'
              << "<title>The cycle ratios of the paper's Fig. 1</title>\n"
              << R"(<path fill="none" stroke="#8a929b" stroke-width="2" d=")";
    for (const auto& [from, to] : edges) {
        std::cout << 'M' << positions.at(from).x << ' ' << positions.at(from).y << 'L'
                  << positions.at(to).x << ' ' << positions.at(to).y;
    }
    std::cout << "\"/>\n";
    for (const int v : ratio.keys()) draw_vertex(v, positions.at(v), ratio[v], highest);
    std::cout << R"(<text x="323" y="322" font-size="15" fill="#767d86">)"
              << "Each vertex with its cycle ratio, which also sets its area and colour</text>\n"
              << "</svg>\n";
}
