// Builds the cycle number matrix a row at a time, from the parts of a census. A first pass
// only counts the entries, so that a matrix that exceeds the limit is refused before its memory is
// taken.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/matrix/matrix_rows.hpp>
#include <cycleratio/detail/graph/sparse_matrix.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Counts above 2^53 are rounded, and (i, j) may have been rounded otherwise than (j, i).
inline void mirror_rounded_counts(sparse_matrix& matrix, job& job) {
    for (vertex_id row = 0; row + 1 < matrix.offsets.size(); ++row) {
        for (std::size_t k = matrix.offsets[row]; k < matrix.offsets[row + 1]; ++k) {
            if (matrix.columns[k] >= row) break;
            if (matrix.values[k] >= 0x1p52) matrix.values[k] = matrix.at(matrix.columns[k], row);
        }
        job.pulse(row);
    }
}

/// A template, so that only a program that asks for the matrix compiles it.
template <class Census = cycle_census>
sparse_matrix build_cycle_matrix(const csr& g, job& job) {
    const Census census = take_census(borrowed(g), job, census_use::matrix);
    const ranked_graph& ranked = census.ranked;
    // A row has an entry for each vertex of a shortest cycle.
    const std::vector<std::size_t> girth = girths(census, job);
    require_room_for_matrix(std::accumulate(girth.begin(), girth.end(), 0.0), job);
    const std::vector<double> diagonal = cycle_numbers(census, job);

    const std::vector<vertex_id> rank_of =
        ranked.unranked<vertex_id>(job, [](vertex_id v) { return v; });

    const cycle_index<Census> index(census, job);
    double steps = 1;
    for (vertex_id v = 0; v < g.size(); ++v) steps += diagonal[v] * static_cast<double>(girth[v]);
    const work_plan plan(job, g.size(), steps);
    per_worker<matrix_row_builder<Census>> builders(plan);
    const auto for_each_row = [&](const chunk& chunk, auto visit) {
        auto& builder = builders.of(chunk, index);
        for (auto row = static_cast<vertex_id>(chunk.first); row < chunk.last; ++row) {
            if (diagonal[row] == 0) continue;
            builder.build(rank_of[row], diagonal[row]);
            visit(row, builder);
            job.poll();
        }
    };

    sparse_matrix matrix;
    matrix.offsets.resize(std::size_t{g.size()} + 1);
    std::atomic<std::uint64_t> entries{0};
    job.begin_stage(0.3, g.size());
    parallel_for(job, plan, [&](const chunk& chunk) {
        for_each_row(chunk, [&](vertex_id row, const auto& builder) {
            matrix.offsets[row + 1] = builder.size();
            require_room_for_matrix(static_cast<double>(entries += builder.size()), job);
        });
    });
    // offsets[v + 1] is the place of v's next entry, and so ends as the start of v + 1.
    std::exclusive_scan(matrix.offsets.begin(), matrix.offsets.end(), matrix.offsets.begin(),
                        std::size_t{0});
    matrix.columns.resize(static_cast<std::size_t>(entries));
    matrix.values.resize(matrix.columns.size());

    // The matrix is symmetric. Writing each row in turn as a column leaves nothing to sort.
    struct entry {
        vertex_id row;
        vertex_id column;
        double count;
    };
    per_slot<buffer<entry>> found(plan);
    const auto find_entries = [&](const chunk& chunk, std::size_t slot) {
        for_each_row(chunk, [&](vertex_id row, const auto& builder) {
            builder.for_each_entry([&](vertex_id column, double count) {
                found[slot].push_back({row, ranked.original(column), count});
            });
        });
    };
    job.begin_stage(1, g.size());
    parallel_for_in_order(job, plan, find_entries, [&](std::size_t slot) {
        for (const auto& [row, column, count] : found[slot]) {
            const std::size_t place = matrix.offsets[column + 1]++;
            matrix.columns[place] = row;
            matrix.values[place] = count;
        }
        found[slot].clear();
    });
    mirror_rounded_counts(matrix, job);
    return matrix;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
