// Two units that pass the library's types to each other. A type whose name differs between them
// is an undefined symbol.
#include <cstddef>
#include <tuple>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/pinning.hpp>
#include <cycleratio/experiments/rewire.hpp>
#include <cycleratio/experiments/spreading.hpp>
#include <cycleratio/io/network.hpp>
#include <cycleratio/io/read_options.hpp>
#include <cycleratio/io/score_table.hpp>

#include "unit.hpp"

using namespace cycleratio;
using matrix_row = decltype(cycle_matrix<std::size_t>().row(0));

/// The types whose members are all the standard library's.
using plain_types =
    std::tuple<pinning_settings, pinning_result, rewiring_settings, spreading_settings,
               spreading_result, io::read_options, io::score_table, io::file_format>;

namespace OTHER_UNIT {
cycle_summary<std::size_t> summarize(const io::network& network, const options& opts);
bool are_of_square(const vertex_map<std::size_t, double>& ratio,
                   const cycle_list<std::size_t>& list, const cycle<std::size_t>& through_2,
                   const cycle_matrix<std::size_t>& matrix, const matrix_row& row);
bool has_edge(compact_graph g, compact_graph::edge_descriptor e);
std::size_t runs_in(const plain_types& all);
}  // namespace OTHER_UNIT

namespace THIS_UNIT {

cycle_summary<std::size_t> summarize(const io::network& network, const options& opts) {
    return summarize_cycles(network.graph, opts);
}

bool are_of_square(const vertex_map<std::size_t, double>& ratio,
                   const cycle_list<std::size_t>& list, const cycle<std::size_t>& through_2,
                   const cycle_matrix<std::size_t>& matrix, const matrix_row& row) {
    return ratio[3] == 4 && list[0].size() == 4 && through_2[2] == 0 && matrix(0, 2) == 1 &&
           row.back().vertex == 3;
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the test is of passing by value.
bool has_edge(compact_graph g, compact_graph::edge_descriptor e) {
    return edge(source(e, g), target(e, g), g).second;
}

std::size_t runs_in(const plain_types& all) {
    return std::get<spreading_settings>(all).runs;
}

bool works() {
    io::network square;
    square.graph = compact_graph(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}});
    const compact_graph& g = square.graph;
    options cancelling;
    cancelling.progress = [](double /*done*/) { return false; };
    try {
        OTHER_UNIT::summarize(square, cancelling);
        return false;
    } catch (const cancelled&) {
        const auto matrix = cycle_number_matrix(g);
        return OTHER_UNIT::are_of_square(OTHER_UNIT::summarize(square, {}).cycle_ratio,
                                         shortest_cycles(g), shortest_cycles_through(g, 2)[0],
                                         matrix, matrix.row(1)) &&
               OTHER_UNIT::has_edge(g, *edges(g).first) && OTHER_UNIT::runs_in({}) == 1000;
    }
}

}  // namespace THIS_UNIT
