// A bundle as an acyclic graph whose paths from a source to a sink are the cycles. Each node k has
// a copy 2k for the way out from the root, and a copy 2k + 1 for the way home.
#pragma once

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/bundles/bundle.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// `Bundle` is `cycle_bundle`. As a template, this is compiled only by a program that asks for
/// the matrix.
template <class Bundle>
class unfolded_bundle {
public:
    static constexpr node_id source = 0;
    static constexpr node_id sink = 1;

    void unfold(const Bundle& bundle) {
        vertex_at_ = bundle.vertex_at.first;
        arcs.clear();
        for (const auto& [child, parent] : bundle.arcs) arcs.push_back({2 * parent, 2 * child});
        std::reverse(arcs.begin(), arcs.end());
        for (const auto& [a, b] : bundle.joins) arcs.push_back({2 * a, 2 * b + 1});
        for (const auto& [child, parent] : bundle.arcs) {
            arcs.push_back({2 * child + 1, 2 * parent + 1});
        }

        before.assign(2 * bundle.vertex_at.size(), 0);
        after.assign(before.size(), 0);
        before[source] = after[sink] = 1;
        for (const auto& [from, to] : arcs) before[to] += before[from];
        for (auto arc = arcs.rbegin(); arc != arcs.rend(); ++arc) {
            after[arc->from] += after[arc->to];
        }
        const auto is_idle = [&](const auto& arc) {
            return !is_on_cycle(arc.from) || !is_on_cycle(arc.to);
        };
        arcs.erase(std::remove_if(arcs.begin(), arcs.end(), is_idle), arcs.end());
    }

    double cycles() const { return before[sink]; }
    bool is_on_cycle(node_id k) const { return before[k] > 0 && after[k] > 0; }
    vertex_id vertex_at(node_id k) const { return k == sink ? no_vertex : vertex_at_[k / 2]; }

    /// Calls `visit(vertices)` for each cycle.
    template <class Visit>
    void for_each_cycle(Visit visit) {
        first_arc_.assign(before.size(), no_arc);
        next_arc_.resize(arcs.size());
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            next_arc_[i] = std::exchange(first_arc_[arcs[i].from], i);
        }
        for (std::size_t arc = first_arc_[source]; arc != no_arc;) {
            for (; arc != no_arc; arc = first_arc_[arcs[arc].to]) {
                taken_.push_back(arc);
                cycle_.push_back(vertex_at(arcs[arc].from));
            }
            visit(slice<vertex_id>{cycle_.data(), cycle_.data() + cycle_.size()});
            for (; arc == no_arc && !taken_.empty(); taken_.pop_back(), cycle_.pop_back()) {
                arc = next_arc_[taken_.back()];
            }
        }
    }

    /// Only those on a cycle.
    std::vector<typename Bundle::arc> arcs;
    /// The paths from the source to each node, and from each node to the sink.
    std::vector<double> before;
    std::vector<double> after;

private:
    static constexpr std::size_t no_arc = std::size_t{0} - 1;

    const vertex_id* vertex_at_ = nullptr;
    /// The arcs out of each node, as a linked list.
    std::vector<std::size_t> first_arc_;
    std::vector<std::size_t> next_arc_;
    std::vector<std::size_t> taken_;
    std::vector<vertex_id> cycle_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
