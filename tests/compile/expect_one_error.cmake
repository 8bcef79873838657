# Passes if compiling SOURCE gives an error for each comment "// one error" in it, and no other.
# Each error must say MESSAGE.
set(ENV{LC_ALL} C)
execute_process(COMMAND ${CXX} -std=c++17 -fsyntax-only ${FLAGS} -I ${INCLUDE} -idirafter ${BOOST_INCLUDE} ${SOURCE}
                ERROR_VARIABLE output)
string(REPLACE ";" "," output "${output}")
string(REGEX MATCHALL "error: [^\n]*" errors "${output}")
list(LENGTH errors count)
list(FILTER errors EXCLUDE REGEX "${MESSAGE}")

file(READ ${SOURCE} text)
string(REGEX MATCHALL "// one error" marks "${text}")
list(LENGTH marks expected)
if(NOT count EQUAL expected OR errors)
  message(FATAL_ERROR "Expected ${expected} errors that say '${MESSAGE}', and got:\n${output}")
endif()
