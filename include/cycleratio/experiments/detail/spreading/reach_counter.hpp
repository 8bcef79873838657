// How many vertices each vertex of a directed graph reaches. All in a strong component reach the
// same, and that includes all that any one successor reaches. So each component builds on its
// heaviest successor, and searches only for what that one lacks: a giant component is searched
// once, and not once for each vertex that leads to it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include <cycleratio/detail/graph/csr.hpp>
#include <cycleratio/detail/jobs/job.hpp>

namespace cycleratio::detail::CYCLERATIO_PER_BUILD {

class reach_counter {
public:
    void count(const csr& g, job& job) {
        find_components(g, job);
        is_reached_.assign(g.size(), 0);
        for (vertex_id sink = 0; sink < components_.size(); ++sink) {
            if (components_[sink].base == no_vertex) count_from(g, sink, job);
        }
    }

    /// Itself included.
    vertex_id reach_of(vertex_id v) const { return components_[component_of_[v]].reach; }

private:
    struct component {
        vertex_id member = no_vertex;
        /// The most vertices in the components of one path from it: a guess at its reach.
        vertex_id weight = 0;
        /// The successor that it builds on.
        vertex_id base = no_vertex;
        /// The components that build on it form a list.
        vertex_id first_builder = no_vertex;
        vertex_id next_builder = no_vertex;
        vertex_id reach = 0;
    };

    struct visit {
        vertex_id vertex;
        arc_id next_arc;
        /// The lowest place in `open_` that it is known to reach.
        vertex_id lowest;
    };

    /// Tarjan's search (1972), which ends a component after its successors. Boost's needs a BGL
    /// graph, and cannot be cancelled.
    void find_components(const csr& g, job& job) {
        components_.clear();
        component_of_.assign(g.size(), no_vertex);
        place_.assign(g.size(), no_vertex);
        const auto enter = [&](vertex_id v) {
            place_[v] = static_cast<vertex_id>(open_.size());
            open_.push_back(v);
            path_.push_back({v, g.offsets[v], place_[v]});
        };
        for (vertex_id root = 0; root < g.size(); ++root) {
            if (place_[root] != no_vertex) continue;
            for (enter(root); !path_.empty(); job.pulse(turn_++)) {
                visit& top = path_.back();
                if (top.next_arc == g.offsets[top.vertex + 1]) {
                    leave(g);
                } else if (const vertex_id u = g.targets[top.next_arc++]; place_[u] == no_vertex) {
                    enter(u);
                } else if (component_of_[u] == no_vertex) {
                    top.lowest = std::min(top.lowest, place_[u]);
                }
            }
        }
    }

    void leave(const csr& g) {
        const visit done = path_.back();
        path_.pop_back();
        if (done.lowest == place_[done.vertex]) return close_component(g, done.lowest);
        path_.back().lowest = std::min(path_.back().lowest, done.lowest);
    }

    /// Its members are the open vertices from place `first` on.
    void close_component(const csr& g, std::size_t first) {
        const auto number = static_cast<vertex_id>(components_.size());
        component own{open_[first]};
        for (std::size_t place = first; place < open_.size(); ++place) {
            component_of_[open_[place]] = number;
            for (const vertex_id u : g.neighbors(open_[place])) {
                const vertex_id other = component_of_[u];
                if (other >= number || components_[other].weight <= own.weight) continue;
                own.base = other;
                own.weight = components_[other].weight;
            }
        }
        own.weight += static_cast<vertex_id>(open_.size() - first);
        if (own.base != no_vertex) {
            own.next_builder = components_[own.base].first_builder;
            components_[own.base].first_builder = number;
        }
        components_.push_back(own);
        open_.resize(first);
    }

    /// Walks the tree of all that build on `sink`. What a component's base reaches is always the
    /// start of `reached_`.
    void count_from(const csr& g, vertex_id sink, job& job) {
        for (vertex_id at = sink; at != no_vertex;) {
            component& own = components_[at];
            forget_past(own.base == no_vertex ? 0 : components_[own.base].reach);
            search_from(g, own.member, job);
            own.reach = static_cast<vertex_id>(reached_.size());
            at = next_in_tree(at);
        }
        forget_past(0);
    }

    vertex_id next_in_tree(vertex_id at) const {
        vertex_id next = components_[at].first_builder;
        for (; next == no_vertex && at != no_vertex; at = components_[at].base) {
            next = components_[at].next_builder;
        }
        return next;
    }

    void search_from(const csr& g, vertex_id start, job& job) {
        const auto reach = [&](vertex_id v) {
            if (is_reached_[v] == 0) reached_.push_back(v);
            is_reached_[v] = 1;
        };
        std::size_t next = reached_.size();
        for (reach(start); next < reached_.size(); job.pulse(turn_++)) {
            for (const vertex_id u : g.neighbors(reached_[next++])) reach(u);
        }
    }

    void forget_past(std::size_t count) {
        for (; reached_.size() > count; reached_.pop_back()) is_reached_[reached_.back()] = 0;
    }

    std::vector<component> components_;
    std::vector<vertex_id> component_of_;
    /// The vertices that are entered and in no component yet, and the place that each got there.
    std::vector<vertex_id> open_;
    std::vector<vertex_id> place_;
    std::vector<visit> path_;
    std::vector<vertex_id> reached_;
    std::vector<char> is_reached_;
    std::size_t turn_ = 0;
};

}  // namespace cycleratio::detail::CYCLERATIO_PER_BUILD
