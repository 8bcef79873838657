// The rows of a sparse matrix, laid out for fast sweeps. Most rows of a network are short and of
// unlike lengths, so a plain sweep spends its time on mispredicted ends of loops, and on additions
// that wait for each other. Here rows of like length are summed four at a time (as in SELL-C-σ,
// Kreutzer et al., 2014). Each keeps the order of its columns, and is rounded as in a plain sweep.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// Batches are padded with a spare row past the last, so vectors need a 0 there.
class row_batches {
public:
    /// In a substitution, a row comes after the rows of all its columns.
    enum class use { product, forward_substitution, back_substitution };

    template <class ColumnsOf>
    row_batches(vertex_id rows, use purpose, job& job, ColumnsOf columns_of)
        : spare_(rows), purpose_(purpose) {
        std::size_t entries = 0;
        for (vertex_id row = 0; row < rows; ++row) entries += columns_of(row).size();
        columns_.reserve(entries + entries / 2);
        // Above the levels of the rows that it waits for; 0 outside the window at hand.
        std::vector<vertex_id> level(rows, 0);
        std::vector<sparse_row> window;
        for (vertex_id turn = 0; turn < rows; ++turn) {
            const vertex_id row = purpose == use::back_substitution ? rows - 1 - turn : turn;
            if (purpose != use::product) level[row] = 1 + highest_level(columns_of(row), level);
            window.push_back({row, level[row], columns_of(row)});
            if (window.size() < rows_per_window && turn + 1 < rows) continue;
            add_window(window);
            for (const sparse_row& each : window) level[each.number] = 0;
            window.clear();
            job.poll();
        }
        columns_.resize(columns_.size() + lookahead);
    }

    /// For each row, adds `term(row, column)` over its columns to `start(row)`, and then calls
    /// `finish(row, sum)`. The padding of a product is the row's own column.
    template <class Start, class Term, class Finish>
    void sweep(Start start, Term term, Finish finish) const {
        const vertex_id* column = columns_.data();
        for (const batch& each : batches_) {
            const auto [a, b, c, d] = each.rows;
            double sum_a = start(a);
            double sum_b = start(b);
            double sum_c = start(c);
            double sum_d = start(d);
            for (vertex_id left = each.length; left > 0; --left, column += width) {
                fetch_for_one_use(column + lookahead);
                sum_a += term(a, column[0]);
                sum_b += term(b, column[1]);
                sum_c += term(c, column[2]);
                sum_d += term(d, column[3]);
            }
            finish(a, sum_a);
            finish(b, sum_b);
            finish(c, sum_c);
            finish(d, sum_d);
        }
    }

    /// Calls `finish(row, sum)` with the sum of `x` over each row's columns.
    template <class Finish>
    void sum(const double* x, Finish finish) const {
        sweep([](vertex_id /*row*/) { return 0.0; },
              [x](vertex_id /*row*/, vertex_id column) { return x[column]; }, finish);
    }

private:
    static constexpr std::size_t width = 4;
    /// Rows change places only within so many, whose part of a vector stays in the cache.
    static constexpr std::size_t rows_per_window = 1024;
    /// How far ahead the columns are fetched.
    static constexpr std::size_t lookahead = 256;

    /// Past the larger caches, which are left to the vectors: a tenth faster on a million edges.
    static void fetch_for_one_use([[maybe_unused]] const vertex_id* columns) {
#ifdef __GNUC__
        __builtin_prefetch(columns, 0, 0);
#endif
    }

    struct sparse_row {
        vertex_id number;
        vertex_id level;
        slice<vertex_id> columns;
    };
    struct batch {
        std::array<vertex_id, width> rows;
        vertex_id length;
    };

    static vertex_id highest_level(slice<vertex_id> columns, const std::vector<vertex_id>& level) {
        vertex_id highest = 0;
        for (const vertex_id column : columns) highest = std::max(highest, level[column]);
        return highest;
    }

    /// A stable counting sort. Keys past the number of rows count as equal.
    template <class KeyOf>
    static void sort_by(std::vector<sparse_row>& rows, KeyOf key_of) {
        const std::vector<sparse_row> unsorted = rows;
        std::vector<std::size_t> next(rows.size() + 1, 0);
        const auto place_of = [&](const sparse_row& row) -> std::size_t& {
            return next[std::min<std::size_t>(key_of(row), rows.size())];
        };
        for (const sparse_row& row : unsorted) ++place_of(row);
        std::exclusive_scan(next.begin(), next.end(), next.begin(), std::size_t{0});
        for (const sparse_row& row : unsorted) rows[place_of(row)++] = row;
    }

    void add_window(std::vector<sparse_row>& rows) {
        sort_by(rows, [](const sparse_row& row) { return row.columns.size(); });
        sort_by(rows, [](const sparse_row& row) { return row.level; });
        for (std::size_t next = 0; next < rows.size();) {
            const vertex_id level = rows[next].level;
            std::array<sparse_row, width> members{};
            for (sparse_row& member : members) {
                const bool fits = next < rows.size() && rows[next].level == level;
                member = fits ? rows[next++] : sparse_row{spare_, level, {}};
            }
            add_batch(members);
        }
    }

    void add_batch(const std::array<sparse_row, width>& members) {
        batch& added = batches_.emplace_back();
        for (const sparse_row& row : members) {
            added.length = std::max(added.length, static_cast<vertex_id>(row.columns.size()));
        }
        const std::size_t first = columns_.size();
        columns_.resize(first + width * added.length);
        for (std::size_t lane = 0; lane < width; ++lane) {
            const sparse_row& row = members[lane];
            added.rows[lane] = row.number;
            const vertex_id padding = purpose_ == use::product ? row.number : spare_;
            for (std::size_t i = 0; i < added.length; ++i) {
                columns_[first + width * i + lane] =
                    i < row.columns.size() ? row.columns.first[i] : padding;
            }
        }
    }

    vertex_id spare_;
    use purpose_;
    std::vector<batch> batches_;
    /// Of each batch in turn: its rows' first columns, then their second ones, and so on.
    buffer<vertex_id> columns_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
