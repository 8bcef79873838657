#include <string>
#include <vector>

#include "io/reading.hpp"

TEST_CASE("C#, F# and Go make a triangle") {
    CHECK(outcome("C# F#\nF# Go\nGo C#\n") == triangle("C#|F#|Go"));
}

TEST_CASE("the file '0 1' has two vertices") {
    CHECK(outcome("0 1") == "0|1: 0-1");
    CHECK(outcome("1 0\n") == "0|1: 0-1");
    CHECK(outcome("0 1\n1 0\n") == "0|1: 0-1");
}

TEST_CASE("every delimiter and kind of padding gives the same triangle") {
    for (const char* text :
         {"a\tb\nb\tc\nc\ta", "a,b\nb,c\nc,a", "a;b\nb;c\nc;a", "a|b\nb|c\nc|a",
          "  a    b \n b c\nc  a  ", "a , b\nb , c\nc , a", "a,\tb\nb,\tc\nc,\ta",
          "a\t\tb\nb\tc\nc\t\t\ta", "\ta\tb\n\tb\tc\n\tc\ta", "a\tb\nb c\nc\ta", "a b\nb\tc\nc\ta",
          "a,b,\nb,c,\nc,a,\n,,\n,,", "\n\na b\n \nb c\n\nc a\n\n", "sep=;\na;b\nb;c\nc;a",
          "a -> b\nb -> c\nc -> a", "a\xC2\xA0,b\nb,c\nc,a", R"("a","b"
"b", "c"
"c" ,"a")"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle());
    }
}

TEST_CASE("weights and remarks after an edge change nothing") {
    for (const char* text :
         {"1 2 0,5\n2 3 1,5\n3 1 2", "1;2;0,5\n2;3;1,5\n3;1;1.234,5",
          "1\t2\t0,5\n2\t3\t1,5\n3\t1\t2,5", "1,2,\"0,5\"\n2,3,1\n3,1,-1", "1 2\t5\n2 3\t7\n3 1\t9",
          "1,2,x;y\n2,3,x;z\n3,1,y;z",
          "1 2 {'weight': 3, 'kind': 'x'}\n2 3 {'weight': 4, 'kind': 'y'}\n3 1 {}",
          "1 2 # first, of three\n2 3\n// note\n3 1 % last", "1 2 1\n2 3 1\n3 1 1",
          "1,2,n/a\n2,3,\n3,1,4"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle("1|2|3"));
    }
    CHECK(outcome("a b 0,5\nb c 1,5\nc a -2,5") == triangle());
}

TEST_CASE("names keep their spaces, commas, quotes, line breaks and script") {
    CHECK(outcome("Ann Lee,Бо\nБо,北 京\n北 京,Ann Lee") == triangle("Ann Lee|Бо|北 京"));
    CHECK(outcome("Lee, A;Kim, B\nKim, B;Ng, C\nNg, C;Lee, A") == triangle("Lee, A|Kim, B|Ng, C"));
    CHECK(outcome("Lee, A\tKim, B\nKim, B\tc\nc\tLee, A") == triangle("Lee, A|Kim, B|c"));
    CHECK(outcome("\"a, x\" \"b, y\"\n\"b, y\" c\nc \"a, x\"") == triangle("a, x|b, y|c"));
    CHECK(outcome("\"a\"\"\",\"b\nx\"\n\"b\nx\",5\" c\n5\" c,\"a\"\"\"") ==
          triangle("a\"|b\nx|5\" c"));
    CHECK(outcome("\"Red\" Adair\tb\nb\tc\nc\t\"Red\" Adair") == triangle("\"Red\" Adair|b|c"));
    CHECK(outcome("a|1 b|2\nb|2 c|3\nc|3 a|1") == triangle("a|1|b|2|c|3"));
    CHECK(outcome("<a> <b>\n<b> <c>\n<c> <a>") == triangle("<a>|<b>|<c>"));
    CHECK(outcome("[a] [b]\n[b] [c]\n[c] [a]") == triangle("[a]|[b]|[c]"));
    CHECK(outcome("a,b #1\nb #1,c # 2\nc # 2,a") == triangle("a|b #1|c # 2"));
}

TEST_CASE("hashtags are names, and a row that could be a comment is never dropped in silence") {
    CHECK(outcome("# tags\n#a #b\n#b #c\n#c #a") == triangle("#a|#b|#c"));
    CHECK(outcome("source,target\n#a,b\nb,c\nc,#a") == triangle("#a|b|c"));
    CHECK(outcome("a,b\n#x,a\nb,c\nc,a") == "a|b|#x|c: 0-1 0-2 0-3 1-3");
    CHECK_THAT(outcome("a b\n#my note\nb c\nc a"),
               is_warned(triangle(), 2, "skipped as a comment"));
    CHECK(outcome("a,b\n#x,a", with(&io::read_options::comment_marks, "")) == "a|b|#x: 0-1 0-2");
    CHECK(outcome("1 2\n#7 8\n2 3\n3 1") == triangle("1|2|3"));
}

TEST_CASE("integer names are in numeric order, whatever their gaps and size") {
    CHECK(outcome("100 9\n9 -5\n-12 0") == "-12|-5|0|9|100: 0-2 1-3 3-4");
    CHECK(outcome("18446744073709551617 18446744073709551616\n100000000000000000000 4000000000") ==
          "4000000000|18446744073709551616|18446744073709551617|100000000000000000000: 0-3 1-2");
    CHECK(outcome("b 10\n10 a\na b") == triangle("b|10|a"));
}

TEST_CASE("whole numbers written with a point are the same vertices") {
    CHECK(outcome("1e+05 2\n2 3\n3 100000") == triangle("2|3|100000"));
    CHECK(outcome("96.E1 2e5\n2e5 96.E2\n96.E2 96.E1").find(triangle("96.E1|2e5|96.E2")) == 0);
    CHECK(outcome("1,2.0\n2,3.0\n3,1.0") == triangle("1|2|3"));
    CHECK(outcome("0.000e+00 1.000e+00\n1.000e+00 1.200e+01\n1.200e+01 0.000e+00") ==
          triangle("0|1|12"));
}

TEST_CASE("names that look like one name, or like a mistake, stay as they are with a warning") {
    CHECK_THAT(outcome("007 1\n1 7"), is_warned("1|007|7: 0-1 0-2", 0, "'007' and '7'"));
    CHECK_THAT(outcome("Ann b\nb ann"), is_warned("Ann|b|ann: 0-1 1-2", 0, "'Ann' and 'ann'"));
    CHECK_THAT(outcome("Zoë b\nb Zoe\u0308"), message_has("how an accent is stored"));
    CHECK_THAT(outcome("Ann b\nb Ａｎｎ"),
               is_warned("Ann|b|Ａｎｎ: 0-1 1-2", 0, "'Ann' and 'Ａｎｎ'"));
    CHECK_THAT(outcome("0.5 0.6\n0.6 0.7\n0.7 0.5"),
               is_warned(triangle("0.5|0.6|0.7"), 1, "it is assumed that the endpoints"));
    CHECK_THAT(outcome("a b\nb NA"), is_warned("a|b|NA: 0-1 1-2", 0, "'NA' is read as a vertex"));
    CHECK_THAT(outcome("1 2\n2 3\nTotal 2"), message_has("'Total' is read as a vertex"));
}

TEST_CASE("loops and repeats are dropped and counted, and a loop's vertex stays") {
    const io::network network = network_of("5 6\n6 5\n5 6\n7 7\n");
    CHECK(outline_of(network) == "5|6|7: 0-1");
    CHECK(network.summary.loops_dropped == 1);
    CHECK(network.summary.repeats_dropped == 2);
}

TEST_CASE("a row with one endpoint is refused with its line") {
    const std::string cause = "the row does not have two endpoints";
    for (const char* text :
         {"1 2\n2 3\n4\n3 1", "a,b\nb,c\nAnn Lee\nc,a", "source\ttarget\na\tb\nAnn Lee\nb\tc"}) {
        CAPTURE(text);
        CHECK_THAT(outcome(text), is_refused(3, cause));
    }
    CHECK_THAT(outcome("a\nb c\nc d\nd b"), is_refused(1, cause));
    CHECK_THAT(outcome(path_text(500) + "7\n"), is_refused(501, cause));
    CHECK_THAT(outcome("a,\"b\nx\"\nc\na,c"), is_refused(3, cause));
}

TEST_CASE("an empty endpoint makes no edge, and the other endpoint stays a vertex") {
    for (const char* text :
         {"1,2\n2,3\n4,\n3,1", "1,2\n2,3\n,4\n3,1", "1\t2\n2\t3\n4\t\n3\t1",
          "1;2\n2;3\n4;\"\"\n3;1", "1\t2\t5\n2\t3\t5\n4\t\t5\n3\t1\t5",
          "1\t2\t5\n2\t3\t5\n\t4\t5\n3\t1\t5", "from\tto\tw\n1\t2\t5\n4\t\t5\n2\t3\t5\n3\t1\t5",
          "from,to\n1,2.0\n4,\n2,3.0\n3,1.0"}) {
        CAPTURE(text);
        CHECK_THAT(outcome(text), is_warned(triangle("1|2|3|4"), 3, "an endpoint is missing"));
    }
    CHECK_THAT(outcome("from,to\na,\nb,"), is_refused(2, "no row has two endpoints"));
}

TEST_CASE("a fault in the quoting under another delimiter does not reach the user") {
    std::string text = ",source,target,note\n";
    for (int i = 0; i < 400; ++i) text += std::to_string(i) + ",a,b,a new road\n";
    CHECK(outcome(text + R"(400,b,c,"the ""old"" road")") == "a|b|c: 0-1 1-2");
}

TEST_CASE("a quote that is never closed is refused where it opens") {
    CHECK_THAT(outcome("a,b\nb,\"c\nc,a\n"), is_refused(2, "a quote opens here"));
    CHECK_THAT(outcome("a,b\nb,\"c\nc,\"a\"\n"), is_refused(2, "text follows the closing quote"));
}

TEST_CASE("rows of different lengths get a warning that names hyperedges") {
    CHECK_THAT(outcome("1,2\n2,3,4\n3,1"),
               is_warned(triangle("1|2|3"), 2, "the rows differ in length"));
}

TEST_CASE("the ends are the columns that share their names, but a hub's weights are no ends") {
    for (const char* text :
         {"1082040961 1 2\n1082155839 2 3\n1082414391 3 1\n1082439619 3 4",
          "20 11 12\n20 12 13\n40 13 11\n60 11 12", "7 a b\n8 b c\n9 c a\n9 c d"}) {
        CHECK(network_of(text).summary.target_column == "3");
    }
    CHECK(outcome("a likes b\nb likes c") == "a|b|c: 0-1 1-2");
    CHECK(outcome("0.5 a b\n0.7 b c\n0.5 c a") == triangle());
    std::string hub;
    for (int v = 1; v <= 60; ++v) {
        hub += "0 " + std::to_string(v) + " " + std::to_string(1 + v % 5) + "\n";
    }
    CHECK(network_of(hub).summary.warnings.empty());
}

TEST_CASE("two plausible delimiters are ambiguous until one is named") {
    const std::string text = "a,x;b,y\nb,y;c,z\nc,z;a,x";
    CHECK_THAT(outcome(text),
               is_refused(1, "it is ambiguous whether the cells are separated by ',' or ';'"));
    CHECK(outcome(text, with(&io::read_options::delimiter, ';')) == triangle("a,x|b,y|c,z"));
}

TEST_CASE("the two sides of a bipartite list are numbered apart") {
    const std::string sides = "left:1|left:2|right:1|right:2: 0-2 0-3 1-2";
    CHECK(outcome("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1") == sides);
    const auto bipartite = with(&io::read_options::bipartite, true);
    CHECK(outcome("1 1\n1 2\n2 1", bipartite) == sides);
    CHECK(outcome("a x\nb x", bipartite) == "a|b|x: 0-2 1-2");
    CHECK(network_of("a x\nb x", bipartite).summary.first_side == 2);
    CHECK_THAT(outcome("user_id,movie_id\n1,1\n1,2"), message_has("use --bipartite"));
}

TEST_CASE("KONECT's header gives the vertices that have no edge") {
    CHECK(outcome("% sym unweighted\n% 1 3 3\n1 3") == "1|2|3: 0-2");
    CHECK_THAT(outcome("% sym unweighted\n% 1 4000000000 4000000000\n1 3"),
               is_refused(2, "the file declares more"));
}

TEST_CASE("an edge count in a SNAP or KONECT header is checked") {
    CHECK(outcome("# Nodes: 2 Edges: 1\n1 2\n2 1") == "1|2: 0-1");
    CHECK(outcome("# Nodes: 2 Edges: 2\n1 2\n2 1") == "1|2: 0-1");
    CHECK_THAT(outcome("# Nodes: 2 Edges: 5\n1 2"),
               is_warned("1|2: 0-1", 1, "the header announces 5 edges"));
    CHECK_THAT(outcome("% asym\n% 5 2 2\n1 2"),
               is_warned("1|2: 0-1", 2, "the header announces 5 edges"));
}

TEST_CASE("a hyperedge file keeps its hyperedges, and its graph joins their members") {
    const auto opts = read_as(io::file_format::hyperedges);
    for (const char* text :
         {"3,1,2,1\n4\n2,1\n", "# groups\n3 1 2\n4\n1 2", "3\t1\t2\n4\t\t\n1\t2\t"}) {
        const io::network network = network_of(text, opts);
        CHECK(outline_of(network) == triangle("1|2|3|4"));
        CHECK(network.hyperedges == std::vector<std::vector<std::size_t>>{{0, 1, 2}, {3}, {0, 1}});
    }
    CHECK(outcome("Ann Lee,b,c\nDee Ng", opts) == triangle("Ann Lee|b|c|Dee Ng"));
    CHECK(outcome("members\n1 2 3", with(&io::read_options::header, true, opts)) ==
          triangle("1|2|3"));
    CHECK_THAT(outcome("1 2 3\n4 5 6", with(&io::read_options::max_hyperedge_pairs, 5U, opts)),
               is_refused(2, "the hyperedges join more pairs"));
}
