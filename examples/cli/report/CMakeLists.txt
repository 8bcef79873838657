# The template and the style go into the tool, so that it needs no data files.
file(READ page.html page_html)
file(READ style.css style_css)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS page.html style.css)
configure_file(assets.cpp.in assets.cpp @ONLY)
# A library of its own, so that a change of style does not recompile the tool.
add_library(cycleratio_report_assets OBJECT ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)

target_link_libraries(cycleratio_cli PRIVATE cycleratio_report_assets)
target_sources(cycleratio_cli PRIVATE
  axis.cpp
  chart.cpp
  distributions.cpp
  drawing.cpp
  drawn_part.cpp
  experiments.cpp
  findings.cpp
  layout.cpp
  markup.cpp
  overview.cpp
  pictures.cpp
  springs.cpp
  tie_noise.cpp
  verdicts.cpp
  wording.cpp)
