// The tables that particular programs and collections write, and their weights.
#include <string>

#include "io/reading.hpp"

TEST_CASE("a space between the ends and a tab before the weight make three columns") {
    CHECK(outcome("a b\t1\nb c\t2\nc a\t1") == triangle());
    CHECK(outcome("a x\tb y\t1\nb y\tc z\t2\nc z\ta x\t1") == triangle("a x|b y|c z"));
}

TEST_CASE("NetworkX's tuples are names") {
    const std::string names = "(0, 0)|(0, 1)|('a', (1, 2))";
    CHECK(outcome("(0, 0) (0, 1) {}\n(0, 1) ('a', (1, 2)) {}\n('a', (1, 2)) (0, 0) {}") ==
          triangle(names));
    CHECK(outcome("(0, 0),(0, 1)\n(0, 1),('a', (1, 2))\n('a', (1, 2)),(0, 0)") == triangle(names));
}

TEST_CASE("pandas' row numbers and column numbers are no vertices") {
    CHECK(outcome(",0,1\n0,5,6\n1,6,7\n2,7,5") == triangle("5|6|7"));
    CHECK(outcome("0,a,x\n1,a,y\n2,b,x\n3,b,z").find("a|x|y|b|z: 0-1 0-2 1-3 3-4") == 0);
    CHECK(outcome(",,0\na,b,1\nb,c,1\nc,a,1") == triangle());
    CHECK(outcome(",index,variable,value\n0,a,b,1\n1,b,c,1\n2,c,a,1") == triangle());
    CHECK(outcome("0,a,b\n1,b,c\n2,c,a") == triangle());
    CHECK_THAT(outcome("0,1\n5,6\n6,7\n7,5"),
               is_refused(1, "it is ambiguous whether '0,1' is a header"));
    CHECK(outcome("0,1\n1,2\n2,0") == triangle("0|1|2"));
    CHECK(outcome("0,1\n2,3\n4,5") == "0|1|2|3|4|5: 0-1 2-3 4-5");
}

TEST_CASE("a list of contacts has its ends after the time, and the summary says so") {
    for (const char* text : {"1082040961 1 2\n1082155839 2 3\n1082414391 3 1",
                             "20\t1\t2\t1A\t1B\n20\t2\t3\t1B\t1A\n40\t3\t1\t1A\t1A",
                             "2024-01-05,1,2\n2024-01-06,2,3\n2024-01-06,3,1"}) {
        CAPTURE(text);
        CHECK(outcome(text) == triangle("1|2|3"));
        CHECK(network_of(text).summary.source_column == "2");
    }
}

TEST_CASE("BioGRID's ends are its official symbols") {
    CHECK(outcome("#BioGRID Interaction ID\tEntrez Gene Interactor A\tEntrez Gene Interactor "
                  "B\tOfficial Symbol Interactor A\t"
                  "Official Symbol Interactor B\tSynonyms Interactor "
                  "A\n7\t1\t2\ta\tb\tx|y\n8\t2\t-\tb\tc\t-\n9\t-\t1\tc\ta\tz") == triangle());
}

TEST_CASE("Cytoscape's edge table has both ends in one cell") {
    CHECK(outcome("SUID,interaction,name,shared name\n71,pp,a (pp) b c,a (pp) b c\n72,binds to,b c "
                  "(binds to) d (2),b c (binds to) d (2)\n"
                  "73,pp,d (2) (pp) a,d (2) (pp) a") == triangle("a|b c|d (2)"));
}

TEST_CASE("a node table is refused as such") {
    for (const char* text :
         {"Id,Label\n1,Ann\n2,Bo\n3,Cy", "id,name,age\n1,Ann,30\n2,Bo,41\n3,Cy,30",
          "name,club\nAnn,red\nBo,red\nCy,blue", "1,Ann\n2,Bo\n3,Cy", "Ann\t0.5\nBo\t0.25\nCy\t0.5",
          "name,height,shoe\nAnn,170,38\nBo,180,44\nCy,165,38"}) {
        CAPTURE(text);
        CHECK_THAT(outcome(text), is_refused(1, "") && message_has("node table"));
    }
    CHECK_THAT(outcome("id\tlat\nAnn Lee\t0.5\nBo Lee\t1.5\nLee Ann\t2.5"), message_has("refused"));
    CHECK(outcome("id,boss\n1,2\n2,3\n3,1") == triangle("1|2|3"));
}

TEST_CASE("a matching is no node table, though no name comes twice") {
    const std::string matching = "a|b|c|d|e|f: 0-1 2-3 4-5";
    for (const std::string header : {"name,friend", "id,partner_id", "vertex,neighbour"}) {
        CHECK(outcome(header + "\na,b\nc,d\ne,f") == matching);
    }
    CHECK_THAT(outcome("name,spouse\na,b\nc,d\ne,f"), is_warned(matching, 1, "it is assumed"));
}

TEST_CASE("two columns of weights or classes do not pass for the ends") {
    CHECK(outline_of(network_of("1 50 4 3\n1 70 5 2\n2 60 2 5\n2 50 3 4")) ==
          "1|2|50|60|70: 0-2 0-4 1-2 1-3");
    CHECK(outline_of(network_of("time,who,whom,Ci,Cj\n20,a,b,x,y\n40,c,d,y,x\n60,e,f,x,y")) ==
          "a|b|c|d|e|f: 0-1 2-3 4-5");
}

TEST_CASE("a column called id that counts the rows is no end") {
    CHECK(outcome("id,first,second\n1,2,3\n2,3,4\n3,4,2\n4,1,2") == "1|2|3|4: 0-1 1-2 1-3 2-3");
}

TEST_CASE("ends that are a guess among other columns get a warning") {
    CHECK_THAT(outcome("a x b 1 2 3\nb y c 4 5 6\nc z a 7 8 1\nc w d 2 9 3"),
               is_warned("a|b|c|d: 0-1 0-2 1-2 2-3", 1, "it is assumed that the endpoints are in"));
    CHECK_THAT(outcome("Interaction ID,Interactor A,System\n100,a,x\n101,a,x\n102,b,x\n103,c,x"),
               is_warned("a|x|b|c: 0-1 1-2 1-3", 1, "it is assumed that the endpoints are in"));
}

TEST_CASE("names that repeat are no rows of a matrix") {
    CHECK(outline_of(network_of("user,item,rating\nann,1,1\nann,2,0")) == "ann|1|2: 0-1 0-2");
}

TEST_CASE("neighbour lists of one length could be groups, and get a warning") {
    CHECK_THAT(outcome("0 1 2 3 4\n1 0 2 3 5\n2 0 1 4 5\n3 0 1 4 5\n4 0 2 3 5\n5 1 2 3 4"),
               message_has("! f, line 1: read as neighbour lists"));
}

TEST_CASE("lists whose first two columns are the whole graph have an edge list's order") {
    CHECK(outcome("a b d\nb a c\nc b\nd a") == "a|b|c|d: 0-1 0-3 1-2");
}

TEST_CASE("JSON below a comment is no table") {
    CHECK_THAT(outcome("// a note\n{\"nodes\": [1, 2], \"links\": []}"),
               message_has("refused") && message_has("JSON"));
}

TEST_CASE("prose is refused") {
    CHECK_THAT(outcome("The file contains the network of friendships between the members\nof a "
                       "karate club at a university as described by\n"
                       "Zachary in 1977. If you use it\nplease cite that paper."),
               message_has("refused: f"));
}

TEST_CASE("five rows of four columns under a commented header are edges") {
    CHECK(outcome("# source target weight time\n1 2 1 1\n2 1 1 2\n2 3 1 3\n3 1 1 4\n3 1 1 5") ==
          triangle("1|2|3"));
}

TEST_CASE("a missing end makes no vertex, and is counted") {
    const std::string warning = "an endpoint is missing, so the row makes no edge (2 such lines)";
    CHECK_THAT(outcome("\"from\",\"to\"\n\"a\",\"NA\"\n\"a\",NA\nNA,\"c\""), message_has(warning));
    CHECK(outline_of(network_of("\"from\",\"to\"\n\"a\",\"NA\"\n\"a\",NA\nNA,\"c\"")) ==
          "a|NA|c: 0-1");
    CHECK_THAT(outcome("1 2\n2 NA\n2 3\nNaN 1\n3 1"), is_warned(triangle("1|2|3"), 2, warning));
    CHECK_THAT(outcome("a,b\n#N/A,a\nb,c\nc,#REF!\nc,a"), is_warned(triangle(), 2, warning));
}

TEST_CASE("a row that fits the table is data, whatever its first name starts with") {
    CHECK(outcome("source,target\n#1,b\n#1,c\nb,c") == triangle("#1|b|c"));
    CHECK(outcome("#x b\nb c\n#x c\nc b") == triangle("#x|b|c"));
    CHECK(outcome("from\tto\n// x\tb\nb\tc\n// x\tc\n# a note\tto self") == triangle("// x|b|c"));
    CHECK(outcome(",#a,b\n#a,0,1\nb,1,0") == "#a|b: 0-1");
    CHECK_THAT(outcome("a,b\n#a,d\nb,c\nc,a"), is_warned(triangle(), 2, "skipped as a comment"));
}

TEST_CASE("a weight of 0 is no edge where every pair is listed, and else an edge with a warning") {
    const std::string no_edge = "the table lists every pair";
    CHECK_THAT(outcome("from,to,weight\na,b,2\na,c,0\nb,c,0.0"),
               is_warned("a|b|c: 0-1", 3, no_edge));
    CHECK_THAT(outcome("from,to,value\na,x,1\nb,x,0\na,y,0\nb,y,3"),
               is_warned("a|x|b|y: 0-1 2-3", 3, no_edge));
    CHECK_THAT(outcome("a b 1\na c NA\na d 1\nb c 1\nb d NA\nc d 1"),
               is_warned("a|b|c|d: 0-1 0-3 1-2 2-3", 2, no_edge));
    CHECK_THAT(outcome("a b 1\nb c 0\nc a 1\nc d 1"),
               is_warned("a|b|c|d: 0-1 0-2 1-2 2-3", 2, "a row of weight 0 is read as an edge"));
    CHECK(outcome("from,to,time\na,b,0\nb,c,1\nc,a,2") == triangle());
}

TEST_CASE("in a table of all pairs, a column of 0 and 1 says which are edges, whatever its label") {
    for (const char* text :
         {"from,to,edge\na,b,1\na,c,0\nb,c,1", "from,to,type\na,b,yes\na,c,no\nb,c,yes",
          "known,from,to\nTrue,a,b\nFalse,a,c\nTrue,b,c"}) {
        CAPTURE(text);
        CHECK_THAT(outcome(text), is_warned("a|b|c: 0-1 1-2", 3, "the table lists every pair"));
        CHECK(outcome(text, with(&io::read_options::min_weight, 0.0)) == triangle());
    }
    CHECK(outcome("from,to,directed\na,b,1\nb,c,0\nc,d,1") == "a|b|c|d: 0-1 1-2 2-3");
}

TEST_CASE("the words of ecology name the endpoints, and the first column stays the source") {
    for (const std::string labels :
         {"consumer,resource", "Prey,Predator", "plant_species,pollinator_species"}) {
        CHECK(outcome("site,group," + labels + "\nn,x,a,b\nn,x,b,c\ns,y,c,a") == triangle());
    }
    CHECK_THAT(outcome("plant,pollinator\n1,1\n1,2\n2,3"), message_has("use --bipartite"));
}

TEST_CASE("the further columns of a SIF file with a header are no neighbours") {
    const std::string text =
        "PARTICIPANT_A\tTYPE\tPARTICIPANT_"
        "B\tSOURCE\na\tpp\tb\tpid\nb\tpp\tc\tpid\nc\tpp\ta\tkegg\n";
    CHECK(outcome(text, {}, "f.sif") == triangle());
    CHECK(outcome(text, read_as(io::file_format::sif)) == triangle());
    CHECK_THAT(outcome(text + "\nPARTICIPANT\tPARTICIPANT_TYPE\tPARTICIPANT_NAME\na\tprotein\tx\n"),
               is_warned(triangle(), 6, "a table of vertices starts here"));
}

TEST_CASE("neighbour lists are read with words or integers, colons or none") {
    const std::string kite = ": 0-1 0-2 0-3 1-2";
    CHECK(outcome("a b c d\nb c\nc\nd\ne") == "a|b|c|d|e" + kite);
    CHECK(outcome("0 1 2 3\n1 2\n2\n3") == "0|1|2|3" + kite);
    CHECK(outcome("1: 2 3 4\n2: 1 3\n5:") == "1|2|3|4|5" + kite);
    CHECK(outcome("a x: b, c y, d\nb: c y") == "a x|b|c y|d" + kite);
    CHECK(outcome("1 2\n2 3\n3 1\n4", {}, "f.adjlist") == triangle("1|2|3|4"));
    CHECK(outcome("a b c\na d\nb c", read_as(io::file_format::adjacency_list)) == "a|b|c|d" + kite);
    CHECK_THAT(outcome("#x.py\n# GMT today\n# \na 2\nb {}\nc {}\nb 1\nc {}\nc 0"),
               message_has("refused: f"));
}

TEST_CASE("LGL has a line for each vertex, and one for each of its neighbours") {
    CHECK(outcome("# a\nb 0.5\nc\n# b\nc 2\n# d") == triangle("a|b|c|d"));
    CHECK(outcome("# first\n1 2\n# second\n2 3\n3 1") == triangle("1|2|3"));
}

TEST_CASE("SIF has a relation after the first name, and blanks in its names if it has tabs") {
    CHECK(outcome("a pp b c\nb pd c\nd", {}, "f.sif") == triangle("a|b|c|d"));
    CHECK(outcome("a x\tbinds to\tb\tc\nb\tpp\tc", {}, "f.sif") == triangle("a x|b|c"));
    CHECK(outcome("1 0.5 2\n2 0.7 3\n3 0.5 1", {}, "f.sif.gz") == triangle("1|2|3"));
    CHECK_THAT(outcome("a pp b\nb\u00A0pp\u00A0c", {}, "f.sif"), message_has("no-break space"));
    CHECK(outcome("a b\nb c\nc a", {}, "f.sif") == triangle());
    CHECK_THAT(outcome("a pp b\nb pp", read_as(io::file_format::sif)),
               is_refused(2, "the row does not have two"));
}

TEST_CASE("the least weight applies to every format that has weights, and the vertices stay") {
    const auto heavy = with(&io::read_options::min_weight, 2.0);
    for (const char* text :
         {"1 2 2\n2 3 1.5\n3 1 -4", "source;target;year;score\n1;2;0;2,5\n2;3;9;1,5",
          "1 2 {'weight': 2, 'x': 0}\n2 3 {'x': 9, 'weight': np.float64(1.0)}",
          "0 2 1\n2 0 1.5\n1 1.5 0",
          "*Vertices 3\n*Edges\n1 2 2\n2 3\n*Matrix\n0 0 1\n0 0 0\n0 0 0",
          "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 2\n2 3 0",
          "%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n1\n0\n1\n0",
          "p sp 3 2\na 1 2 7\na 2 3 1", "3 2 1\n2 5\n1 5 3 1\n2 1", "1\n2\n3\n#\n1 2 3\n2 3 1",
          "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 2 ] "
          "edge [ source 2 target 3 weight 1 value 9 ] ]",
          "<graphml><key id='w' for='edge' "
          "attr.name='weight'><default>2</default></key><graph><node id='1'/><node id='2'/><node "
          "id='3'/>"
          "<edge source='1' target='2'/><edge source='2' target='3'><data "
          "key='w'>1</data></edge></graph></graphml>",
          "<gexf><graph><nodes><node id='1'/><node id='2'/><node id='3'/></nodes><edges><edge "
          "source='1' target='2' weight='2'/><edge source='2' target='3'/></edges></graph></gexf>",
          "<graph><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'><att "
          "name='weight' value='3'/></edge><edge source='2' target='3' weight='0'/></graph>",
          "graph { edge [weight=2]; 1 -- 2; 2 -- 3 [weight=1e-3] }"}) {
        CAPTURE(text);
        CHECK(outcome(text, heavy) == "1|2|3: 0-1");
        CHECK(network_of(text, heavy).summary.light_edges_dropped > 0);
    }
}

TEST_CASE("a column of weights that decides nothing gets a warning") {
    const auto named = with(&io::read_options::weight_column, "q");
    CHECK_THAT(outcome("from,to,q\na,b,1", named),
               is_warned("a|b: 0-1", 0, "--weight-column has no effect"));
    CHECK_THAT(outcome("from,to,q\na,b,1\nb,c,1\nc,a,0", named),
               message_has("--min-weight 0 keeps such rows") && !message_has("no effect"));
    CHECK_THAT(outcome("p sp 2 1\na 1 2 7", with(&io::read_options::min_weight, 2.0, named)),
               is_warned("1|2: 0-1", 0, "--weight-column has no effect on the format dimacs"));
}

TEST_CASE("weights that are not found, or are no numbers, are refused") {
    const auto heavy = with(&io::read_options::min_weight, 2.0);
    const std::string two = "from,to,p,q\na,b,1,3\nb,c,3,NA";
    CHECK_THAT(outcome(two, heavy), is_refused(0, "--min-weight needs weights"));
    CHECK(outcome(two, with(&io::read_options::weight_column, "P", heavy)) == "a|b|c: 1-2");
    CHECK_THAT(outcome(two, with(&io::read_options::weight_column, "4", heavy)),
               is_warned("a|b|c: 0-1", 3, "an edge with no weight is dropped"));
    CHECK_THAT(outcome(two, with(&io::read_options::weight_column, "r", heavy)),
               is_refused(1, "there is no column 'r'"));
    CHECK_THAT(outcome("from,to,weight\na,b,high", heavy),
               is_refused(2, "the weight 'high' is not a number"));
    CHECK_THAT(outcome("from;to;weight\na;b;2,500", heavy),
               is_warned("a|b: 0-1", 2, "the comma in this weight"));
    CHECK_THAT(outcome("graph { a -- b }", heavy), is_refused(0, "--min-weight needs weights"));
}
