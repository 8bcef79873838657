# The tests that need only a compiler, Boost and Eigen: no test framework and no shell.
cmake_minimum_required(VERSION 3.18...3.31)
project(cycleratio_standalone_tests LANGUAGES CXX)

get_filename_component(root ../../.. ABSOLUTE)
add_subdirectory(${root} cycleratio)
if(MSVC)
  add_compile_options(/utf-8 /bigobj /permissive-)
endif()

enable_testing()
foreach(source tests/portability/exactness.cpp examples/by_definition.cpp)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${root}/${source})
  target_include_directories(${name} PRIVATE ${root}/tests)
  target_compile_definitions(${name} PRIVATE CYCLERATIO_ENABLE_ASSERTIONS)
  target_link_libraries(${name} PRIVATE cycleratio::experiments)
  add_test(NAME ${name} COMMAND ${name})
endforeach()
