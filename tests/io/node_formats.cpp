// TGF, GEXF, XGMML, JSON and DOT.
#include <string>

#include "io/reading.hpp"

TEST_CASE("TGF is told from an edge list that has an empty comment") {
    CHECK(outcome("1 a x\n2 b\n3\n#\n1 2 knows well\n2 3\n3 1") == triangle("a x|b|3"));
    CHECK(outcome("1 2\n2 3\n#\n3 1") == triangle("1|2|3"));
    CHECK_THAT(outcome("1 a\n#\n1 2", {}, "f.tgf"), message_has("line 3: no node has the id '2'"));
}

TEST_CASE("GEXF and XGMML are read with their nested nodes, and the summary names them") {
    const std::string gexf =
        R"(<?xml version="1.0"?><gexf xmlns="http://gexf.net/1.3"><graph><nodes><node id="0" label="a"><nodes>
        <node id="1" label="b"/></nodes><attvalues><attvalue for="0" value="x"/></attvalues></node><node id="2" label="c"/></nodes>
        <edges><edge source="0" target="1"/><edge source="1" target="2"/><edge source="2" target="0"/></edges></graph></gexf>)";
    const std::string xgmml =
        R"(<graph xmlns="http://www.cs.rpi.edu/XGMML"><node id="-1" label="a"><att><graph><node id="-2" label="b"/>
        <node xlink:href="#-3"/></graph></att></node><node id="-3" label="c"/>
        <edge source="-1" target="-2"/><edge source="-2" target="-3"/><edge source="-3" target="-1"/></graph>)";
    CHECK(outcome(gexf) == triangle());
    CHECK(outcome(xgmml) == triangle());
    CHECK(network_of(gexf).summary.format == io::file_format::gexf);
    CHECK(network_of(xgmml).summary.format == io::file_format::xgmml);
    CHECK_THAT(outcome("<graph><vertex id='a'/></graph>"),
               is_refused(1, "this XML is not GraphML"));
}

TEST_CASE("DOT has chains, subgraphs, ports, comments and three kinds of string") {
    for (const char* text :
         {"graph{a--b--c--a}",
          "/* x */ strict digraph \"g\" {\n# 1\nrankdir=LR; node [shape=box]\na:p:n -> {b c} "
          "[label=\"->\"]\nb -> c // end\n}",
          "graph { a, b; subgraph s { b } subgraph s { c } -- a; <b> -- \"\" + \"c\" "
          "[label=<<i>x</i>>] }",
          "graph G {\n0[label=a];\n1[label=\"b\"];\n2[label=c];\n0--1 ;\n1--2 ;\n2--0 ;\n}"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle());
    }
    CHECK(outcome("graph { Zoë -- -1.5 -- \"a \\\"b\\\"\" }") == "Zoë|-1.5|a \"b\": 0-1 1-2");
    CHECK(outcome("graph x {}\nx y {}\ny graph {}") == triangle("graph|x|y"));
}

TEST_CASE("in DOT, igraph's attribute name gives the names, unless labels do") {
    CHECK(outcome("graph { 0 [name=a]; 1 [name=\"b c\"]; 1 -- 0 }") == "a|b c: 0-1");
    CHECK(outcome("graph { 0 [name=a label=x]; 1 [name=b label=y]; 1 -- 0 }") == "x|y: 0-1");
}

TEST_CASE("subgraphs of one name are the same only within one parent") {
    CHECK(
        outcome("graph { subgraph p { subgraph s { x } } subgraph q { subgraph s { b } -- c } }") ==
        "x|b|c: 1-2");
    CHECK(
        outcome("graph { subgraph p { subgraph s { x } } subgraph p { subgraph s { b } -- c } }") ==
        "x|b|c: 0-2 1-2");
}

TEST_CASE("subgraphs may give more edges than the file has bytes") {
    const std::string text = "graph{{a b c d e f g h i j k l}--{m n o p q r s t u v w x} a--b}";
    CHECK(num_edges(network_of(text).graph) == 145);
}

TEST_CASE("GraphStream's DGS is named") {
    CHECK_THAT(outcome("DGS004\ng 0 0\nan 1\nan 2\nae e 1 2"), message_has("GraphStream's DGS"));
}

TEST_CASE("damaged DOT is refused with its line, and no DOT is a cause of deep recursion") {
    CHECK_THAT(outcome("graph {\na -- b\nb --"), is_refused(3, "the file is cut off"));
    CHECK_THAT(outcome("graph {\na -- ;\n}"), is_refused(2, "expected a name, not ';'"));
    CHECK_THAT(outcome("graph {\na -- \"b\n}"), is_refused(2, "a quote opens here"));
    CHECK_THAT(outcome("graph { a }\ngraph { b }"), is_warned("a:", 2, "a second graph"));
    CHECK_THAT(outcome("graph " + std::string(50'000, '{')),
               is_refused(1, "the nesting exceeds the limit"));
    CHECK_THAT(
        outcome("graph { {a b c} -- {d e f} }", with(&io::read_options::max_hyperedge_pairs, 10U)),
        is_refused(1, "the subgraphs join more pairs"));
}

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON

TEST_CASE("JSON's links give their ends by id, by position or by name") {
    for (
        const char* text : {
            R"({"links": [{"source": "a", "target": "b", "w": NaN}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}],
                 "graph": {"nodes": 3}, "nodes": [{"id": "a", "edges": [1]}, {"id": "b"}, {"id": "c"}]})",
            R"({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "edges": [{"source": 0, "target": 1}, {"source": 1, "target": 2}, {"source": 2, "target": 0}]})",
            R"({"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "links": [[0, 1], [1, 2], [2, 0]]})",
            R"({"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [["a", "b"], ["b", "c"], ["c", "a"]]})",
            R"({"nodes": [{"id": 2, "label": "a"}, {"id": 0, "label": "b"}, {"id": 1, "label": "c"}], "edges": [{"from": 2, "to": 0}, {"from": 0, "to": 1}, {"from": 1, "to": 2}]})",
            R"({"graph": {"nodes": {"a": {}, "b": {}, "c": {}}, "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}]}})",
            R"([{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "c"}}, {"data": {"id": "e", "source": "a", "target": "b"}},
                 {"data": {"source": "b", "target": "c"}}, {"data": {"source": "c", "target": "a"}}])",
            R"([{"source": "a", "target": "b"}, {"source": "b", "target": "c"}, {"source": "c", "target": "a"}])"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle());
    }
    CHECK(
        outcome(
            R"({"nodes": [{"id": [0, 1]}, {"id": [0, "a"]}], "links": [{"source": [0, 1], "target": [0, "a"]}]})") ==
        "(0, 1)|(0, 'a'): 0-1");
    CHECK(
        outcome(
            R"({"links": [{"source": 1, "target": 2, "value": 2}, {"source": 2, "target": 3, "value": 1}]})",
            with(&io::read_options::min_weight, 2.0)) == "1|2|3: 0-1");
}

TEST_CASE("the keys of records name the endpoints as a header does, or the flags name them") {
    CHECK(outcome(R"([{"node1": "a", "node2": "b"}, {"node2": "c", "node1": "b"}])") ==
          "a|b|c: 0-1 1-2");
    CHECK(outcome(R"({"schema": {}, "data": [{"src": "a", "dst": "b"}]})") == "a|b: 0-1");
    const std::string records = R"([{"wer": "a", "wen": "b", "source": "survey"}])";
    CHECK_THAT(outcome(records), message_has("name two of the keys 'source', 'wen', 'wer'"));
    const auto keys = with(&io::read_options::source_column, "wer",
                           with(&io::read_options::target_column, "wen"));
    CHECK(outcome(records, keys) == "a|b: 0-1");
    CHECK(outcome(R"({"nodes": ["b", "a"], "links": )" + records + "}", keys) == "b|a: 0-1");
}

TEST_CASE("a null endpoint in JSON makes no edge, and is counted") {
    const std::string links =
        R"([{"source": "a", "target": "b"}, {"source": "c", "target": null}, {"source": NaN, "target": "a"}])";
    for (const std::string& text : {links, R"({"links": )" + links + "}"}) {
        CHECK_THAT(outcome(text), is_warned("a|b|c: 0-1", 1, "an endpoint is missing") &&
                                      message_has("(2 such lines)"));
    }
}

TEST_CASE("the attributes of a graph, and further graphs, give no edges") {
    const std::string graph = R"("nodes": ["a", "b", "c"], "edges": [["a", "b"]])";
    for (const std::string& text :
         {R"({"graph": {"edges": [["a", "c"]]}, )" + graph + "}",
          R"({"graph": {"links": ["see the paper"]}, )" + graph + "}",
          R"({"data": {"nodes": [1], "edges": [[1, 1]]}, "elements": {)" + graph + "}}",
          R"({"graphs": [{)" + graph + R"(}, {"nodes": ["x"], "edges": []}]})"}) {
        CAPTURE(text);
        CHECK_THAT(outcome(text), is_warned("a|b|c: 0-1", 1, "skipped these nodes or links"));
    }
}

TEST_CASE("numbers in JSON's links are never taken for positions in silence if they could be ids") {
    CHECK(outcome(R"({"elements": {"nodes": [{"data": {"id": "2"}}, {"data": {"id": "0"}},
        {"data": {"id": "1"}}], "edges": [{"data": {"source": 2, "target": 0}}]}})") ==
          "2|0|1: 0-1");
    CHECK_THAT(outcome(R"({"nodes": [1, 2, 3], "links": [[1, 2], [0, 1]]})"),
               is_warned("1|2|3: 0-1 1-2", 0, "no node has the id '0'"));
}

TEST_CASE("JSON that is damaged, doubtful or no network is refused") {
    CHECK_THAT(outcome("{\"nodes\": [\"a\"],\n\"links\": [\n[\"a\", \"b\"]]}"),
               is_refused(3, "no node has the id 'b'"));
    CHECK_THAT(outcome("{\"links\": [\n{\"source\": 1}]}"),
               is_refused(2, "the edge does not have two"));
    CHECK_THAT(outcome("{\"links\": [\n{\"source\""), is_refused(2, "the JSON is cut off"));
    CHECK_THAT(outcome(R"({"nodes": ["1", "0", "2"], "links": [{"source": 0, "target": 2}]})"),
               is_refused(0, "it is ambiguous"));
    CHECK_THAT(outcome("[[1, 2],\n [2, 3]]"), is_refused(1, "this JSON has no list"));
    CHECK_THAT(outcome("{\"a\": " + std::string(50'000, '[')),
               is_refused(1, "the nesting exceeds the limit"));
}

#else

TEST_CASE("without nlohmann/json, a JSON file is refused with that name") {
    CHECK_THAT(outcome(R"({"links": []})"), message_has("lacks nlohmann/json"));
}

#endif
