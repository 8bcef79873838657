// L D Lᵀ, made row by row and kept by column. A row of L has its entries on the paths that lead up
// the elimination tree from that row's entries in A (Liu, 1990), and a leading block of L is the
// factor of A's leading block. Eigen's SimplicialLDLT cannot be cancelled, and allocates its factor
// before it tells the size, which on a social network is that of a dense matrix.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/laplacian_factor.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class complete_factor final : public laplacian_factor {
public:
    /// Null if L would have more entries, or take more multiplications, than is allowed.
    static std::unique_ptr<laplacian_factor> within(const grounded_laplacian& a,
                                                    double most_entries, double most_work,
                                                    job& job) {
        auto factor = std::make_unique<complete_factor>(a);
        if (!factor->lay_out(most_entries, most_work, job)) return nullptr;
        return factor;
    }

    explicit complete_factor(const grounded_laplacian& a)
        : a_(a),
          parent_(a.rows(), no_vertex),
          met_in_row_(a.rows()),
          pattern_(a.rows()),
          start_(std::size_t{a.rows()} + 1, 0),
          inverse_pivot_(a.rows()) {}

    bool is_exact() const override { return true; }

    bool factorize(double shift, vertex_id block, job& job) override {
        end_ = start_;
        std::vector<double> remainder(block, 0);
        for (vertex_id row = 0; row < block; ++row) {
            for (const vertex_id column : a_.before(row)) remainder[column] = -1;
            double pivot = a_.diagonal(row) - shift;
            for (const vertex_id column : find_pattern(row)) {
                const double entry = std::exchange(remainder[column], 0);
                subtract_column(column, entry, remainder.data());
                const double multiplier = entry * inverse_pivot_[column];
                pivot -= multiplier * entry;
                rows_[end_[column]] = row;
                values_[end_[column]++] = multiplier;
            }
            if (!(pivot > 0)) return false;
            inverse_pivot_[row] = 1 / pivot;
            if (row % rows_per_poll == 0) job.poll();
        }
        return true;
    }

    void solve(double* x, vertex_id block) override {
        for (vertex_id column = 0; column < block; ++column) subtract_column(column, x[column], x);
        std::fill(x + block, x + a_.rows(), 0.0);
        for (vertex_id column = block; column-- > 0;) {
            x[column] = x[column] * inverse_pivot_[column] - column_times(column, x);
        }
    }

    void focus_on(const double* /*mode*/, job& /*job*/) override {}

    double solves_per_factor() const override {
        constexpr double least_solves = 8;
        return least_solves + work_ / (2 * static_cast<double>(start_.back()) + a_.entries());
    }

private:
    static constexpr vertex_id rows_per_poll = 16;

    bool lay_out(double most_entries, double most_work, job& job) {
        double entries = 0;
        for (vertex_id row = 0; row < a_.rows(); ++row) {
            const slice<vertex_id> pattern = find_pattern(row);
            for (const vertex_id column : pattern) work_ += static_cast<double>(++start_[column]);
            entries += static_cast<double>(pattern.size());
            if (entries > most_entries || work_ > most_work) return false;
            job.pulse(row);
        }
        std::exclusive_scan(start_.begin(), start_.end(), start_.begin(), std::size_t{0});
        rows_.resize(start_.back());
        values_.resize(start_.back());
        return true;
    }

    /// The columns of a row of L, children before parents. Rows must be asked for in ascending
    /// order.
    slice<vertex_id> find_pattern(vertex_id row) {
        vertex_id* const last = pattern_.data() + pattern_.size();
        vertex_id* first = last;
        met_in_row_[row] = row;
        for (vertex_id column : a_.before(row)) {
            vertex_id* path_end = pattern_.data();
            for (; met_in_row_[column] != row; column = parent_[column]) {
                met_in_row_[column] = row;
                parent_[column] = std::min(parent_[column], row);
                *path_end++ = column;
            }
            while (path_end != pattern_.data()) *--first = *--path_end;
        }
        return {first, last};
    }

    /// In two sums, so that an addition need not wait for the one before.
    double column_times(vertex_id column, const double* x) const {
        double even = 0;
        double odd = 0;
        std::size_t at = start_[column];
        for (; at + 1 < end_[column]; at += 2) {
            even += values_[at] * x[rows_[at]];
            odd += values_[at + 1] * x[rows_[at + 1]];
        }
        return even + odd + (at < end_[column] ? values_[at] * x[rows_[at]] : 0);
    }

    void subtract_column(vertex_id column, double times, double* x) const {
        for (std::size_t at = start_[column]; at < end_[column]; ++at) {
            x[rows_[at]] -= times * values_[at];
        }
    }

    const grounded_laplacian& a_;
    std::vector<vertex_id> parent_;
    std::vector<vertex_id> met_in_row_;
    std::vector<vertex_id> pattern_;
    std::vector<std::size_t> start_;
    std::vector<std::size_t> end_;
    buffer<vertex_id> rows_;
    buffer<double> values_;
    std::vector<double> inverse_pivot_;
    double work_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
