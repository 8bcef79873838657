#include "report/findings/tie_noise.hpp"

#include <cmath>
#include <numeric>
#include <random>
#include <utility>

#include <cycleratio/ranking.hpp>

namespace report {
namespace {

std::vector<std::size_t> shuffled_ranking(const analysis::scores& values, std::mt19937_64& random) {
    // Not std::shuffle, which differs between standard libraries.
    std::vector<std::size_t> vertex_at(values.size());
    for (std::size_t v = 0; v < vertex_at.size(); ++v) {
        vertex_at[v] = v;
        std::swap(vertex_at[v], vertex_at[random() % (v + 1)]);
    }
    std::vector<double> shuffled(values.size());
    for (std::size_t i = 0; i < shuffled.size(); ++i) shuffled[i] = values[vertex_at[i]];
    std::vector<std::size_t> order = cycleratio::ranking(values.with_values(std::move(shuffled)));
    for (std::size_t& each : order) each = vertex_at[each];
    return order;
}

}  // namespace

double noise_from_ties(const analysis::scores& values, std::uint64_t seed,
                       const order_measure& measure) {
    constexpr std::size_t shuffles = 12;
    std::mt19937_64 random(seed);
    std::vector<double> results(shuffles);
    for (double& each : results) each = measure(shuffled_ranking(values, random));
    const double mean = std::accumulate(results.begin(), results.end(), 0.0) / shuffles;
    double squares = 0;
    for (const double each : results) squares += (each - mean) * (each - mean);
    return std::sqrt(squares / (shuffles - 1));
}

}  // namespace report
