#include "report/drawing/drawing.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <utility>

#include <boost/range/adaptor/reversed.hpp>
#include <boost/range/iterator_range.hpp>

#include "report/drawing/layout.hpp"
#include "report/page/text.hpp"
#include "report/page/wording.hpp"

namespace report {
namespace {

// In the units of a picture, of which about three make a pixel.
constexpr double picture_width = 1000;
constexpr double largest_radius = 42;
constexpr double name_height = 40;

constexpr std::size_t most_named_vertices = 40;
constexpr std::size_t most_tooltips = 100;

/// Turns a score into the radius and the depth of colour of its disc.
class disc_scale {
public:
    disc_scale(const std::vector<double>& values, const std::vector<std::size_t>& drawn)
        : low_(std::min(0.0, *std::min_element(values.begin(), values.end()))),
          high_(*std::max_element(values.begin(), values.end())) {
        // The discs together cover no more than this, or those of a flat index would merge.
        constexpr double most_squared_radii = 0.024 * picture_width * picture_width;
        const double spacing = picture_width / std::sqrt(static_cast<double>(drawn.size()));
        double shares = 0;
        for (const std::size_t v : drawn) shares += share_of(values[v]);
        least_radius_ = std::clamp(spacing / 12, 2.5, 10.0);
        most_radius_ = std::min({largest_radius, 20 + spacing / 5,
                                 std::sqrt(most_squared_radii / std::max(shares, 1.0))});
    }

    double low() const { return low_; }
    double high() const { return high_; }

    double radius_of(double value) const {
        const double least_square = least_radius_ * least_radius_;
        return std::sqrt(least_square +
                         share_of(value) * (most_radius_ * most_radius_ - least_square));
    }

    /// In steps, so that many discs share one group. The root lifts the low scores, which are most.
    std::string depth_of(double value) const {
        constexpr double steps = 20;
        return "--depth:" + as_percentage(std::round(std::sqrt(share_of(value)) * steps) / steps);
    }

private:
    double share_of(double value) const {
        return high_ > low_ ? (value - low_) / (high_ - low_) : 0;
    }

    double low_;
    double high_;
    double least_radius_ = 0;
    double most_radius_ = 0;
};

std::string whole_units(double value) {
    return coordinate(std::round(value));
}

element add_disc(element parent, point centre, double radius) {
    return parent.add("circle", {{"cx", whole_units(centre.x)},
                                 {"cy", whole_units(centre.y)},
                                 {"r", coordinate(std::round(radius * 10) / 10)}});
}

void add_disc_legend(element picture, const disc_scale& scale, bool is_whole, double y) {
    element legend = picture.add("g", {{"class", "scale"}});
    double x = 70;
    double previous = -std::numeric_limits<double>::infinity();
    for (const double share : {0.0, 0.25, 0.5, 1.0}) {
        double value = scale.low() + share * (scale.high() - scale.low());
        if (is_whole) value = std::round(value);
        if (std::exchange(previous, value) == value) continue;
        const double radius = scale.radius_of(value);
        add_disc(legend.add("g", {{"class", "discs"}, {"style", scale.depth_of(value)}}), {x, y},
                 radius);
        legend.add("text", {{"x", whole_units(x + radius + 12)}, {"y", whole_units(y + 13)}},
                   short_label(value, 3));
        x += 225;
    }
}

struct box {
    point centre;
    point half;

    bool meets(const box& other) const {
        return std::abs(centre.x - other.centre.x) < half.x + other.half.x &&
               std::abs(centre.y - other.centre.y) < half.y + other.half.y;
    }
};

}  // namespace

network_drawing::network_drawing(analysis::subgraph part, const std::vector<std::string>& names)
    : part_(std::move(part)), names_(names), positions_(lay_out(part_.graph)) {
    const double margin = positions_.size() <= most_named_vertices ? 100 : 40;
    const double side = picture_width - 2 * margin;
    double top = 1;
    for (const point& each : positions_) top = std::min(top, each.y);
    for (point& each : positions_) each = {margin + side * each.x, margin + side * (each.y - top)};
    height_ = 2 * margin + side * (1 - 2 * top);
}

void network_drawing::add_shared_edges(element parent) const {
    // Lines of one path do not darken each other, so the edges are dealt out to several.
    std::vector<std::string> paths(4);
    std::size_t count = 0;
    double length = 0;
    for (const auto link : boost::make_iterator_range(edges(part_.graph))) {
        const point from = positions_[source(link, part_.graph)];
        const point to = positions_[target(link, part_.graph)];
        length += std::hypot(to.x - from.x, to.y - from.y);
        paths[count++ % paths.size()] += "M" + whole_units(from.x) + " " + whole_units(from.y) +
                                         " " + whole_units(to.x) + " " + whole_units(to.y);
    }
    // The more line there is, the finer and fainter.
    const double crowding = std::sqrt(1 + length / picture_width);
    element group =
        parent.add("svg", {{"class", "shared"}, {"aria-hidden", "true"}})
            .add("defs")
            .add("g", {{"id", "edges"},
                       {"stroke-width", coordinate(std::clamp(18 / crowding, 1.2, 4.0))},
                       {"stroke-opacity", coordinate(std::clamp(8 / crowding, 0.25, 0.9))}});
    for (const std::string& path : paths) {
        if (!path.empty()) group.add("path", {{"d", path}});
    }
}

void network_drawing::add_picture(element parent, const std::string& description,
                                  const std::vector<double>& values) const {
    const double full_height = height_ + 2 * largest_radius + 8;
    element picture = parent.add(
        "svg", {{"viewBox", "0 0 " + whole_units(picture_width) + " " + whole_units(full_height)},
                {"role", "img"},
                {"aria-label", description}});
    picture.add("use", {{"href", "#edges"}});

    const auto value_of = [&](std::size_t i) { return values[part_.members[i]]; };
    std::vector<std::size_t> ascending(positions_.size());
    std::iota(ascending.rbegin(), ascending.rend(), std::size_t{0});
    std::stable_sort(ascending.begin(), ascending.end(),
                     [&](std::size_t a, std::size_t b) { return value_of(a) < value_of(b); });

    const disc_scale scale(values, part_.members);
    std::vector<double> radii(ascending.size());
    element discs = picture.add("g", {{"class", "vertices"}});
    element group = discs;
    std::string depth;
    std::size_t left = ascending.size();
    for (const std::size_t i : ascending) {
        if (scale.depth_of(value_of(i)) != depth) {
            depth = scale.depth_of(value_of(i));
            group = discs.add("g", {{"class", "discs"}, {"style", depth}});
        }
        radii[i] = scale.radius_of(value_of(i));
        element disc = add_disc(group, positions_[i], radii[i]);
        if (left-- > most_tooltips) continue;
        disc.add("title", {},
                 shown_text(names_[part_.members[i]]) + ": " + number_label(value_of(i)));
    }
    if (ascending.size() <= most_named_vertices) add_names(picture, ascending, radii);
    add_disc_legend(picture, scale, are_whole(values), height_ + largest_radius + 4);
}

/// Highest score first, each name takes the first free side of its disc, or is left out.
void network_drawing::add_names(element picture, const std::vector<std::size_t>& ascending,
                                const std::vector<double>& radii) const {
    constexpr std::size_t most_characters = 12;
    constexpr double column_width = 0.7 * name_height;
    std::vector<box> taken;
    taken.reserve(2 * ascending.size());
    for (const std::size_t i : ascending) taken.push_back({positions_[i], {radii[i], radii[i]}});
    element group = picture.add("g", {{"class", "names"}});
    for (const std::size_t i : boost::adaptors::reverse(ascending)) {
        const std::string name = shown_text(names_[part_.members[i]], most_characters);
        const point half{static_cast<double>(width_of(name)) * column_width / 2,
                         name_height * 0.65};
        for (const point side : {point{0, -1}, {0, 1}, {1, 0}, {-1, 0}}) {
            const point centre{positions_[i].x + side.x * (radii[i] + half.x + 8),
                               positions_[i].y + side.y * (radii[i] + half.y + 2)};
            const box place{centre, half};
            const bool is_inside = centre.x >= half.x && centre.x + half.x <= picture_width;
            const auto is_in_the_way = [&](const box& other) { return place.meets(other); };
            if (!is_inside || std::any_of(taken.begin(), taken.end(), is_in_the_way)) continue;
            taken.push_back(place);
            group.add("text", {{"x", whole_units(centre.x)}, {"y", whole_units(centre.y)}}, name);
            break;
        }
    }
}

}  // namespace report
