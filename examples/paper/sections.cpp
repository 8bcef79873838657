#include "sections.hpp"

#include <algorithm>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/experiments.hpp>

namespace paper {
namespace {

using row = std::vector<std::string>;
using length_counts = std::map<std::size_t, double>;
using labelled_graphs = std::vector<std::pair<std::string, cycleratio::compact_graph>>;

constexpr std::uint64_t model_seed = 1;
constexpr std::size_t model_vertices = 1000;

std::string decimal(double value, int decimals) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(decimals) << value;
    return text.str();
}

void print_row(const row& cells) {
    for (const std::string& cell : cells) std::cout << "| " << cell << ' ';
    std::cout << "|\n";
}

void print_header(const row& cells) {
    print_row(cells);
    print_row(row(cells.size(), "---"));
}

void print_header_of_indices(row cells, const networks& all) {
    for (const scored_index& index : all.front().indices) cells.push_back(index.name);
    print_header(cells);
}

void print_beside(const std::string& name, const row& ours, const published::table& theirs) {
    row cells{name};
    for (std::size_t i = 0; i < ours.size(); ++i) {
        cells.push_back(ours[i] + " (" + theirs.at(name).at(i) + ")");
    }
    print_row(cells);
}

template <class Measure>
void print_by_index(const networks& all, const published::table& theirs, Measure measure) {
    print_header_of_indices({"Network"}, all);
    for (const network& each : all) {
        row ours;
        for (const scored_index& index : each.indices) {
            ours.push_back(decimal(measure(each.graph, cycleratio::ranking(index.scores)), 4));
        }
        print_beside(each.name, ours, theirs);
    }
}

/// A column for each length from 3 to `longest`, the last of which takes in all longer cycles.
void print_lengths(const std::vector<std::pair<std::string, length_counts>>& counts,
                   std::size_t longest, const std::string& last_column) {
    row header{"Network"};
    for (std::size_t length = 3; length < longest; ++length) {
        header.push_back(std::to_string(length));
    }
    header.push_back(last_column);
    print_header(header);
    for (const auto& [label, by_length] : counts) {
        std::vector<double> columns(longest - 2, 0);
        for (const auto& [length, count] : by_length) {
            columns[std::min(length, longest) - 3] += count;
        }
        row cells{label};
        for (const double count : columns) cells.push_back(decimal(count, 0));
        print_row(cells);
    }
}

void print_shortest_lengths(const labelled_graphs& graphs) {
    constexpr std::size_t longest = 10;
    std::vector<std::pair<std::string, length_counts>> counts;
    for (const auto& [label, graph] : graphs) {
        counts.emplace_back(label, cycleratio::cycle_length_histogram(graph));
    }
    print_lengths(counts, longest, std::to_string(longest) + " or more");
}

}  // namespace

void print_features(const networks& all) {
    print_header({"Network", "N", "M", "⟨k⟩", "⟨L⟩", "C"});
    for (const network& each : all) {
        const auto vertex_count = static_cast<double>(num_vertices(each.graph));
        const auto edge_count = static_cast<double>(num_edges(each.graph));
        print_beside(each.name,
                     {decimal(vertex_count, 0), decimal(edge_count, 0),
                      decimal(2 * edge_count / vertex_count, 2),
                      decimal(cycleratio::mean_distance(each.graph), 2),
                      decimal(cycleratio::mean_clustering(each.graph), 2)},
                     published::features());
    }
}

void print_robustness(const networks& all, const published::table& theirs) {
    print_by_index(all, theirs, [](const auto& graph, const auto& order) {
        return cycleratio::robustness(graph, order);
    });
}

void print_pinning(const networks& all, const published::table& theirs) {
    print_by_index(all, theirs, [](const auto& graph, const auto& order) {
        return cycleratio::pinning_efficiency(graph, order);
    });
}

void print_mean_tau(const networks& all) {
    print_header_of_indices({"Index"}, all);
    const std::size_t count = all.front().indices.size();
    for (std::size_t i = 0; i < count; ++i) {
        row cells{all.front().indices[i].name};
        for (std::size_t j = 0; j < count; ++j) {
            double sum = 0;
            double terms = 0;
            for (const network& each : all) {
                const auto tau =
                    cycleratio::kendall_tau(each.indices[i].scores, each.indices[j].scores);
                sum += tau.value_or(0);
                terms += tau ? 1 : 0;
            }
            cells.push_back(terms > 0 ? decimal(sum / terms, 2) : "-");
        }
        print_row(cells);
    }
}

void print_spreading(const networks& all) {
    print_header_of_indices({"Network", "t"}, all);
    std::map<std::ptrdiff_t, int> cycle_ratio_places;
    for (const network& each : all) {
        std::vector<std::vector<double>> curves;
        for (const scored_index& index : each.indices) {
            std::vector<std::size_t> seeds = cycleratio::ranking(index.scores);
            seeds.resize(seeds.size() / 10);
            curves.push_back(cycleratio::spreading_curve(each.graph, seeds));
        }
        for (const std::size_t step : {1U, 2U, 4U, 8U}) {
            const auto place_of = [&](const std::vector<double>& curve) {
                return 1 + std::count_if(curves.begin(), curves.end(), [&](const auto& other) {
                           return other[step] > curve[step];
                       });
            };
            row cells{each.name, std::to_string(step)};
            for (const std::vector<double>& curve : curves) {
                cells.push_back("#" + std::to_string(place_of(curve)) + ": " +
                                decimal(curve[step], 1));
            }
            print_row(cells);
            ++cycle_ratio_places[place_of(curves[cycle_ratio_column])];
        }
    }
    std::cout << "\nThe places of cycle ratio:";
    for (const auto& [place, times] : cycle_ratio_places) {
        std::cout << ' ' << times << " × #" << place << ',';
    }
    std::cout << " where the paper has 14 × #1, 8 × #2 and 2 × #3.\n";
}

void print_cycle_counts(const networks& all) {
    // Each further length takes some tens of times as long.
    constexpr std::size_t longest = 5;
    std::vector<std::pair<std::string, length_counts>> counts;
    for (const network& each : all) {
        counts.emplace_back(each.name, cycleratio::count_cycles(each.graph, longest));
    }
    print_lengths(counts, longest, std::to_string(longest));
}

void print_null_model_lengths(const networks& all) {
    labelled_graphs graphs;
    for (const network& each : all) {
        graphs.emplace_back(each.name, each.graph);
        graphs.emplace_back(each.name + ", rewired", cycleratio::rewire(each.graph, model_seed));
    }
    print_shortest_lengths(graphs);
}

void print_small_world_lengths() {
    constexpr std::size_t z = 4;
    labelled_graphs graphs;
    for (const double p : {0.0, 0.01, 0.1, 0.2, 0.5, 1.0}) {
        graphs.emplace_back("p = " + decimal(p, 2),
                            cycleratio::watts_strogatz_graph(model_vertices, z, p, model_seed));
    }
    print_shortest_lengths(graphs);
}

void print_preferential_lengths() {
    constexpr std::size_t m0 = 5;
    labelled_graphs graphs;
    for (std::size_t m = 2; m <= m0; ++m) {
        graphs.emplace_back("m = " + std::to_string(m),
                            cycleratio::barabasi_albert_graph(model_vertices, m, m0, model_seed));
    }
    print_shortest_lengths(graphs);
}

}  // namespace paper
