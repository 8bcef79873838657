#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>
#include <cycleratio/experiments/detail/common/sweep.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The rows and columns of a graph's Laplacian that belong to its free vertices, in a chosen order.
/// Pinning the last of them leaves a leading block. Vectors keep their length, and hold 0 past it,
/// and in one spare row past the last.
class grounded_laplacian {
public:
    grounded_laplacian(const csr& g, std::vector<vertex_id> free_vertices, job& job)
        : vertex_of_row_(std::move(free_vertices)) {
        std::vector<vertex_id> row_of(g.size(), no_vertex);
        for (vertex_id row = 0; row < rows(); ++row) row_of[vertex_of_row_[row]] = row;
        links_ = sorted(unsorted_links(g, row_of, job), job);
        for (vertex_id row = 0; row < rows(); ++row) {
            const slice<vertex_id> columns = links_.neighbors(row);
            diagonal_at_.push_back(static_cast<arc_id>(
                std::lower_bound(columns.begin(), columns.end(), row) - links_.targets.data()));
            pinned_neighbors_.push_back(g.degree(vertex_of_row_[row]) - links_.degree(row));
        }
        pinned_neighbors_.push_back(0);
    }

    vertex_id rows() const { return static_cast<vertex_id>(vertex_of_row_.size()); }
    double entries() const { return static_cast<double>(links_.arc_count()) + rows(); }
    vertex_id vertex_of_row(vertex_id row) const { return vertex_of_row_[row]; }
    double diagonal(vertex_id row) const { return pinned_neighbors_[row] + links_.degree(row); }
    double pinned_neighbors(vertex_id row) const { return pinned_neighbors_[row]; }

    /// The columns of the row's -1 entries.
    slice<vertex_id> links(vertex_id row) const { return links_.neighbors(row); }
    /// Those that are before its diagonal.
    slice<vertex_id> before(vertex_id row) const {
        return {links_.neighbors(row).first, links_.targets.data() + diagonal_at_[row]};
    }
    slice<vertex_id> after(vertex_id row) const {
        return {links_.targets.data() + diagonal_at_[row], links_.neighbors(row).last};
    }

private:
    csr unsorted_links(const csr& g, const std::vector<vertex_id>& row_of, job& job) const {
        std::size_t most_links = 0;
        for (const vertex_id v : vertex_of_row_) most_links += g.degree(v);
        csr links(rows());
        links.targets.resize(most_links);
        arc_id count = 0;
        for (vertex_id row = 0; row < rows(); ++row) {
            prefetch_ahead(g, vertex_of_row_, row);
            for (const vertex_id u : g.neighbors(vertex_of_row_[row])) {
                links.targets[count] = row_of[u];
                count += row_of[u] != no_vertex ? 1U : 0U;
            }
            links.offsets[row + 1] = count;
            job.pulse(row);
        }
        return links;
    }

    /// The transpose, which for symmetric links has the same offsets.
    static csr sorted(const csr& links, job& job) {
        csr result;
        result.offsets = links.offsets;
        result.targets.resize(links.arc_count());
        std::vector<arc_id> next = links.offsets;
        for (vertex_id row = 0; row < links.size(); ++row) {
            for (const vertex_id column : links.neighbors(row)) {
                result.targets[next[column]++] = row;
            }
            job.pulse(row);
        }
        return result;
    }

    std::vector<vertex_id> vertex_of_row_;
    csr links_;
    std::vector<arc_id> diagonal_at_;
    std::vector<double> pinned_neighbors_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
