// What is behind a cycle_matrix.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_RELEASE {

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

}  // namespace cycleratio::detail::CYCLERATIO_PER_RELEASE
