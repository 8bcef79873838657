// One row of the cycle number matrix: the cycles of S through a vertex, by the other vertices.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <cycleratio/detail/cycles/matrix/cycle_index.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

template <class Census>
class matrix_row_builder {
public:
    explicit matrix_row_builder(const cycle_index<Census>& index)
        : count_(index.census.graph().size(), 0),
          index_(index),
          columns_(count_.size() + 1),
          paths_(index.vertex_at.size(), 0),
          wedges_to_(index.census.squares.empty() ? 0 : count_.size()) {}

    void build(vertex_id row, double diagonal) {
        for (const vertex_id column : columns()) count_[column] = 0;
        size_ = 0;
        const csr& g = index_.census.graph();
        for (arc_id arc = g.offsets[row]; arc < g.offsets[row + 1]; ++arc) {
            add(g.targets[arc], index_.triangles_on_arc[arc]);
        }
        for (const vertex_id cycle : index_.listed_cycles_at.neighbors(row)) {
            for (const vertex_id v : index_.listed_cycles.neighbors(cycle)) add(v, 1);
        }
        for (const vertex_id k : index_.nodes_at.neighbors(row)) {
            sweep_bundle(k, 0);
            sweep_bundle(k, 1);
        }
        if (!index_.census.squares.empty()) add_squares(*index_.census.squares.open, row);
        // The sums above reach the diagonal too, but the census has its exact value.
        add(row, 1);
        count_[row] = diagonal;
    }

    /// The number of non-zero entries.
    std::size_t size() const { return size_; }

    /// Calls `visit(column, count)` for each of them.
    template <class Visit>
    void for_each_entry(Visit visit) const {
        for (const vertex_id v : columns()) visit(v, count_[v]);
    }

private:
    slice<vertex_id> columns() const { return {columns_.data(), columns_.data() + size_}; }

    /// Whether a column is new cannot be predicted, so there is no `if` on it.
    void add(vertex_id column, double cycles) {
        const double before = count_[column];
        const double after = before + cycles;
        count_[column] = after;
        columns_[size_] = column;
        size_ += static_cast<std::size_t>(after > 0) - static_cast<std::size_t>(before > 0);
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
    void add_squares(const open_graph& open, vertex_id row) {
        const csr& g = open.upward.graph;
        const slice<vertex_id> light = light_neighbors(g, row);
        const vertex_id heavy = *light.last;
        const auto for_each_light_wedge = [&](auto visit) {
            for (const vertex_id middle : light) {
                for (const vertex_id far : g.neighbors(middle)) {
                    if (far != row) visit(middle, far);
                }
            }
        };
        const auto is_open = [&](vertex_id middle, vertex_id far) {
            return (open.is_open[row] | open.is_open[middle] | open.is_open[far]) != 0;
        };
        const auto count_wedge = [&](vertex_id middle, vertex_id far) {
            ++wedges_to_[far].all;
            wedges_to_[far].open += is_open(middle, far) ? 1U : 0U;
        };
        // Each square is reached from both of its middles.
        const auto add_partners = [&](vertex_id middle, vertex_id far) {
            const double squares =
                is_open(middle, far) ? wedges_to_[far].all - 1 : wedges_to_[far].open;
            add(middle, squares);
            add(far, squares / 2);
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

    std::vector<double> count_;
    const cycle_index<Census>& index_;
    /// The first `size_` are the row's non-zero ones, in no particular order.
    buffer<vertex_id> columns_;
    std::size_t size_ = 0;
    std::vector<double> paths_;
    std::vector<wedges> wedges_to_;
    std::vector<vertex_id> queue_;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
