// --scores, spreading_influence, and sampling in rank.
#include <string>
#include <utility>

#include <nlohmann/json.hpp>

#include "cli/workspace.hpp"

namespace {

/// Also holds g.tsv, a scale-free network.
struct scored_workspace : tool::workspace {
    scored_workspace() { output_of("cycleratio generate ba 150 2 -o g.tsv"); }

    nlohmann::json rows(const std::string& command) const {
        return nlohmann::json::parse(output_of(command + " --format json"));
    }
};

}  // namespace

TEST_CASE("degrees given as scores, in any row order, are judged exactly as the index degree") {
    const scored_workspace here;
    for (const std::string reorder : {"cat", "sort", "sort -rn", "tr '\\t' ';' | sort -r"}) {
        CAPTURE(reorder);
        here.output_of("reorder() { " + reorder +
                       "; }; (printf 'vertex\\tmine\\n' | reorder;"
                       "cycleratio rank g.tsv --index degree | tail -n +2 | reorder) > d.txt");
        nlohmann::json table = here.rows("cycleratio compare g.tsv --scores d.txt");
        REQUIRE(table.size() == 7);
        for (const auto& row : table) CHECK(row.at("tau_mine") == row.at("tau_degree"));
        CHECK(table[6].at("index") == "mine");
        table[6]["index"] = "degree";
        CHECK(table[6] == table[1]);
    }
}

TEST_CASE("the output of rank is a table of scores, from several files or a pipe") {
    const scored_workspace here;
    CHECK(here.output_of("cycleratio rank g.tsv --index betweenness,cycle_ratio -o a.csv;"
                         "cycleratio rank g.tsv --index cycle_number |"
                         "cycleratio compare --scores a.csv g.tsv --scores - --index degree") ==
          here.output_of(
              "cycleratio compare g.tsv --index degree,betweenness,cycle_ratio,cycle_number"));
}

TEST_CASE("with --index none, scores are judged alone") {
    const scored_workspace here;
    here.output_of("cycleratio rank g.tsv --index degree -o d.csv");
    CHECK(here.output_of("cycleratio compare g.tsv --index none --scores d.csv") ==
          here.output_of("cycleratio compare g.tsv --index degree"));
    CHECK_THAT(here.output_of("cycleratio report g.tsv --index none --scores d.csv"),
               message_has("degree"));
    CHECK(here.run("cycleratio compare g.tsv --index none").status == 2);
}

TEST_CASE("a flag that no chosen index uses gets a warning") {
    const tool::workspace here;
    const auto idle = here.run("cycleratio rank fig1.txt -q --sources 2 --beta 0.5 --gamma 1");
    CHECK(idle.out == here.output_of("cycleratio rank fig1.txt"));
    for (const std::string flag : {"--sources", "--beta", "--gamma"}) {
        CHECK_THAT(idle.err, message_has("warning: " + flag + " has no effect"));
    }
    CHECK_THAT(here.run("cycleratio compare fig1.txt --index degree --sources 2").err,
               message_has("--sources has no effect"));
    CHECK(here.run("cycleratio rank fig1.txt -q --index spreading_influence --beta 1").err.empty());
}

TEST_CASE("large whole scores that differ by 1 are not tied") {
    const tool::workspace here;
    here.write("s.csv", "vertex,x\n1,1000000000001\n2,1000000000002\n3,1000000000003\n");
    const std::string out = here.output_of(
        "printf '1 2\\n2 3\\n' | cycleratio compare - --index degree --scores s.csv | cut -f 9");
    CHECK(out == "tau_x\n0\n1\n");
}

TEST_CASE("a table of scores that does not fit is refused, with the name at fault") {
    const tool::workspace here;
    here.write("g.txt", "Ann Bo\nBo Cy\nCy Ann\n");
    for (const auto& [text, fault] :
         {std::pair("vertex,x\nAnn,1\nBo,2\nCy,3\nDee,4\n", "no vertex 'Dee'"),
          {"vertex,x\nAnn,1\nBo,2\nCy,3\nBo,4\n", "'Bo' has a row already"},
          {"vertex,x\nAnn,1\nCy,3\n", "'Bo' has no row"},
          {"vertex,x\nAnn,1\nBo,high\nCy,3\n", "'high'"},
          {"vertex,degree\nAnn,1\nBo,2\nCy,3\n",
           "'degree' has the name of another index; rename it, or leave that index out of "
           "--index"}}) {
        here.write("s.csv", text);
        for (const std::string command : {"compare", "report"}) {
            const auto result = here.run("cycleratio " + command + " g.txt -q --scores s.csv");
            CHECK(result.status == 1);
            CHECK_THAT(result.err, message_has(fault) && message_has("s.csv"));
        }
    }
    here.write("s.csv", "vertex,x\nAnn,1\nBo,2\nCy,1e301\n");
    CHECK_THAT(here.run("cycleratio compare g.txt --scores s.csv --scores s.csv").err,
               message_has("'x' has the name of another index"));
    CHECK_THAT(here.run("cycleratio report g.txt --scores s.csv").err,
               message_has("too large to draw"));
    CHECK(here.run("cycleratio compare g.txt --scores s.csv -o s.csv").status == 2);
    CHECK(here.run("cycleratio compare - --scores -").status == 2);
}

TEST_CASE("scores may be in the network's encoding, or in UTF-8") {
    const tool::workspace here;
    here.write("g.txt", "\xE4 b\nb c\n");
    for (const std::string name : {"\xE4", "\xD0\xB4"}) {
        here.write("s.csv", "vertex,x\n" + name + ",1\nb,2\nc,3\n");
        CHECK(here.run("cycleratio compare g.txt --encoding cp1251 --scores s.csv").status == 0);
    }
}

TEST_CASE("rank gives spreading_influence by its options, and compare gives its tau") {
    const scored_workspace here;
    CHECK(here.output_of("cycleratio rank fig1.txt --index spreading_influence --beta 1 --top 1") ==
          "vertex\tspreading_influence\n1\t8\n");
    const std::string rank = "cycleratio rank g.tsv --index spreading_influence ";
    const std::string usual = here.output_of(rank);
    CHECK(here.output_of(rank + "--seed 1 --runs 1000 --gamma 1 --threads 1") == usual);
    for (const char* option : {"--seed 2", "--runs 10", "--gamma 0.5", "--beta 0.3"}) {
        CAPTURE(option);
        CHECK(here.output_of(rank + option) != usual);
        const auto table = here.rows(rank + option + " | sed 1s/spreading_influence/own/ |" +
                                     "cycleratio compare g.tsv --scores - --max-pinned 1 " +
                                     "--index spreading_influence " + option);
        CHECK(table.at(1).at("tau_spreading_influence") == 1);
    }
    CHECK_THAT(here.run("echo 1 2 | cycleratio rank - --index spreading_influence").err,
               message_has("needs --beta"));
}

TEST_CASE("rank --sources samples betweenness as compare does, and says so") {
    const scored_workspace here;
    const std::string rank = "cycleratio rank g.tsv --index betweenness ";
    const auto sampled = here.run(rank + "--sources 10 --seed 4");
    CHECK_THAT(sampled.err, message_has("a sample of 10 of the 150 vertices"));
    CHECK(sampled.out != here.output_of(rank));
    CHECK(here.output_of(rank + "--sources 150") == here.output_of(rank));
    here.write("s.tsv", sampled.out);
    CHECK(here.output_of("cycleratio compare g.tsv --index degree --scores s.tsv --seed 4") ==
          here.output_of(
              "cycleratio compare g.tsv --index degree,betweenness --sources 10 --seed 4"));
}
