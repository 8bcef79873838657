find_package(Catch2 CONFIG QUIET)
if(NOT Catch2_FOUND)
  cycleratio_leave_out("the test suite" "Catch2")
  return()
endif()

add_library(test_main STATIC support/main.cpp)
target_include_directories(test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_main PUBLIC cycleratio Catch2::Catch2)
target_compile_definitions(test_main PUBLIC
  CYCLERATIO_ENABLE_ASSERTIONS CYCLERATIO_CATCH2_MAJOR=${Catch2_VERSION_MAJOR})
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # The tests take far longer to optimise than to run. The tool and its tests cover -O2.
  set_source_files_properties(support/main.cpp PROPERTIES COMPILE_OPTIONS -O0)
  add_compile_options(-O1)
endif()

# Adds the Catch2 program test_NAME. Its cases tagged [data] are a test of their own, which ctest
# shows as skipped when CYCLERATIO_DATA_DIR is not set.
function(cycleratio_add_tests name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "WITH_DATA" "" "SOURCES;LIBRARIES")
  cycleratio_add_program(test_${name} ${arg_SOURCES})
  target_link_libraries(test_${name} PRIVATE test_main ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name} "~[data]")
  if(arg_WITH_DATA)
    add_test(NAME ${name}_on_real_networks COMMAND test_${name} "[data]")
    set_tests_properties(${name}_on_real_networks PROPERTIES
                         SKIP_REGULAR_EXPRESSION "CYCLERATIO_DATA_DIR is not set")
  endif()
endfunction()

add_subdirectory(core)
add_subdirectory(experiments)
add_subdirectory(io)
add_subdirectory(cli)
add_subdirectory(report)
add_subdirectory(compile)
add_subdirectory(package)
add_subdirectory(portability)
if(CYCLERATIO_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()

# Between them, these programs have the code of the core, the readers and the experiments.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  foreach(program test_core test_graph_types test_experiments test_io cycleratio_cli)
    if(TARGET ${program})
      add_test(NAME symbols_of_${program}
               COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/linking/check_symbols $<TARGET_FILE:${program}>)
    endif()
  endforeach()
endif()

# The files with cases tagged [threads], and no others, for a quicker build under ThreadSanitizer.
file(GLOB threaded_sources core/*.cpp experiments/*.cpp)
foreach(source IN LISTS threaded_sources)
  file(STRINGS ${source} tagged REGEX "\\[threads\\]")
  if(NOT tagged)
    list(REMOVE_ITEM threaded_sources ${source})
  endif()
endforeach()
cycleratio_add_program(test_threads EXCLUDE_FROM_ALL ${threaded_sources})
target_link_libraries(test_threads PRIVATE test_main $<TARGET_NAME_IF_EXISTS:cycleratio_experiments>)

# Never built: they give clang-tidy the flags for the sources that their own scripts compile.
add_library(scripted_sources OBJECT EXCLUDE_FROM_ALL
  fuzz/read.cpp package/consumer/main.cpp package/consumer/other.cpp)
add_library(linking_sources OBJECT EXCLUDE_FROM_ALL linking/main.cpp linking/passing.cpp linking/scores.cpp)
target_link_libraries(linking_sources PRIVATE cycleratio $<TARGET_NAME_IF_EXISTS:cycleratio_experiments>)
set_target_properties(scripted_sources PROPERTIES UNITY_BUILD ON)
target_link_libraries(scripted_sources PRIVATE cycleratio $<TARGET_NAME_IF_EXISTS:cycleratio_io>)
