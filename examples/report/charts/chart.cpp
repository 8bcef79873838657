#include "report/charts/chart.hpp"

#include <cmath>
#include <cstddef>

#include "report/page/wording.hpp"

namespace report {
namespace {

/// Draws the axes, and returns the area between them.
element add_frame(element figure, const axis& x, const axis& y) {
    element plot = figure.add("div", {{"class", "frame"}})
                       .add("svg", {{"class", "plot"},
                                    {"role", "img"},
                                    {"aria-label", y.title + " against: " + x.title}});
    for (const tick& each : y.ticks) {
        const std::string at = as_percentage(1 - y.share_at(each.value));
        plot.add("line", {{"class", "grid"}, {"x2", "100%"}, {"y1", at}, {"y2", at}});
        plot.add("text", {{"class", "y-tick"}, {"x", "-7"}, {"y", at}, {"dy", "0.33em"}},
                 each.label);
    }
    plot.add("line", {{"class", "baseline"}, {"x2", "100%"}, {"y1", "100%"}, {"y2", "100%"}});
    element below = plot.add("svg", {{"y", "100%"}});
    for (const tick& each : x.ticks) {
        const std::string at = as_percentage(x.share_at(each.value));
        below.add("line", {{"class", "baseline"}, {"x1", at}, {"x2", at}, {"y2", "4"}});
        below.add("text", {{"class", "x-tick"}, {"x", at}, {"y", "1.5em"}}, each.label);
    }
    below.add("text", {{"class", "x-title"}, {"x", "50%"}, {"y", "2.85em"}}, x.title);
    plot.add("text", {{"class", "y-title"}, {"y", "-1.1em"}}, y.title);
    return plot;
}

/// In a square of side 100. Points too close to see are left out, but both ends of a jump stay.
std::string path_through(const std::vector<point>& points, const axis& x, const axis& y) {
    constexpr double visible_distance = 0.3;
    const auto placed = [&](std::size_t i) {
        return point{100 * x.share_at(points[i].x), 100 * (1 - y.share_at(points[i].y))};
    };
    std::string path;
    point last;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (i > 0 && i + 1 < points.size()) {
            const point next = placed(i + 1);
            if (std::hypot(next.x - last.x, next.y - last.y) < visible_distance) continue;
        }
        last = placed(i);
        path += (i == 0 ? "M" : "L") + coordinate(last.x) + " " + coordinate(last.y);
    }
    return path;
}

}  // namespace

void add_line_key(element parent, const std::string& style, const std::string& label) {
    element key = parent.add("span", {{"class", "key " + style}});
    key.add("svg", {{"aria-hidden", "true"}})
        .add("line", {{"class", "curve"}, {"x2", "100%"}, {"y1", "50%"}, {"y2", "50%"}});
    // As items of a flex box, the parts of a name would stand apart.
    (label.find('_') == std::string::npos ? key : key.add("span")).add_name(label);
}

void add_line_chart(element parent, const axis& x, const axis& y,
                    const std::vector<line_series>& lines) {
    // A curve of so few points gets dots, without which one point would not show.
    constexpr std::size_t most_dots = 12;
    element figure = parent.add("figure", {{"class", "chart"}});
    element plot = add_frame(figure, x, y);
    element stretched =
        plot.add("svg", {{"viewBox", "0 0 100 100"}, {"preserveAspectRatio", "none"}});
    for (const line_series& line : lines) {
        stretched
            .add("path", {{"class", "curve " + line.style}, {"d", path_through(line.points, x, y)}})
            .add("title", {}, line.label);
        if (line.points.size() > most_dots) continue;
        for (const point& each : line.points) {
            plot.add("circle", {{"class", "dot " + line.style},
                                {"cx", as_percentage(x.share_at(each.x))},
                                {"cy", as_percentage(1 - y.share_at(each.y))},
                                {"r", "2.5"}});
        }
    }
    element legend = figure.add("figcaption", {{"class", "legend"}});
    for (const line_series& line : lines) add_line_key(legend, line.style, line.label);
}

element add_bar_chart(element parent, const std::string& x_title, const bins& ranges, const axis& y,
                      unit height_unit, const std::vector<bar_series>& bars) {
    constexpr double filled_share = 0.84;
    element figure = parent.add("figure", {{"class", "chart"}});
    const axis x = ranges.to_axis(x_title);
    element plot = add_frame(figure, x, y);
    element legend = figure.add("figcaption", {{"class", "legend"}});
    const double width = filled_share / static_cast<double>(bars.size());
    double offset = (1 - filled_share) / 2;
    for (const bar_series& series : bars) {
        element group = plot.add("g", {{"class", "bars " + series.style}});
        for (std::size_t bin = 0; bin < ranges.size(); ++bin) {
            const double height = series.heights[bin];
            if (height == 0) continue;
            group
                .add("rect", {{"x", as_percentage(x.share_at(static_cast<double>(bin) + offset))},
                              {"y", as_percentage(1 - y.share_at(height))},
                              {"width", as_percentage(x.share_at(width))},
                              {"height", as_percentage(y.share_at(height))}})
                .add("title", {},
                     ranges.label_of(bin) + ": " +
                         (height_unit == unit::share ? percent_label(height)
                                                     : number_label(height, 3)));
        }
        offset += width;
        legend.add("span", {{"class", "key swatch " + series.style}}, series.label);
    }
    return legend;
}

}  // namespace report
