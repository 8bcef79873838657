#pragma once

#include <cstddef>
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

/// The options for one of `parts` equal parts of a piece of work, whose options are `whole`. They
/// refer to `whole`.
inline cycleratio::options part_of(const cycleratio::options& whole, std::size_t part,
                                   std::size_t parts) {
    cycleratio::options opts = whole;
    if (!whole.progress) return opts;
    opts.progress = [&whole, part, parts](double done) {
        return whole.progress((static_cast<double>(part) + done) / static_cast<double>(parts));
    };
    return opts;
}

}  // namespace analysis
