# Makes the target cycleratio::boost, the headers of the Boost that the user chose, or says in
# cycleratio_boost_wanted what is missing. FindBoost is not used, since CMake 3.30 dropped it.

# Makes Boost::headers of the first of these folders that has Boost.Graph.
function(cycleratio_take_boost_headers)
  foreach(folder IN LISTS ARGN)
    if(NOT TARGET Boost::headers AND EXISTS "${folder}/boost/graph/adjacency_list.hpp")
      add_library(Boost::headers INTERFACE IMPORTED)
      target_include_directories(Boost::headers INTERFACE "${folder}")
    endif()
  endforeach()
endfunction()

# Makes Boost::headers from Boost_INCLUDE_DIR, or else from Boost_ROOT, or else from the system.
# A place that the user names is never passed over for another.
macro(cycleratio_find_boost_headers)
  set(cycleratio_roots ${Boost_ROOT} ${BOOST_ROOT})
  if(NOT Boost_DIR)
    list(APPEND cycleratio_roots $ENV{Boost_ROOT} $ENV{BOOST_ROOT})
  endif()
  if(Boost_INCLUDE_DIR)
    string(APPEND cycleratio_boost_wanted " in Boost_INCLUDE_DIR (${Boost_INCLUDE_DIR})")
    cycleratio_take_boost_headers("${Boost_INCLUDE_DIR}")
  elseif(cycleratio_roots)
    list(GET cycleratio_roots 0 cycleratio_root)
    get_filename_component(cycleratio_root "${cycleratio_root}" ABSOLUTE BASE_DIR "${CMAKE_SOURCE_DIR}")
    string(APPEND cycleratio_boost_wanted " under Boost_ROOT (${cycleratio_root})")
    cycleratio_take_boost_headers("${cycleratio_root}" "${cycleratio_root}/include")
    if(NOT TARGET Boost::headers)
      # An earlier run may have cached another Boost.
      unset(Boost_DIR CACHE)
      unset(boost_headers_DIR CACHE)
      find_package(Boost 1.74 CONFIG QUIET PATHS "${cycleratio_root}" NO_DEFAULT_PATH)
    endif()
  else()
    find_package(Boost 1.74 CONFIG QUIET)
    if(NOT TARGET Boost::headers)
      find_path(cycleratio_system_boost boost/graph/adjacency_list.hpp)
      cycleratio_take_boost_headers("${cycleratio_system_boost}")
    endif()
  endif()
endmacro()

# Where Boost is a subproject, Boost::headers is empty and Boost::graph is a compiled library, so
# we take the include paths and definitions of `graph` and do not link it. The choice waits until
# the build is generated, because the user may add Boost after cycleratio.
function(cycleratio_add_boost_target graph)
  add_library(cycleratio::boost INTERFACE IMPORTED)
  foreach(usage INTERFACE_INCLUDE_DIRECTORIES INTERFACE_COMPILE_DEFINITIONS)
    set_property(TARGET cycleratio::boost PROPERTY ${usage}
                 "$<$<TARGET_EXISTS:${graph}>:$<TARGET_PROPERTY:${graph},${usage}>>")
  endforeach()
  set_property(TARGET cycleratio::boost PROPERTY INTERFACE_LINK_LIBRARIES
               "$<$<NOT:$<TARGET_EXISTS:${graph}>>:Boost::headers>")
endfunction()

macro(cycleratio_find_boost)
  set(cycleratio_boost_wanted "Boost.Graph's headers")
  set(cycleratio_graph "")
  if(TARGET Boost::graph)
    get_target_property(cycleratio_graph Boost::graph ALIASED_TARGET)
  endif()
  if(TARGET cycleratio::boost)
    # An earlier find_package made it.
  elseif(cycleratio_graph)
    cycleratio_add_boost_target(${cycleratio_graph})
  elseif(TARGET boost_config)
    string(APPEND cycleratio_boost_wanted " in the subproject: add graph to BOOST_INCLUDE_LIBRARIES")
  else()
    if(NOT TARGET Boost::headers)
      cycleratio_find_boost_headers()
    endif()
    if(TARGET Boost::headers)
      cycleratio_add_boost_target(boost_graph)
    endif()
  endif()
endmacro()
