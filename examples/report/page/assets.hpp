// The text of page.html and style.css, which the build copies into the program.
#pragma once

namespace report {

extern const char* const page_html;
extern const char* const style_css;

}  // namespace report
