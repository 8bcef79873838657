#include <fstream>
#include <set>
#include <string>

#include <cycleratio/cycle_ratio.hpp>

#include "io/reading.hpp"
#include "io/specimens.hpp"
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

#if defined(CYCLERATIO_WITH_LIBARCHIVE) && defined(CYCLERATIO_WITH_UCHARDET) && \
    defined(CYCLERATIO_WITH_MATIO) && defined(CYCLERATIO_WITH_NLOHMANN_JSON)

namespace {

specimens::named_graph graph_of(const nlohmann::json& expected) {
    specimens::named_graph graph;
    expected["vertices"].get_to(graph.vertices);
    for (const nlohmann::json& edge : expected["edges"]) graph.join(edge[0], edge[1]);
    return graph;
}

}  // namespace

TEST_CASE("files as people save them give their vertices and edges", "[data]") {
    if (!support::has_data()) return;
    const auto cases =
        nlohmann::json::parse(std::ifstream(support::data_path("expected/cases.json")));
    REQUIRE_FALSE(cases.empty());
    for (const nlohmann::json& each : cases) {
        const std::string path = support::data_path("cases/" + each["file"].get<std::string>());
        CAPTURE(path);
        io::read_options opts = options_of(each["flags"]);
        if (each["ambiguous"]) {
            CHECK_THROWS_WITH(io::read_network(path), message_has("choose with --header"));
            opts.header = true;
        }
        CHECK(specimens::named_graph(io::read_network(path, opts)) == graph_of(each));
    }
}

TEST_CASE("files that are easily misread get one of their right outcomes", "[data]") {
    if (!support::has_data()) return;
    const auto cases =
        nlohmann::json::parse(std::ifstream(support::data_path("expected/faults.json")));
    REQUIRE_FALSE(cases.empty());
    for (const nlohmann::json& each : cases) {
        const std::string path = support::data_path("faults/" + each["file"].get<std::string>());
        CAPTURE(path);
        const std::set<std::string> accepted = each["accept"];
        try {
            const io::network network = io::read_network(path, options_of(each["flags"]));
            const bool has_warnings = !network.summary.warnings.empty();
            if (accepted.count("warning") > 0 && has_warnings) continue;
            REQUIRE(accepted.count("graph") > 0);
            CHECK(specimens::named_graph(network) == graph_of(each));
            CHECK_FALSE((each.value("no_warning", false) && has_warnings));
        } catch (const io::read_error& error) {
            CHECK(accepted.count("error") > 0);
            CHECK_THAT(error.what(), message_has(each.value("error_has", "")));
        }
    }
}

#endif
