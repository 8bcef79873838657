# Compiles the report into `target`, which must also have the sources of ../analysis.
function(cycleratio_add_report target)
  set(here ${CMAKE_CURRENT_FUNCTION_LIST_DIR})
  set(sources
    charts/axis.cpp
    charts/chart.cpp
    drawing/drawing.cpp
    drawing/drawn_part.cpp
    drawing/layout.cpp
    drawing/springs.cpp
    findings/findings.cpp
    page/markup.cpp
    page/text.cpp
    page/wording.cpp
    report.cpp
    sections/distributions.cpp
    sections/experiments.cpp
    sections/overview.cpp
    sections/pictures.cpp
    sections/verdicts.cpp)
  list(TRANSFORM sources PREPEND ${here}/)

  # The template and the style go into the program, so that it needs no data files.
  file(READ ${here}/page/page.html page_html)
  file(READ ${here}/page/style.css style_css)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
               ${here}/page/page.html ${here}/page/style.css)
  set(assets ${CMAKE_CURRENT_BINARY_DIR}/report_assets.cpp)
  configure_file(${here}/page/assets.cpp.in ${assets} @ONLY)
  # A unit of its own, so that a change of style does not recompile the program.
  set_source_files_properties(${assets} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

  target_sources(${target} PRIVATE ${sources} ${assets})
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:MSVC>:/utf-8>)
endfunction()
