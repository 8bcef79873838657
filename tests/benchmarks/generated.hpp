// Seeded graphs without loops or repeats, for which the library has no model.
#pragma once

#include <cmath>
#include <cstddef>
#include <utility>

#include <boost/range/adaptor/transformed.hpp>
#include <boost/range/irange.hpp>

#include "support/random_shapes.hpp"

namespace bench {

/// Each of the a * b edges is there with the same chance.
inline support::shape dense_bipartite(std::size_t a, std::size_t b, double edges) {
    support::random_source random(2);
    support::shape s{a + b, {}};
    for (std::size_t pair = 0; pair < a * b; ++pair) {
        if (random.unit() * static_cast<double>(a * b) < edges) s.join(pair / b, a + pair % b);
    }
    return s;
}

/// Power-law degrees on both sides, like users and items.
inline support::shape skewed_bipartite(std::size_t a, std::size_t b, std::size_t edges) {
    support::random_source random(3);
    const auto draw = [&](std::size_t n, double skew) {
        return static_cast<std::size_t>(static_cast<double>(n) * std::pow(random.unit(), skew));
    };
    support::shape s{a + b, {}};
    for (; edges > 0; --edges) {
        const std::size_t u = draw(a, 2);
        s.join(u, a + draw(b, 4));
    }
    return support::shape_of(s.to_compact());
}

/// Graph500's: 16 edges drawn for each of 2^scale vertices, and shuffled labels.
inline support::shape kronecker(unsigned scale) {
    constexpr double top_left = 0.57;
    constexpr double off_diagonal = 0.19;
    support::random_source random(4);
    support::shape s{std::size_t{1} << scale, {}};
    while (s.edges.size() < 16 * s.size) {
        std::size_t u = 0;
        std::size_t v = 0;
        for (unsigned bit = 0; bit < scale; ++bit) {
            const double draw = random.unit() - top_left;
            const auto quadrant = draw < 0 ? 0 : 1 + static_cast<std::size_t>(draw / off_diagonal);
            u = 2 * u + quadrant / 2;
            v = 2 * v + quadrant % 2;
        }
        s.join(u, v);
    }
    return support::shape_of(support::renumbered(std::move(s), random).to_compact());
}

/// A Watts-Strogatz graph whose edges are computed as they are read, and never stored. An end that
/// is moved onto a loop or a repeat is lost.
inline cycleratio::compact_graph unstored_small_world(std::size_t n, std::size_t z, double p) {
    const auto edge = [=](std::size_t i) {
        support::random_source random(i);
        const std::size_t v = i / (z / 2);
        const std::size_t near_end = (v + 1 + i % (z / 2)) % n;
        return std::pair<std::size_t, std::size_t>(v,
                                                   random.unit() < p ? random.below(n) : near_end);
    };
    return {n, boost::irange(n * (z / 2)) | boost::adaptors::transformed(edge)};
}

}  // namespace bench
