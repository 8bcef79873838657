#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail {

/// The rows and columns of a graph's Laplacian that belong to its free vertices, in a chosen order.
/// Pinning the last of them leaves a leading block. Vectors keep their length, and hold 0 past it.
class grounded_laplacian {
public:
    grounded_laplacian(const csr& g, std::vector<vertex_id> free_vertices, job& job)
        : vertex_of_row_(std::move(free_vertices)) {
        std::vector<vertex_id> row_of(g.size(), no_vertex);
        for (vertex_id row = 0; row < rows(); ++row) row_of[vertex_of_row_[row]] = row;
        links_ = group_arcs(rows(), job, [&](auto add) {
            for (vertex_id row = 0; row < rows(); ++row) {
                for (const vertex_id u : g.neighbors(vertex_of_row_[row])) {
                    if (row_of[u] != no_vertex) add(row_of[u], row);
                }
            }
        });
        for (vertex_id row = 0; row < rows(); ++row) {
            const slice<vertex_id> columns = links_.neighbors(row);
            diagonal_at_.push_back(static_cast<arc_id>(
                std::lower_bound(columns.begin(), columns.end(), row) - links_.targets.data()));
            pinned_neighbors_.push_back(g.degree(vertex_of_row_[row]) - links_.degree(row));
        }
    }

    vertex_id rows() const { return static_cast<vertex_id>(vertex_of_row_.size()); }
    double entries() const { return static_cast<double>(links_.arc_count()) + rows(); }
    vertex_id vertex_of_row(vertex_id row) const { return vertex_of_row_[row]; }
    double diagonal(vertex_id row) const { return pinned_neighbors_[row] + links_.degree(row); }

    /// The columns of the row's -1 entries that are before its diagonal.
    slice<vertex_id> before(vertex_id row) const {
        return {links_.neighbors(row).first, links_.targets.data() + diagonal_at_[row]};
    }
    slice<vertex_id> after(vertex_id row) const {
        return {links_.targets.data() + diagonal_at_[row], links_.neighbors(row).last};
    }

    /// y = A x on the leading block. It sums differences, which do not cancel when x is as smooth
    /// as the eigenvector of a long path.
    void multiply(const double* x, double* y, vertex_id block) const {
        for (vertex_id row = 0; row < block; ++row) {
            double sum = pinned_neighbors_[row] * x[row];
            for (const vertex_id column : links_.neighbors(row)) sum += x[row] - x[column];
            y[row] = sum;
        }
    }

private:
    std::vector<vertex_id> vertex_of_row_;
    csr links_;
    std::vector<arc_id> diagonal_at_;
    std::vector<double> pinned_neighbors_;
};

}  // namespace cycleratio::detail
