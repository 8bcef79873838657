cycleratio_add_tests(core WITH_DATA SOURCES
  betweenness.cpp brute_force.cpp bundle_store.cpp compact_graph.cpp cycle_kernels.cpp
  edge_cycles.cpp figure_1.cpp known_shapes.cpp options.cpp processors.cpp ranking.cpp
  real_networks.cpp results.cpp user_calls.cpp)

# Twenty graph types take minutes to optimise, and their graphs are tiny.
cycleratio_add_tests(graph_types SOURCES graph_types.cpp)
target_compile_options(test_graph_types PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)

# The tests rely on the library's assertions, so one is shown to fail.
cycleratio_add_short_program(failing_assertion failing_assertion.cpp)
target_compile_definitions(failing_assertion PRIVATE CYCLERATIO_ENABLE_ASSERTIONS)
add_test(NAME failing_assertion COMMAND failing_assertion)
set_tests_properties(failing_assertion PROPERTIES LABELS build
                     PASS_REGULAR_EXPRESSION "buffer.hpp:[0-9]+: cycleratio: assertion failed")
