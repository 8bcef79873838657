find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(spectra CONFIG REQUIRED)
pkg_check_modules(igraph REQUIRED IMPORTED_TARGET igraph)

cycleratio_add_program(benchmarks
  harness.cpp cycles.cpp edges.cpp indices.cpp influence.cpp pinning.cpp reading.cpp stages.cpp)
target_include_directories(benchmarks PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(benchmarks PRIVATE
  cycleratio::io cycleratio::experiments benchmark::benchmark PkgConfig::igraph Spectra::Spectra)
