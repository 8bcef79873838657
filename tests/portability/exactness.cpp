// Checks known values, seeded results and documented errors, with no test framework, so that any
// toolchain can build it. Pinning is checked where Eigen is on the include path.
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <vector>

#include <boost/version.hpp>

#include <cycleratio/cycleratio.hpp>
#include <cycleratio/experiments/kendall_tau.hpp>
#include <cycleratio/experiments/mixed_index.hpp>
#include <cycleratio/experiments/random_graphs.hpp>
#include <cycleratio/experiments/rewire.hpp>
#include <cycleratio/experiments/spreading.hpp>
#if __has_include(<Eigen/Core>)
#include <cycleratio/experiments/pinning.hpp>
#endif

#include "support/close.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"
#include "support/threads.hpp"

namespace {

namespace cr = cycleratio;
using support::is_close;

int passed = 0;
int failed = 0;

void check(const char* fact, bool holds) {
    ++(holds ? passed : failed);
    if (!holds) std::printf("false: %s\n", fact);
}

template <class Error, class Call>
bool throws(Call call) {
    try {
        call();
    } catch (const Error&) {
        return true;
    }
    return false;
}

void check_against_the_definitions() {
    bool agree = true;
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const support::shape shape = support::random_small_graph(seed);
        const cr::compact_graph g = shape.to_compact();
        const reference::cycle_facts facts(shape);
        const auto betweenness = reference::betweenness(reference::simple_graph(shape));
        agree = agree && cr::cycle_number(g).values() == facts.number &&
                support::difference(cr::cycle_ratio(g).values(), facts.ratio, 1e-12).empty() &&
                support::difference(cr::betweenness(g).values(), betweenness, 1e-12).empty() &&
                cr::edge_cycle_length_histogram(g) == reference::edge_facts(shape).histogram;
    }
    check("small random graphs match the brute-force reference", agree);
}

void check_large_counts() {
    const cr::compact_graph necklace = support::necklace(3000).to_compact();
    check("a ratio is right past the range of double",
          is_close(cr::cycle_ratio(necklace)[9001], 9002));
    check("such a count is refused",
          throws<std::overflow_error>([&] { cr::cycle_number(necklace); }));
    check("so is its histogram",
          throws<std::overflow_error>([&] { cr::cycle_length_histogram(necklace); }));
    check("and that of one vertex",
          throws<std::overflow_error>([&] { cr::cycle_length_histogram_through(necklace, 9001); }));
    check("its list is too large", throws<cr::too_large>([&] { cr::shortest_cycles(necklace); }));
    check("its matrix is refused", throws<std::overflow_error>([] {
              cr::cycle_number_matrix(support::necklace(1030).to_compact());
          }));
    check("a count of 2^52 is exact",
          cr::cycle_number(support::necklace(52).to_compact())[157] == 0x1p52);
    check("betweenness is right past the range of double",
          is_close(cr::betweenness(support::row_of_diamonds(1100).to_compact())[300], 900'001));
}

void check_numbers_that_are_none() {
    // Read at run time, as a user's would be.
    const double nan = std::strtod("nan", nullptr);
    const double infinity = std::strtod("inf", nullptr);
    const cr::compact_graph g = support::ring(3).to_compact();
    const auto ratio = cr::cycle_ratio(g);
    const auto with_nan = ratio.with_values<double>({1, nan, 2});
    using refusal = std::invalid_argument;
    check("NaN has no rank", throws<refusal>([&] { cr::ranking(with_nan); }));
    check("nor as a float", throws<refusal>([&] {
              cr::ranking(ratio.with_values<float>({1, std::strtof("nan", nullptr), 2}));
          }));
    check("NaN has no tau", throws<refusal>([&] { cr::kendall_tau(ratio, with_nan); }));
    check("NaN is no weight", throws<refusal>([&] { cr::mixed_index(ratio, ratio, nan); }));
    check("NaN is no probability",
          throws<refusal>([&] { cr::watts_strogatz_graph(9, 2, nan, 1); }));
    check("a mixed score may not overflow",
          throws<std::overflow_error>([&] { cr::mixed_index(ratio, ratio, 1e308); }));
    check("infinity is tied with nothing finite",
          cr::ranking(ratio.with_values<double>({-infinity, 1, infinity})) ==
              support::vertex_list{2, 1, 0});
}

std::uint32_t digest(const cr::compact_graph& g) {
    std::uint32_t sum = 0;
    for (const auto& [u, v] : support::shape_of(g).edges) {
        sum += static_cast<std::uint32_t>((u + 1) * (v + 1) * (u + v));
    }
    return sum;
}

void check_seeds_and_threads() {
    const cr::compact_graph g = cr::barabasi_albert_graph(3000, 12, 12, 1);
    // What release 1.0.0 gives on x86-64.
    check("a seed keeps its Barabási-Albert graph", digest(g) == 1575900520);
    check("its Erdős-Rényi graph", digest(cr::erdos_renyi_graph(3000, 9000, 1)) == 1073558808);
    check("its Watts-Strogatz graph",
          digest(cr::watts_strogatz_graph(3000, 6, 0.1, 1)) == 2262722236);
    check("its rewiring", digest(cr::rewire(g, 1)) == 1052082744);
    check("and its outbreaks", is_close(cr::spreading_curve(g, {0, 1, 2}).back(), 61.484));
    const cr::options one = support::on_threads(1);
    const cr::options three = support::on_threads(3);
    check("ratios have the same bits on any threads",
          cr::cycle_ratio(g, one).values() == cr::cycle_ratio(g, three).values());
    check("and so has betweenness", cr::approximate_betweenness(g, 400, 1, one).values() ==
                                        cr::approximate_betweenness(g, 400, 1, three).values());
}

#if __has_include(<Eigen/Core>)
void check_pinning() {
    // A path with one end pinned and m vertices free has μ = 4 sin²(π / (4 m + 2)).
    const double of_path = 1 / (4 * std::pow(std::sin(std::acos(-1.0) / (4 * 19 + 2)), 2));
    const auto grid = cr::pinning_curve(support::grid(20, 20).to_compact(), support::in_order(400));
    check("a grid with one side pinned has the eigenvalue of a path", is_close(grid[19], of_path));
}
#else
void check_pinning() {}
#endif

}  // namespace

int main() {
    check_against_the_definitions();
    check_large_counts();
    check_numbers_that_are_none();
    check_seeds_and_threads();
    check_pinning();
    std::printf("Boost %s: %d facts hold, %d do not\n", BOOST_LIB_VERSION, passed, failed);
    return failed == 0 ? 0 : 1;
}
