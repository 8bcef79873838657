// A comparison as the table that the tool prints and the Python package returns.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "analysis/comparison.hpp"

namespace analysis {

/// A value for each index; none where the experiment does not apply.
struct table_column {
    std::string name;
    std::vector<std::optional<double>> values;
};

/// The first column, which has the names of the indices.
inline constexpr const char* name_column = "index";

/// The columns after it.
std::vector<table_column> columns_of(const comparison& result);

}  // namespace analysis
