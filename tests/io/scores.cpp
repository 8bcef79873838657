#include <sstream>
#include <string>
#include <vector>

#include "io/reading.hpp"

namespace {

/// "NAME: 1 2 3" for each column, then the warnings; or the error.
std::string scores_in(const std::string& text,
                      const std::vector<std::string>& names = {"a", "b", "c"}) {
    std::istringstream in(text);
    std::ostringstream out;
    try {
        const io::score_table table = io::read_scores(in, "f", names);
        for (const io::score_column& column : table.columns) {
            out << (out.tellp() > 0 ? "; " : "") << column.name << ':';
            for (const double value : column.values) out << ' ' << value;
        }
        for (const std::string& warning : table.warnings) out << " ! " << warning;
    } catch (const io::read_error& error) {
        out << "refused: " << error.what();
    }
    return out.str();
}

}  // namespace

TEST_CASE(
    "scores are matched to the vertices, as the tool, pandas, R or a spreadsheet wrote them") {
    for (const char* text :
         {"vertex\tp\tq\nc\t3\t6\na\t0.5\t4\nb\t2\t-5\n", ",p,q\nb,2,-5\na,5e-1,4\nc,3,6",
          ",gene,p,q\n0,a,0.5,4\n1,b,2,-5\n2,c,3,6",
          "\"p\" \"q\"\n\"a\" 0.5 4\n\"b\" 2 -5\n\"c\" 3 6",
          "p;who;q\r\n0,5;a;4\r\n2;b;-5\r\n3;c;6\r\n;;\r\n", "# node p q\na .5 4\nb 2 -5\nc 3 6"}) {
        CAPTURE(text);
        CHECK(scores_in(text) == "p: 0.5 2 3; q: 4 -5 6");
        CHECK(scores_in(gzipped(text)) == "p: 0.5 2 3; q: 4 -5 6");
    }
}

TEST_CASE("scores with no label are called after their file") {
    CHECK(scores_in("a 1\nb 2\nc 3") == "f: 1 2 3");
    CHECK(scores_in(",0\na,1\nb,2\nc,3") == "f: 1 2 3");
    CHECK(scores_in("0,1\n1,5\n0,7", {"0", "1"}) == "f: 7 5");
    CHECK(scores_in("0,1\n1,5", {"0", "1"}) == "f: 1 5");
}

TEST_CASE("integer names are told from row numbers and from integer scores") {
    const std::vector<std::string> names{"0", "1", "2"};
    CHECK(scores_in(",node,p\n0,2,7\n1,0,8\n2,1,9", names) == "p: 8 9 7");
    CHECK(scores_in("vertex,rank\n2.0,0\n0.0,1\n1.0,2", names) == "rank: 1 2 0");
    CHECK(scores_in(",index,p\n0,2,7\n1,0,8\n2,1,9", names) == "p: 8 9 7");
    CHECK(scores_in(",index,node,p\n0,0,2,7\n1,1,0,8\n2,2,1,9", names) == "p: 8 9 7");
    CHECK(scores_in(",v,p\n0,0,7\n1,1,8\n2,2,9", names) == "p: 7 8 9");
    CHECK_THAT(scores_in(",v,p\n0,2,7\n1,0,8\n2,1,9", names),
               is_refused(1, "it is ambiguous whether column 1 or column 2"));
}

TEST_CASE("names are found as the tool escapes them, and though they start as comments do") {
    CHECK(scores_in("vertex\tp\n#x\t1\na\\tb\t2\n'=c\t3\n# a note\t4", {"#x", "a\tb", "=c"}) ==
          "p: 1 2 3");
    CHECK(scores_in("vertex,p\n#x,1\n#y,2", {"#x", "#y"}) == "p: 1 2");
}

TEST_CASE("a title and a column of text beside the scores are passed over with a warning") {
    CHECK_THAT(scores_in("Our scores\n\nname,p\na,1\nb,2\nc,3"),
               is_warned("p: 1 2 3", 1, "skipped 1 row"));
    CHECK_THAT(scores_in("name,club,p\na,red,1\nb,red,2\nc,blue,3"),
               is_warned("p: 1 2 3", 1, "skipped 'club'"));
}

TEST_CASE("a file without the vertices' names, or that is no table, is refused as such") {
    const std::string no_names = "no column has a name for each vertex, such as 'a'";
    CHECK_THAT(scores_in(",gene,p\n0,x,1\n1,y,2\n2,z,3"),
               is_refused(2, no_names + "; the likeliest starts with 'x'"));
    for (const char* text : {"p\n0.5\n0.2\n0.3", "p,q\n0.5,1\n0.2,1\n0.3,2"}) {
        CHECK_THAT(scores_in(text), message_has(no_names) && message_has("index=False"));
    }
    CHECK_THAT(scores_in("p,q\n1,0.5\n1,0.2\n1,0.3", {"0", "1", "2"}), message_has("index=False"));
    CHECK_THAT(scores_in(R"([{"vertex": "a", "p": 1}])"), message_has("not from JSON"));
    CHECK_THAT(scores_in("<?xml version='1.0'?>\n<graphml/>"), message_has("not from GraphML"));
}

TEST_CASE("each fault in a table of scores is named, with its line") {
    CHECK_THAT(scores_in("v,p\nx,1\nb,2\nc,3"), is_refused(2, "the network has no vertex 'x'"));
    CHECK_THAT(scores_in("v,p\na,1\nb,2\na,3"),
               is_refused(4, "the vertex 'a' has a row already, on line 2"));
    CHECK_THAT(scores_in("v,p\nb,2"), is_refused(0, "the vertex 'a' has no row, nor have 1 more"));
    for (const std::string score : {"NaN", "-inf", "1e999"}) {
        CHECK_THAT(scores_in("v,p\na,1\nb," + score + "\nc,3"),
                   is_refused(3, "the score '" + score +
                                     "' of 'b' in the column 'p' is not a finite number"));
    }
    CHECK_THAT(scores_in("a,inf\nb,2\nc,3"), is_refused(1, "the score 'inf' of 'a'"));
    CHECK_THAT(scores_in("v,p\na,1\nb,high\nc,3"), message_has("'p' is not a number"));
    CHECK_THAT(scores_in("v,p\na,1\nb,\nc,3"), is_refused(3, "there is no score for 'b'"));
    CHECK_THAT(scores_in("v,p\na,1\nb,2,5\nc,3"), is_refused(3, "the row of 'b' has more cells"));
    CHECK_THAT(scores_in("v,p,p\na,1,1\nb,2,2\nc,3,3"),
               is_refused(1, "two columns are called 'p'"));
    CHECK_THAT(scores_in("a\nb\nc"), is_refused(1, "there is no column of scores"));
}
