#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <numeric>
#include <sstream>
#include <string>
#include <vector>

#include <cycleratio/experiments.hpp>

#include "support/catch.hpp"
#include "support/close.hpp"
#include "support/data.hpp"
#include "support/shapes.hpp"

namespace {

struct scored_network {
    cycleratio::compact_graph graph;
    std::map<std::string, cycleratio::vertex_map<std::size_t, double>> scores;
};

const scored_network& scored(const std::string& name) {
    static std::map<std::string, scored_network> known;
    if (const auto found = known.find(name); found != known.end()) return found->second;
    const auto g = support::paper_network(name).to_compact();
    return known[name] = {
               g,
               {{"degree", cycleratio::degrees(g).as_doubles()},
                {"h_index", cycleratio::h_index(g).as_doubles()},
                {"coreness", cycleratio::coreness(g).as_doubles()},
                {"cycle_ratio", cycleratio::cycle_ratio(g)},
                {"betweenness", cycleratio::betweenness(g)},
                {"articulation_ranking", cycleratio::articulation_ranking(g).as_doubles()}}};
}

void check_cell(double got, const support::table_row& row, const std::string& column,
                double relative = 1e-9) {
    INFO(column);
    CHECK_CLOSE(std::vector{got}, {std::stod(row.at(column))}, relative);
}

double sum_of_squares(const std::vector<double>& values) {
    return std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
}

}  // namespace

TEST_CASE("R, P and the SIR means of the paper's networks are the expected ones", "[data]") {
    if (!support::has_data()) return;
    constexpr double expected_runs = 4000;
    for (const support::table_row& row : support::expected_table("experiments")) {
        INFO(row.at("network") << ' ' << row.at("index"));
        const scored_network& network = scored(row.at("network"));
        support::vertex_list order = cycleratio::ranking(network.scores.at(row.at("index")));
        check_cell(cycleratio::robustness(network.graph, order), row, "robustness");
        check_cell(cycleratio::pinning_efficiency(network.graph, order), row, "pinning_efficiency",
                   1e-6);

        order.resize(order.size() / 10);
        const std::vector<double> curve = cycleratio::spreading_curve(network.graph, order);
        for (const std::size_t step : {1U, 2U, 4U, 8U}) {
            const std::string column = "sir_t" + std::to_string(step);
            const double error =
                std::stod(row.at(column + "_sd")) * std::sqrt(1 / 1000.0 + 1 / expected_runs);
            CHECK(std::abs(curve[step] - std::stod(row.at(column + "_mean"))) < 5 * error);
        }
    }
}

TEST_CASE("tau between the indices of the paper's networks is the expected one", "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("kendall_tau")) {
        const auto& scores = scored(row.at("network")).scores;
        for (const auto& [name, other] : scores) {
            INFO(row.at("network") << ' ' << row.at("index") << ' ' << name);
            const auto tau = cycleratio::kendall_tau(scores.at(row.at("index")), other);
            REQUIRE(tau.has_value() == (row.at(name) != "nan"));
            if (tau) CHECK(std::abs(*tau - std::stod(row.at(name))) < 1e-8);
        }
    }
}

TEST_CASE("the statistics of the paper's networks are the expected ones", "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("summary")) {
        INFO(row.at("network"));
        const auto& g = scored(row.at("network")).graph;
        CHECK(num_vertices(g) == std::stoul(row.at("vertices")));
        CHECK(num_edges(g) == std::stoul(row.at("edges")));
        check_cell(cycleratio::mean_distance(g), row, "mean_distance");
        check_cell(cycleratio::mean_clustering(g), row, "clustering");
        CHECK(cycleratio::cycle_length_histogram(g) ==
              support::parse_pairs(row.at("cycles_by_length")));
    }
}

TEST_CASE("the second and third cycle ratios of real networks are the expected ones", "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("longer_cycles")) {
        INFO(row.at("network") << ' ' << row.at("order"));
        const auto& g = scored(row.at("network")).graph;
        const std::size_t k = std::stoul(row.at("order"));
        const auto r = cycleratio::higher_order_cycle_ratio(g, k);
        check_cell(sum_of_squares(r.values()), row, "sum_of_squared_ratios");
        check_cell(cycleratio::robustness(g, cycleratio::ranking(r)), row, "robustness");
        // The expected P has 7 decimals.
        check_cell(cycleratio::pinning_efficiency(g, cycleratio::ranking(r)), row,
                   "pinning_efficiency", 2e-8);

        using cycleratio::detail::longer_census;
        cycleratio::detail::job job({});
        CHECK(longer_census(*csr_of(g), k, longer_census::unbounded, job).histogram() ==
              support::parse_pairs(row.at("cycles_by_length")));
    }
}

TEST_CASE("netscience and usair have the known numbers of cycles up to length 5", "[data]") {
    if (!support::has_data()) return;
    CHECK(cycleratio::count_cycles(scored("netscience").graph, 5) ==
          support::parse_pairs("3:921 4:2794 5:9238"));
    CHECK(cycleratio::count_cycles(scored("usair").graph, 5) ==
          support::parse_pairs("3:12181 4:339681 5:9990705"));
}

TEST_CASE("a published hypergraph has the expected ratios", "[data]") {
    if (!support::has_data()) return;
    const std::string name = "hyperedges-contact-high-school-classes.txt";
    std::ifstream file(support::data_path("formats/" + name));
    std::vector<support::vertex_list> hyperedges;
    for (std::string line; std::getline(file, line);) {
        std::istringstream members(line);
        hyperedges.emplace_back();
        for (std::string member; std::getline(members, member, ',');) {
            hyperedges.back().push_back(std::stoul(member));
        }
    }
    const auto rows = support::expected_table("formats");
    const auto row = std::find_if(rows.begin(), rows.end(),
                                  [&](const auto& each) { return each.at("file") == name; });
    REQUIRE(row != rows.end());
    check_cell(sum_of_squares(cycleratio::hypergraph_cycle_ratio(hyperedges).values()), *row,
               "sum_of_squared_ratios");
}
