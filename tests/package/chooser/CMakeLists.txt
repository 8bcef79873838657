# A user's project with a Boost of its own. STEPS says in which order it gets that and cycleratio.
cmake_minimum_required(VERSION 3.18)
project(chooser CXX)

foreach(step IN LISTS STEPS)
  if(step STREQUAL "boost")
    add_subdirectory(boost)
  elseif(step STREQUAL "source")
    add_subdirectory(../../.. cycleratio)
  else()
    find_package(cycleratio REQUIRED)
  endif()
endforeach()

# The stand-in Boost has two headers, each of which defines half of this program.
file(WRITE ${CMAKE_BINARY_DIR}/main.cpp
     "#include <boost/config.hpp>\n#include <boost/graph/adjacency_list.hpp>\n")
add_executable(chooser ${CMAKE_BINARY_DIR}/main.cpp)
target_link_libraries(chooser PRIVATE cycleratio::cycleratio)
