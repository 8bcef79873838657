#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <string>
#include <vector>

namespace cycleratio::io {
inline namespace CYCLERATIO_PER_RELEASE {

struct score_column {
    std::string name;
    /// A finite number for each vertex, in the order of the network's names.
    std::vector<double> values;
};

struct score_table {
    /// At least one, in the file's order, with distinct names.
    std::vector<score_column> columns;
    /// As `read_summary::warnings`.
    std::vector<std::string> warnings;
};

}  // namespace CYCLERATIO_PER_RELEASE
}  // namespace cycleratio::io

#include <cycleratio/detail/restore_macros.hpp>
