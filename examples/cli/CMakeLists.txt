find_package(CLI11 CONFIG QUIET)
find_package(nlohmann_json CONFIG QUIET)
if(NOT TARGET cycleratio::io OR NOT TARGET cycleratio::experiments
   OR NOT CLI11_FOUND OR NOT nlohmann_json_FOUND OR NOT UNIX)
  cycleratio_leave_out("the command-line tool"
                       "cycleratio::io, cycleratio::experiments, CLI11, nlohmann_json and POSIX")
  return()
endif()

cycleratio_add_program(cycleratio_cli
  ../analysis/averages.cpp
  ../analysis/comparison.cpp
  ../analysis/indices.cpp
  ../analysis/sampling.cpp
  ../analysis/statistics.cpp
  ../analysis/subgraph.cpp
  ../analysis/table.cpp
  ../analysis/tie_orders.cpp
  analysis_arguments.cpp
  arguments.cpp
  commands/compare.cpp
  commands/cycles.cpp
  commands/edges.cpp
  commands/generate.cpp
  commands/matrix.cpp
  commands/rank.cpp
  commands/report.cpp
  commands/stats.cpp
  commands/task.cpp
  main.cpp
  output/graphml_writer.cpp
  output/output.cpp
  output/progress_bar.cpp
  output/staged_file.cpp
  output/table_writer.cpp
  output/text_forms.cpp)
target_include_directories(cycleratio_cli PRIVATE
  ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/examples)
set_target_properties(cycleratio_cli PROPERTIES OUTPUT_NAME cycleratio)
target_link_libraries(cycleratio_cli PRIVATE
  cycleratio::io cycleratio::experiments CLI11::CLI11 nlohmann_json::nlohmann_json)

include(../report/report.cmake)
cycleratio_add_report(cycleratio_cli)

if(CYCLERATIO_INSTALL)
  install(TARGETS cycleratio_cli)
endif()
