// The epidemic threshold.
#pragma once

#include <cstdint>
#include <optional>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/experiments/detail/common/arguments.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

inline double threshold_of(const csr& g, const char* advice = "") {
    std::uint64_t onward_contacts = 0;
    for (vertex_id v = 0; v < g.size(); ++v) {
        onward_contacts += std::uint64_t{g.degree(v)} * g.degree(v) - g.degree(v);
    }
    if (onward_contacts == 0) {
        refuse("the graph has no epidemic threshold, since no vertex has two neighbours", advice);
    }
    return g.arc_count() / static_cast<double>(onward_contacts);
}

/// The probability of infection: the one given, or else the threshold.
inline double chosen_beta(const csr& g, std::optional<double> given) {
    if (given) {
        require_probability(*given, "beta");
        return *given;
    }
    const double threshold = threshold_of(g, ", so beta must be given");
    if (threshold > 1) {
        refuse("the graph is too sparse to have an epidemic threshold from 0 to 1 ",
               "(the formula gives ", threshold, "), so beta must be given");
    }
    return threshold;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
