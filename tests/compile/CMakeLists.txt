# What must compile, and what must not.

if(CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  set(no_error_limit -ferror-limit=0)  # It would stop after 19 errors.
endif()

function(expect_one_error name message)
  add_test(NAME ${name}_gets_one_error COMMAND ${CMAKE_COMMAND}
    -DCXX=${CMAKE_CXX_COMPILER} -DINCLUDE=${PROJECT_SOURCE_DIR}/include
    -DBOOST_INCLUDE=$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>
    -DSOURCE=${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp -DMESSAGE=${message} -DFLAGS=${no_error_limit}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_one_error.cmake)
  set_property(TEST ${name}_gets_one_error PROPERTY LABELS build)
endfunction()

set(all_components cycleratio $<TARGET_NAME_IF_EXISTS:cycleratio_io>
                   $<TARGET_NAME_IF_EXISTS:cycleratio_experiments>)

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  expect_one_error(not_a_graph "this type is not a graph")
  expect_one_error(integer_output_map "this output map holds integers")
  expect_one_error(wrong_maps "this type is not an? (output map|map of scores) for these vertices")
  expect_one_error(scores_for_vertices "Pass (ranking|it as a vertex_map)")

  add_test(NAME below_cxx17_the_first_message_says_so COMMAND ${CMAKE_COMMAND}
    -DCXX=${CMAKE_CXX_COMPILER} -DINCLUDE=${PROJECT_SOURCE_DIR}/include
    -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_cxx17_error.cmake)
  set_property(TEST below_cxx17_the_first_message_says_so PROPERTY LABELS build)
endif()

if(TARGET cycleratio_io AND TARGET cycleratio_experiments)
  cycleratio_add_short_program(foreign_macros foreign_macros.cpp)
  target_link_libraries(foreign_macros PRIVATE ${all_components})
  add_test(NAME foreign_macros_neither_break_the_headers_nor_are_lost COMMAND foreign_macros)
  set_property(TEST foreign_macros_neither_break_the_headers_nor_are_lost PROPERTY LABELS build)
endif()

# The target each_header compiles every public header alone.
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include
     ${PROJECT_SOURCE_DIR}/include/*.hpp)
list(FILTER headers EXCLUDE REGEX "/detail/")
add_library(each_header OBJECT EXCLUDE_FROM_ALL)
target_link_libraries(each_header PRIVATE ${all_components})
target_compile_options(each_header PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
foreach(header IN LISTS headers)
  string(MAKE_C_IDENTIFIER ${header} name)
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "#include <${header}>\n")
  target_sources(each_header PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
endforeach()

# Each ```cpp block of the README and the docs is a whole program. It must print exactly the ```text
# block that follows it.
if(TARGET cycleratio_io AND TARGET cycleratio_experiments)
  file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
  foreach(page IN LISTS pages)
    get_filename_component(page_name ${page} NAME_WE)
    file(READ ${page} text)
    set(number 0)
    while(text MATCHES "```cpp\n([^`]*)```(.*)")
      set(code "${CMAKE_MATCH_1}")
      set(text "${CMAKE_MATCH_2}")
      math(EXPR number "${number} + 1")
      set(name snippet_${page_name}_${number})
      file(CONFIGURE OUTPUT ${name}.cpp CONTENT "@code@" @ONLY)
      cycleratio_add_short_program(${name} ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
      target_link_libraries(${name} PRIVATE ${all_components})
      if(NOT text MATCHES "^[^`]*```text\n([^`]*)```")
        message(FATAL_ERROR "Program ${number} of ${page} is not followed by its output")
      endif()
      set(output "${CMAKE_MATCH_1}")
      file(CONFIGURE OUTPUT ${name}.txt CONTENT "@output@" @ONLY)
      add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:${name}>
               -DEXPECTED=${CMAKE_CURRENT_BINARY_DIR}/${name}.txt
               -P ${CMAKE_CURRENT_SOURCE_DIR}/expect_output.cmake)
      set_property(TEST ${name} PROPERTY LABELS build)
    endwhile()
  endforeach()
endif()
