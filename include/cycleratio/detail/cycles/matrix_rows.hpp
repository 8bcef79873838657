// One row of the cycle number matrix: the cycles of S through a vertex, by the other vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/cycle_index.hpp>

namespace cycleratio::detail {

template <class Census>
class matrix_row_builder {
public:
    explicit matrix_row_builder(const cycle_index<Census>& index)
        : count(index.census.graph.size(), 0),
          index_(index),
          paths_(index.vertex_at.size(), 0),
          wedges_to_(index.squares ? count.size() : 0) {}

    void build(vertex_id row, double diagonal) {
        for (const vertex_id column : columns) count[column] = 0;
        columns.clear();
        for (const arc_id arc : index_.triangle_arcs_at.neighbors(row)) {
            add(index_.ends_of_arc[arc] ^ row, index_.census.triangles.on_arc[arc]);
        }
        for (const vertex_id cycle : index_.kept_at.neighbors(row)) {
            add(index_.kept[cycle].first, 1);
            for (const vertex_id v : index_.kept[cycle].second) add(v, 1);
        }
        for (const vertex_id k : index_.nodes_at.neighbors(row)) {
            sweep_bundle(k, 0);
            sweep_bundle(k, 1);
        }
        if (index_.squares) add_squares(*index_.squares, row);
        add(row, 1);
        count[row] = diagonal;
    }

    /// The row's non-zero columns, in no particular order.
    std::vector<vertex_id> columns;
    std::vector<double> count;

private:
    void add(vertex_id column, double cycles) {
        if (cycles == 0) return;
        if (count[column] == 0) columns.push_back(column);
        count[column] += cycles;
    }

    /// Counts the cycles through node `start` at the nodes on one side of it. All paths between
    /// two nodes are equally long, so a queue takes each node after all that lead to it.
    void sweep_bundle(vertex_id start, std::size_t direction) {
        queue_.assign(1, start);
        paths_[start] = index_.paths_to_end[1 - direction][start];
        for (std::size_t i = 0; i < queue_.size(); ++i) {
            const vertex_id k = queue_[i];
            const double paths = std::exchange(paths_[k], 0);
            if (index_.vertex_at[k] != no_vertex) {
                add(index_.vertex_at[k], paths * index_.paths_to_end[direction][k]);
            }
            for (const vertex_id next : index_.next_nodes[direction].neighbors(k)) {
                if (paths_[next] == 0) queue_.push_back(next);
                paths_[next] += paths;
            }
        }
    }

    /// Pairs the wedges from the row's vertex. Those through its heaviest neighbour need a partner,
    /// and so are looked up and not scanned.
    void add_squares(const ranked_graph& ranked, vertex_id row) {
        const csr& g = ranked.graph;
        const vertex_id own = ranked.rank_of[row];
        const slice<vertex_id> light{g.neighbors(own).first, g.neighbors(own).last - 1};
        const vertex_id heavy = *light.last;
        const auto for_each_light_wedge = [&](auto visit) {
            for (const vertex_id middle : light) {
                for (const vertex_id far : g.neighbors(middle)) {
                    if (far != own) visit(middle, far);
                }
            }
        };
        const auto is_open = [&](vertex_id middle, vertex_id far) {
            return (ranked.on_triangle[own] & ranked.on_triangle[middle] &
                    ranked.on_triangle[far]) == 0;
        };
        const auto count_wedge = [&](vertex_id middle, vertex_id far) {
            ++wedges_to_[far].all;
            wedges_to_[far].open += is_open(middle, far) ? 1U : 0U;
        };
        // Each square is reached from both of its middles.
        const auto add_partners = [&](vertex_id middle, vertex_id far) {
            const double squares =
                is_open(middle, far) ? wedges_to_[far].all - 1 : wedges_to_[far].open;
            add(ranked.vertex_at[middle], squares);
            add(ranked.vertex_at[far], squares / 2);
        };

        queue_.clear();
        for_each_light_wedge([&](vertex_id middle, vertex_id far) {
            if (wedges_to_[far].all == 0) queue_.push_back(far);
            count_wedge(middle, far);
        });
        for (const vertex_id far : queue_) {
            if (!std::binary_search(g.neighbors(far).first, g.neighbors(far).last, heavy)) continue;
            count_wedge(heavy, far);
            add_partners(heavy, far);
        }
        for_each_light_wedge(add_partners);
        for (const vertex_id far : queue_) wedges_to_[far] = {};
    }

    struct wedges {
        std::uint32_t all = 0;
        std::uint32_t open = 0;
    };

    const cycle_index<Census>& index_;
    std::vector<double> paths_;
    std::vector<wedges> wedges_to_;
    std::vector<vertex_id> queue_;
};

}  // namespace cycleratio::detail
