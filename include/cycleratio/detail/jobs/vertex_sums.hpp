#pragma once

#include <cstddef>
#include <utility>

#include <cycleratio/detail/arrays/buffer.hpp>
#include <cycleratio/detail/jobs/parallel.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// A sum for each vertex, to which several workers add at the same time. Each has an array of its
/// own. `Sum` must add exactly, so that it does not matter which worker adds which term.
template <class Sum>
class vertex_sums {
public:
    explicit vertex_sums(std::size_t vertices) : vertices_(vertices) {}

    /// Makes room for the workers of a further loop.
    void cover(const work_plan& plan) { arrays_.cover(plan); }

    /// The array of the chunk's worker.
    buffer<Sum>& of(const chunk& chunk) { return arrays_.of(chunk, vertices_, Sum{}); }

    /// No worker may be adding.
    Sum total(std::size_t vertex) const {
        Sum all{};
        arrays_.for_each([&](const buffer<Sum>& array) { all += array[vertex]; });
        return all;
    }

    /// All the totals. Nothing may be added afterwards.
    buffer<Sum> take_totals(job& job) {
        buffer<Sum> totals;
        arrays_.for_each([&](buffer<Sum>& array) {
            if (totals.empty()) return std::swap(totals, array);
            for_each_index(job, vertices_, [&](std::size_t v) { totals[v] += array[v]; });
        });
        totals.resize(vertices_, Sum{});
        return totals;
    }

private:
    std::size_t vertices_;
    per_worker<buffer<Sum>> arrays_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
