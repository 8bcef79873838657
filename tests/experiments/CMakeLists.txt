if(TARGET cycleratio::experiments)
  cycleratio_add_tests(experiments WITH_DATA LIBRARIES cycleratio::experiments SOURCES
    common_rules.cpp cycle_summary.cpp hypergraph_and_mixed.cpp kendall_tau.cpp longer_cycles.cpp
    pagerank.cpp percolation.cpp pinning.cpp pinning_sweeps.cpp random_graphs.cpp real_networks.cpp
    spreading.cpp spreading_influence.cpp statistics.cpp ties.cpp user_calls.cpp)
endif()
