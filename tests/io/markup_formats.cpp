// GML and GraphML.
#include <string>

#include "io/reading.hpp"

namespace {

std::string graphml(const std::string& graph, const std::string& keys = "") {
    return "<graphml>" + keys + "<graph>\n" + graph + "</graph></graphml>";
}

std::string repeated(const std::string& text, std::size_t times) {
    std::string all;
    for (; times > 0; --times) all += text;
    return all;
}

}  // namespace

TEST_CASE("GML is read in any layout, past comments and lists that are no part of the graph") {
    CHECK(outcome(R"(# a note
        Creator "x [ y" Version 1
        graph[directed 1 edge[source 30 target 10]
          node [ id 10 label "a" source "web" graphics [ id 9 label "no" ] ]
          node
          [ id 20 name "b" ]  # another note
          node[id 30 label "c "]
          edge [ id 1 source 10 target 20 label "]" ] edge [ target 30 source 20 ] ])") ==
          triangle());
    CHECK(outcome("graph [ node [ id 7 ] node [ id \"x\" ] edge [ source 7 target \"x\" ] ]") ==
          "7|x: 0-1");
    CHECK(outcome("graph [ ]") == ":");
}

TEST_CASE("GML labels have their character references replaced") {
    CHECK(
        outcome(
            R"(graph [ node [ id 1 label "&quot;&#38;&eacute;&yuml;&#x1F600;&x; &#xD800;" ] ])") ==
        "\"&éÿ😀&x; &#xD800;:");
    CHECK(outcome("graph [ node [ id 1 label \"C:\\\" ] node [ id 2 label \"a \\\"b\\\"\" ] ]") ==
          "C:\\|a \"b\":");
}

TEST_CASE("GML nodes with one label stay apart") {
    CHECK_THAT(outcome("graph [ node [ id 4 label \"a\" ] node [ id 5 label \"a\" ] ]"),
               is_warned("a (4)|a (5):", 0, "several vertices"));
}

TEST_CASE("damaged GML is refused with its line") {
    const std::string start = "graph [\nnode [ id 1 ]\n";
    CHECK_THAT(outcome(start + "node [ id"), is_refused(3, "the file is cut off"));
    CHECK_THAT(outcome(start + "node [ id 1 ] ]"), is_refused(3, "two nodes have the id '1'"));
    CHECK_THAT(outcome(start + "node [ label \"a\" ] ]"), is_refused(3, "the node has no id"));
    CHECK_THAT(outcome(start + "node [ label \"a ] ]"), is_refused(3, "a quote opens here"));
    CHECK_THAT(outcome(start + "edge [ source 1 ] ]"), is_refused(3, "the edge does not have two"));
    CHECK_THAT(outcome(start + "edge [ source 1 target 2 ] ]"),
               is_refused(3, "no node has the id '2'"));
    CHECK_THAT(outcome(start + "node [ id 2 node [ id 3 ] ] ]"), is_refused(3, "a ']' is missing"));
    CHECK_THAT(outcome("Made by \"x\"\n" + start + "]"), is_refused(1, "expected a key"));
    CHECK_THAT(outcome(start + "] ]"), is_refused(3, "expected a key"));
    CHECK_THAT(outcome(start + "] node [ id 2 ]"), is_refused(3, "this node is outside the graph"));
    CHECK_THAT(outcome(start + "] graph [ ]"), is_warned("1:", 3, "a second graph"));
    CHECK(network_of(repeated("graph [ ] ", 5)).summary.warnings.size() == 1);
}

TEST_CASE("GraphML is read with nested graphs, early edges and namespace prefixes") {
    CHECK(outcome(graphml(R"(<edge source="c" target="a"/><!-- <node id="x"/> -->
        <node id="a"><graph><node id="b"/><node id="c"/><edge source="b" target="c"/></graph></node>
        <edge source="a" target="b"><data key="k"><node id="y"/></data></edge>)")) == triangle());
    CHECK(
        outcome("<g:graphml xmlns:g='u'><g:graph><g:node id='a &amp; b'/></g:graph></g:graphml>") ==
        "a & b:");
    CHECK(outcome("<?xml version='1.0' encoding='ISO-8859-2'?>" + graphml("<node id='\xB3'/>")) ==
          "ł:");
    CHECK_THAT(
        outcome(graphml("<node id='a'/><node id='b'/><node id='c'/><hyperedge><endpoint node='a'/>"
                        "<endpoint node='b'/><endpoint node='c'/></hyperedge>")),
        is_warned(triangle(), 2, "each hyperedge is read as edges"));
}

TEST_CASE("GraphML labels replace made-up ids only, and only if they tell the nodes apart") {
    const auto names = [](const std::string& prefix, const std::string& second_label) {
        return outcome(graphml("<node id='" + prefix +
                                   "0'><data key='d'>a</data></node><node id='" + prefix +
                                   "1'><data key='d'>" + second_label + "</data></node>",
                               "<key id='d' for='node' attr.name='name'/>"));
    };
    CHECK(names("n", "<![CDATA[<b>]]>") == "a|<b>:");
    CHECK(names("n", "a") == "n0|n1:");
    CHECK(names("gene", "b") == "gene0|gene1:");
    CHECK(outcome(graphml("<node id='n0'><data "
                          "key='d'><y:Shape><y:NodeLabel>a</y:NodeLabel></y:Shape></data></node>",
                          "<key id='d' for='node' yfiles.type='nodegraphics'/>")) == "a:");
}

TEST_CASE("GraphML that is cut off anywhere is refused") {
    const std::string whole =
        graphml("<node id='a'/>\n<node id='b'/>\n<edge source='a' target='b'/>\n");
    for (std::size_t size = 1; size < whole.size(); ++size) {
        CHECK_THAT(outcome(whole.substr(0, size)), message_has("refused: f, line"));
    }
}

TEST_CASE("damaged GraphML is refused with its line") {
    const std::string start = "<node id='a'/>\n";
    CHECK_THAT(outcome(graphml(start + "<node id='a'/>")),
               is_refused(3, "two nodes have the id 'a'"));
    CHECK_THAT(outcome(graphml(start + "<node/>")), is_refused(3, "the node has no id"));
    CHECK_THAT(outcome(graphml(start + "<edge source='a'/>")),
               is_refused(3, "the edge does not have two"));
    CHECK_THAT(outcome(graphml(start + "<edge source='a' target='b'/>")),
               is_refused(3, "no node has the id 'b'"));
    CHECK_THAT(outcome(graphml(start + "<node id='&#xD800;'/>")),
               is_refused(3, "a character reference"));
    CHECK_THAT(outcome(graphml(start) + graphml(start)), is_refused(3, "a second XML document"));
    CHECK_THAT(outcome("<graphml><graph parse.edges='2'/></graphml>"),
               is_warned(":", 1, "the header announces 2 edges"));
}

TEST_CASE("GraphML loads nothing from outside its file") {
    CHECK_THAT(outcome("<!DOCTYPE graphml [<!ENTITY e SYSTEM 'other.txt'>]>" +
                       graphml("<node id='&e;'/>")),
               is_refused(1, "the file defines XML entities"));
    CHECK_THAT(outcome(graphml("<locator href='other.graphml'/>")),
               is_refused(2, "part of the graph is in another file"));
    CHECK(outcome("<!DOCTYPE graphml SYSTEM 'absent.dtd'>" + graphml("<node id='a'/>")) == "a:");
}

TEST_CASE("deep nesting is refused, or passed over without recursion") {
    constexpr std::size_t deep = 50'000;
    CHECK_THAT(outcome("graph [ " + repeated("a [ ", deep)),
               is_refused(1, "the nesting exceeds the limit"));
    CHECK(outcome("graph [ " + repeated("a [ ", 900) + repeated("]", 901)) == ":");
    CHECK_THAT(outcome(graphml(repeated("<graph>", deep) + repeated("</graph>", deep))),
               is_refused(2, "the nesting exceeds the limit"));
    CHECK(outcome(graphml("<data>" + repeated("<x>", deep) + repeated("</x>", deep) + "</data>")) ==
          ":");
}

TEST_CASE("GML ids are integers, and a label may end in a backslash") {
    CHECK(
        outcome(
            R"(graph [ node [ id 1 label "a\" x 1 ] node [ id 02 label "b\" y "z" ] edge [ source +1 target 2 ] ])") ==
        "a\\|b\\: 0-1");
}

TEST_CASE("a GraphML name is all of its text, under any of the keys for names") {
    CHECK(outcome(graphml("<node id='n0'><data key='s'>a<![CDATA[<]]> "
                          "<![CDATA[b]]></data></node><node id='n1'><data key='i'>7</data></node>",
                          "<key id='s' for='node' attr.name='name'/><key id='i' for='node' "
                          "attr.name='name'/>")) == "a< b|7:");
}

TEST_CASE("a node of another namespace is no vertex") {
    CHECK(outcome(graphml(
              "<node id='a'/><x:node xmlns:x='other' id='b'/><node xmlns='other' id='c'/>")) ==
          "a:");
}
