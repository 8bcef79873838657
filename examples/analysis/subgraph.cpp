#include "analysis/subgraph.hpp"

#include <algorithm>
#include <utility>

#include <boost/graph/connected_components.hpp>
#include <boost/range/iterator_range.hpp>

namespace analysis {

subgraph induced_subgraph(const cycleratio::compact_graph& whole,
                          std::vector<std::size_t> members) {
    std::vector<std::size_t> number_of(num_vertices(whole), members.size());
    for (std::size_t i = 0; i < members.size(); ++i) number_of[members[i]] = i;
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (const std::size_t u :
             boost::make_iterator_range(adjacent_vertices(members[i], whole))) {
            if (number_of[u] < i) pairs.emplace_back(i, number_of[u]);
        }
    }
    const cycleratio::compact_graph graph(members.size(), pairs);
    return {std::move(members), graph};
}

std::vector<std::vector<std::size_t>> components_of(const cycleratio::compact_graph& graph) {
    std::vector<std::size_t> label(num_vertices(graph));
    std::vector<std::vector<std::size_t>> components(
        boost::connected_components(graph, label.data()));
    for (std::size_t v = 0; v < label.size(); ++v) components[label[v]].push_back(v);
    std::stable_sort(components.begin(), components.end(),
                     [](const auto& a, const auto& b) { return a.size() > b.size(); });
    return components;
}

subgraph largest_component(const cycleratio::compact_graph& whole) {
    if (num_vertices(whole) == 0) return {};
    return induced_subgraph(whole, components_of(whole).front());
}

subgraph random_largest_component(const cycleratio::compact_graph& whole,
                                  std::uint64_t random_number) {
    const std::vector<std::vector<std::size_t>> components = components_of(whole);
    const auto is_largest = [&](const auto& each) { return each.size() == components[0].size(); };
    const auto largest = std::count_if(components.begin(), components.end(), is_largest);
    return induced_subgraph(whole, components[random_number % static_cast<std::size_t>(largest)]);
}

std::vector<std::size_t> order_within(const subgraph& part, const std::vector<std::size_t>& order) {
    const std::size_t outside = order.size();
    std::vector<std::size_t> number_of(order.size(), outside);
    for (std::size_t i = 0; i < part.members.size(); ++i) number_of[part.members[i]] = i;
    std::vector<std::size_t> own_order;
    for (const std::size_t v : order) {
        if (number_of[v] != outside) own_order.push_back(number_of[v]);
    }
    return own_order;
}

}  // namespace analysis
