// Cuts a graph into its blocks for betweenness. A shortest path crosses a block between two of its
// vertices, so each block can be searched alone, with every vertex standing for all that hang on
// it. Trees fall away whole.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include <cycleratio/detail/blocks/block_forest.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The blocks of three or more vertices, side by side. A cut vertex has a copy in each.
struct block_graph {
    csr graph;
    std::vector<vertex_id> original;
    /// For each copy, the vertices and the sources whose way into the block is through it.
    std::vector<double> vertices_behind;
    std::vector<double> sources_behind;
    /// For each original vertex, the pairs of other vertices that its deletion separates.
    std::vector<double> pairs_separated;
};

/// For each vertex, the sum of `amount` over the parts of the graph that hang on it.
struct hanging_sums {
    hanging_sums(const block_forest& forest, std::vector<vertex_id> amount)
        : with_blocks_below(amount), subtree(std::move(amount)), component(subtree.size()) {
        for (std::size_t time = forest.preorder.size(); time-- > 0;) {
            const vertex_id v = forest.preorder[time];
            const vertex_id parent = forest.parent[v];
            if (parent == no_vertex) continue;
            subtree[parent] += subtree[v];
            if (forest.starts_block[v] != 0) with_blocks_below[parent] += subtree[v];
        }
        for (const vertex_id v : forest.preorder) {
            component[v] = forest.parent[v] == no_vertex ? subtree[v] : component[forest.parent[v]];
        }
    }

    /// What hangs on the head of the block that `first` starts, the head included.
    vertex_id above(vertex_id first) const { return component[first] - subtree[first]; }

    std::vector<vertex_id> with_blocks_below;
    std::vector<vertex_id> subtree;
    std::vector<vertex_id> component;
};

inline std::vector<double> count_pairs_separated(const block_forest& forest,
                                                 const hanging_sums& sizes) {
    // Each piece pairs with what lies outside it, which counts every pair twice.
    std::vector<double> pairs(forest.parent.size());
    const auto add_piece = [&](vertex_id v, double piece) {
        pairs[v] += piece * (sizes.component[v] - 1 - piece) / 2;
    };
    for (const vertex_id v : forest.preorder) {
        add_piece(v, sizes.component[v] - sizes.with_blocks_below[v]);
        if (forest.starts_block[v] != 0) add_piece(forest.parent[v], sizes.subtree[v]);
    }
    return pairs;
}

/// `is_source` holds 0 or 1 for each vertex. A template, so that only its callers compile it.
template <class Csr>
block_graph cut_into_blocks(const Csr& g, std::vector<vertex_id> is_source, job& job) {
    const block_forest forest = find_blocks(g, job);
    const hanging_sums sizes(forest, std::vector<vertex_id>(g.size(), 1));
    const hanging_sums sources(forest, std::move(is_source));
    block_graph blocks;
    blocks.pairs_separated = count_pairs_separated(forest, sizes);

    // A block is more than a bridge if it has a vertex besides its head and the one that starts it.
    const buffer<vertex_id> block_of = forest.block_names();
    std::vector<char> is_large(g.size(), 0);
    for (vertex_id v = 0; v < g.size(); ++v) {
        if (block_of[v] != v) is_large[block_of[v]] = 1;
    }

    const auto add_copy = [&](vertex_id v, vertex_id vertices, vertex_id sources_behind) {
        blocks.original.push_back(v);
        blocks.vertices_behind.push_back(vertices);
        blocks.sources_behind.push_back(sources_behind);
        return static_cast<vertex_id>(blocks.original.size() - 1);
    };
    std::vector<vertex_id> copy_of(g.size(), no_vertex);
    std::vector<vertex_id> head_copy_of(g.size(), no_vertex);
    for (const vertex_id v : forest.preorder) {
        if (is_large[block_of[v]] == 0) continue;
        if (block_of[v] == v) {
            head_copy_of[v] = add_copy(forest.parent[v], sizes.above(v), sources.above(v));
        }
        copy_of[v] = add_copy(v, sizes.with_blocks_below[v], sources.with_blocks_below[v]);
    }
    blocks.graph = group_arcs(blocks.original.size(), job, [&](auto add) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            if (copy_of[v] == no_vertex) continue;
            for (const vertex_id u : g.neighbors(v)) {
                if (block_of[u] == block_of[v]) {
                    add(copy_of[v], copy_of[u]);
                } else if (u == forest.parent[block_of[v]]) {
                    add(copy_of[v], head_copy_of[block_of[v]]);
                    add(head_copy_of[block_of[v]], copy_of[v]);
                }
            }
        }
    });
    return blocks;
}

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
