#include <string>

#include "io/reading.hpp"

TEST_CASE("a square table of numbers is an adjacency matrix") {
    for (const char* text :
         {"0 1 1\n1 0 1\n1 1 0", "0,1,1\n0,0,1\n0,0,0", "0;0,5;2\n0,5;0;3\n2;3;0,0",
          "0 0,5 0,5\n0,5 0 0,5\n0,5 0,5 0", "0,0;0,5;0,5\n0,5;0,0;0,5\n0,5;0,5;0,0",
          "1,1,1,\n1,1,1,\n1,1,1,", "0.0e+00 1.0e+00 -2.5\n1.0e+00 0.0e+00 1e-400\n-2.5 1e-400 0",
          ",1,1\n1,,1\n1,1,", "FALSE,TRUE,TRUE\nTRUE,NA,TRUE\nTRUE,TRUE,FALSE"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle("1|2|3"));
    }
    CHECK(outcome("0 0 0\n0 0 0\n0 0 0") == "1|2|3:");
    CHECK(outcome("0 1\n1 0", read_as(io::file_format::adjacency_matrix)) == "1|2: 0-1");
}

TEST_CASE("a matrix may name its rows, its columns or both") {
    for (const char* text :
         {",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0", "name,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
          "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "a,b,c\n0,1,0\n1,0,1\n0,1,0",
          "a 0 1 0\nb 1 0 1\nc 0 1 0", "\ta\tb\tc\na\t\t2\t\nb\t2\t\t3\nc\t\t3\t",
          ",b,a,c\na,1,0,0\nb,0,1,1\nc,1,0,0", ",a,b,c\n1,0,1,0\n2,1,0,1\n3,0,1,0"}) {
        CAPTURE(text);
        CHECK(outcome(text) == "a|b|c: 0-1 1-2");
    }
    CHECK(outcome(",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0") == "0|1|2: 0-1 1-2");
    CHECK(outcome("0,1,2\n0,1,0\n1,0,1\n0,1,0") == "0|1|2: 0-1 1-2");
    CHECK(outcome("id,7,8,9\n7,0,1,0\n8,1,0,1\n9,0,1,0") == "7|8|9: 0-1 1-2");
    CHECK(outcome(",X7,A.B\n7,0,1\nA B,1,0") == "7|A B: 0-1");
    CHECK(outcome(",node1,node2,node3\nnode1,0,1,0\nnode2,1,0,1\nnode3,0,1,0") ==
          "node1|node2|node3: 0-1 1-2");
    CHECK_THAT(outcome("Who knows whom,,\n,a,b\na,0,1\nb,1,0"),
               is_warned("a|b: 0-1", 1, "skipped 1 row"));
}

TEST_CASE("rows and columns with different names are two vertex sets") {
    CHECK(outcome(",x,y,z\na,1,0,1\nb,0,2,1") == "a|b|x|y|z: 0-2 0-4 1-3 1-4");
    CHECK(outcome("who,x,y\na,1,0\nb,1,1") == "a|b|x|y: 0-2 1-2 1-3");
}

TEST_CASE("a matrix that is not square and has no names is cut off unless it is called bipartite") {
    const std::string text = "1 0 0 1\n0 1 1 1";
    CHECK_THAT(outcome(text), is_refused(2, "the matrix has 2 rows and 4 columns"));
    CHECK(outcome(text, with(&io::read_options::bipartite, true)) ==
          "row:1|row:2|column:1|column:2|column:3|column:4: 0-2 0-5 1-3 1-4 1-5");
    CHECK_THAT(outcome(",a,b,c\na,0,1,1\nb,1,0,1"),
               is_refused(3, "the matrix has 2 rows and 3 columns"));
    CHECK_THAT(outcome("0 2 3 0 1\n2 0 4 0 0\n3 4 0 5 0"),
               is_refused(3, "the matrix has 3 rows and 5 columns"));
}

TEST_CASE("a short row, a word and a repeated name in a matrix are refused") {
    CHECK_THAT(outcome(",a,b,c"), is_refused(1, ""));
    CHECK_THAT(outcome("0 1 1\n1 0 1\n1 1"), is_refused(3, "the row has 2 entries"));
    CHECK_THAT(outcome("0 1 1\n1 0 x\n1 1 0"), is_refused(2, "the matrix entry 'x'"));
    CHECK_THAT(outcome(",a,b,c\na,0,1,1\nb,1,0,?\nc,1,1,0"), is_refused(3, "the matrix entry '?'"));
    CHECK_THAT(outcome(",a,a\na,0,1\na,1,0"),
               is_refused(1, "two columns of the matrix are called 'a'"));
}

TEST_CASE("a damaged matrix is refused, and never read as an edge list") {
    CHECK_THAT(outcome("d,c,b,a,name\n0,1,1,0,a\n0,1,0,1,b\n1,0,1,1,c\n0,1,0,0,d"),
               message_has("refused: f"));
    const std::string rows = "0,0,1,1\n0,0,1,0\n1,1,0,0\n";
    CHECK_THAT(outcome("a,b,c,d\n" + rows + "1,0,#DIV/0!,0"),
               is_refused(5, "the matrix entry '#DIV/0!'"));
    CHECK_THAT(outcome("a,b,c,d\n-,-,-,-\n" + rows + "2,0,0,0"),
               is_refused(6, "the matrix has 5 rows"));
    CHECK_THAT(outcome("v1,v2,v3,v4,v5\n0,1,0,0,1\n1,0,1,0,0\n0,1,0,1,0"),
               is_refused(4, "the matrix has 3 rows"));
    CHECK_THAT(outcome("a,b,c,note\n0,0,1,x\n0,0,1,y\n1,1,0,z"),
               is_refused(2, "the matrix entry 'x'"));
    CHECK_THAT(outcome("name,a,b,c\nx,0,2,1\nb,2,0,1\nc,1,1,0"),
               is_refused(1, "the column 'a' has no row"));
    CHECK_THAT(outcome("name,a,b,c,note\na,0,2,1,x\nb,2,0,1,y\nc,1,1,0,z"),
               is_refused(2, "the matrix entry 'x'"));
}

TEST_CASE("a square edge list is no matrix") {
    CHECK(outcome("0 1 5\n1 2 3\n2 0 1") == triangle("0|1|2"));
    CHECK(outcome("source,target,weight\n0,1,1\n1,2,1\n2,0,1") == triangle("0|1|2"));
    CHECK(outcome(",source,target\n0,1,2\n1,2,3") == "1|2|3: 0-1 1-2");
    CHECK(outcome("0 1 1") == "0|1: 0-1");
    CHECK(outcome("a,b,1\nb,c,2\nc,a,3") == triangle());
    CHECK_THAT(
        outcome("0 1 7 8 9\n1 2 7 8 9\n2 0 7 8 9"),
        is_warned(triangle("0|1|2"), 1, "it is assumed that the endpoints are in columns 1 and 2"));
}

TEST_CASE("a table that fits both readings is refused until the user says which") {
    const std::string text = "0 1 5\n2 0 3\n1 2 0";
    CHECK_THAT(outcome(text),
               is_refused(1, "it is ambiguous whether this table is a matrix or an edge list"));
    CHECK(outline_of(network_of(text, read_as(io::file_format::edge_list))) == "0|1|2: 0-1 0-2");
    CHECK(outcome(text, read_as(io::file_format::adjacency_matrix)) == triangle("1|2|3"));
}

TEST_CASE("a matrix longer than the sampled rows is read whole") {
    constexpr std::size_t size = 230;
    std::string text;
    for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < size; ++j) text += j == (i + 1) % size ? "1 " : "0 ";
        text += '\n';
    }
    const io::network network = network_of(text);
    CHECK(num_vertices(network.graph) == size);
    CHECK(num_edges(network.graph) == size);
}
