#include <string>

#include <cycleratio/cycle_ratio.hpp>

#include "io/reading.hpp"
#include "support/close.hpp"
#include "support/data.hpp"

TEST_CASE("published files give their counts and sums with no option and no warning", "[data]") {
    if (!support::has_data()) return;
    for (const support::table_row& row : support::expected_table("formats")) {
        const std::string path = support::data_path("formats/" + row.at("file"));
        CAPTURE(path);
        const bool is_hypergraph = row.at("file").rfind("hyperedges", 0) == 0;
        const io::network network = io::read_network(
            path, is_hypergraph ? read_as(io::file_format::hyperedges) : io::read_options());
        CHECK(std::to_string(num_vertices(network.graph)) == row.at("vertices"));
        CHECK(std::to_string(num_edges(network.graph)) == row.at("edges"));
        CHECK(network.summary.warnings.empty());
        if (is_hypergraph) {
            CHECK(io::read_network(path).summary.warnings.size() == 1);
            continue;
        }
        double sum = 0;
        for (const double ratio : cycleratio::cycle_ratio(network.graph).values()) {
            sum += ratio * ratio;
        }
        CHECK(support::is_close(sum, std::stod(row.at("sum_of_squared_ratios"))));
    }
}
