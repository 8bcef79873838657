// Each function fills in some sections of page.html.
#pragma once

#include <cstddef>
#include <string>

#include "report/findings/findings.hpp"
#include "report/page/markup.hpp"

namespace report {

/// What was read, the statistics and the `top` vertices.
void fill_overview(page_template& page, const findings& found, std::size_t top);

/// The network, once for each index.
void fill_pictures(page_template& page, const findings& found);

/// Correlation, percolation, pinning and spreading.
void fill_experiments(page_template& page, const findings& found);

/// The histograms of the indices, and the lengths of S.
void fill_distributions(page_template& page, const findings& found);

/// Puts a sentence in place of a section's results.
inline void leave_out(page_template& page, const std::string& section, const std::string& reason) {
    page.remove(section + "-results");
    page.slot(section + "-notes").add("p", {{"class", "absent"}}, reason);
}

inline void add_note(page_template& page, const std::string& section, const std::string& text) {
    page.slot(section + "-notes").add("p", {{"class", "note"}}, text);
}

}  // namespace report
