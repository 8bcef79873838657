// For graphs whose complete factor would fill in. Cholesky's factor without its fill, in which only
// the pivots differ from A, serves a well-knit core, and is exact on trees whose leaves come first.
// But the lowest modes of a small world lie on tight groups that hang on the core by a few edges,
// which it serves badly. They are few and small, so they get a complete factor of their own, and
// the two inverses are added.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include <cycleratio/experiments/detail/pinning/complete_factor.hpp>
#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/laplacian_factor.hpp>
#include <cycleratio/experiments/detail/pinning/row_batches.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Its block is always the whole matrix.
class incomplete_factor final : public laplacian_factor {
public:
    incomplete_factor(const csr& g, const grounded_laplacian& a, job& job)
        : g_(g),
          a_(a),
          forward_(a.rows(), row_batches::use::forward_substitution, job,
                   [&](vertex_id row) { return a.before(row); }),
          back_(a.rows(), row_batches::use::back_substitution, job,
                [&](vertex_id row) { return a.after(row); }),
          inverse_pivot_(std::size_t{a.rows()} + 1, 0),
          focus_size_(a.rows() / rows_per_focus_row) {
        for (vertex_id row = 0; row < a.rows(); ++row) is_exact_ &= a.after(row).size() <= 1;
    }

    bool is_exact() const override { return is_exact_; }

    bool factorize(double shift, vertex_id /*block*/, job& job) override {
        const double own_shift = is_exact_ ? shift : fraction_of_shift * shift;
        bool is_positive = true;
        forward_.sum(inverse_pivot_.data(), [&](vertex_id row, double before) {
            if (row == a_.rows()) return;
            const double pivot = a_.diagonal(row) - own_shift - before;
            is_positive &= pivot > 0;
            if (is_positive) inverse_pivot_[row] = 1 / pivot;
        });
        if (!is_positive) return false;
        return !focus_factor_ || focus_factor_->factorize(shift, focus_->rows(), job);
    }

    void solve(double* x, vertex_id /*block*/) override {
        for (std::size_t i = 0; i < focus_rows_.size(); ++i) in_focus_[i] = x[focus_rows_[i]];
        if (focus_factor_) focus_factor_->solve(in_focus_.data(), focus_->rows());
        const double* const inverse_pivot = inverse_pivot_.data();
        forward_.sum(x, [=](vertex_id row, double before) {
            x[row] = (x[row] + before) * inverse_pivot[row];
        });
        back_.sum(x, [=](vertex_id row, double after) { x[row] += after * inverse_pivot[row]; });
        for (std::size_t i = 0; i < focus_rows_.size(); ++i) x[focus_rows_[i]] += in_focus_[i];
    }

    void focus_on(const double* mode, job& job) override {
        if (is_exact_) return;
        if (++focus_count_ % focuses_per_growth == 0) {
            focus_size_ = a_.rows();
            allowance_ = std::min(2 * allowance_, largest_allowance);
        }
        // No rows at all are always within the limits, so this ends.
        for (;; focus_size_ /= 2) {
            focus_rows_ = largest_rows(mode);
            std::vector<vertex_id> vertices = focus_rows_;
            for (vertex_id& each : vertices) each = a_.vertex_of_row(each);
            focus_factor_ =
                complete_factor::within(focus_.emplace(g_, std::move(vertices), job),
                                        allowance_ * most_focus_fill * a_.entries(),
                                        allowance_ * most_focus_work * a_.entries(), job);
            if (focus_factor_) break;
        }
        in_focus_.resize(focus_size_);
    }

    double solves_per_factor() const override { return solves_per_focus; }

private:
    /// A focus of this size and age takes a friendship graph of a million edges from 800 steps for
    /// an eigenvalue to 100.
    static constexpr vertex_id rows_per_focus_row = 16;
    static constexpr double solves_per_focus = 16;
    /// For each entry of A, so that the focus costs less than the steps between two factors.
    static constexpr double most_focus_fill = 0.5;
    static constexpr double most_focus_work = 20;
    /// A mode that is still slow after this many is a wide one, as on a lattice. Then the focus
    /// takes in as many rows as a doubled allowance lets it.
    static constexpr std::size_t focuses_per_growth = 10;
    static constexpr double largest_allowance = 16;
    /// A factor that is not exact turns singular at a shift of its own, and slows down near it.
    static constexpr double fraction_of_shift = 0.8;

    /// In ascending order. Ties go by row, so that every standard library picks the same.
    std::vector<vertex_id> largest_rows(const double* mode) const {
        std::vector<vertex_id> rows(a_.rows());
        std::iota(rows.begin(), rows.end(), vertex_id{0});
        std::nth_element(
            rows.begin(), rows.begin() + focus_size_, rows.end(), [&](vertex_id a, vertex_id b) {
                return std::pair(std::abs(mode[a]), b) > std::pair(std::abs(mode[b]), a);
            });
        rows.resize(focus_size_);
        std::sort(rows.begin(), rows.end());
        return rows;
    }

    const csr& g_;
    const grounded_laplacian& a_;
    row_batches forward_;
    row_batches back_;
    std::vector<double> inverse_pivot_;
    bool is_exact_ = true;
    vertex_id focus_size_;
    std::size_t focus_count_ = 0;
    double allowance_ = 1;
    std::vector<vertex_id> focus_rows_;
    std::optional<grounded_laplacian> focus_;
    std::unique_ptr<laplacian_factor> focus_factor_;
    std::vector<double> in_focus_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
