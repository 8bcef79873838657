// Line and bar charts. Their marks are placed in percent, so that a chart takes any width while
// its text keeps its size.
#pragma once

#include <string>
#include <vector>

#include "report/charts/axis.hpp"
#include "report/charts/point.hpp"
#include "report/page/markup.hpp"

namespace report {

/// `style` is a class of style.css, which gives the colour and the dashes.
struct line_series {
    std::string style;
    std::string label;
    std::vector<point> points;
};

struct bar_series {
    std::string style;
    std::string label;
    /// One for each bin.
    std::vector<double> heights;
};

/// With a legend. The first series lies lowest, and shows between the dashes of those on it.
void add_line_chart(element parent, const axis& x, const axis& y,
                    const std::vector<line_series>& lines);

/// The series stand side by side in each bin. Returns the legend.
element add_bar_chart(element parent, const std::string& x_title, const bins& ranges, const axis& y,
                      unit height_unit, const std::vector<bar_series>& bars);

/// A sample of an index's line, and its name.
void add_line_key(element parent, const std::string& style, const std::string& label);

}  // namespace report
