# Passes if, as C++14, each public header gives our #error first and then stops the compiler.
set(ENV{LC_ALL} C)
file(GLOB_RECURSE headers ${INCLUDE}/*.hpp)
list(FILTER headers EXCLUDE REGEX "/detail/|/version.hpp$")
foreach(header IN LISTS headers)
  execute_process(COMMAND ${CXX} -std=c++14 -fsyntax-only -I ${INCLUDE} -include ${header} -x c++ /dev/null
                  ERROR_VARIABLE output)
  string(REPLACE ";" "," output "${output}")
  string(REGEX MATCHALL "(error|warning): [^\n]*" messages "${output}")
  if(NOT messages MATCHES "^error: [^;]*cycleratio needs C\\+\\+17 or later: compile with[^;]*;[^;]*$")
    message(FATAL_ERROR "Expected the #error and a stop from ${header}, and got:\n${output}")
  endif()
endforeach()
