// The options that say how to read a file.
#include "cli/workspace.hpp"

TEST_CASE("--min-weight drops light edges, and the summary says how many and by which column") {
    const tool::workspace here;
    here.write("w.csv", "from,to,p,q\na,b,-1,5\nb,c,-0.25,5\nc,a,-0.5,5\n");
    const tool::run_result result =
        here.run("cycleratio rank w.csv --index degree --min-weight -0.5 --weight-column p");
    CHECK(result.out == "vertex\tdegree\nc\t2\na\t1\nb\t1\n");
    CHECK(result.err ==
          "w.csv: edgelist, columns 'from' and 'to', weights in 'p'; 3 vertices, 2 edges; 1 edge "
          "below --min-weight, 0 loops and 0 repeats dropped\n");
    CHECK(here.run("cycleratio rank w.csv --min-weight nan").status == 2);
}

TEST_CASE("--member chooses among an archive's networks, also on standard input") {
    const tool::workspace here;
    here.write("pair.txt", "1 2\n");
    here.output_of("tar czf all.tgz fig1.txt pair.txt");
    const tool::run_result refused = here.run("cycleratio rank all.tgz");
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, message_has("choose with --member among 'fig1.txt', 'pair.txt'"));
    const tool::run_result chosen = here.run("cycleratio rank - --member fig1.txt <all.tgz");
    CHECK(chosen.out == here.output_of("cycleratio rank fig1.txt"));
    CHECK_THAT(chosen.err, message_has("edgelist, gzipped, tar, member 'fig1.txt'; 8 vertices"));
}

TEST_CASE("--explain shows the evidence on standard error, also where the file is refused") {
    const tool::workspace here;
    const tool::run_result result = here.run("cycleratio rank fig1.txt --explain");
    CHECK(result.out == here.output_of("cycleratio rank fig1.txt"));
    CHECK_THAT(result.err,
               message_has(": an edge list from line 1, no header, separated by space"));
    here.write("unsure.csv", "wer,wen\nAnn,Bo\nBo,Cy\nCy,Ann\n");
    const tool::run_result refused = here.run("cycleratio stats unsure.csv --explain");
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, message_has("+2.0 the header could be a row of data\n"));
}
