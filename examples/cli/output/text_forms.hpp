// Numbers and names as each output format needs them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace cli {

/// The shortest text that reads back as `value`. A count up to 2^53 has no exponent.
std::string exact_number(double value);

/// Six digits, for people; a count is still written in full.
std::string rounded_number(double value);

/// In double quotes, with its own quotes doubled.
std::string in_quotes(std::string_view text);

/// Tabs, line ends and backslashes become \t, \n, \r and \\, so that a row stays one line.
std::string for_tsv(std::string_view text);

/// Quoted as RFC 4180 asks, and with a ' before what a spreadsheet would take for a formula.
std::string for_csv(std::string_view text);

std::string for_json(std::string_view text);

/// Without what XML 1.0 cannot hold even as a reference; the XML writer does the escaping.
std::string for_xml(std::string_view text);

/// With control characters spelled out, so that a terminal obeys none.
std::string for_terminal(std::string_view text);

/// The columns that UTF-8 text takes on a terminal.
std::size_t display_width(std::string_view text);

}  // namespace cli
