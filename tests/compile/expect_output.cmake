# Runs PROGRAM, and compares what it prints with the file EXPECTED.

execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE output RESULT_VARIABLE status)
file(READ ${EXPECTED} expected)
if(NOT status EQUAL 0 OR NOT output STREQUAL expected)
  message(FATAL_ERROR "The program ended with '${status}', and printed\n${output}\n"
                      "The page shows\n${expected}")
endif()
