// Roots of girth 5 or 6 that hang on the same hub share its half of their searches. The vertices
// two steps from the hub, its rim, are marked once. Each root then only walks two or three steps
// the other way, and the cycles of all of them make one bundle, whose root is the hub.
//
// These roots are on no triangle and no square, so the first two steps from one form a tree.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>

#include <cycleratio/detail/cycles/bundles/bundle.hpp>
#include <cycleratio/detail/cycles/ledger.hpp>
#include <cycleratio/detail/cycles/ranked_graph.hpp>
#include <cycleratio/detail/graph/prefetch.hpp>

namespace cycleratio::detail {

/// Roots whose highest neighbour is `hub`, which have a shortest cycle of `length` through it, and
/// whose turns come one after the other.
struct hub_group {
    vertex_id hub;
    cycle_length length;
    vertex_id first_turn;
    /// In rising order.
    buffer<vertex_id> roots;
};

class hub_search {
public:
    hub_search(const csr& g, const girth_ledger& ledger, job& job)
        : g_(g),
          ledger_(ledger),
          job_(job),
          mark_(g.size(), 0),
          last_mark_(job.tuned().first_mark) {}

    /// The girth of each root with a shortest cycle of 5 or 6 through the hub; no_cycle for others.
    buffer<cycle_length> girths(vertex_id hub, const buffer<vertex_id>& roots) {
        is_second_step_.resize(g_.size(), 0);
        mark_rim(hub);
        buffer<cycle_length> found(roots.size());
        for (std::size_t i = 0; i < roots.size(); ++i) {
            found[i] = girth_by_hub(roots[i]);
            job_.poll();
        }
        return found;
    }

    /// Appends the bundle of the group's cycles through its hub, unless earlier roots own them all.
    void add_bundle(const hub_group& group, bundle_list& bundles) {
        group_ = &group;
        if (is_taken(group.hub)) return;
        mark_rim(group.hub);
        bundles.add_node(group.hub);
        bool has_cycles = false;
        for (const vertex_id root : group.roots) {
            has_cycles |= walk(root, group.hub, root_node, group.length - 3, bundles);
            job_.poll();
        }
        if (has_cycles) {
            add_spokes(bundles);
            bundles.finish(group.length, 0.5);
        } else {
            bundles.forget_nodes_from(root_node);
        }
    }

private:
    void mark_rim(vertex_id hub) {
        // That leaves room for the nodes of any group, which `hubs_worth_sharing` keeps small.
        if (last_mark_ >= std::numeric_limits<std::uint32_t>::max() / 8) {
            std::fill(mark_.begin(), mark_.end(), 0);
            last_mark_ = 0;
        }
        const std::uint32_t base = base_ = ++last_mark_;
        for_each_list(g_, g_.neighbors(hub), [&](vertex_id spoke, slice<vertex_id> rim) {
            for (const vertex_id v : rim) mark_[v] = base;
            job_.pulse(spoke);
        });
    }

    bool is_on_rim(vertex_id v) const { return mark_[v] >= base_; }

    /// Visits the first two steps of each walk from `root` that leaves the hub behind.
    template <class Visit>
    void for_each_two_steps(vertex_id root, Visit visit) const {
        for (const vertex_id first : light_neighbors(g_, root)) {
            for (const vertex_id second : g_.neighbors(first)) {
                if (second != root) visit(first, second);
            }
        }
    }

    cycle_length girth_by_hub(vertex_id root) {
        bool has_five = false;
        for_each_two_steps(root, [&](vertex_id, vertex_id v) { has_five |= is_on_rim(v); });
        if (has_five) return 5;

        bool has_six = false;
        for_each_two_steps(root, [&](vertex_id, vertex_id v) { is_second_step_[v] = 1; });
        for_each_two_steps(root, [&](vertex_id first, vertex_id second) {
            for (const vertex_id third : g_.neighbors(second)) {
                has_five |= is_second_step_[third] != 0;
                has_six |= (third != first) & is_on_rim(third);
            }
        });
        for_each_two_steps(root, [&](vertex_id, vertex_id v) { is_second_step_[v] = 0; });
        return has_six && !has_five ? 6 : no_cycle;
    }

    bool is_taken(vertex_id v) const {
        return ledger_.owns_before(v, group_->length, group_->first_turn);
    }

    /// Adds the walks of `steps` more steps from `v` that end on the rim, and returns whether there
    /// are any. It recurses three deep at most.
    bool walk(vertex_id v, vertex_id previous, node_id parent, cycle_length steps,
              bundle_list& bundles) {
        if (is_taken(v)) return false;
        const node_id node = bundles.add_node(v);
        bool arrives = false;
        for (const vertex_id next : g_.neighbors(v)) {
            if (next == previous) continue;
            if (steps > 1) {
                arrives |= walk(next, v, node, steps - 1, bundles);
            } else if (is_on_rim(next)) {
                if (mark_[next] == base_) last_mark_ = mark_[next] = base_ + bundles.add_node(next);
                bundles.add_join(node, mark_[next] - base_);
                arrives = true;
            }
        }
        if (arrives) {
            bundles.add_arc(node, parent);
        } else {
            bundles.forget_nodes_from(node);
        }
        return arrives;
    }

    /// Leads the rim back to the hub. A cycle with a root of the group on both sides of the hub was
    /// walked from each, so the other cycles get two last arcs, and all count a half.
    void add_spokes(bundle_list& bundles) {
        for_each_list(g_, g_.neighbors(group_->hub), [&](vertex_id spoke, slice<vertex_id> rim) {
            job_.pulse(spoke);
            if (is_taken(spoke)) return;
            node_id node = root_node;
            for (const vertex_id v : rim) {
                if (mark_[v] == base_ || is_taken(v)) continue;
                if (node == root_node) node = bundles.add_node(spoke);
                bundles.add_arc(mark_[v] - base_, node);
            }
            if (node == root_node) return;
            bundles.add_arc(node, root_node);
            if (!std::binary_search(group_->roots.begin(), group_->roots.end(), spoke)) {
                bundles.add_arc(node, root_node);
            }
        });
    }

    const csr& g_;
    const girth_ledger& ledger_;
    job& job_;
    const hub_group* group_ = nullptr;
    /// base_ on the rim, plus the vertex's node once a walk has met it. Earlier rims left less.
    buffer<std::uint32_t> mark_;
    std::uint32_t last_mark_;
    std::uint32_t base_ = 0;
    buffer<std::uint8_t> is_second_step_;
};

}  // namespace cycleratio::detail
