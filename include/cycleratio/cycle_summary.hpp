#pragma once

#include <cycleratio/detail/hide_macros.hpp>

#include <cstddef>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

#include <cycleratio/detail/cycles/census.hpp>
#include <cycleratio/detail/cycles/ratios.hpp>
#include <cycleratio/detail/graph/snapshot.hpp>
#include <cycleratio/options.hpp>
#include <cycleratio/vertex_map.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Count>
auto unless_overflowing(Count count) -> std::optional<decltype(count())> {
    try {
        return count();
    } catch (const std::overflow_error&) {
        return std::nullopt;
    }
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD

namespace cycleratio {
inline namespace CYCLERATIO_PER_RELEASE {

/// What the functions of these names give. The counts have no value where their function throws
/// std::overflow_error.
template <class Vertex>
struct cycle_summary {
    vertex_map<Vertex, double> cycle_ratio;
    vertex_map<Vertex, std::size_t> vertex_girth;
    std::optional<vertex_map<Vertex, double>> cycle_number;
    std::optional<std::map<std::size_t, double>> cycle_length_histogram;
};

}  // namespace CYCLERATIO_PER_RELEASE

inline namespace CYCLERATIO_PER_BUILD {

/// The results of `cycle_ratio`, `vertex_girth`, `cycle_number` and `cycle_length_histogram`, in
/// the time of `cycle_ratio` alone.
template <class Graph>
cycle_summary<vertex_of<Graph>> summarize_cycles(const Graph& g, const options& opts = {}) {
    detail::snapshot<Graph> view(g, opts);
    detail::cycle_census census = detail::take_census(view.take_graph(), view.job());
    cycle_summary<vertex_of<Graph>> summary;
    summary.vertex_girth = {view.numbering(), detail::girths(census, view.job()),
                            detail::value_kind::count};
    summary.cycle_number = detail::unless_overflowing([&] {
        return vertex_map<vertex_of<Graph>, double>(
            view.numbering(), detail::cycle_numbers(census, view.job()), detail::value_kind::count);
    });
    summary.cycle_length_histogram =
        detail::unless_overflowing([&] { return detail::cycles_by_length(census); });
    summary.cycle_ratio = view.to_vertex_map(detail::cycle_ratios(std::move(census), view.job()));
    return summary;
}

}  // namespace CYCLERATIO_PER_BUILD
}  // namespace cycleratio

#include <cycleratio/detail/restore_macros.hpp>
