// The functions of <cycleratio/cycleratio.hpp>.
#include "cycle_sender.hpp"
#include "define.hpp"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include <cycleratio/cycleratio.hpp>

namespace binding {
namespace {

bool send_shortest_cycles(call& c, const graph& g, nb::handle receive) {
    cycle_sender send(c, receive);
    cycleratio::for_each_shortest_cycle(g, send, c.opts());
    return send.flush();
}

bool send_shortest_cycles_through(call& c, const graph& g, std::size_t v, nb::handle receive) {
    return cycle_sender(c, receive).send_all(cycleratio::shortest_cycles_through(g, v, c.opts()));
}

/// The values, columns and row starts of a SciPy CSR array.
auto matrix_rows(call& c, const graph& g) {
    const auto matrix = cycleratio::cycle_number_matrix(g, c.opts());
    std::vector<double> counts;
    std::vector<std::int32_t> columns;
    std::vector<std::int64_t> starts{0};
    counts.reserve(matrix.nonzeros());
    columns.reserve(matrix.nonzeros());
    for (std::size_t v = 0; v < matrix.size(); ++v) {
        for (const auto entry : matrix.row(v)) {
            c.pulse(counts.size());
            counts.push_back(entry.count);
            columns.push_back(static_cast<std::int32_t>(entry.vertex));
        }
        c.pulse(v);
        starts.push_back(static_cast<std::int64_t>(counts.size()));
    }
    return std::tuple(std::move(counts), std::move(columns), std::move(starts));
}

auto summary_parts(call& c, const graph& g) {
    const auto summary = cycleratio::summarize_cycles(g, c.opts());
    std::optional<std::vector<double>> numbers;
    if (summary.cycle_number) numbers = summary.cycle_number->values();
    return std::tuple(values_of(summary.cycle_ratio, c), values_of(summary.vertex_girth, c),
                      std::move(numbers), summary.cycle_length_histogram);
}

/// Defines a function that takes a graph alone, and gives a value for each vertex.
template <class Value, cycleratio::vertex_map<std::size_t, Value> (*Index)(
                           const graph&, const cycleratio::options&)>
void define_index(nb::module_& module, const char* name) {
    define(module, name, [](call& c, const graph& g) { return values_of(Index(g, c.opts()), c); });
}

}  // namespace

void define_core(nb::module_& module) {
    define_index<double, cycleratio::cycle_ratio>(module, "cycle_ratio");
    define_index<double, cycleratio::cycle_number>(module, "cycle_number");
    define_index<std::size_t, cycleratio::vertex_girth>(module, "vertex_girth");
    define_index<std::size_t, cycleratio::degrees>(module, "degrees");
    define_index<std::size_t, cycleratio::h_index>(module, "h_index");
    define_index<std::size_t, cycleratio::coreness>(module, "coreness");
    define_index<double, cycleratio::betweenness>(module, "betweenness");
    define_index<std::size_t, cycleratio::articulation_ranking>(module, "articulation_ranking");
    define(module, "approximate_betweenness",
           [](call& c, const graph& g, std::size_t samples, std::uint64_t seed) {
               return values_of(cycleratio::approximate_betweenness(g, samples, seed, c.opts()), c);
           });

    define(module, "send_shortest_cycles", send_shortest_cycles);
    define(module, "send_shortest_cycles_through", send_shortest_cycles_through);
    define(module, "summarize_cycles", summary_parts);
    define(module, "cycle_number_matrix", matrix_rows);
    define(module, "cycle_length_histogram",
           [](call& c, const graph& g) { return cycleratio::cycle_length_histogram(g, c.opts()); });
    define(module, "cycle_length_histogram_through", [](call& c, const graph& g, std::size_t v) {
        return cycleratio::cycle_length_histogram_through(g, v, c.opts());
    });

    define(module, "ranking", [](call& c, const array<double>& scores) {
        return as_signed(cycleratio::ranking(as_map(scores, c), c.opts()));
    });
    define(module, "equalize_ties", [](call& c, const array<double>& scores) {
        return cycleratio::equalize_ties(as_map(scores, c), c.opts()).values();
    });
}

}  // namespace binding
