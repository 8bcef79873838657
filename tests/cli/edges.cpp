#include <algorithm>
#include <cstdint>
#include <sstream>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include "cli/workspace.hpp"
#include "support/random_shapes.hpp"
#include "support/reference.hpp"

namespace {

/// A square with a triangle on each of two opposite sides, and a tail. Every vertex of the square
/// is on a triangle, so the square is a shortest cycle of two edges and of no vertex.
const char* const square_between_triangles = "1 2\n2 3\n3 4\n4 1\n1 5\n2 5\n3 6\n4 6\n6 7\n";

std::vector<reference::cycle> cycles_printed_by(const tool::workspace& here,
                                                const std::string& command) {
    std::vector<reference::cycle> cycles;
    for (const auto& row : nlohmann::json::parse(here.output_of(command + " --format json"))) {
        cycles.emplace_back();
        for (const auto& name : row.at("vertices")) {
            cycles.back().push_back(std::stoul(name.get<std::string>()));
        }
    }
    return reference::sorted_cycles(cycles);
}

/// The shortest cycles of the edges at vertex 0, which is the first of each cycle that has it.
std::vector<reference::cycle> cycles_of_edges_at_0(const std::vector<reference::cycle>& cycles) {
    const auto is_shortest_of_edge_to = [&](const reference::cycle& cycle, std::size_t u) {
        return std::none_of(cycles.begin(), cycles.end(), [&](const reference::cycle& other) {
            return other[0] == 0 && (other[1] == u || other.back() == u) &&
                   other.size() < cycle.size();
        });
    };
    std::vector<reference::cycle> found;
    for (const reference::cycle& cycle : cycles) {
        if (cycle[0] != 0) continue;
        if (is_shortest_of_edge_to(cycle, cycle[1]) ||
            is_shortest_of_edge_to(cycle, cycle.back())) {
            found.push_back(cycle);
        }
    }
    return found;
}

}  // namespace

TEST_CASE("edges gives each edge once, with its girth and its cycle number") {
    const tool::workspace here;
    here.write("in.txt", std::string(square_between_triangles) + "2 1\n7 7\n");
    CHECK(here.output_of("cycleratio edges in.txt --format csv | tr -d '\\r' | xargs") ==
          "source,target,girth,cycle_number 1,2,3,2 1,4,4,1 1,5,3,1 2,3,4,1 2,5,3,1 3,4,3,2 "
          "3,6,3,1 4,6,3,1 6,7,0,0\n");
}

TEST_CASE("edges still gives the girths where the cycles are too many to count") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(1030));
    const tool::run_result result = here.run("cycleratio edges necklace.txt | sed -n 2p");
    CHECK(result.out == "0\t1\t4\t\n");
    CHECK_THAT(result.err, message_has("warning: cycle_number is left empty"));
}

TEST_CASE("cycles counts the cycles of all edges, of the edges at a vertex, or of one edge") {
    const tool::workspace here;
    here.write("in.txt", square_between_triangles);
    const auto counts = [&](const std::string& options) {
        return here.output_of("cycleratio cycles --count " + options + " in.txt | tail -n +2");
    };
    CHECK(counts("--of vertices") == "3\t2\n");
    CHECK(counts("--of edges") == "3\t2\n4\t1\n");
    CHECK(counts("--of edges --vertex 1") == "3\t1\n4\t1\n");
    CHECK(counts("--of edges --vertex 7").empty());
    CHECK(counts("--of edges --edge 1 2") == "3\t1\n");
    CHECK(here.output_of("cycleratio cycles in.txt --edge 3 2") ==
          "length\tvertices\n4\t3 2 1 4\n");

    here.write("in.txt", tool::necklace_text(50));
    CHECK(counts("--edge 151 0") == "102\t1125899906842624\n");
}

TEST_CASE("cycles --of edges lists what the definition does, also at one vertex") {
    const tool::workspace here;
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        CAPTURE(seed);
        support::random_source random(seed);
        support::shape s = support::random_edges(12, 16, random);
        s.join(0, 1);
        std::ostringstream text;
        for (const auto& [u, v] : s.edges) text << u << ' ' << v << '\n';
        here.write("in.txt", text.str());
        const auto expected = reference::sorted_cycles(reference::shortest_cycles_of_edges(s));
        const std::string command = "cycleratio cycles in.txt --input-format edgelist --of edges";
        CHECK(cycles_printed_by(here, command) == expected);
        CHECK(cycles_printed_by(here, command + " --vertex 0") == cycles_of_edges_at_0(expected));
    }
}

TEST_CASE("a bad choice of an edge is refused with its cause") {
    struct refusal {
        const char* options;
        int status;
        const char* cause;
    };
    const tool::workspace here;
    for (const refusal& each : {
             refusal{"--edge 1 8", 1, "no edge between '1' and '8'"},
             {"--edge 1 9", 1, "no vertex '9'"},
             {"--edge 1", 2, "--edge"},
             {"--edge 1 2 --edge 1 3", 2, "--edge"},
             {"--edge 1 2 --vertex 1", 2, "excludes"},
             {"--edge 1 2 --of vertices", 2, "excludes"},
             {"--of bonds", 2, "vertices,edges"},
         }) {
        INFO(each.options);
        const tool::run_result result =
            here.run(std::string("cycleratio cycles fig1.txt ") + each.options);
        CHECK(result.status == each.status);
        CHECK_THAT(result.err, message_has(each.cause));
        CHECK(result.out.empty());
    }
}
