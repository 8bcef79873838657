// Spreading influence against the plain way: outbreaks from each vertex in turn.
#include <numeric>
#include <string>
#include <vector>

#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/spreading.hpp>

#include "benchmarks/harness.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/threads.hpp"

namespace bench {
namespace {

/// `steps` is about the fewest in which the outbreaks end, since more would slow the peer.
void time_influence(const std::string& what, const cycleratio::compact_graph& g, double gamma,
                    std::size_t steps, std::size_t runs, target goal) {
    const cycleratio::spreading_settings settings{{}, gamma, steps, runs};
    const cycleratio::options opts = support::on_threads(1);
    double ours = 0;
    double peers = 0;
    double in_last_step = 0;
    const auto all_at_once = [&] {
        const auto sizes = cycleratio::spreading_influence(g, settings, opts).values();
        ours = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    };
    const auto one_by_one = [&] {
        peers = in_last_step = 0;
        for (std::size_t v = 0; v < num_vertices(g); ++v) {
            const auto curve = cycleratio::epidemic_spreading(g, {v}, settings, opts).curve;
            peers += curve[steps];
            in_last_step += curve[steps] - curve[steps - 1];
        }
    };
    const std::vector<double> seconds = seconds_each({all_at_once, one_by_one});
    require(in_last_step < 1e-4 * peers, what + ": the end of the outbreaks");
    require(support::is_close(ours, peers, 0.15), what);
    report(what, milliseconds(seconds[0]) + ", one by one " + milliseconds(seconds[1]),
           seconds[1] / seconds[0], goal);
}

void run_influence() {
    time_influence("scale-free, gamma 1", cycleratio::barabasi_albert_graph(1000, 3, 3, 1), 1, 25,
                   1000, {});
    if (!support::has_data()) return;
    const cycleratio::compact_graph yeast = support::paper_network("yeast").to_compact();
    time_influence("yeast, gamma 1", yeast, 1, 25, 1000, at_least(50));
    time_influence("yeast, gamma 0.5, 200 runs", yeast, 0.5, 50, 200, {});
}

const section influence_section(
    "influence", "times faster than epidemic_spreading from each vertex, on one thread",
    run_influence);

}  // namespace
}  // namespace bench
