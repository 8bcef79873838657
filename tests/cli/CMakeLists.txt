if(NOT TARGET cycleratio_cli)
  return()
endif()
find_package(nlohmann_json CONFIG REQUIRED)
cycleratio_add_tests(cli LIBRARIES nlohmann_json::nlohmann_json pugixml::pugixml SOURCES
  commands.cpp edges.cpp experiments.cpp failures.cpp output_files.cpp output_formats.cpp
  paper_tables.cpp reading.cpp scores.cpp terminal.cpp)
target_compile_definitions(test_cli PRIVATE
  CYCLERATIO_TOOL_DIR="$<TARGET_FILE_DIR:cycleratio_cli>")
add_dependencies(test_cli cycleratio_cli paper_tables)

# The work is done by the tool, so this program gains nothing from being optimised.
if(TARGET test_cli)
  target_compile_options(test_cli PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
endif()
