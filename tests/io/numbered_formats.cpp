// Pajek, Matrix Market, METIS and DIMACS: the formats that declare their vertices by number.
#include <string>
#include <vector>

#include <cycleratio/cycle_ratio.hpp>

#include "io/reading.hpp"

namespace {

std::string market(const std::string& kind, const std::string& body) {
    return "%%MatrixMarket matrix " + kind + "\n" + body;
}

}  // namespace

TEST_CASE("a Pajek triangle over two *Arcs sections, with a fourth vertex, has ratios 3, 3, 3, 0") {
    const io::network network = network_of("*Vertices 4\n*Arcs\n1 2\n2 3\n*Arcs\n3 1\n");
    CHECK(cycleratio::cycle_ratio(network.graph).values() == std::vector<double>{3, 3, 3, 0});
}

TEST_CASE("every kind of Pajek edge section is read") {
    for (const std::string edges :
         {"*EDGES\n1 2 0.5 c Red\n2 3\n3 1", "*Arcslist\n1 2 -3\n*edgeslist\n2 3\n3",
          "*Matrix\n0 1 1\n0 0\n1 0 0 0", "*Arcs :1 \"likes\"\n1 2\n*Arcs\n2: 2 3\n1: 3 1",
          "*Edges 3\n1 2\n% note\n\n2 3\n3 1\n*Partition p\n*Vertices 3\n1\n1\n2"}) {
        CAPTURE(edges);
        CHECK(outcome("% about\n*Network n\n*Vertices 3\n" + edges) == triangle("1|2|3"));
    }
    CHECK(outcome("*Vertices 3 1\n*Matrix\n0 2") == "1|2|3: 0-2");
}

TEST_CASE("Pajek labels are names, and vertices that share one stay apart") {
    CHECK(outcome("*Vertices 4\n3 \"Lee, \"Al\" &#233;\" 0.1 0.2\n1 a box\n2\n*Edges\n") ==
          "a|2|Lee, \"Al\" é|4:");
    CHECK_THAT(outcome("*Vertices 3\n1 a\n2 a\n3 \"a (1)\"\n*Edges\n1 2"),
               is_warned("a (1) (1)|a (2)|a (1): 0-1", 0, "several vertices"));
}

TEST_CASE("damaged Pajek files are refused, and doubtful ones warned of") {
    CHECK_THAT(outcome("*Vertices 3\n*Edges\n1 4"), is_refused(3, "vertex '4' is out of range"));
    CHECK_THAT(outcome("*Vertices 3\n*Edges\n0 1"), is_refused(3, "vertex '0' is out of range"));
    CHECK_THAT(outcome("*Vertices 3\n*Edges\n1"), is_refused(3, "the edge has only one endpoint"));
    CHECK_THAT(outcome("*Edges\n1 2"), is_refused(1, "edges come before"));
    CHECK_THAT(outcome("*Vertices 2\n1 a\n2 b\n1 2"), is_refused(4, "vertex 1 is listed twice"));
    CHECK_THAT(outcome("*Vertices 2\n1 \"a"), is_refused(2, "a quote opens here"));
    CHECK_THAT(outcome("*Vertices 2\n*Egdes\n1 2"), is_refused(2, "Pajek has no section"));
    CHECK_THAT(outcome("*Vertices 2\n*Matrix\n0 1 1"),
               is_refused(2, "the matrix has 3 entries of 4"));
    CHECK_THAT(outcome("*Vertices 3\n1 a\n"),
               is_warned("a|2|3:", 1, "the header announces 3 vertices"));
    CHECK_THAT(outcome("*Vertices 2\n*Edges 2\n1 2"),
               is_warned("1|2: 0-1", 2, "the header announces 2 edges"));
    CHECK_THAT(outcome("*Vertices 2\n*Edges\n1 2\n*Vertices 9"),
               is_warned("1|2: 0-1", 4, "a second network"));
}

TEST_CASE("the Matrix Market size line '9 5 12' makes no edge, and the matrix is bipartite") {
    const io::network network = network_of(
        market("coordinate pattern general",
               "% note\n9 5 12\n1 1\n1 2\n2 1\n2 2\n3 3\n4 3\n5 4\n6 4\n7 5\n8 5\n9 1\n9 2\n"));
    CHECK(outline_of(network) ==
          "row:1|row:2|row:3|row:4|row:5|row:6|row:7|row:8|row:9|column:1|column:2|column:3|column:"
          "4|column:5: "
          "0-9 0-10 1-9 1-10 2-11 3-11 4-12 5-12 6-13 7-13 8-9 8-10");
    CHECK(network.summary.first_side == 9);
    CHECK(network.summary.warnings.empty());
}

TEST_CASE("dense Matrix Market runs down the columns") {
    CHECK(outcome(market("array real general", "2 3\n1\n0\n0\n0\n0\n2.5")) ==
          "row:1|row:2|column:1|column:2|column:3: 0-2 1-4");
    CHECK(outcome(market("array integer symmetric", "3 3\n0\n0\n1\n0\n1\n0")) == "1|2|3: 0-2 1-2");
    CHECK(outcome(market("array real skew-symmetric", "3 3\n0\n1\n-1")) == "1|2|3: 0-2 1-2");
    CHECK(outcome(market("array complex hermitian", "2 2\n0 0\n0 1\n0 0")) == "1|2: 0-1");
    CHECK_THAT(outcome(market("array real general", "2 2\n1\n0\n1")),
               is_refused(5, "the matrix is cut off"));
    CHECK_THAT(outcome(market("array real general", "1 1\n1\n0")),
               is_refused(4, "the matrix has more entries"));
}

TEST_CASE("a symmetric matrix read as bipartite has both triangles") {
    CHECK(outcome(market("coordinate pattern symmetric", "2 2 1\n2 1"),
                  with(&io::read_options::bipartite, true)) ==
          "row:1|row:2|column:1|column:2: 0-3 1-2");
}

TEST_CASE("a size line with no banner is known by fitting the rest") {
    CHECK(outcome("4 4 3\n2 1\n3 2\n3 1") == triangle("1|2|3|4"));
    CHECK_THAT(outcome("3 3 1\n1 2 7"), is_warned("1|2|3: 0-1", 1, "read as the size of a matrix"));
    const std::string weighted = "2 3 2\n1 1 7\n2 3 7";
    CHECK_THAT(outcome(weighted), is_refused(1, "it is ambiguous whether this line is an edge"));
    CHECK(network_of(weighted, {}, "f.MTX.gz").summary.first_side == 2);
    CHECK(outcome("1 2\n2 3\n3 1", {}, "f.mtx") == triangle("1|2|3"));
}

TEST_CASE("damaged Matrix Market files are refused, and doubtful ones warned of") {
    const std::string kind = "coordinate real general";
    CHECK_THAT(outcome(market(kind, "3 2 1\n1 3 1")), is_refused(3, "vertex '3' is out of range"));
    CHECK_THAT(outcome(market(kind, "")), is_refused(1, "the file ends before its size line"));
    CHECK_THAT(outcome(market(kind, "2 2\n")), is_refused(2, "expected the number of entries"));
    CHECK_THAT(outcome(market(kind, "2 2 2\n1 2 1")),
               is_warned("1|2: 0-1", 2, "the header announces 2 edges"));
    CHECK_THAT(outcome(market(kind, "2 2 1\n1 2 0.0")),
               is_warned("1|2: 0-1", 3, "a listed entry is read as an edge"));
}

TEST_CASE("METIS is told by its content, with blank lines as isolated vertices and any weights") {
    for (const char* text :
         {"4 3\n2 4\n1 4\n\n1 2\n", "% note\n4 3 0\n2 4\n% note\n1 4\n\n1 2\n\n\n",
          "4 3 1\n2 9 4 9\n1 9 4 9\n\n1 9 2 9", "4 3 010 2\n7 7 2 4\n7 7 1 4\n7 7\n7 7 1 2",
          "4 3 111\n5 7 2 9 4 9\n5 7 1 9 4 9\n5 7\n5 7 1 9 2 9"}) {
        CAPTURE(text);
        CHECK(outcome(text).find("1|2|3|4: 0-1 0-3 1-3") == 0);
        CHECK(network_of(text).summary.repeats_dropped == 0);
    }
    CHECK(outcome("4 1\n2\n1") == "1|2|3|4: 0-1");
    CHECK_THAT(outcome("3 3\n2 3\n1 3\n1 2"), is_warned(triangle("1|2|3"), 1, "read as METIS"));
    CHECK(outcome("1 2\n2 3\n3 1", {}, "f.graph") == triangle("1|2|3"));
}

TEST_CASE("damaged METIS files are refused, and doubtful ones warned of") {
    const auto metis = read_as(io::file_format::metis);
    CHECK_THAT(outcome("3 2\n2 3\n1\n4", metis), is_refused(4, "vertex '4' is out of range"));
    CHECK_THAT(outcome("3 2\n2 3\n1\n4", {}, "f.graph"),
               message_has("line 4: vertex '4' is out of range"));
    CHECK_THAT(outcome("3 2\n2 3\n1\n", metis), is_refused(3, "the file is cut off"));
    CHECK_THAT(outcome("2 1\n2\n1\n1", metis), is_refused(4, "the file has more lines"));
    CHECK_THAT(outcome("2 1 1\n2 5\n1", metis), is_refused(3, "the edge to '1' has no weight"));
    CHECK_THAT(outcome("3 5\n2 3\n1\n1"),
               is_warned("1|2|3: 0-1 0-2", 1, "the header announces 5 edges"));
    CHECK_THAT(outcome("2 1\n2\n\n", metis),
               is_warned("1|2: 0-1", 0, "some edges are listed from one end"));
}

TEST_CASE("DIMACS colouring, path, flow and PACE files are read") {
    for (const char* text :
         {"c note\np edge 4 3\ne 1 2\ne 2 3\nc\ne 3 1",
          "p sp 4 4\na 1 2 5\na 2 1 5\na 2 3 5\na 3 1 5",
          "p max 4 3\nn 1 s\nn 4 t\na 1 2 5\na 2 3 5\na 3 1 5", "p tw 4 3\n1 2\n2 3\n3 1"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle("1|2|3|4"));
    }
    CHECK(outcome("c p\np e\ne c") == triangle("c|p|e"));
    CHECK(outcome("p q 1 2\nq e 3 4\ne p 5 6") == triangle("p|q|e"));
}

TEST_CASE("damaged DIMACS files are refused, and a wrong count warned of") {
    CHECK_THAT(outcome("p edge 2 1\ne 1 3"), is_refused(2, "vertex '3' is out of range"));
    CHECK_THAT(outcome("p edge 2 1\ne 1"), is_refused(2, "the edge has only one endpoint"));
    CHECK_THAT(outcome("p edge 2 1\nq 1 2"), is_refused(2, "expected a DIMACS edge"));
    CHECK_THAT(outcome("p edge 2 3\ne 1 2"),
               is_warned("1|2: 0-1", 1, "the header announces 3 edges"));
}

TEST_CASE("a tiny file that declares a huge size is refused at once") {
    for (const std::string size : {"4000000000", "2000000000", "99999999999999999999999"}) {
        const std::string cause = "the file declares";
        CHECK_THAT(outcome("*Vertices " + size), is_refused(1, cause));
        CHECK_THAT(outcome("p edge " + size + " 0"), is_refused(1, cause));
        CHECK_THAT(outcome(market("coordinate real general", "1 " + size + " 0")),
                   is_refused(2, cause));
        CHECK_THAT(outcome(size + " 0", read_as(io::file_format::metis)), is_refused(1, cause));
        CHECK_THAT(outcome("p edge 1 " + size), message_has("the header announces"));
    }
    const auto few = with(&io::read_options::max_declared_vertices, 100U);
    CHECK(network_of("*Vertices 100", few).names.size() == 100);
    CHECK_THAT(outcome("*Vertices 101", few), message_has("--max-declared-vertices"));
    CHECK(network_of("*Vertices 101" + std::string(100, '\n'), few).names.size() == 101);
}

TEST_CASE("Pajek may start with a title or a vector, and a label may end in a backslash") {
    CHECK_THAT(outcome("Our survey\n*Vertices 2\n*Edges\n1 2"),
               is_warned("1|2: 0-1", 1, "skipped the title"));
    CHECK(outcome("*Vector v\n*Vertices 2\n7\n8\n*Vertices 2\n*Edges\n1 2") == "1|2: 0-1");
    CHECK(outcome("*Vertices 2\n1 \"a\\\" ic \"Red\"\n2 \"5\\\" b\"\n*Edges") == "a\\|5\" b:");
}

TEST_CASE("a DIMACS problem line may have any word, and no edge count") {
    for (const char* text :
         {"p edge 3\ne 1 2", "p tww 3 1\n1 2", "p any 3 1\na 1 2 9", "p ocr 1 2 1\n1 2"}) {
        CHECK(outcome(text) == "1|2|3: 0-1");
    }
    CHECK_THAT(outcome("p cnf 3 1\n1 2 0"), is_refused(1, "a problem of the kind 'cnf'"));
}

TEST_CASE("Matrix Market's size line may be a comment, and only the first banner counts") {
    CHECK(outcome(market("coordinate pattern general", "% 3 3 1\n1 2")) == "1|2|3: 0-1");
    CHECK(outcome(market("coordinate integer general", "% 3 3 2\n1 2 5\n2 1 5")) == "1|2|3: 0-1");
    CHECK(outcome(market("coordinate pattern general",
                         "% 9 9 9\n%%MatrixMarket matrix array real general\n3 3 1\n1 2")) ==
          "1|2|3: 0-1");
    CHECK(outcome("% MatrixMarket is not the format of this\n1 2") == "1|2: 0-1");
}
