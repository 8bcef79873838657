// What is known of each vertex's girth, and so where a search need not go.
//
// Roots are searched in turns. A cycle of S belongs to the first of its vertices whose girth is
// its length, so a search for cycles up to some length may leave out every earlier root whose
// girth is that length or more.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/blocks/block_forest.hpp>
#include <cycleratio/detail/cycles/trees.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

using cycle_length = std::uint32_t;
/// The girth of a vertex on no cycle, and the bound of one that no cycle was found through yet.
inline constexpr cycle_length no_cycle = std::numeric_limits<cycle_length>::max();

/// Road networks stay below this, and others are not sensitive to it: 128 measured the same.
inline constexpr vertex_id least_hub_degree = 16;

class girth_ledger {
public:
    /// Settles the vertices of the trees that hang on the graph.
    girth_ledger(const csr& g, job& job)
        : g_(g),
          girth_(g.size(), unsettled),
          published_(g.size(), unsettled),
          turn_(g.size(), no_vertex),
          bound_(g.size(), no_cycle),
          core_degree_(core_degrees(g, job)) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            highest_degree_ = std::max(highest_degree_, g.degree(v));
            if (core_degree_[v] < 2) settle_unsearched(v, no_cycle);
        }
    }

    bool is_settled(vertex_id v) const { return girth_[v] != unsettled; }
    bool is_complete() const {
        return std::find(girth_.begin(), girth_.end(), unsettled) == girth_.end();
    }
    /// 0 until the vertex is settled.
    cycle_length girth(vertex_id v) const { return girth_[v]; }
    /// The degree without the neighbours in trees.
    vertex_id core_degree(vertex_id v) const { return core_degree_[v]; }

    /// The length of the shortest cycle found through `v`, or no_cycle.
    cycle_length bound(vertex_id v) const { return bound_[v]; }
    void note_cycle_through(vertex_id v, cycle_length length) {
        bound_[v] = std::min(bound_[v], length);
    }

    /// Settles a vertex whose shortest cycles are counted without a search.
    void settle_unsearched(vertex_id v, cycle_length girth) {
        girth_[v] = girth;
        published_[v] = abridged(girth);
    }

    /// Gives a root the next turn, and with it the rest of its chain of degree-2 vertices, which
    /// have the same cycles.
    void settle(vertex_id root, cycle_length girth) {
        const vertex_id turn = turns_++;
        const auto next_in_chain = [&](vertex_id v) {
            for (const vertex_id u : g_.neighbors(v)) {
                if (core_degree_[u] == 2 && !is_settled(u)) return u;
            }
            return no_vertex;
        };
        const auto give_turn = [&](vertex_id v) {
            girth_[v] = girth;
            turn_[v] = turn;
            unpublished_.push_back(v);
        };
        give_turn(root);
        if (core_degree_[root] != 2) return;
        for (int direction = 0; direction < 2; ++direction) {
            for (vertex_id v = next_in_chain(root); v != no_vertex; v = next_in_chain(v)) {
                give_turn(v);
            }
        }
    }

    vertex_id next_turn() const { return turns_; }

    /// Whether the cycles of `length` through `v` belong to a root whose turn came before `turn`.
    bool owns_before(vertex_id v, cycle_length length, vertex_id turn) const {
        return published_[v] == abridged(length) && girth_[v] == length && turn_[v] < turn;
    }

    /// A test of whether a vertex is on no cycle of at most `length` that `root` could own.
    auto rule_for(vertex_id root, cycle_length length) const {
        // Until the root is published, every published vertex is earlier.
        const bool is_simple = published_[root] == unsettled;
        return [this, root, length, is_simple, has_blocks = knows_blocks(),
                published = published_.data(), least = abridged(length)](vertex_id v) {
            if (has_blocks && !share_block(v, root)) return true;
            if (is_simple && published[v] != long_girth) return published[v] >= least;
            return is_too_long_or_owned(v, root, length);
        };
    }

    vertex_id highest_degree() const { return highest_degree_; }
    /// Without hubs, a front's number of vertices tells its cost well enough.
    bool has_hubs() const { return highest_degree_ >= least_hub_degree; }

    /// Lets searches see the roots settled since the last call, whose searches took `steps`.
    ///
    /// A cycle stays in one block, but finding the blocks costs more than it saves on most real
    /// networks. So it waits until the searches have taken many times as long.
    void publish(std::uint64_t steps, job& job) {
        for (const vertex_id v : unpublished_) published_[v] = abridged(girth_[v]);
        unpublished_.clear();
        steps_ += steps;
        const double affordable = job.tuned().steps_per_arc_before_blocks * g_.arc_count();
        if (knows_blocks() || static_cast<double>(steps_) < affordable) return;
        const block_forest forest = find_blocks(g_, job);
        blocks_.reserve(g_.size());
        for (const vertex_id first : forest.block_names()) {
            blocks_.push_back({first, forest.parent[first]});
        }
    }

    bool knows_blocks() const { return !blocks_.empty(); }

private:
    static constexpr std::uint8_t unsettled = 0;
    static constexpr std::uint8_t long_girth = 254;

    static std::uint8_t abridged(cycle_length girth) {
        return girth == no_cycle
                   ? 255
                   : static_cast<std::uint8_t>(std::min<cycle_length>(girth, long_girth));
    }

    BOOST_NOINLINE bool is_too_long_or_owned(vertex_id v, vertex_id root,
                                             cycle_length length) const {
        return published_[v] >= abridged(length) && girth_[v] >= length &&
               (girth_[v] > length || published_[root] == unsettled || turn_[v] < turn_[root]);
    }

    /// The block of a vertex's edge to its parent, which hangs on the vertex `head`.
    struct block {
        vertex_id first;
        vertex_id head;
    };

    bool share_block(vertex_id u, vertex_id v) const {
        return blocks_[u].first == blocks_[v].first || blocks_[u].head == v || blocks_[v].head == u;
    }

    const csr& g_;
    buffer<cycle_length> girth_;
    /// The girths that searches see, which stay as they are during a round. In a byte each, they
    /// stay in cache.
    buffer<std::uint8_t> published_;
    buffer<vertex_id> turn_;
    buffer<cycle_length> bound_;
    buffer<vertex_id> core_degree_;
    buffer<block> blocks_;
    vertex_id highest_degree_ = 0;
    // These change during a round, and so keep off the cache lines that the searches read.
    alignas(128) buffer<vertex_id> unpublished_;
    vertex_id turns_ = 0;
    std::uint64_t steps_ = 0;
};

}  // namespace cycleratio::detail
