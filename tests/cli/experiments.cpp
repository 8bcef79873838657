#include <map>
#include <string>

#include <nlohmann/json.hpp>

#include "cli/workspace.hpp"

namespace {

nlohmann::json rows_printed_by(const tool::workspace& here, const std::string& command) {
    return nlohmann::json::parse(here.output_of(command + " --format json"));
}

std::map<std::string, nlohmann::json> statistics_printed_by(const tool::workspace& here,
                                                            const std::string& command) {
    std::map<std::string, nlohmann::json> values;
    for (const auto& row : rows_printed_by(here, command)) {
        values[row.at("statistic")] = row.at("value");
    }
    return values;
}

bool is_near(const nlohmann::json& value, double expected) {
    return value.get<double>() == Approx(expected).epsilon(1e-8);
}

const char* const write_clique = "cycleratio generate er 10 45 -o clique.tsv && ";

}  // namespace

TEST_CASE("compare has a row for each index, and the stated columns") {
    const std::string table = tool::workspace().output_of(
        "cycleratio compare fig1.txt --index degree,cycle_ratio | cut -f 1-9 | head -n 1;"
        "cycleratio compare fig1.txt | cut -f 1 | xargs");
    CHECK(table ==
          "index\trobustness\tpinning_efficiency\tsir_t1\tsir_t2\tsir_t4\tsir_t8\ttau_degree\t"
          "tau_cycle_ratio\n"
          "index cycle_ratio degree h_index coreness betweenness articulation_ranking\n");
}

TEST_CASE("compare gives a clique its closed forms, and no tau") {
    const tool::workspace here;
    const auto row =
        rows_printed_by(here, std::string(write_clique) + "cycleratio compare clique.tsv --beta 1")
            .at(0);
    CHECK(is_near(row.at("robustness"), 0.45));
    CHECK(is_near(row.at("pinning_efficiency"), 11 / 18.0));
    CHECK(row.at("sir_t1") == 10);
    CHECK(row.at("tau_degree").is_null());
    CHECK_THAT(here.run("cycleratio compare clique.tsv").err,
               message_has("degree is the same for every vertex"));
}

TEST_CASE("compare pins the largest component, and says so") {
    const tool::workspace here;
    const std::string command =
        std::string(write_clique) + "(cat clique.tsv; printf '20\\t21\\n') | cycleratio compare -";
    CHECK(is_near(rows_printed_by(here, command).at(0).at("pinning_efficiency"), 11 / 18.0));
    CHECK_THAT(here.run(command).err, message_has("largest component: 10 of 12 vertices"));
}

TEST_CASE("compare leaves out what does not apply, and says why") {
    const tool::workspace here;
    const std::string one_edge = "echo 'a b' | cycleratio compare -";
    const auto row = rows_printed_by(here, one_edge).at(0);
    CHECK(row.at("robustness") == 0.25);
    CHECK(row.at("pinning_efficiency").is_null());
    CHECK(row.at("sir_t8").is_null());
    CHECK_THAT(here.run(one_edge).err, message_has("pinning does not apply"));
    CHECK_THAT(here.run(one_edge + " --spreaders 1").err, message_has("epidemic threshold"));
    CHECK(rows_printed_by(here, "echo 'graph [ ]' | cycleratio compare -")
              .at(0)
              .at("robustness")
              .is_null());
}

TEST_CASE("compare and stats say what they sample, even when quiet") {
    const tool::workspace here;
    here.output_of("cycleratio generate ba 200 2 -o ba.tsv");
    const std::string said =
        here.run("cycleratio compare ba.tsv -q --sources 20 --pinning-samples 6").err;
    CHECK_THAT(said, message_has("betweenness is an estimate from a sample of 20 of the 200"));
    CHECK_THAT(said, message_has("pinning_efficiency is an estimate from a sample of 8 of the 60"));
    CHECK_THAT(here.run("cycleratio stats ba.tsv -q --sources 20").err,
               message_has("mean_distance is an estimate"));
    CHECK(here.run("cycleratio compare ba.tsv -q --index betweenness --sources 200").err.empty());
    CHECK(here.output_of("cycleratio compare ba.tsv --exact --threads 1") ==
          here.output_of("cycleratio compare ba.tsv"));
    CHECK(here.output_of("cycleratio compare ba.tsv --seed 2") !=
          here.output_of("cycleratio compare ba.tsv"));
}

TEST_CASE("compare warns where the order of the vertices helps an index, and can average it out") {
    const tool::workspace here;
    // The coreness is equal everywhere, and the hubs come first.
    here.output_of("cycleratio generate ba 150 3 --seed 2 -o ba.tsv");
    const std::string plain = "cycleratio compare ba.tsv --index coreness --runs 20";
    const std::string averaged = plain + " --tie-orders 5";
    CHECK_THAT(here.run(plain).err, message_has("coreness depends on the order of the vertices"));
    CHECK_THAT(here.run(averaged).err, !message_has("order of the vertices"));
    const auto row = rows_printed_by(here, averaged).at(0);
    const double lead = row.at("robustness").get<double>() -
                        rows_printed_by(here, plain).at(0).at("robustness").get<double>();
    CHECK(lead > 10 * row.at("robustness_error").get<double>());
    CHECK(here.output_of(averaged + " --threads 1") == here.output_of(averaged));
    CHECK(here.output_of(averaged + " --seed 2") != here.output_of(averaged));
}

TEST_CASE("rank knows PageRank and closeness") {
    const auto centre = rows_printed_by(tool::workspace(),
                                        "printf 'a b\\nb c\\n' | cycleratio rank - "
                                        "--index pagerank,closeness")
                            .at(0);
    CHECK(is_near(centre.at("pagerank"), 18 / 37.0));
    CHECK(centre.at("closeness") == 1);
}

TEST_CASE("stats gives the mean distance and clustering of a ring lattice") {
    const auto values = statistics_printed_by(tool::workspace(),
                                              "cycleratio generate ws 9 4 0 | cycleratio stats -");
    CHECK(values.at("mean_distance") == 1.5);
    CHECK(values.at("mean_clustering") == 0.5);
}

TEST_CASE("rank knows the longer cycles and the mixed index") {
    // K(5): a cycle of length L gives each vertex L / c_ii, and c_ii is 6, 12 and 12 by length.
    const auto row =
        rows_printed_by(tool::workspace(),
                        "cycleratio generate er 5 10 | cycleratio rank - --epsilon 0.5 "
                        "--index cycle_ratio_2,cycle_ratio_3,mixed")
            .at(0);
    CHECK(is_near(row.at("cycle_ratio_2"), 66 / 18.0));
    CHECK(is_near(row.at("cycle_ratio_3"), 126 / 30.0));
    CHECK(is_near(row.at("mixed"), 5));
}

TEST_CASE("cycle_ratio of a hyperedge file is the hypergraph's") {
    const tool::workspace here;
    here.write("groups.txt", "a b c d\nd e\nf\n");
    CHECK(here.output_of(
              "cycleratio rank groups.txt --input-format hyperedges --index cycle_ratio,degree") ==
          "vertex\tcycle_ratio\tdegree\nd\t5\t4\na\t3.5\t3\nb\t3.5\t3\nc\t3.5\t3\ne\t1."
          "5\t1\nf\t1\t0\n");
}

TEST_CASE("generate writes graphs of the stated size that the tool reads back") {
    const tool::workspace here;
    for (const auto& [model, edge_count] : {std::pair("er 50 20", 20),
                                            {"ba 50 3", 141},
                                            {"ba 50 2 --initial 5", 93},
                                            {"ws 50 4 0.3", 100}}) {
        const auto values =
            statistics_printed_by(here, std::string("cycleratio generate ") + model +
                                            " --format graphml | cycleratio stats -");
        CHECK(values.at("vertices") == 50);
        CHECK(values.at("edges") == edge_count);
    }
    CHECK_THAT(here.run("cycleratio generate er 5 1").err, message_has("have none, here 3"));
    CHECK(here.output_of("cycleratio generate er 9 9 --seed 2") !=
          here.output_of("cycleratio generate er 9 9"));
}

TEST_CASE("generate rewire keeps names and degrees, and changes edges") {
    const tool::workspace here;
    here.output_of("cycleratio generate rewire fig1.txt -o null.csv");
    CHECK(here.output_of("cycleratio rank null.csv --index degree") ==
          here.output_of("cycleratio rank fig1.txt --index degree"));
    CHECK(here.output_of("cycleratio matrix null.csv") !=
          here.output_of("cycleratio matrix fig1.txt"));
}

TEST_CASE("a bad argument of an experiment is refused with its cause") {
    struct refusal {
        const char* arguments;
        int status;
        const char* cause;
    };
    const tool::workspace here;
    for (const refusal& each : {
             refusal{"generate", 2, "needs a model"},
             {"generate er 4 7", 2, "room for 6 edges"},
             {"generate ba 3 3", 2, "leave none"},
             {"generate ws 9 3 0.5", 2, "must be even"},
             {"generate ws 9 4 nan", 2, "not a number from 0 to 1"},
             {"generate er 9999999999 1", 1, "the limit is"},
             {"compare fig1.txt --beta 1.5", 2, "not a number from 0 to 1"},
             {"compare fig1.txt --runs 0", 2, "--runs"},
             {"compare fig1.txt --tie-orders 0", 2, "--tie-orders"},
             {"compare fig1.txt --exact --sources 3", 2, "excludes"},
             {"compare fig1.txt --spreaders 9", 1, "8 vertices"},
             {"compare fig1.txt --max-pinned 8", 1, "leaves none"},
             {"rank fig1.txt --index mixed --epsilon inf", 2, "not a number"},
             {"rank fig1.txt --index cycle_ratio_3 --max-search-steps 5", 1,
              "--max-search-steps, which is 5"},
         }) {
        INFO(each.arguments);
        const tool::run_result result = here.run(std::string("cycleratio ") + each.arguments);
        CHECK(result.status == each.status);
        CHECK_THAT(result.err, message_has(each.cause));
        CHECK(result.out.empty());
    }
}
