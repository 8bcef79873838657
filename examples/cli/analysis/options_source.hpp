#pragma once

#include <functional>
#include <string>

#include <cycleratio/options.hpp>

namespace cli {

/// Gives the options for a piece of work, whose progress is shown under a label.
using options_source = std::function<cycleratio::options(const std::string& label)>;

}  // namespace cli
