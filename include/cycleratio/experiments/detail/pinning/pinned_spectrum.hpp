// The smallest eigenvalue of the Laplacian as ever more vertices are pinned. It never falls, and
// three savings rest on that:
// - The last eigenvalue is a safe shift, close enough to make the next converge in a few steps.
// - With the next few pins as its last rows, one factor serves them all by its leading blocks.
// - The last eigenvector, set to 0 at the new pins, bounds the next eigenvalue from above. Where
//   the two bounds meet, as they do when the pins are far from the mode, there is nothing to solve.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/detail/jobs/parallel.hpp>
#include <cycleratio/experiments/detail/common/sweep.hpp>
#include <cycleratio/experiments/detail/pinning/complete_factor.hpp>
#include <cycleratio/experiments/detail/pinning/grounded_laplacian.hpp>
#include <cycleratio/experiments/detail/pinning/incomplete_factor.hpp>
#include <cycleratio/experiments/detail/pinning/lowest_mode.hpp>
#include <cycleratio/experiments/detail/pinning/pinning_problem.hpp>
#include <cycleratio/experiments/detail/pinning/pinning_tolerances.hpp>
#include <cycleratio/experiments/detail/pinning/trial_vector.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Gives the eigenvalues for an ascending sequence of pin counts.
class pinning_walk {
public:
    pinning_walk(const pinning_problem& problem, const pinning_tolerances& tolerances, job& job)
        : problem_(problem), tolerances_(tolerances), job_(job) {}

    /// `following` are the counts that will be asked for next.
    double eigenvalue(std::size_t pins, slice<std::size_t> following) {
        if (trial_) {
            for (; pins_ < pins; ++pins_) trial_->pin(problem_.order[pins_]);
            if (trial_->holds(tolerances_.growth)) return eigenvalue_;
        }
        pins_ = pins;
        const bool needs_factor = pins > last_served_;
        if (needs_factor) make_factor(following);
        if (needs_factor || slow_steps_ >= factor_->solves_per_factor()) {
            shift_below(eigenvalue_, first_margin * eigenvalue_);
        }
        lowest_mode mode(*product_, block(), tolerances_.residual, job_.tuned());
        converge(mode);
        eigenvalue_ = mode.eigenvalue();
        trial_.emplace(problem_.g, *matrix_, mode, eigenvalue_);
        return eigenvalue_;
    }

private:
    /// The most pins that one factor serves: each row that is put last adds fill.
    static constexpr std::size_t window = 48;
    /// How far below an eigenvalue a shift starts, and how close it may come, as fractions of it.
    static constexpr double first_margin = 1e-6;
    static constexpr double least_margin = 1e-9;
    static constexpr std::size_t steps_with_close_shift = 3;

    vertex_id block() const { return static_cast<vertex_id>(problem_.g.size() - pins_); }

    void make_factor(slice<std::size_t> following) {
        last_served_ = pins_;
        for (const std::size_t pins : following) {
            if (pins > pins_ + window) break;
            last_served_ = pins;
        }
        factor_ = nullptr;
        if (!problem_.low_fill_order.empty()) try_complete_factor();
        if (!factor_) {
            last_served_ = pins_;
            // Deepest first, so that a tree that hangs on the graph comes leaves first.
            std::vector<vertex_id> rows = sweep(problem_.g, problem_.free_after(pins_), job_).order;
            std::reverse(rows.begin(), rows.end());
            factor_ = std::make_unique<incomplete_factor>(
                problem_.g, matrix_.emplace(problem_.g, std::move(rows), job_), job_);
        }
        product_.emplace(*matrix_, job_);
    }

    void try_complete_factor() {
        std::vector<vertex_id> rows;
        for (const vertex_id v : problem_.low_fill_order) {
            if (problem_.turn_of[v] >= last_served_) rows.push_back(v);
        }
        for (std::size_t turn = last_served_; turn-- > pins_;) rows.push_back(problem_.order[turn]);
        const grounded_laplacian& a = matrix_.emplace(problem_.g, std::move(rows), job_);
        const double most_work = problem_.is_thin ? std::numeric_limits<double>::max()
                                                  : problem_.tuned.most_work * a.entries();
        factor_ =
            complete_factor::within(a, problem_.tuned.most_fill * a.entries(), most_work, job_);
    }

    /// Factorizes at `margin` below `value`, or as much further down as it takes.
    void shift_below(double value, double margin) {
        slow_steps_ = 0;
        for (;; margin *= 4) {
            shift_ = std::max(0.0, value - margin);
            if (factor_->factorize(shift_, block(), job_)) return;
            if (shift_ == 0) fail();
        }
    }

    /// Slow steps mean that other eigenvalues are close. A closer shift tells them apart, and is
    /// tried whenever the steps have cost as much as a new factor.
    void converge(lowest_mode& mode) {
        const auto steps_per_shift = static_cast<std::size_t>(factor_->solves_per_factor());
        for (std::size_t steps = 1; mode.step(*factor_, factor_->is_exact() ? shift_ : 0);
             ++steps) {
            const double estimate = mode.estimate();
            if (steps >= problem_.tuned.most_iterations || !(estimate > 0)) fail();
            job_.poll();
            if (steps > steps_with_close_shift) ++slow_steps_;
            if (steps % steps_per_shift != 0) continue;
            factor_->focus_on(mode.vector(), job_);
            shift_below(estimate,
                        std::max(std::abs(estimate - shift_) / 10, least_margin * estimate));
        }
    }

    [[noreturn]] void fail() const {
        throw std::runtime_error("cycleratio: the eigenvalue for " + std::to_string(pins_) +
                                 " pinned vertices did not converge");
    }

    const pinning_problem& problem_;
    pinning_tolerances tolerances_;
    job& job_;
    std::size_t pins_ = 0;
    std::size_t last_served_ = 0;
    double eigenvalue_ = 0;
    double shift_ = 0;
    /// The steps since the last factor that a closer shift would have saved.
    double slow_steps_ = 0;
    std::optional<grounded_laplacian> matrix_;
    std::optional<laplacian_product> product_;
    std::unique_ptr<laplacian_factor> factor_;
    std::optional<trial_vector> trial_;
};

/// The eigenvalue for each of the ascending `pin_counts`. They are cut into walks in the same way
/// for every number of threads.
inline std::vector<double> pinned_eigenvalues(const pinning_problem& problem,
                                              const std::vector<std::size_t>& pin_counts,
                                              job& job) {
    // A walk starts with no shift, which costs about as much as ten later eigenvalues. So there are
    // only a few, unless they can be long.
    constexpr std::size_t few_walks = 8;
    constexpr std::size_t short_walk = 3;
    constexpr std::size_t long_walk = 192;
    constexpr double scans_per_eigenvalue = 20;
    const std::size_t count = pin_counts.size();
    const std::size_t walks =
        std::max(std::clamp<std::size_t>(count / short_walk, 1, few_walks), count / long_walk);
    const double steps = scans_per_eigenvalue * static_cast<double>(count) * problem.g.arc_count();

    const bool is_small = problem.g.size() < problem.tuned.least_vertices_for_fewer_digits;
    const pinning_tolerances tolerances =
        is_small ? pinning_tolerances() : tolerances_for(pin_counts, problem.g.size());
    std::vector<double> eigenvalues(count);
    job.begin_stage(1, count + walks);
    parallel_for(job, work_plan(job, walks, steps), [&](const chunk& chunk) {
        pinning_walk walk(problem, tolerances, job);
        const std::size_t last = chunk.last * count / walks;
        for (std::size_t i = chunk.first * count / walks; i < last; ++i) {
            eigenvalues[i] = walk.eigenvalue(pin_counts[i],
                                             {pin_counts.data() + i + 1, pin_counts.data() + last});
            job.advance(1);
        }
    });
    return eigenvalues;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
