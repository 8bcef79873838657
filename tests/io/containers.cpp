// Compressed files and archives.
#include <cstddef>
#include <string>
#include <vector>

#include "io/packing.hpp"
#include "support/random_shapes.hpp"

TEST_CASE("a pickle, and other binary files that are not read, are named") {
    using namespace std::string_literals;
    for (const std::string& start :
         {"\x80\x04\x95\x01networkx"s, "ccopy_reg\n_reconstructor\np0\n"s}) {
        CHECK_THAT(outcome(start), is_refused(0, "this is a Python pickle"));
    }
    CHECK_THAT(outcome("PAR1\x15\x04\x15\x10\x15"), message_has("a Parquet table"));
    CHECK(outcome("PAR1 b\nb c\nc PAR1") == triangle("PAR1|b|c"));
}

#ifdef CYCLERATIO_WITH_LIBARCHIVE

namespace {

const std::string three_edges = "a b\nb c\nc a\n";

}  // namespace

TEST_CASE("a network is read through every kind of compression and archive") {
    for (const char* filter : {"bzip2", "xz", "zstd"}) {
        CHECK(outcome(packed({{"f", three_edges}}, "raw", filter)) == triangle());
        CHECK(network_of(packed({{"d/e", three_edges}}, "ustar", filter)).summary.container ==
              filter + std::string(", tar"));
    }
    for (const char* format : {"zip", "7zip", "pax"}) {
        CHECK(outcome(packed({{"e", three_edges}}, format)) == triangle());
    }
    CHECK(outcome(gzipped(packed({{"e.gz", gzipped(three_edges)}}, "ustar"))) == triangle());
    CHECK_THAT(outcome(gzipped(gzipped(gzipped(gzipped(gzipped(three_edges)))))),
               is_refused(0, "the file has more than 4 layers"));
}

TEST_CASE("an archive's one network is found among its readmes and node tables") {
    const io::network network = network_of(packed({{"README.txt", "1 2"},
                                                   {"__MACOSX/._e", "1 2"},
                                                   {"d/meta.e", "1 2"},
                                                   {"d/out.e", three_edges}}));
    CHECK(outline_of(network) == triangle());
    CHECK(network.summary.member == "d/out.e");
    CHECK_THAT(outcome(packed({{"nodes.csv", "Id,Label\n1,a\n2,b"}, {"edges.csv", three_edges}})),
               is_warned(triangle(), 0, "skipped 'nodes.csv'"));
}

TEST_CASE("of several networks in an archive the user chooses, also if one of them is damaged") {
    const std::string both =
        packed({{"d/one.txt", three_edges}, {"d/two.txt", "1 2\n2 3\n4\n3 1"}});
    CHECK_THAT(outcome(both), is_refused(0, "choose with --member among 'd/one.txt', 'd/two.txt'"));
    CHECK(outcome(both, with(&io::read_options::member, "one.txt")) == triangle());
    CHECK_THAT(outcome(both, with(&io::read_options::member, "d/two.txt")),
               message_has("f:d/two.txt, line 3: the row"));
    CHECK_THAT(outcome(both, with(&io::read_options::member, "x")),
               is_refused(0, "there is no member 'x'; it has 'd/one.txt'"));
    CHECK_THAT(outcome(three_edges, with(&io::read_options::member, "x")),
               is_refused(0, "there is no member 'x'"));
}

TEST_CASE("an archive that is cut off, or unpacks past the limit, is refused") {
    const std::string text = path_text(3000);
    const auto tight = with(&io::read_options::max_input_bytes, 20'000U);
    for (const std::string& bytes :
         {packed({{"e", text}}), packed({{"e", text}}, "raw", "xz"),
          packed({{"e", text}}, "ustar", "bzip2"), packed({{"e", text}}, "7zip")}) {
        CHECK_THAT(outcome(bytes, tight), message_has("--max-input-bytes"));
        CHECK_THAT(outcome(bytes.substr(0, 300)), message_has("may be cut off or damaged"));
    }
}

TEST_CASE("a member with the name of a readme is skipped only if it holds no network") {
    const std::string other = "x y\ny z\nz x\n";
    for (const char* name : {"citation_network.csv", "citation.txt", "license_edges"}) {
        CHECK_THAT(outcome(packed({{name, three_edges}, {"coauthors.txt", other}})),
                   is_refused(0, "choose with --member"));
        CHECK(outcome(packed({{name, three_edges}})) == triangle());
    }
    CHECK_THAT(outcome(packed({{"CITATION", "title: x\nyear: y\nauthor: z\n"},
                               {"Thumbs.db", "\xD0\xCF\x11\xE0"},
                               {"plot.py", other},
                               {"e.txt", three_edges}})),
               is_warned(triangle(), 0, "skipped 'CITATION', 'plot.py'; --member"));
}

TEST_CASE("of two members with one name the last counts") {
    const std::string appended = packed({{"e", "1 2"}, {"e", three_edges}}, "ustar");
    CHECK(outcome(appended) == triangle());
    CHECK(outcome(appended, with(&io::read_options::member, "e")) == triangle());
}

TEST_CASE("a member is found by its name in the code page of Windows, or as the message lists it") {
    const std::string gbk =
        packed({{"\xCD\xF8.csv", "1 2"}, {"\xB1\xDF.csv", three_edges}}, "ustar");
    CHECK_THAT(outcome(gbk), message_has("'%B1%DF.csv'"));
    CHECK(outcome(gbk, with(&io::read_options::member, "%B1%DF.csv")) == triangle());
    CHECK(outcome(gbk, with(&io::read_options::member, "边.csv")) == triangle());
}

TEST_CASE("zstd may start with a skippable frame") {
    const std::string frame("\x50\x2A\x4D\x18\x01\0\0\0x", 9);
    CHECK(outcome(frame + packed({{"f", three_edges}}, "raw", "zstd")) == triangle());
}

TEST_CASE("a Gephi project and Deflate64 are named, with what to do") {
    CHECK_THAT(outcome(packed({{"Project_xml", "<p/>"}, {"Workspace_1_xml", "<w/>"}})),
               is_refused(0, "this is a Gephi project") && message_has("GEXF"));
    std::string zip = packed({{"e", three_edges}});
    zip[8] = zip[zip.find("PK\x01\x02") + 10] = 9;
    CHECK_THAT(outcome(zip), is_refused(0, "the zip archive is compressed with Deflate64"));
}

TEST_CASE("one changed bit never gives a wrong graph where there is a checksum") {
    const std::string text = path_text(40, "v");
    const std::string tar = packed({{"e", text}}, "ustar");
    // libarchive writes zstd with no checksum. This is "a b", "b c" and "c a" from the zstd
    // program.
    const std::string zstd(
        "\x28\xB5\x2F\xFD\x04\x58\x61\x00\x00\x61\x20\x62\x0A\x62\x20\x63\x0A\x63\x20\x61\x0A\x69"
        "\x7A\x08\x0D",
        25);
    support::random_source random(1);
    for (const std::string& whole :
         {gzipped(text), gzipped(tar), packed({{"e", text}}), packed({{"e", text}}, "7zip"),
          packed({{"e", text}}, "raw", "bzip2"), packed({{"e", text}}, "ustar", "bzip2"),
          packed({{"e", text}}, "raw", "xz"), packed({{"e", text}}, "ustar", "xz"), zstd}) {
        check_flipped_bits(whole, random);
    }
}

#else

TEST_CASE("without libarchive, an archive is refused with that name") {
    CHECK_THAT(outcome("PK\x03\x04 sheet"), message_has("lacks libarchive"));
}

#endif
