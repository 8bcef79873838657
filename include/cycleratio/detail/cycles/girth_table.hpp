// The girths that are known so far. A vertex is settled once its girth is known and its shortest
// cycles are counted.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <vector>

#include <cycleratio/detail/cycles/ownership.hpp>
#include <cycleratio/detail/cycles/trees.hpp>
#include <cycleratio/detail/graph/csr.hpp>

namespace cycleratio::detail {

/// One thread may settle vertices while others read their claims. A search is not affected by
/// that, since the new claims have turns that are not earlier than its own.
class girth_table {
public:
    /// Settles the vertices of the trees that hang on the graph.
    girth_table(const csr& g, job& job)
        : g_(g), claims_(g.size()), core_degree_(core_degrees(g, job)) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            set(v, core_degree_[v] < 2 ? claim{without_search, no_cycle} : claim{no_turn, 0});
        }
    }

    claim claim_of(vertex_id v) const {
        CYCLERATIO_ASSERT(v < claims_.size());
        const std::uint64_t both = claims_[v].load(std::memory_order_relaxed);
        return {static_cast<turn_id>(both), static_cast<cycle_length>(both >> 32U)};
    }
    bool is_settled(vertex_id v) const { return claim_of(v).turn != no_turn; }
    cycle_length girth(vertex_id v) const {
        CYCLERATIO_ASSERT(is_settled(v));
        return claim_of(v).length;
    }
    bool is_complete() const {
        for (vertex_id v = 0; v < g_.size(); ++v) {
            if (!is_settled(v)) return false;
        }
        return true;
    }

    /// The turn that the next root will get.
    turn_id next_turn() const { return next_turn_; }
    /// The degree without the neighbours in trees.
    vertex_id core_degree(vertex_id v) const { return core_degree_[v]; }
    std::size_t bytes() const { return bytes_of(claims_, core_degree_); }

    /// Settles a vertex on a cycle of `length` that was counted without a search, unless it is on
    /// a shorter one. Such cycles come by ascending length, and before every search.
    void settle_counted(vertex_id v, cycle_length length) {
        CYCLERATIO_ASSERT(next_turn_ == first_search);
        if (!is_settled(v)) set(v, {without_search, length});
        CYCLERATIO_ASSERT(girth(v) <= length);
    }

    /// The same for every vertex that has a cycle in `cycles_through`.
    void settle_counted(const buffer<double>& cycles_through, cycle_length length) {
        for (vertex_id v = 0; v < cycles_through.size(); ++v) {
            if (cycles_through[v] > 0) settle_counted(v, length);
        }
    }

    /// Gives a root the next turn. The other vertices of its chain have the same cycles, and get
    /// the same turn.
    void settle_root(vertex_id root, cycle_length girth) {
        CYCLERATIO_ASSERT(!is_settled(root));
        const claim granted{next_turn_++, girth};
        set(root, granted);
        if (core_degree_[root] != 2) return;
        for (int direction = 0; direction < 2; ++direction) {
            for (vertex_id v = next_in_chain(root); v != no_vertex; v = next_in_chain(v)) {
                set(v, granted);
            }
        }
    }

private:
    static constexpr turn_id without_search = 0;
    static constexpr turn_id first_search = 1;

    void set(vertex_id v, claim to) {
        claims_[v].store(std::uint64_t{to.length} << 32U | to.turn, std::memory_order_relaxed);
    }

    vertex_id next_in_chain(vertex_id v) const {
        for (const vertex_id u : g_.neighbors(v)) {
            if (core_degree_[u] == 2 && !is_settled(u)) return u;
        }
        return no_vertex;
    }

    const csr& g_;
    /// The two halves of a claim are in one word, so that a reader never sees only one of them.
    std::vector<std::atomic<std::uint64_t>> claims_;
    buffer<vertex_id> core_degree_;
    /// This changes often, and so keeps off the cache lines that the searches read.
    alignas(128) turn_id next_turn_ = first_search;
};

}  // namespace cycleratio::detail
