// A user's text, made safe for the page. Nothing here depends on the locale, which belongs to the
// Python program that the report may run in.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace report {

/// The text as valid UTF-8 with control characters spelled out, cut to `most` characters.
std::string shown_text(std::string_view text, std::size_t most = 200);

/// The text as HTML and XML, for the content of an element or a value in double quotes.
std::string escaped(std::string_view text, bool is_attribute);

/// An estimate of the width of the text, in Latin letters.
std::size_t width_of(std::string_view text);

}  // namespace report
