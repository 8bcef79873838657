// The functions of <cycleratio/edge_cycles.hpp>.
#include "cycle_sender.hpp"
#include "define.hpp"

#include <cstddef>
#include <vector>

#include <cycleratio/edge_cycles.hpp>

namespace binding {
namespace {

/// The value of each edge of `ends`, which holds the two endpoints of each in turn. A loop gets 0.
template <class Value>
std::vector<Value> values_at(const vertex_array& ends,
                             const cycleratio::edge_map<std::size_t, Value>& map, call& c) {
    std::vector<Value> values(ends.size() / 2, 0);
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (ends(2 * i) != ends(2 * i + 1)) values[i] = map(ends(2 * i), ends(2 * i + 1));
        c.pulse(i);
    }
    return values;
}

bool send_edge_shortest_cycles(call& c, const graph& g, nb::handle receive) {
    cycle_sender send(c, receive);
    cycleratio::for_each_edge_shortest_cycle(g, send, c.opts());
    return send.flush();
}

bool send_shortest_cycles_through_edge(call& c, const graph& g, std::size_t u, std::size_t v,
                                       nb::handle receive) {
    return cycle_sender(c, receive)
        .send_all(cycleratio::shortest_cycles_through_edge(g, u, v, c.opts()));
}

}  // namespace

void define_edges(nb::module_& module) {
    define(module, "edge_girth", [](call& c, const graph& g, const vertex_array& ends) {
        return as_signed(values_at(ends, cycleratio::edge_girth(g, c.opts()), c));
    });
    define(module, "edge_cycle_number", [](call& c, const graph& g, const vertex_array& ends) {
        return values_at(ends, cycleratio::edge_cycle_number(g, c.opts()), c);
    });
    define(module, "edge_cycle_length_histogram", [](call& c, const graph& g) {
        return cycleratio::edge_cycle_length_histogram(g, c.opts());
    });
    define(module, "cycle_length_histogram_through_edge",
           [](call& c, const graph& g, std::size_t u, std::size_t v) {
               return cycleratio::cycle_length_histogram_through_edge(g, u, v, c.opts());
           });
    define(module, "send_edge_shortest_cycles", send_edge_shortest_cycles);
    define(module, "send_shortest_cycles_through_edge", send_shortest_cycles_through_edge);
}

}  // namespace binding
