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

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

/// The claim of a settled vertex has its turn and its girth. That of any other vertex has no_turn
/// and its bound: the length of the shortest cycle found through it so far, or no_cycle.
class girth_table {
public:
    /// Settles the vertices of the trees that hang on the graph.
    girth_table(const csr& g, job& job)
        : g_(g), claims_(g.size()), core_degree_(core_degrees(g, job)) {
        for (vertex_id v = 0; v < g.size(); ++v) {
            set(v,
                core_degree_[v] < 2 ? claim{before_all_roots, no_cycle} : claim{no_turn, no_cycle});
        }
    }

    /// Reads claims through one pointer, which a tight loop can keep in a register.
    struct reader {
        claim operator[](vertex_id v) const {
            const std::uint64_t both = claims[v].load(std::memory_order_relaxed);
            return {static_cast<turn_id>(both), static_cast<cycle_length>(both >> 32U)};
        }
        slice<std::atomic<std::uint64_t>> claims;
    };
    reader claims() const { return {{claims_.data(), claims_.data() + claims_.size()}}; }

    claim claim_of(vertex_id v) const { return claims()[v]; }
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
    /// The claim with which to search from `root` now. The search will not see the cycles that
    /// earlier roots own. So if it finds none within the bound, the bound is the root's girth.
    claim next_claim(vertex_id root) const { return {next_turn_, claim_of(root).length}; }
    /// The degree without the neighbours in trees.
    vertex_id core_degree(vertex_id v) const { return core_degree_[v]; }
    std::size_t bytes() const { return bytes_of(claims_, core_degree_); }

    /// Gives back the memory. The table must not be read afterwards.
    void release() {
        claims_ = std::vector<std::atomic<std::uint64_t>>();
        core_degree_ = {};
    }

    /// Lowers the bound of `v`. Several threads may call this at the same time.
    void add_cycle_through(vertex_id v, cycle_length length) {
        CYCLERATIO_ASSERT(!is_settled(v) || girth(v) <= length);
        const std::uint64_t lowered = packed({no_turn, length});
        std::uint64_t present = claims_[v].load(std::memory_order_relaxed);
        while (present > lowered &&
               !claims_[v].compare_exchange_weak(present, lowered, std::memory_order_relaxed)) {
        }
    }

    /// Settles a vertex on a cycle of `length`, unless it is on a shorter one, and gives it a turn
    /// before that of every root. So no root will count the cycles of that length through it.
    void settle_before_roots(vertex_id v, cycle_length length) {
        CYCLERATIO_ASSERT(next_turn_ == first_root);
        if (!is_settled(v)) set(v, {before_all_roots, length});
        CYCLERATIO_ASSERT(girth(v) <= length);
    }

    /// The same for every vertex that has a cycle in `cycles_through`.
    template <class Count>
    void settle_before_roots(const buffer<Count>& cycles_through, cycle_length length) {
        for (vertex_id v = 0; v < cycles_through.size(); ++v) {
            if (cycles_through[v] > 0) settle_before_roots(v, length);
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
    static constexpr turn_id before_all_roots = 0;
    static constexpr turn_id first_root = 1;

    /// The length is in the high half, so a longer claim is a greater number.
    static std::uint64_t packed(claim c) { return std::uint64_t{c.length} << 32U | c.turn; }
    void set(vertex_id v, claim to) { claims_[v].store(packed(to), std::memory_order_relaxed); }

    vertex_id next_in_chain(vertex_id v) const {
        for (const vertex_id u : g_.neighbors(v)) {
            if (core_degree_[u] == 2 && !is_settled(u)) return u;
        }
        return no_vertex;
    }

    const csr& g_;
    std::vector<std::atomic<std::uint64_t>> claims_;
    buffer<vertex_id> core_degree_;
    turn_id next_turn_ = first_root;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
