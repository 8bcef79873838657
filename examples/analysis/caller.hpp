#pragma once

#include <functional>
#include <string>

#include <cycleratio/options.hpp>

namespace analysis {

/// What differs between the tool and the Python package.
struct caller {
    /// The options for a piece of work, whose progress is shown under a label.
    std::function<cycleratio::options(const std::string& label)> options_for;
    /// How the user writes a setting, for messages: max_pinned is --max-pinned in the tool.
    std::string (*spelled)(std::string setting);
};

}  // namespace analysis
