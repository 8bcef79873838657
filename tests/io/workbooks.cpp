// Excel's workbooks.
#include <string>
#include <vector>

#include "io/packing.hpp"

#ifdef CYCLERATIO_WITH_LIBARCHIVE

namespace {

/// Each sheet is given by its rows. The shared strings are a, b and c.
std::string workbook_of(const file_list& sheets) {
    file_list parts;
    std::string names;
    std::string links = "<Relationship Id='s' Type='x/sharedStrings' Target='/xl/s.xml'/>";
    for (const auto& [name, rows] : sheets) {
        names.append("<sheet name='").append(name).append("' r:id='").append(name).append("'/>");
        links.append("<Relationship Id='")
            .append(name)
            .append("' Type='x/worksheet' Target='")
            .append(name)
            .append("'/>");
        parts.emplace_back("xl/" + name,
                           "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    parts.emplace_back("xl/workbook.xml", "<workbook><sheets>" + names + "</sheets></workbook>");
    parts.emplace_back("xl/_rels/workbook.xml.rels",
                       "<Relationships>" + links + "</Relationships>");
    parts.emplace_back(
        "xl/s.xml",
        "<sst><si><t>a</t></si><si><r><t>b,</t></r><r><t> "
        "</t></r><r><t>\"x\"</t></r><rPh><t>y</t></rPh></si><si><t>c</t></si></sst>");
    return packed(parts);
}

std::string text_cell(const std::string& text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
}

/// A sheet under the header "from,to", with the cells of each row.
std::string edge_sheet(const std::vector<std::string>& rows) {
    std::string xml = "<row>" + text_cell("from") + text_cell("to") + "</row>";
    for (const std::string& cells : rows) xml += "<row>" + cells + "</row>";
    return workbook_of({{"S", xml}});
}

}  // namespace

TEST_CASE("a sheet is a table, wherever it stands and however its cells are stored") {
    const std::string edges =
        "<row r='3'><c r='C3' t='s'><v>0</v></c><c t='s'><v>1</v></c></row>"
        "<row><c r='C4' t='s'><v>1</v></c><c r='D4' t='inlineStr'><is><t>c</t></is></c></row>"
        "<row r='9'><c r='C9' t='str'><f>D4</f><v>c</v></c><c r='D9' t='s'><v>0</v></c></row>";
    const std::string gap =
        "<row r='10'><c r='C10' t='e'><v>#N/A</v></c><c r='D10' t='s'><v>0</v></c></row>";
    const std::string matrix =
        "<row><c r='B1' t='s'><v>0</v></c><c t='s'><v>2</v></c></row><row><c t='s'><v>0</v></c><c "
        "r='C2' t='b'><v>1</v></c></row>"
        "<row><c t='s'><v>2</v></c><c><v>0.5</v></c></row>";
    const std::string names = triangle("a|b, \"x\"|c");
    CHECK(outcome(workbook_of({{"S", edges}})) == names);
    CHECK_THAT(outcome(workbook_of({{"S", edges + gap}})),
               message_has(names + " ! f:S, line 10: an endpoint is missing"));
    CHECK_THAT(outcome(workbook_of({{"Empty", ""}, {"M", matrix}})),
               is_warned("a|c: 0-1", 0, "skipped 'Empty'"));
    const std::string two = workbook_of({{"S", edges}, {"M", matrix}});
    CHECK_THAT(outcome(two), is_refused(0, "choose with --member among 'S', 'M'"));
    CHECK(outcome(packed({{"b.xlsx", two}}), with(&io::read_options::member, "M")) == "a|c: 0-1");
    CHECK_THAT(outcome(workbook_of({{"S", "<row><c t='s'><v>3</v></c></row>"}})),
               is_refused(0, "a cell refers to a text"));
}

TEST_CASE("a small sheet that stands for a huge table is refused") {
    std::string rows = "<row><c r='XFD1'><v>1</v></c></row>";
    for (int i = 0; i < 20; ++i) rows += "<row><c><v>1</v></c></row>";
    CHECK_THAT(
        outcome(workbook_of({{"S", rows}}), with(&io::read_options::max_input_bytes, 100'000U)),
        message_has("--max-input-bytes"));
}

TEST_CASE("cells are read as a spreadsheet program shows them") {
    CHECK(outcome(edge_sheet({text_cell("a_x000D_") + text_cell("_x005F_x0041_"),
                              text_cell("_x0061_") + text_cell("_xD83D__xDE00__xD83D_")})) ==
          "a|_x0041_|😀_xD83D_: 0-1 0-2");
    CHECK(outcome(edge_sheet({"<c><v>1.1000000000000001</v></c><c><v>4.0999999999999996</v></c>",
                              "<c><v>1.1</v></c><c><v>0.30000000000000004</v></c>"})) ==
          "1.1|4.1|0.30000000000000004: 0-1 0-2");
    CHECK_THAT(outcome(edge_sheet({text_cell("a") + text_cell("b"),
                                   text_cell("c") + "<c t='e'><v>#NEW!</v></c>"})),
               message_has("a|b|c: 0-1 ! f:S, line 3: an endpoint is missing"));
}

TEST_CASE("a formula with no stored value is never empty in silence") {
    const std::string formula = text_cell("c") + "<c><f>A2</f><v/></c>";
    const std::string cause = "the sheet has 1 formula with no stored value";
    CHECK_THAT(outcome(edge_sheet({text_cell("a") + text_cell("b"), formula})),
               message_has("a|b|c: 0-1 ! f:S, line 3: " + cause));
    CHECK_THAT(outcome(edge_sheet({formula})), message_has("refused: f:S, line 2: " + cause));
}

TEST_CASE("the parts of a workbook are found through relationships, in any letter case") {
    const auto link = [](const std::string& type, const std::string& target) {
        return "<Relationships><Relationship Id='1' Type='x/" + type + "' Target='" + target +
               "'/></Relationships>";
    };
    CHECK(outcome(packed({{"_rels/.rels", link("officeDocument", "/book/main.xml")},
                          {"Book/Main.xml", "<w><sheets><sheet name='S' id='1'/></sheets></w>"},
                          {"Book/_rels/Main.xml.rels", link("worksheet", "../my%20sheet.xml")},
                          {"My Sheet.xml",
                           "<x:w><x:sheetData><x:row><x:c><x:v>1</x:v></x:c><x:c><x:v>2</x:v></x:c>"
                           "</x:row></x:sheetData></x:w>"}})) == "1|2: 0-1");
}

TEST_CASE("a long sheet is read row by row, and is no long line") {
    std::string rows;
    for (int v = 0; v < 2000; ++v) {
        // A column is first used far down, and a comment looks like the start of a row.
        rows += "<row><c><v>" + std::to_string(v) + "</v></c><!-- <row> --><c><v>" +
                std::to_string(v + 1) + "</v></c>" + (v == 1500 ? text_cell("note") : "") +
                "</row>";
    }
    const auto short_lines = with(&io::read_options::max_line_bytes, 100'000U);
    const io::network network = network_of(workbook_of({{"S", rows}}), short_lines);
    CHECK(outline_of(network) == outline_of(network_of(path_text(2000))));
    CHECK(network.summary.warnings.empty());
    CHECK_THAT(outcome(workbook_of({{"S", "<row><c></row>"}})),
               message_has("cut off or malformed"));
}

TEST_CASE("a sheet with the name of a readme is skipped only if it holds no network") {
    std::string edges;
    for (const char* name : {"b", "c", "d"}) {
        edges += "<row>" + text_cell("a") + text_cell(name) + "</row>";
    }
    CHECK_THAT(outcome(workbook_of({{"Citation", edges}, {"Coauthor", edges}})),
               is_refused(0, "choose with --member among 'Citation', 'Coauthor'"));
    const std::string note = "<row>" + text_cell("Collected in May") + "</row>";
    CHECK_THAT(outcome(workbook_of({{"Read me", note}, {"Coauthor", edges}})),
               is_warned("a|b|c|d: 0-1 0-2 0-3", 0, "skipped 'Read me'"));
}

TEST_CASE("one changed bit in a workbook never gives a wrong graph") {
    support::random_source random(2);
    check_flipped_bits(
        edge_sheet({text_cell("a") + text_cell("b"), text_cell("b") + text_cell("c")}), random);
}

#endif
