#pragma once

#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>
#include <cycleratio/experiments/detail/common/sweep.hpp>
#include <cycleratio/experiments/detail/pinning/minimum_degree.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Tests change these to reach each method on graphs small enough for a dense solver.
struct pinning_tuning {
    /// The most entries of a complete factor, for each entry of the matrix. A 1000 × 1000 grid
    /// needs 9.
    double most_fill = 12;
    /// The most multiplications for it, for each entry of the matrix, where the graph is not thin.
    double most_work = 300;
    std::size_t most_iterations = 100'000;
    /// A smaller graph is solved in milliseconds, so even a sample of its Q gets all the digits.
    std::size_t least_vertices_for_fewer_digits = 1000;
};

/// What all threads read. A thin graph, such as a road map, has little fill and converges slowly
/// without it. A small world is the opposite, and is given a complete factor only if it is small.
struct pinning_problem {
    pinning_problem(const csr& graph, std::vector<vertex_id> pin_order,
                    const pinning_tuning& thresholds, job& job)
        : g(transposed(graph, job)),
          order(std::move(pin_order)),
          turn_of(g.size()),
          tuned(thresholds) {
        for (vertex_id turn = 0; turn < g.size(); ++turn) turn_of[order[turn]] = turn;
        const breadth_first_sweep whole = sweep(g, free_after(0), job);
        if (whole.components() > 1) {
            refuse("pinning needs a connected graph, and this one has ", whole.components(),
                   " components");
        }
        is_thin = static_cast<double>(whole.widest_level) <= thin_width * std::sqrt(g.size());
        if (g.arc_count() <= (is_thin ? most_thin_arcs : most_wide_arcs)) {
            low_fill_order = minimum_degree_order(g);
        }
    }

    slice<vertex_id> free_after(std::size_t pins) const {
        return {order.data() + pins, order.data() + order.size()};
    }

    /// The widest level of a search in a thin graph, over √V. A square grid has up to 2.
    static constexpr double thin_width = 6;
    /// Eigen's ordering cannot be cancelled, so it gets only what it orders in under a second.
    static constexpr arc_id most_thin_arcs = 4'000'000;
    static constexpr arc_id most_wide_arcs = 100'000;
    /// A smaller graph is solved in milliseconds, so even a sample of its Q gets all the digits.
    std::size_t least_vertices_for_fewer_digits = 1000;

    csr g;
    std::vector<vertex_id> order;
    std::vector<vertex_id> turn_of;
    pinning_tuning tuned;
    bool is_thin = false;
    /// Empty if no complete factor is to be tried.
    std::vector<vertex_id> low_fill_order;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
