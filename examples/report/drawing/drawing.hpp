#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "analysis/subgraph.hpp"
#include "report/charts/point.hpp"
#include "report/page/markup.hpp"

namespace report {

/// One layout of a network or of a part of it, to be drawn once for each index.
class network_drawing {
public:
    /// `names` are those of the whole network, and must outlive the drawing.
    network_drawing(analysis::subgraph part, const std::vector<std::string>& names);

    /// Adds the edges, once and unseen, for all the pictures to refer to.
    void add_shared_edges(element parent) const;

    /// Adds a picture with its legend. `values` has a score for each vertex of the whole network.
    void add_picture(element parent, const std::string& description,
                     const std::vector<double>& values) const;

private:
    void add_names(element picture, const std::vector<std::size_t>& ascending,
                   const std::vector<double>& radii) const;

    analysis::subgraph part_;
    const std::vector<std::string>& names_;
    std::vector<point> positions_;
    double height_ = 0;
};

}  // namespace report
