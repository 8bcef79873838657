#include <string>

#include "io/reading.hpp"

TEST_CASE("a header is found in any letter case and by many words") {
    for (const std::string header :
         {"source,target", "SOURCE,TARGET", "From,To", "src,dst", "Source ID,Target ID",
          "node1,node2", "gene_a,gene_b", "id_1,id_2", "person,friend", "#source,target"}) {
        CAPTURE(header);
        CHECK(outcome(header + "\nAnn,Bo\nBo,Cy\nCy,Ann") == triangle("Ann|Bo|Cy"));
    }
}

TEST_CASE("any words above numbers are a header") {
    CHECK(outcome("von nach\n1 2\n2 3\n3 1") == triangle("1|2|3"));
    CHECK(outcome("起点,终点\n1,2\n2,3\n3,1") == triangle("1|2|3"));
    CHECK_THAT(outcome("von;nach;Gewicht\nx;y;1,5\ny;z;2\nz;x;3"), message_has(triangle("x|y|z")));
    CHECK(outcome("a,b,weight\na,b,1\nb,c,2\nc,a,3") == triangle());
}

TEST_CASE("source and target may be in any columns") {
    for (const char* text :
         {"weight,target,source\n1,b,a\n1,c,b\n1,a,c",
          "id,Source,kind,Target\n1,a,x,b\n2,b,x,c\n3,c,x,a",
          "# weight source target\n5 a b\n6 b c\n7 c a", "#,from,to\n1,a,b\n2,b,c\n3,c,a",
          ",0,1\n0,a,b\n1,b,c\n2,c,a", "0,1\na,b\nb,c\nc,a",
          "year,who,whom\n1990,a,b\n1991,b,c\n1992,c,a",
          "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"a\"",
          "\tsource\ttarget\n0\ta\tb\n1\tb\tc\n2\tc\ta"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle());
    }
    CHECK(outcome("# links from to\n1 2 7\n2 3 8\n3 1 9") == triangle("1|2|3"));
}

TEST_CASE("columns can be chosen by name or by number") {
    const auto columns = [](const char* source, const char* target) {
        return with(&io::read_options::source_column, source,
                    with(&io::read_options::target_column, target));
    };
    const std::string text = "Shop,Buyer,Seller\nx,a,b\ny,b,c\nz,c,a";
    CHECK(outcome(text, columns("buyer", "Seller")) == triangle());
    CHECK(network_of(text, columns("buyer", "Seller")).summary.source_column == "Buyer");
    CHECK(outcome("a likes b\nb likes c\nc likes a", columns("1", "3")) == triangle());
    CHECK_THAT(outcome(text, columns("buyer", "vendor")),
               is_refused(1, "there is no column 'vendor'"));
    CHECK_THAT(outcome("1 2\n2 3", columns("2", "2")),
               is_refused(1, "source and target are the same"));
    CHECK(outcome(text, with_header(true)) == triangle());
    CHECK_THAT(outcome("Shop,Buyer,Good\nx,a,p\ny,a,q\nx,b,r", with_header(true)),
               message_has("it is assumed that the endpoints are in columns 1 and 2"));
}

TEST_CASE("a title above the table is skipped with a warning") {
    for (const std::string title :
         {"Friends\n", "Our friends, 2024\n\n", "Friends,\n,\n", "Exported by,Dee\nRows,3\n\n"}) {
        CAPTURE(title);
        CHECK_THAT(outcome(title + "source,target\na,b\nb,c\nc,a"),
                   is_warned(triangle(), 1, "skipped"));
    }
    CHECK_THAT(outcome("A small test network\n1 2\n2 3\n3 1"),
               is_warned(triangle("1|2|3"), 1, "skipped 1 row"));
    CHECK_THAT(outcome("Our friends\nsource\ttarget\na\tb\nb\tc\nc\ta"),
               is_warned(triangle(), 1, "skipped 1 row"));
    CHECK_THAT(outcome("Our friends\n\na,b\nb,c\nc,a"), is_warned(triangle(), 1, "skipped 1 row"));
    CHECK(outcome("3\n1 2\n2 3\n3 1", with(&io::read_options::skip_lines, 1U)) ==
          triangle("1|2|3"));
}

TEST_CASE("an edge whose names look like a header's stays an edge") {
    CHECK(outcome("node1 node2\nnode2 node3\nnode3 node1") == triangle("node1|node2|node3"));
    CHECK_THAT(outcome("node1,node2\nnode3,node4"),
               is_warned("node1|node2|node3|node4: 0-1 2-3", 1,
                         "it is assumed that 'node1,node2' is an edge"));
    CHECK(outcome("u v\nv w\nw u") == triangle("u|v|w"));
    CHECK(outcome("source a\na target\nsource target") == triangle("source|a|target"));
    CHECK(outcome("user,group\ngroup,x\nx,user") == triangle("user|group|x"));
    CHECK(outcome("a,b,n/a\nb,c,1\nc,a,2") == triangle());
    CHECK(outcome("hub 1\n1 2\n2 hub").find(triangle("hub|1|2")) == 0);
}

TEST_CASE("a header's word is a vertex only if it comes again as an end") {
    CHECK(outcome("user,friend,type\na,b,friend\nb,c,kin\nc,a,friend") == triangle());
}

TEST_CASE("a word among the first edge's weights leaves the header a header") {
    CHECK(outcome("source,target,weight\na,b,about 1\nb,c,2\nc,a,3") == triangle());
}

TEST_CASE("a first edge that is repeated is no header") {
    CHECK(outline_of(network_of("a,b,yes\nc,d,no\na,b,yes\ne,f,no")) == "a|b|c|d|e|f: 0-1 2-3 4-5");
}

TEST_CASE("a first edge is known by a name that comes again, however far down") {
    CHECK(num_edges(network_of("Ann Bo\n" + path_text(500, "v") + "v7 Ann\n").graph) == 502);
}

TEST_CASE("a first row that could be either is refused until the user says which") {
    const std::string unknown = "wer,wen\nAnn,Bo\nBo,Cy\nCy,Ann";
    CHECK_THAT(outcome(unknown),
               is_refused(1, "it is ambiguous whether 'wer,wen' is a header or an edge"));
    CHECK(outcome(unknown, with_header(true)) == triangle("Ann|Bo|Cy"));
    CHECK(outcome(unknown, with_header(false)) == "wer|wen|Ann|Bo|Cy: 0-1 2-3 2-4 3-4");

    const std::string reused = "source target\ntarget x\nx source";
    CHECK_THAT(outcome(reused), is_refused(1, "it is ambiguous"));
    CHECK(outcome(reused, with_header(false)) == triangle("source|target|x"));
}

TEST_CASE("a header stays one above a vertex that is named like one of its columns") {
    CHECK_THAT(
        outcome("Source,Target\na,Target\nTarget,c\nc,a"),
        is_warned(triangle("a|Target|c"), 1, "it is assumed that 'Source,Target' is a header"));
}

TEST_CASE("a lone first edge that is built like the others is an edge, with a warning") {
    CHECK_THAT(outcome("P01 P02\nP03 P04\nP04 P05"),
               is_warned("P01|P02|P03|P04|P05: 0-1 2-3 3-4", 1,
                         "it is assumed that 'P01 P02' is an edge"));
}

TEST_CASE("a first line that counts the vertices and edges is never an edge in silence") {
    const std::string counted = "4 5\n1 2\n2 3\n3 4\n4 1\n1 3\n";
    CHECK_THAT(outcome(counted),
               is_refused(1, "it is ambiguous whether '4 5' is a header or an edge"));
    CHECK(outcome(counted, with_header(true)) == "1|2|3|4: 0-1 0-2 0-3 1-2 2-3");
    CHECK_THAT(outcome("3 2\n1 2\n1 3"),
               is_warned(triangle("1|2|3"), 1, "it is assumed that '3 2' is an edge"));
    CHECK_THAT(outcome("3 3\n1 2 .5\n2 3 .5\n3 1 .5"),
               is_warned(triangle("1|2|3"), 1, "'3 3' is read as the numbers"));
}

TEST_CASE("the header of a second, appended file is skipped") {
    CHECK_THAT(outcome("from,to\na,b\nfrom,to\nb,c\nc,a"),
               is_warned(triangle(), 3, "skipped a copy"));
}

TEST_CASE("a header with no edges, or with one end only, is refused") {
    CHECK_THAT(outcome("source,target\n"), is_refused(1, "the file has a header and no edges"));
    CHECK_THAT(outcome("source,weight,year\na,1,1990\nb,2,1991\nc,3,1992\nd,4,1993"),
               is_refused(1, "this looks like a node table"));
    CHECK_THAT(outcome("source,weight\na,1\nb,2"), is_refused(1, "the header does not show two"));
}
