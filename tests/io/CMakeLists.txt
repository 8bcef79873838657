if(NOT TARGET cycleratio::io)
  return()
endif()
cycleratio_add_tests(io WITH_DATA LIBRARIES cycleratio::io SOURCES
  any_layout.cpp bytes.cpp containers.cpp edge_lists.cpp evidence.cpp flags.cpp headers.cpp
  markup_formats.cpp matlab.cpp matrices.cpp node_formats.cpp numbered_formats.cpp plausibility.cpp
  real_files.cpp round_trips.cpp scores.cpp table_kinds.cpp workbooks.cpp)

# The readers take a minute to optimise, and these files are small.
if(TARGET test_io)
  target_compile_options(test_io PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
endif()
