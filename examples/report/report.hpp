// A comparison of indices as one HTML page, for the tool and the Python package.
#pragma once

#include <cstddef>
#include <string>

#include "analysis/caller.hpp"
#include "analysis/comparison.hpp"
#include "analysis/subject.hpp"
#include "report/network.hpp"

namespace report {

/// How often `to_html` asks its caller for options, at most.
constexpr std::size_t pieces_of_work(std::size_t indices) {
    return 5 + 2 * indices;
}

/// The page for `compared`, which `compare_indices` gave for `studied` and `settings`. Its table of
/// the highest vertices has `top` rows. Throws std::overflow_error if a score is too large to draw.
std::string to_html(const described_network& network, analysis::subject& studied,
                    const analysis::comparison_settings& settings,
                    const analysis::comparison& compared, std::size_t top,
                    const analysis::caller& user);

}  // namespace report
