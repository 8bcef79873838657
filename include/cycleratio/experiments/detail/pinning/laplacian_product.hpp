#pragma once

#include <algorithm>

#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/row_batches.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class laplacian_product {
public:
    laplacian_product(const grounded_laplacian& a, job& job)
        : a_(a), batches_(a.rows(), row_batches::use::product, job, [&](vertex_id row) {
              return a.links(row);
          }) {}

    vertex_id rows() const { return a_.rows(); }

    /// y = A x on the leading block. It sums differences, which do not cancel when x is as smooth
    /// as the eigenvector of a long path.
    void multiply(const double* x, double* y, vertex_id block) const {
        batches_.sweep([&](vertex_id row) { return a_.pinned_neighbors(row) * x[row]; },
                       [x](vertex_id row, vertex_id column) { return x[row] - x[column]; },
                       [y](vertex_id row, double sum) { y[row] = sum; });
        std::fill(y + block, y + rows(), 0.0);
    }

private:
    const grounded_laplacian& a_;
    row_batches batches_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
