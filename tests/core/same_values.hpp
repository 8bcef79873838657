// The one check that every graph type goes through.
#pragma once

#include <algorithm>
#include <map>
#include <vector>

#include <cycleratio/cycleratio.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/reference.hpp"

/// What the functions gave, by the numbers of a shape's vertices.
struct all_results {
    std::vector<std::vector<double>> per_vertex;
    reference::matrix counts;
    std::map<std::size_t, double> histogram;
    std::vector<reference::cycle> listed;
    std::vector<reference::cycle> streamed;
    std::vector<reference::cycle> through_first;
    std::vector<double> ranked_ratios;
    std::vector<double> written_ratios;
    reference::edge_values edge_girths;
};

inline void check_results(const all_results& got, const support::shape& shape) {
    const reference::cycle_facts facts(shape);
    const reference::adjacency g = reference::simple_graph(shape);
    CHECK_CLOSE(got.per_vertex.at(0), facts.ratio);
    CHECK_CLOSE(got.per_vertex.at(1), facts.number);
    CHECK_CLOSE(got.per_vertex.at(2), facts.girth);
    CHECK_CLOSE(got.per_vertex.at(3), reference::degrees(g));
    CHECK_CLOSE(got.per_vertex.at(4), reference::h_index(g));
    CHECK_CLOSE(got.per_vertex.at(5), reference::coreness(g));
    CHECK_CLOSE(got.per_vertex.at(6), reference::articulation(g));
    CHECK_CLOSE(got.per_vertex.at(7), reference::betweenness(g));
    CHECK_CLOSE(got.per_vertex.at(8), reference::betweenness(g));
    CHECK(got.counts == facts.count);
    CHECK(got.histogram == facts.histogram);
    CHECK(reference::sorted_cycles(got.listed) == facts.shortest);
    CHECK(got.streamed == got.listed);
    CHECK(reference::sorted_cycles(got.through_first) == facts.shortest_through(0));
    std::vector<double> falling = facts.ratio;
    std::sort(falling.rbegin(), falling.rend());
    CHECK_CLOSE(got.ranked_ratios, falling);
    CHECK_CLOSE(got.written_ratios, facts.ratio);
    CHECK(got.edge_girths == reference::edge_facts(shape).girth);
}

/// `named[i]` is the descriptor in `g` of the shape's vertex i.
template <class Graph, class Vertex>
void check_same_values(const Graph& g, const std::vector<Vertex>& named,
                       const support::shape& shape) {
    std::map<Vertex, std::size_t> number_of;
    for (const Vertex& v : named) number_of.emplace(v, number_of.size());
    const auto numbered = [&](const auto& cycle) {
        reference::cycle numbers;
        for (const Vertex& v : cycle) numbers.push_back(number_of.at(v));
        return numbers;
    };
    all_results got;
    const auto add = [&](const auto& map) {
        std::vector<double>& values = got.per_vertex.emplace_back(map.size());
        for (const Vertex& v : named) values.at(number_of.at(v)) = static_cast<double>(map[v]);
    };

    const cycleratio::vertex_map<Vertex, double> ratio = cycleratio::cycle_ratio(g);
    add(ratio);
    add(cycleratio::cycle_number(g));
    add(cycleratio::vertex_girth(g));
    add(cycleratio::degrees(g));
    add(cycleratio::h_index(g));
    add(cycleratio::coreness(g));
    add(cycleratio::articulation_ranking(g));
    add(cycleratio::betweenness(g));
    add(cycleratio::approximate_betweenness(g, named.size(), 1));
    const auto matrix = cycleratio::cycle_number_matrix(g);
    std::map<Vertex, double> written;
    cycleratio::cycle_ratio(g, boost::make_assoc_property_map(written));
    for (const Vertex& u : named) {
        std::vector<double>& row = got.counts.emplace_back(named.size());
        for (const auto& entry : matrix.row(u)) {
            row[number_of.at(entry.vertex)] = matrix(entry.vertex, u);
        }
        got.written_ratios.push_back(written.at(u));
    }
    got.histogram = cycleratio::cycle_length_histogram(g);
    for (const auto& cycle : cycleratio::shortest_cycles(g)) got.listed.push_back(numbered(cycle));
    cycleratio::for_each_shortest_cycle(
        g, [&](const auto& cycle) { got.streamed.push_back(numbered(cycle)); });
    for (const auto& cycle : cycleratio::shortest_cycles_through(g, named[0])) {
        got.through_first.push_back(numbered(cycle));
    }
    for (const Vertex& v : cycleratio::ranking(g, ratio)) got.ranked_ratios.push_back(ratio[v]);
    for (const auto& [u, v, girth] : cycleratio::edge_girth(g)) {
        got.edge_girths[std::minmax(number_of.at(u), number_of.at(v))] = static_cast<double>(girth);
    }
    check_results(got, shape);
}
