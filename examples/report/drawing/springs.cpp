// Boost's Fruchterman-Reingold layout, with the forces of ForceAtlas2 (Jacomy et al., 2014):
// vertices repel each other by their degrees, which opens up a dense core.
#include "report/drawing/springs.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <random>

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/fruchterman_reingold.hpp>
#include <boost/graph/topology.hpp>

namespace report {
namespace {

/// Boost's own topologies have walls, along which vertices line up, and a slower distance.
class open_plane : public boost::convex_topology<2> {
public:
    static double norm(const point_difference_type& d) {
        return std::sqrt(d[0] * d[0] + d[1] * d[1]);
    }
    double distance(const point_type& a, const point_type& b) const {
        return norm(difference(a, b));
    }
    static point_type bound(const point_type& p) { return p; }

    /// Boost divides 0 by 0 for a vertex whose forces cancel.
    point_type adjust(const point_type& p, const point_difference_type& step) const {
        return std::isfinite(norm(step)) ? convex_topology::adjust(p, step) : p;
    }

    /// Only sets how close two vertices may come before Boost moves one aside.
    static point_difference_type extent() {
        point_difference_type size;
        size[0] = size[1] = 1;
        return size;
    }

    point_type random_point() const {
        point_type p;
        for (const std::size_t i : {0U, 1U}) {
            p[i] = static_cast<double>(random_()) / std::minstd_rand::max() - 0.5;
        }
        return p;
    }

private:
    mutable std::minstd_rand random_;
};

using plane_points = std::vector<open_plane::point_type>;

std::vector<double> hops_from(const cycleratio::compact_graph& graph, std::size_t start) {
    std::vector<double> hops(num_vertices(graph), 0);
    std::vector<boost::default_color_type> colors(hops.size());
    boost::queue<std::size_t> queue;
    boost::breadth_first_search(
        graph, start, queue,
        boost::make_bfs_visitor(boost::record_distances(hops.data(), boost::on_tree_edge())),
        colors.data());
    return hops;
}

/// Places each vertex by its hops from four far-apart ones. From a random start, rings and
/// lattices would stay twisted.
plane_points untangled_start(const cycleratio::compact_graph& graph, const open_plane& plane,
                             double radius) {
    const auto farthest = [](const std::vector<double>& hops) {
        return static_cast<std::size_t>(std::max_element(hops.begin(), hops.end()) - hops.begin());
    };
    const std::vector<double> west = hops_from(graph, farthest(hops_from(graph, 0)));
    const std::vector<double> east = hops_from(graph, farthest(west));
    std::vector<double> aside(west.size());
    for (std::size_t v = 0; v < aside.size(); ++v) aside[v] = std::min(west[v], east[v]);
    const std::vector<double> north = hops_from(graph, farthest(aside));
    for (std::size_t v = 0; v < aside.size(); ++v) aside[v] += north[v];
    const std::vector<double> south = hops_from(graph, farthest(aside));

    const double scale = radius / west[farthest(west)];
    plane_points positions(west.size());
    for (std::size_t v = 0; v < positions.size(); ++v) {
        const open_plane::point_type jitter = plane.random_point();
        positions[v][0] = scale * (west[v] - east[v] + jitter[0]);
        positions[v][1] = scale * (north[v] - south[v] + jitter[1]);
    }
    return positions;
}

/// The radius that the graph may fill. One that is longer than a small world gets more, or a ring
/// would crumple.
double room_for(const cycleratio::compact_graph& graph) {
    const std::vector<double> hops = hops_from(graph, 0);
    const auto size = static_cast<double>(hops.size());
    const double mean_hops = std::accumulate(hops.begin(), hops.end(), 0.0) / size;
    return 3 * std::sqrt(size + 2 * static_cast<double>(num_edges(graph))) *
           std::max(1.0, 2 * mean_hops / std::log2(size));
}

struct cooling_stage {
    int rounds;
    /// The longest move in the first and in the last round, as a share of the radius.
    double first_move;
    double last_move;
    /// About how many others repel a vertex in a round; they stand for all.
    std::size_t partners;
};

void relax(const cycleratio::compact_graph& graph, const open_plane& plane, double radius,
           const cooling_stage& stage, plane_points& positions) {
    const std::size_t size = positions.size();
    const std::size_t stride = 1 + size / stage.partners;
    std::vector<double> mass(size);
    for (std::size_t v = 0; v < size; ++v) mass[v] = 1 + static_cast<double>(degree(v, graph));
    // Pairs farther apart than `radius` attract, so that a long tail cannot shrink the rest.
    const auto strength = static_cast<double>(stride);
    const auto repulsion = [&](std::size_t u, std::size_t v, double, double distance, const auto&) {
        return strength * mass[u] * mass[v] * (1 / distance - distance / (radius * radius));
    };
    const auto attraction = [](auto, double, double distance, const auto&) { return distance; };

    int round = 0;
    const auto some_pairs = [&](const auto&, auto repel) {
        for (std::size_t v = 0; v < size; ++v) {
            for (std::size_t u = (v + static_cast<std::size_t>(round)) % stride; u < size;
                 u += stride) {
                repel(u, v);
            }
        }
    };
    const auto longest_move = [&] {
        const double done = static_cast<double>(round++) / stage.rounds;
        const double cooled = std::pow(stage.last_move / stage.first_move, done);
        return done < 1 ? radius * stage.first_move * cooled : 0;
    };
    std::vector<open_plane::point_difference_type> moves(size);
    boost::fruchterman_reingold_force_directed_layout(graph, positions.data(), plane, attraction,
                                                      repulsion, some_pairs, longest_move,
                                                      moves.data());
}

}  // namespace

std::vector<point> spring_layout(const cycleratio::compact_graph& graph) {
    const std::size_t size = num_vertices(graph);
    if (size < 2) return std::vector<point>(size);
    const open_plane plane;
    const double radius = room_for(graph);
    plane_points positions = untangled_start(graph, plane, radius);
    relax(graph, plane, radius, {400, 0.1, 0.005, 200}, positions);
    relax(graph, plane, radius, {40, 0.01, 0.001, size + 1}, positions);
    std::vector<point> points;
    points.reserve(size);
    for (const open_plane::point_type& each : positions) points.push_back({each[0], each[1]});
    return points;
}

}  // namespace report
