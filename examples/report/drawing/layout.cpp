#include "report/drawing/layout.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>

#include "analysis/subgraph.hpp"
#include "report/drawing/springs.hpp"

namespace report {
namespace {

/// Moves the points to the origin, and scales their longer side to `side`. Returns both sides.
point fit_to(std::vector<point>& points, double side) {
    point low = points.front();
    point high = low;
    for (const point& each : points) {
        low = {std::min(low.x, each.x), std::min(low.y, each.y)};
        high = {std::max(high.x, each.x), std::max(high.y, each.y)};
    }
    const double longer = std::max(high.x - low.x, high.y - low.y);
    const double scale = longer > 0 ? side / longer : 0;
    for (point& each : points) each = {(each.x - low.x) * scale, (each.y - low.y) * scale};
    return {(high.x - low.x) * scale, (high.y - low.y) * scale};
}

/// The corners of boxes of the given sizes, set in rows that make about a square.
std::vector<point> packed_in_rows(const std::vector<point>& sizes) {
    constexpr double gap = 1;
    double area = 0;
    for (const point& size : sizes) area += (size.x + gap) * (size.y + gap);
    const double row_width = std::max(std::sqrt(area), sizes.front().x);
    std::vector<point> corners;
    point next;
    double row_height = 0;
    for (const point& size : sizes) {
        if (next.x > 0 && next.x + size.x > row_width) {
            next = {0, next.y + row_height + gap};
            row_height = 0;
        }
        corners.push_back(next);
        next.x += size.x + gap;
        row_height = std::max(row_height, size.y);
    }
    return corners;
}

}  // namespace

std::vector<point> lay_out(const cycleratio::compact_graph& graph) {
    std::vector<point> positions(num_vertices(graph));
    if (positions.empty()) return positions;
    const std::vector<std::vector<std::size_t>> components = analysis::components_of(graph);
    std::vector<std::vector<point>> layouts;
    std::vector<point> sizes;
    for (const std::vector<std::size_t>& members : components) {
        layouts.push_back(spring_layout(analysis::induced_subgraph(graph, members).graph));
        // Each vertex gets about the same area, whatever its component.
        sizes.push_back(fit_to(layouts.back(), std::sqrt(static_cast<double>(members.size() - 1))));
    }
    const std::vector<point> corners = packed_in_rows(sizes);
    for (std::size_t c = 0; c < components.size(); ++c) {
        for (std::size_t i = 0; i < components[c].size(); ++i) {
            positions[components[c][i]] = {corners[c].x + layouts[c][i].x,
                                           corners[c].y + layouts[c][i].y};
        }
    }
    const point size = fit_to(positions, 1);
    for (point& each : positions) each = {each.x + (1 - size.x) / 2, each.y + (1 - size.y) / 2};
    return positions;
}

}  // namespace report
