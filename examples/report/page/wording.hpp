// Numbers, names and lists as the page words them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "analysis/comparison.hpp"

namespace report {

/// To `digits` significant digits, but with the whole part in full: 3.917 or 1,234,568.
std::string number_label(double value, int digits = 4);
std::string count_label(std::size_t count);

/// With the decimals that give `largest` its `digits`, so that a column lines up. In a column
/// of long numbers, as `short_label`.
std::string column_label(double value, double largest, int digits = 4);

bool are_whole(const std::vector<double>& values);

/// "1 vertex" or "2,375 vertices".
std::string counted(std::size_t count, const char* one, const char* many);

/// Short, for an axis or a legend: 0.25, 20k or 1.5M.
std::string short_label(double value, int digits = 6);
std::string percent_label(double share);
std::string decimal_label(double value, int decimals);

/// In a sentence: "cycle ratio" for cycle_ratio, and so on. The user's own name is only quoted.
std::string index_label(const analysis::index_outcome& index);
std::string index_heading(const analysis::index_outcome& index);
/// Its CSS class, which for the user's own scores goes by their number and not by their name.
std::string index_style(const analysis::index_outcome& index);

std::string capitalised(std::string text);

/// A message of the tool as a sentence.
std::string as_sentence(std::string_view message);

/// "a", "a and b" or "a, b and c".
std::string listed(const std::vector<std::string>& items);

}  // namespace report
