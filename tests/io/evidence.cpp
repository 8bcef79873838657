// Every sign by which the readings of a table are judged has a table here that needs it.
#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "io/reading.hpp"

namespace {

namespace signs = io::detail::signs;

struct witness {
    const io::detail::sign* sign;
    std::string text;
    /// The outline, with " !" if there is a warning; or "refused".
    std::string expected;
    io::read_options opts{};
    std::string file = "f";
};

std::vector<witness> witnesses() {
    return {
        {&signs::split_tabbed_name, "a x\tb y\t1\nb y\tc z\t2\nc z\ta x\t1",
         "a x|b y|c z: 0-1 0-2 1-2"},
        {&signs::split_listed_name,
         "a\tpp\tb c\nb\tpp\ta\nb\tpp\td",
         "a|b c|b|d: 0-1 0-2 2-3",
         {},
         "f.sif"},
        {&signs::wider_than_tabbed_header, "id\tlat\nAnn Lee\t0.5\nBo Lee\t1.5\nLee Ann\t2.5",
         "refused"},
        {&signs::split_lone_name, "source\ttarget\na\tb\nAnn Lee\nb\tc", "refused"},
        {&signs::lost_empty_cell, "1\t2\t5\n2\t3\t5\n4\t\t5\n3\t1\t5", "1|2|3|4: 0-1 0-2 1-2 !"},
        {&signs::title, "a b,c\nfrom,to\na,b\nb,c", "from|to|a|b|c: 0-1 2-3 3-4",
         with_header(true)},
        {&signs::title_despite_flag, "a b,c\nfrom,to\na,b\nb,c", "from|to|a|b|c: 0-1 2-3 3-4",
         with_header(true)},
        {&signs::names_in_title, "a b,c\nfrom,to\na,b\nb,c", "from|to|a|b|c: 0-1 2-3 3-4",
         with_header(true)},
        {&signs::corner_in_data, ",wer,wen\n0,a,b\n1,b,c\n2,c,a", "a|b|c: 0-1 0-2 1-2"},
        {&signs::words_in_data, "von nach\n1 2\n2 3\n3 1", "1|2|3: 0-1 0-2 1-2"},
        {&signs::sure_header, "Source,Target\na,Target\nTarget,c\nc,a",
         "a|Target|c: 0-1 0-2 1-2 !"},
        {&signs::unsure_header, "3 2\n1 2\n1 3", "1|2|3: 0-1 0-2 1-2 !"},
        {&signs::only_header, "x,1,2,3", "x|1: 0-1 !"},
        {&signs::header_like_title, "a b\nb\tc\nc\ta", "a|b|c: 0-1 0-2 1-2"},
        {&signs::row_names_of_r,
         "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"\n\"3\" \"c\" \"a\"",
         "a|b|c: 0-1 0-2 1-2"},
        {&signs::missing_label, "Our friends\n\na,b\nb,c\nc,a", "a|b|c: 0-1 0-2 1-2 !"},
        {&signs::label_is_name, "a,b\n#x,a", "a|b|#x: 0-1 0-2"},
        {&signs::known_labels, "name,friend\na,b\nc,d\ne,f", "a|b|c|d|e|f: 0-1 2-3 4-5"},
        {&signs::labels_unlike_names, "Lender Borrower\n" + path_text(12, "v"),
         "v0|v1|v2|v3|v4|v5|v6|v7|v8|v9|v10|v11|v12: 0-1 1-2 2-3 3-4 4-5 5-6 6-7 7-8 8-9 9-10 "
         "10-11 11-12"},
        {&signs::header_touches_nothing, "source_ip,destination_ip\nab,cd\ncd,ef\nef,ab",
         "ab|cd|ef: 0-1 0-2 1-2"},
        {&signs::pandas_labels, "0,1\na,b\nb,c\nc,a", "a|b|c: 0-1 0-2 1-2"},
        {&signs::likely_pandas_labels, "0,1\n5,6\n6,7\n7,5", "refused"},
        {&signs::counts_as_header, "4 5\n1 2\n2 3\n3 4\n4 1\n1 3\n", "refused"},
        {&signs::numbers_as_labels, "hub 1\n1 2\n2 hub", "hub|1|2: 0-1 0-2 1-2 !"},
        {&signs::matrix_header, ",a,b,c", "refused"},
        {&signs::missing_endpoint, "a x: b, c y, d\nb: c y", "a x|b|c y|d: 0-1 0-2 0-3 1-2"},
        {&signs::ragged_edges, "a b\nb a\nc a b", "a|b|c: 0-1 0-2 1-2"},
        {&signs::odd_endpoints, "a x: b, c y, d\nb: c y", "a x|b|c y|d: 0-1 0-2 0-3 1-2"},
        {&signs::mostly_loops, "u,v,w\n0,0,1\n0,0,2\n1,2,0", "u|v|w: 0-2 1-2"},
        {&signs::unrelated_endpoints, "a b\t1\nb c\t2\nc a\t1", "a|b|c: 0-1 0-2 1-2"},
        {&signs::numbers_with_words, "1 2\t5\n2 3\t7\n3 1\t9", "1|2|3: 0-1 0-2 1-2"},
        {&signs::loops, "a,b,c,d\n-,-,-,-\n0,0,1,1\n0,0,1,0\n1,1,0,0\n2,0,0,0", "refused"},
        {&signs::paired_labels, "source_ip,destination_ip\nab,cd\ncd,ef\nef,ab",
         "ab|cd|ef: 0-1 0-2 1-2"},
        {&signs::entries_as_endpoints, "a,b,c,d\n-,-,-,-\n0,0,1,1\n0,0,1,0\n1,1,0,0\n2,0,0,0",
         "refused"},
        {&signs::row_number_as_source, "0 1 2\n1 2 3\n2 3 1\n3 1 4\n4 2 4\n5 3 4\n6 4 1\n7 2 1",
         "1|2|3|4: 0-1 0-2 0-3 1-2 1-3 2-3 !"},
        {&signs::id_as_source, "id,first,second\n1,2,3\n2,3,4\n3,4,2\n4,1,2",
         "1|2|3|4: 0-1 1-2 1-3 2-3"},
        {&signs::later_columns, "a,b,c", "a|b: 0-1 !"},
        {&signs::skipped_names, "x,1,2,3", "x|1: 0-1 !"},
        {&signs::marked_as_lists, "a b c\nb c d", "a|b|c|d: 0-1 0-2 1-2 1-3", {}, "f.adjlist"},
        {&signs::colons, "a: b,c\nb: c", "a|b|c: 0-1 0-2 1-2",
         read_as(io::file_format::adjacency_list)},
        {&signs::even_lists, "a c b\nb c a\nc a b", "a|c|b: 0-1 1-2 !"},
        {&signs::short_lists, "a\tb\nb c\nc\ta", "a|b|c: 0-1 0-2 1-2"},
        {&signs::only_lone_names, "a|b|c\nd|e|f", "a|b|c|d|e|f: 0-1 0-2 3-4 3-5",
         read_as(io::file_format::adjacency_list)},
        {&signs::odd_members, "Ann Lee,b,c\nDee Ng", "Ann Lee|b|c|Dee Ng: 0-1 0-2 1-2",
         read_as(io::file_format::hyperedges)},
        {&signs::no_relation, "1: 2 3 4\n2: 1 3\n5:", "1|2|3|4|5: 0-1 0-2 0-3 1-2"},
        {&signs::relation_like_name, "a b\nb c\nc a", "a|b|c: 0-1 0-2 1-2", {}, "f.sif"},
        {&signs::related_to_sources, "a pp b\nb pp a\nc pp e\nd pp e\ne pp b\nf pp c b",
         "a|b|c|e|d|f: 0-1 1-3 1-5 2-3 2-5 3-4"},
        {&signs::unrelated_to_sources, "a x: b, c y, d\nb: c y", "a x|b|c y|d: 0-1 0-2 0-3 1-2"},
        {&signs::second_list, "f,t,kin\nd,t,kin\ne,w,work\nf,v,kin\ne,x,work",
         "f|t|d|e|w|v|x: 0-1 0-5 1-2 3-4 3-6"},
        {&signs::further_neighbors, "a d b\nb e d\nc b d\nd b\ne c d",
         "a|d|b|e|c: 0-1 0-2 1-2 1-3 1-4 2-3 2-4 3-4"},
        {&signs::further_strangers, "x,1,2,3", "x|1: 0-1 !"},
        {&signs::first_stranger, "a x: b, c y, d\nb: c y", "a x|b|c y|d: 0-1 0-2 0-3 1-2"},
        {&signs::name_twice, "1 2 1\n2 3 1\n3 1 1", "1|2|3: 0-1 0-2 1-2"},
        {&signs::header_above_lists, "a x: b, c y, d\nb: c y", "a x|b|c y|d: 0-1 0-2 0-3 1-2"},
        {&signs::too_few_rows, "a,b,c", "a|b: 0-1 !"},
        {&signs::unused_corner, ",0,1\n0,5,6\n1,6,7\n2,7,5", "5|6|7: 0-1 0-2 1-2"},
        {&signs::matrix, "1 50 4 3\n1 70 5 2\n2 60 2 5\n2 50 3 4",
         "1|2|50|60|70: 0-2 0-4 1-2 1-3 !"},
        {&signs::featureless_matrix, "who whom x\n1 2 3\n2 3 4\n3 1 5", "1|2|3: 0-1 0-2 1-2",
         with_header(true)},
        {&signs::matrix_features, "0 1 5\n2 0 3\n1 2 0", "refused"},
        {&signs::repeated_edge, "v1,v2,v3,v4\n0,0,1,2\n0,0,3,1\n1,3,0,0\n2,1,0,0", "refused"},
        {&signs::rows_named_as_columns, "id,v1,v2,v3\nv1,0,2,3\nv2,4,0,6\nv3,7,8,0",
         "v1|v2|v3: 0-1 0-2 1-2 !"},
        {&signs::empty_corner, "a b c\na 0 1 0\nb 1 0 1\nc 0 1 0", "a|b|c: 0-1 1-2"},
        {&signs::wrong_shape, ",0,1\n0,5,6\n1,6,7\n2,7,5", "5|6|7: 0-1 0-2 1-2"},
        {&signs::words_as_entries, "\ta\tb\n\tb\tc\n\tc\ta", "a|b|c: 0-1 0-2 1-2"},
        {&signs::short_matrix_rows, "a b c d\nb c\nc\nd\ne", "a|b|c|d|e: 0-1 0-2 0-3 1-2"},
        {&signs::odd_row_names, "2024-01-05 1 2 3\n2024-01-06 2 3 1\n2024-01-07 3 1 2",
         "1|2|3: 0-1 0-2 1-2"},
        {&signs::entries_as_row_names, "0 1\n1 0", "1|2: 0-1",
         read_as(io::file_format::adjacency_matrix)},
        {&signs::entries_as_labels, ",1,1\n1,,1\n1,1,", "1|2|3: 0-1 0-2 1-2"},
    };
}

/// The outcome if `ignored` counts for nothing. Adds the signs that were looked for to `sought`.
std::string outcome_without(const io::detail::sign* ignored, const witness& table,
                            std::set<const io::detail::sign*>& sought) try {
    io::detail::document doc(table.file, table.text, table.opts);
    const auto samples = io::detail::sample_table(doc);
    auto readings = io::detail::judged_readings(doc, samples, table.opts.input_format);
    for (io::detail::reading& each : readings) {
        for (const io::detail::finding& found : each.findings) {
            sought.insert(found.what);
            if (found.what == ignored) each.doubt -= found.points();
        }
    }
    const io::network network =
        io::detail::build_network(doc, io::detail::table_chooser(doc, readings).parse(), {});
    const auto is_doubt = [](const std::string& warning) {
        return warning.find("every two vertices are joined") == std::string::npos;
    };
    const auto& warnings = network.summary.warnings;
    return outline_of(network) +
           (std::any_of(warnings.begin(), warnings.end(), is_doubt) ? " !" : "");
} catch (const io::read_error&) {
    return "refused";
}

}  // namespace

TEST_CASE("every sign decides how some table is read") {
    std::set<const io::detail::sign*> sought;
    std::set<const io::detail::sign*> needed;
    for (const witness& table : witnesses()) {
        CAPTURE(table.sign->reason, table.text);
        CHECK(outcome_without(nullptr, table, sought) == table.expected);
        CHECK(outcome_without(table.sign, table, sought) != table.expected);
        needed.insert(table.sign);
    }
    CHECK(sought == needed);
}

TEST_CASE("the explanation gives the best readings with their evidence, also of a refused table") {
    std::string lines;
    io::read_options opts;
    opts.explain = [&](const std::string& line) { lines += line + '\n'; };
    CHECK_THAT(outcome("wer,wen\nAnn,Bo\nBo,Cy\nCy,Ann", opts), is_refused(1, "it is ambiguous"));
    CHECK_THAT(lines,
               message_has("an edge list from line 1, with a header, separated by ',', columns 1 "
                           "and 2 ('Cy', 'Ann')\n    +2.0 the header could be a row of data\n") &&
                   message_has("an edge list from line 1, no header"));
    lines.clear();
    CHECK(outcome("graph { a -- b }", opts) == "a|b: 0-1");
    CHECK(lines == "f: the format dot is detected from the content\n");
}
