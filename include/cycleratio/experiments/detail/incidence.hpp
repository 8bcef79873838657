// A hypergraph as rows of members, and Eq. 1 on those.
#pragma once

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

#include <boost/graph/edge_list.hpp>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/graph/number_vertices.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Hyperedges>
using member_of = std::decay_t<decltype(*std::begin(*std::begin(any<Hyperedges>())))>;

/// Numbers the members as the vertices of a graph that has only edges: here, a loop at each.
template <class Hyperedges, class Vertex = member_of<Hyperedges>>
vertex_numbering<Vertex> number_members(const Hyperedges& hyperedges, job& job) {
    std::vector<std::pair<Vertex, Vertex>> loops;
    for (const auto& hyperedge : hyperedges) {
        for (const auto& member : hyperedge) loops.emplace_back(member, member);
    }
    using loop_list = boost::edge_list<typename decltype(loops)::const_iterator>;
    return number_vertices(loop_list(loops.cbegin(), loops.cend()), job);
}

/// The distinct members of each hyperedge, as a row.
template <class Hyperedges, class Vertex>
csr incidence_of(const Hyperedges& hyperedges, const vertex_numbering<Vertex>& numbering,
                 job& job) {
    csr rows;
    std::vector<vertex_id> last_row(numbering.size(), no_vertex);
    for (const auto& hyperedge : hyperedges) {
        for (const auto& member : hyperedge) {
            const vertex_id v = numbering.at(member);
            if (std::exchange(last_row[v], rows.size()) != rows.size()) rows.targets.push_back(v);
        }
        require_index_range(rows.offsets.size(), most_edges, "hyperedges");
        require_index_range(rows.targets.size(), 2 * most_edges, "members of hyperedges");
        rows.offsets.push_back(static_cast<arc_id>(rows.targets.size()));
        job.pulse(rows.size());
    }
    return rows;
}

/// Eq. 1 summed by hyperedge, which needs no matrix: each gives its members the sum of their
/// 1 / c_jj.
inline std::vector<double> ratios_of_incidence(const csr& rows, std::size_t vertices, job& job) {
    std::vector<double> memberships(vertices, 0);
    for (const vertex_id v : rows.targets) ++memberships[v];
    std::vector<double> ratio(vertices, 0);
    for (vertex_id row = 0; row < rows.size(); ++row) {
        double weight = 0;
        for (const vertex_id v : rows.neighbors(row)) weight += 1 / memberships[v];
        for (const vertex_id v : rows.neighbors(row)) ratio[v] += weight;
        job.pulse(row);
    }
    return ratio;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
