# The Python package's extension module. pip runs this file, through pyproject.toml.
cmake_minimum_required(VERSION 3.18...3.31)
project(cycleratio_python LANGUAGES CXX)

if(EXISTS ${PROJECT_SOURCE_DIR}/PKG-INFO)
  set(library ${PROJECT_SOURCE_DIR}/library)
else()
  get_filename_component(library ../.. ABSOLUTE)
endif()

include(${library}/.cmake/dependencies.cmake)
foreach(component core experiments)
  cycleratio_find_dependencies(${component})
  list(APPEND libraries ${cycleratio_libraries})
  list(APPEND missing ${cycleratio_missing})
endforeach()
if(missing)
  list(JOIN missing " and " missing)
  # CMake does not wrap a message that starts with a space.
  message(FATAL_ERROR " cycleratio needs ${missing}: run `apt install "
                      "libboost-graph-dev libeigen3-dev`, `brew install boost eigen`, "
                      "`conda install -c conda-forge libboost-devel eigen` or "
                      "`vcpkg install boost-graph eigen3`.")
endif()

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module ${SKBUILD_SABI_COMPONENT})
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

# -O2, as the library is measured. NOMINSIZE keeps nanobind from compiling the kernels for size.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_EXTENSIONS OFF)
set(analysis ${library}/examples/analysis)
nanobind_add_module(_native STABLE_ABI NOMINSIZE NB_SUPPRESS_WARNINGS
  binding/module.cpp binding/graphs.cpp binding/core.cpp binding/experiments.cpp
  binding/edges.cpp binding/comparison.cpp ${analysis}/averages.cpp ${analysis}/comparison.cpp
  ${analysis}/indices.cpp ${analysis}/sampling.cpp ${analysis}/statistics.cpp
  ${analysis}/subgraph.cpp ${analysis}/table.cpp ${analysis}/tie_orders.cpp)
include(${library}/examples/report/report.cmake)
cycleratio_add_report(_native)
target_include_directories(_native PRIVATE ${library}/include ${library}/examples)
target_link_libraries(_native PRIVATE ${libraries})

option(CYCLERATIO_WERROR "Treat warnings as errors" OFF)
option(CYCLERATIO_UNITY "Compile the module as one unit, which parses Boost once" ON)
set_target_properties(_native PROPERTIES UNITY_BUILD ${CYCLERATIO_UNITY} UNITY_BUILD_BATCH_SIZE 0)
if(CYCLERATIO_WERROR)
  target_compile_options(_native PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
endif()

install(TARGETS _native LIBRARY DESTINATION cycleratio)

# The module contains other people's code, so a wheel carries their notices.
execute_process(COMMAND ${Python_EXECUTABLE} ${PROJECT_SOURCE_DIR}/notices.py
                OUTPUT_FILE ${PROJECT_BINARY_DIR}/NOTICES)
install(FILES ${PROJECT_BINARY_DIR}/NOTICES DESTINATION ${SKBUILD_METADATA_DIR}/licenses)
