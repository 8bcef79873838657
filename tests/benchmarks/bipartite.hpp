// Seeded bipartite graphs without loops or repeats, for which the library has no model.
#pragma once

#include <cmath>
#include <cstddef>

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

}  // namespace bench
