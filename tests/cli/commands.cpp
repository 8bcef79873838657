#include <iterator>
#include <set>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

#include <cycleratio/version.hpp>

#include "cli/workspace.hpp"
#include "support/close.hpp"

TEST_CASE("rank gives the ratios of Fig. 1, highest first, with ties in vertex order") {
    std::istringstream rows(tool::workspace().output_of("cycleratio rank fig1.txt"));
    std::string header;
    std::getline(rows, header);
    CHECK(header == "vertex\tcycle_ratio");
    std::string order;
    std::vector<double> ratios;
    for (std::string name, ratio; rows >> name >> ratio; order += name) {
        ratios.push_back(std::stod(ratio));
    }
    CHECK(order == "31267845");
    const std::vector<double> expected = {17 / 3.0, 47 / 12.0, 47 / 12.0, 3.25,
                                          3.25,     3.25,      2.5,       1.5};
    CAPTURE(ratios);
    CHECK(support::difference(ratios, expected, 1e-15).empty());
}

TEST_CASE("tied scores are written as equal numbers, so that no score rises down the list") {
    const tool::workspace here;
    // The symmetries of a grid give many ties, whose sums are added up in different orders.
    std::ostringstream edges;
    for (const auto& [u, v] : support::grid(9, 9).edges) edges << u << ' ' << v << '\n';
    here.write("grid.txt", edges.str());
    for (const std::string index : {"cycle_ratio", "betweenness", "cycle_ratio_2", "mixed"}) {
        std::istringstream column(here.output_of("cycleratio rank grid.txt --index " + index +
                                                 " | tail -n +2 | cut -f 2"));
        const std::vector<double> scores(std::istream_iterator<double>(column), {});
        CAPTURE(index, scores);
        REQUIRE(scores.size() == 81);
        for (std::size_t i = 1; i < scores.size(); ++i) {
            REQUIRE((scores[i] == scores[i - 1] || scores[i] < scores[i - 1] * (1 - 1e-10)));
        }
    }
}

TEST_CASE("rank has a column for each index, once, and sorts by the first") {
    const tool::workspace here;
    CHECK(here.output_of(
              "cycleratio rank --index girth,degree --index cycle_number,girth fig1.txt --top 2") ==
          "vertex\tgirth\tdegree\tcycle_number\n6\t4\t2\t1\n7\t4\t2\t1\n");
    CHECK(here.output_of("cycleratio rank fig1.txt --index all --top 1 | cut -f 1,3-") ==
          "vertex\tdegree\th_index\tcoreness\tbetweenness\tarticulation_ranking\n3\t5\t3\t3\t12."
          "5\t1\n");
}

TEST_CASE("what was read goes to standard error, and --quiet leaves only warnings") {
    const tool::workspace here;
    here.write("odd.txt", "# Nodes: 2 Edges: 9\n1 2\n2 1\n2 2\n");
    const std::string warning =
        "warning: odd.txt, line 1: the header announces 9 edges, but the file has 3: it may be cut "
        "off\n";
    CHECK(here.run("cycleratio rank odd.txt").err ==
          "odd.txt: edgelist; 2 vertices, 1 edge; 1 loop and 1 repeat dropped\n" + warning);
    CHECK(here.run("cycleratio rank odd.txt --quiet").err == warning);
}

TEST_CASE("standard input, gzip and any thread count give the same bytes") {
    const tool::workspace here;
    CHECK(here.output_of("gzip -c fig1.txt | cycleratio rank - --threads 3") ==
          here.output_of("cycleratio rank fig1.txt --threads 1"));
}

TEST_CASE("each reading option reaches the reader") {
    const tool::workspace here;
    const auto vertices = [&](const std::string& text, const std::string& options) {
        here.write("in", text);
        return here.output_of("cycleratio rank in " + options +
                              " -o out && cut -f 1 out | tail -n +2 | tr '\\n' /");
    };
    CHECK(vertices("source target", "--no-header") == "source/target/");
    CHECK(vertices("1 2\n3 4", "--header") == "3/4/");
    CHECK(vertices("9\n3 4", "--skip-lines 1") == "3/4/");
    CHECK(vertices("a,b:c", "--delimiter :") == "a,b/c/");
    CHECK(vertices("a,b c", "--delimiter space") == "a,b/c/");
    CHECK(vertices("#a b", "--comment-marks ''") == "#a/b/");
    CHECK(vertices("a b c", "--source-column 3 --target-column 1") == "c/a/");
    CHECK(vertices("1 1", "--bipartite") == "left:1/right:1/");
    CHECK(vertices("\xC0 b", "--encoding cp1251") == "А/b/");
    CHECK(vertices("1 2 3", "--input-format hyperedges") == "1/2/3/");
}

TEST_CASE("cycles lists S of Fig. 1, or the shortest cycles of one vertex, or counts them") {
    const tool::workspace here;
    std::multiset<std::set<std::string>> listed;
    for (const auto& row :
         nlohmann::json::parse(here.output_of("cycleratio cycles fig1.txt --format json"))) {
        CHECK(row.at("length") == row.at("vertices").size());
        listed.insert(row.at("vertices").get<std::set<std::string>>());
    }
    CHECK(listed == std::multiset<std::set<std::string>>{{"1", "2", "3"},
                                                         {"1", "2", "4"},
                                                         {"1", "2", "5"},
                                                         {"1", "3", "4"},
                                                         {"2", "3", "4"},
                                                         {"3", "6", "7", "8"}});
    const std::string through_7 = here.output_of("cycleratio cycles fig1.txt --vertex 7");
    CHECK(std::set<std::string>{"length\tvertices\n4\t7 6 3 8\n", "length\tvertices\n4\t7 8 3 6\n"}
              .count(through_7) == 1);
    CHECK(here.output_of("cycleratio cycles fig1.txt --count") == "length\tcount\n3\t5\n4\t1\n");
    CHECK(here.output_of("cycleratio cycles fig1.txt --count --vertex 3") ==
          "length\tcount\n3\t3\n");
}

TEST_CASE("cycles --count counts more cycles than could be listed") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(50));
    CHECK(here.output_of("cycleratio cycles necklace.txt --count") ==
          "length\tcount\n4\t50\n102\t1125899906842624\n");
    CHECK(here.output_of("cycleratio cycles necklace.txt --count --vertex 151") ==
          "length\tcount\n102\t1125899906842624\n");
}

TEST_CASE("matrix gives every non-zero count, and as Matrix Market the lower triangle") {
    const tool::workspace here;
    CHECK(here.output_of("cycleratio matrix fig1.txt | head -n 6") ==
          "source\ttarget\tcount\n1\t1\t4\n1\t2\t3\n1\t3\t2\n1\t4\t2\n1\t5\t1\n");
    CHECK(here.output_of("printf 'a b\\nb c\\nc a\\nc d' | cycleratio matrix - --format mtx") ==
          "%%MatrixMarket matrix coordinate real symmetric\n% 1 \"a\"\n% 2 \"b\"\n% 3 \"c\"\n% 4 "
          "\"d\"\n"
          "4 4 6\n1 1 1\n2 1 1\n3 1 1\n2 2 1\n3 2 1\n3 3 1\n");
}

TEST_CASE("stats counts vertices, edges and cycles") {
    const std::string rows = tool::workspace().output_of("cycleratio stats fig1.txt");
    for (const char* row : {"\nvertices\t8\n", "\nedges\t12\n", "\nmean_degree\t3\n",
                            "\nshortest_cycles\t6\n", "\nmax_cycle_length\t4\n"}) {
        CHECK_THAT(rows, message_has(row));
    }
}

TEST_CASE("stats leaves out only the number of cycles when a double cannot hold it") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(1100));
    const tool::run_result result = here.run("cycleratio stats necklace.txt");
    CHECK(result.status == 0);
    CHECK_THAT(result.out,
               message_has("shortest_cycles\t\nmin_cycle_length\t4\nmax_cycle_length\t2202\n"));
    CHECK_THAT(result.err, message_has("shortest_cycles is left out"));
}

TEST_CASE("a network with no vertices or no cycles gives well-formed, empty results") {
    const tool::workspace here;
    CHECK(here.output_of("echo 'graph [ ]' | cycleratio rank - --index all --format json") ==
          "[]\n");
    CHECK(here.output_of("echo 'a b' | cycleratio cycles - --vertex a") == "length\tvertices\n");
    CHECK_THAT(here.output_of("echo 'a b' | cycleratio stats - --format json"),
               message_has("\"min_cycle_length\", \"value\": null"));
}

TEST_CASE("--help has examples for the tool and for each command, and --version the version") {
    const tool::workspace here;
    for (const std::string command :
         {"", "rank ", "cycles ", "matrix ", "stats ", "compare ", "report ", "generate "}) {
        CHECK_THAT(here.output_of("cycleratio " + command + "--help"),
                   message_has("Examples:\n  cycleratio " + command));
    }
    CHECK(here.output_of("cycleratio --version") == "cycleratio " CYCLERATIO_VERSION "\n");
}
