// Tables that hold no network, or hold one where nothing shows it.
#include <cstddef>
#include <string>

#include "io/reading.hpp"

namespace {

/// A table of `count` rows. In `row`, $ stands for the row's number, and a digit N for a random
/// number below 10 N + 3.
std::string records(const std::string& header, const std::string& row, std::size_t count = 60) {
    support::random_source random(count);
    std::string text = header + '\n';
    for (std::size_t i = 0; i < count; ++i) {
        for (const char c : row + '\n') {
            if (c >= '0' && c <= '9') {
                text += std::to_string(random.below(10 * static_cast<std::size_t>(c - '0') + 3));
            } else {
                text += c == '$' ? std::to_string(i) : std::string(1, c);
            }
        }
    }
    return text;
}

auto is_refused_for(const std::string& flaw) {
    return message_has(", give " + flaw);
}

}  // namespace

TEST_CASE("guessed columns that give no plausible network are refused") {
    CHECK_THAT(outcome(records("Station,Code,Riders", "s$,k$,9")),
               is_refused_for("edges that touch no other edge"));
    CHECK_THAT(outcome(records("Town,County,Mayor", "t$,c2,m$")),
               is_refused_for("one value for each"));
    CHECK_THAT(outcome(records("treatment,outcome", "t0,o0")), is_refused_for("a few classes"));
    CHECK_THAT(outcome(records("site,fish,food,share", "s0,f2,g2,9")),
               is_refused_for("a few classes"));
    CHECK_THAT(outcome(records("pulse,height,shoe", "2,99,1.9")),
               is_refused_for("numbers that look like"));
    CHECK_THAT(outcome(records("bay,fish,food,boat,crew", "b2,f2,g2,h2,c2")),
               is_refused_for("two sets of names"));
}

TEST_CASE("the refusal lists the columns, and any two of them can be named") {
    const std::string text = "Station,Code,Riders\na,p,7\nb,q,9\nc,r,8\nd,s,9\ne,t,6";
    CHECK_THAT(outcome(text),
               message_has("--source-column and --target-column: 1 'Station' ('a', 'e'), 2 'Code' "
                           "('p', 't'), 3 'Riders' ('7', '6')"));
    CHECK(outcome(text, options_of({"--source-column", "2", "--target-column", "1"})) ==
          "p|a|q|b|r|c|s|d|t|e: 0-1 2-3 4-5 6-7 8-9");
}

TEST_CASE("networks under unknown labels are plausible") {
    for (const std::string& text :
         {records("von,nach,km", "3,3,9.9"), records("wer,wen,wo,wann,wie", "v2,v2,s0,9,k1"),
          records("bee,flower,visits", "b1,f2,1")}) {
        CAPTURE(text.substr(0, 100));
        CHECK(network_of(text).summary.target_column.size() > 1);
    }
}

TEST_CASE("a large network is no matching, though a sample of its rows is one") {
    std::string text = "wer,wen,km\n";
    for (const int start : {0, 1}) {
        for (int v = start; v < 4000; v += 2) {
            text += "v" + std::to_string(v) + ",v" + std::to_string(v + 1) + ",0.5\n";
        }
    }
    CHECK(num_edges(network_of(text).graph) == 4000);
}

TEST_CASE("numbered rows of one length are no neighbour lists unless they list each other") {
    CHECK_THAT(outcome(records("0,1,2", "$,1,1").substr(6)),
               is_refused(1, "it is ambiguous whether the rows are neighbour lists or edges"));
}

TEST_CASE("a matrix under R's labels is read, since its first columns are no plausible edges") {
    std::string text = "V1,V2,V3,V4,V5,V6,V7,V8\n";
    for (int row = 0; row < 8; ++row) {
        for (int at = 0; at < 8; ++at) {
            text += at == (row + 1) % 8 || (at == 0 && row > 1) ? '1' : '0';
            text += at == 7 ? '\n' : ',';
        }
    }
    CHECK(network_of(text).summary.format == io::file_format::adjacency_matrix);
}

TEST_CASE("a complete graph gets a warning in any format") {
    for (const char* text : {"1 2\n1 3\n1 4\n2 3\n2 4\n3 4", "0 5 3 2\n5 0 4 7\n3 4 0 6\n2 7 6 0",
                             "graph { 1 -- {2 3 4}; 2 -- {3 4}; 3 -- 4 }"}) {
        CHECK_THAT(outcome(text), is_warned("1|2|3|4: 0-1 0-2 0-3 1-2 1-3 2-3", 0,
                                            "every two vertices are joined"));
    }
}
