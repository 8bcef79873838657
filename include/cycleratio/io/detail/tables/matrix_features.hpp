#pragma once

#include <algorithm>
#include <cstddef>
#include <set>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// What a table looks like as a matrix.
struct matrix_features {
    explicit matrix_features(const reading& r) : columns(r.width() - (r.has_row_names ? 1 : 0)) {
        r.scan_rows([&](const auto& /*cells*/) { return ++rows < columns + 3; });
        has_empty_diagonal = is_symmetric = rows <= columns + 2;
        const std::size_t skip = r.has_row_names ? 1 : 0;
        const std::size_t sampled = std::min(r.rows().size(), top_rows) - r.first_row();
        const double one_row = 1 / std::max(static_cast<double>(sampled), 1.0);
        const sample_row* const body = r.rows().data() + r.first_row();
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; i < sampled; ++i) {
            const sample_row& row = body[i];
            double words = 0;
            for (std::size_t j = 0; j + skip < row.width(); ++j) {
                const std::string_view cell = row[j + skip];
                const auto is_edge = matrix_entry(cell);
                if (!is_edge) ++words;
                if (is_edge != true) continue;
                is_binary =
                    is_binary && (cell == "1" || !is_number(cell) || whole_number(cell) == "1");
                has_empty_diagonal &= i != j;
                is_symmetric &= j >= sampled || cell == body[j][i + skip];
            }
            strays += words / std::clamp(static_cast<double>(columns), 1.0, 8.0) * one_row;
            repeats_pair |= !pairs.insert(std::minmax({row[0], row[1]})).second;
            const bool is_label = r.has_label([&](auto& word) { return word == row[0]; }) ||
                                  is_same_label(r.label(i + 1), row[0]);
            if (r.has_row_names && is_label) matched += one_row;
        }
    }

    int count() const { return int{is_binary} + int{has_empty_diagonal} + int{is_symmetric}; }

    std::size_t columns;
    /// Counted only as far as is needed to compare it with `columns`.
    std::size_t rows = 0;
    bool has_empty_diagonal, is_symmetric, is_binary = true;
    /// Read as edges, it would list one twice.
    bool repeats_pair = false;
    /// The fractions of the cells that are no entries, and of the rows that are named as a column
    /// is.
    double strays = 0, matched = 0;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
