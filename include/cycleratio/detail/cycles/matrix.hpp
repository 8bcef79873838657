// Builds the cycle number matrix a row at a time, from the parts of a census. A first pass
// only counts the entries, so that a matrix past the limit is refused before its memory is taken.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/matrix_rows.hpp>

namespace cycleratio::detail {

struct sparse_matrix {
    std::vector<std::size_t> offsets{0};
    /// Rising within a row.
    buffer<vertex_id> columns;
    buffer<double> values;

    double at(vertex_id row, vertex_id column) const {
        const vertex_id* const last = columns.data() + offsets[row + 1];
        const vertex_id* const found =
            std::lower_bound(columns.data() + offsets[row], last, column);
        if (found == last || *found != column) return 0;
        return values[static_cast<std::size_t>(found - columns.data())];
    }
};

/// Counts past 2^53 are rounded, and (i, j) may have been rounded otherwise than (j, i).
inline void mirror_rounded_counts(sparse_matrix& matrix, job& job) {
    for (vertex_id row = 0; row + 1 < matrix.offsets.size(); ++row) {
        for (std::size_t k = matrix.offsets[row]; k < matrix.offsets[row + 1]; ++k) {
            if (matrix.columns[k] >= row) break;
            if (matrix.values[k] >= 0x1p52) matrix.values[k] = matrix.at(matrix.columns[k], row);
        }
        job.pulse(row);
    }
}

/// A row pairs all its wedges, open or not.
inline double wedges_of_closed_rows(const cycle_census& census, job& job) {
    const csr& g = census.graph();
    double wedges = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (census.ledger.girth(v) == 3) wedges += arcs_around(g, light_neighbors(g, v));
        job.pulse(v);
    }
    return wedges;
}

/// A template, so that only a program that asks for the matrix compiles it.
template <class Census = cycle_census>
sparse_matrix build_cycle_matrix(const csr& g, job& job) {
    Census census(g, job);
    if (wedges_pay(census, wedges_of_closed_rows(census, job), 4, job)) add_squares(census, job);
    add_bundles(census, job);
    const ranked_graph& ranked = census.ranked;
    const vertex_id size = census.graph().size();
    // A row has an entry for each vertex of a shortest cycle.
    const std::vector<std::size_t> girth = girths(census);
    require_room_for_matrix(std::accumulate(girth.begin(), girth.end(), 0.0), job);
    const std::vector<double> diagonal = cycle_numbers(census);

    const cycle_index<Census> index(census, job);
    const work_plan plan(job, size, std::accumulate(diagonal.begin(), diagonal.end(), 1.0));
    per_worker<matrix_row_builder<Census>> builders(plan);
    const auto for_each_row = [&](double share_of_progress, auto visit) {
        job.begin_stage(share_of_progress, size);
        parallel_for(job, plan, [&](const chunk& chunk) {
            auto& builder = builders.of(chunk, index);
            for (std::size_t turn = chunk.first; turn < chunk.last; ++turn) {
                // From the top down, so that the longest chunks do not start last.
                const auto v = static_cast<vertex_id>(size - 1 - turn);
                const vertex_id row = ranked.original(v);
                if (diagonal[row] == 0) continue;
                builder.build(v, diagonal[row]);
                visit(row, builder);
                job.poll();
            }
        });
    };

    sparse_matrix matrix;
    matrix.offsets.resize(std::size_t{g.size()} + 1);
    std::atomic<std::uint64_t> entries{0};
    for_each_row(0.3, [&](vertex_id row, const auto& builder) {
        matrix.offsets[row + 1] = builder.size();
        require_room_for_matrix(static_cast<double>(entries += builder.size()), job);
    });
    std::partial_sum(matrix.offsets.begin(), matrix.offsets.end(), matrix.offsets.begin());
    matrix.columns.resize(matrix.offsets.back());
    matrix.values.resize(matrix.offsets.back());
    for_each_row(1, [&](vertex_id row, auto& builder) {
        std::size_t k = matrix.offsets[row];
        builder.for_each_in_original_order([&](vertex_id column, double count) {
            matrix.columns[k] = column;
            matrix.values[k++] = count;
        });
    });
    mirror_rounded_counts(matrix, job);
    return matrix;
}

}  // namespace cycleratio::detail
