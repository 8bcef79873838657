cycleratio_add_tests(core WITH_DATA SOURCES
  betweenness.cpp brute_force.cpp bundle_store.cpp compact_graph.cpp cycle_kernels.cpp figure_1.cpp
  known_shapes.cpp options.cpp processors.cpp ranking.cpp real_networks.cpp results.cpp)

# Twenty graph types take minutes to optimise, and their graphs are tiny.
cycleratio_add_tests(graph_types SOURCES graph_types.cpp)
target_compile_options(test_graph_types PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)
