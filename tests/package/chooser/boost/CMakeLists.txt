# The shape of Boost as a subproject: Boost::headers is empty, each library has an include path of
# its own, and Boost::graph is compiled. Here it cannot be, so a user who links it fails.
add_library(boost_headers INTERFACE)
add_library(Boost::headers ALIAS boost_headers)

add_library(boost_config INTERFACE)
add_library(Boost::config ALIAS boost_config)
target_include_directories(boost_config INTERFACE $ENV{LIBS}/config)

if(NOT WITHOUT_GRAPH)
  file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/graph.cpp "#error Boost::graph was linked\n")
  add_library(boost_graph EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/graph.cpp)
  add_library(Boost::graph ALIAS boost_graph)
  target_include_directories(boost_graph PUBLIC $ENV{LIBS}/graph)
  target_link_libraries(boost_graph PUBLIC Boost::config)
endif()
