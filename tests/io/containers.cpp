// Archives, workbooks and MATLAB files, which the libraries that read them also write here.
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "io/reading.hpp"

#ifdef CYCLERATIO_WITH_LIBARCHIVE

namespace {

using file_list = std::vector<std::pair<std::string, std::string>>;

std::string packed(const file_list& files, const char* format = "zip",
                   const char* filter = nullptr) {
    std::string bytes(std::size_t{1} << 18U, '\0');
    std::size_t size = 0;
    archive* const out = archive_write_new();
    REQUIRE(archive_write_set_format_by_name(out, format) == ARCHIVE_OK);
    if (filter != nullptr) REQUIRE(archive_write_add_filter_by_name(out, filter) == ARCHIVE_OK);
    archive_write_open_memory(out, bytes.data(), bytes.size(), &size);
    for (const auto& [name, text] : files) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, static_cast<la_int64_t>(text.size()));
        archive_write_header(out, entry);
        archive_write_data(out, text.data(), text.size());
        archive_entry_free(entry);
    }
    archive_write_free(out);
    return bytes.substr(0, size);
}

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
               is_refused(0, "the file is packed more than 4 times"));
}

TEST_CASE("an archive's one network is found among its readmes and node tables") {
    const io::network network = network_of(packed({{"README.txt", "1 2"},
                                                   {"__MACOSX/._e", "1 2"},
                                                   {"d/meta.e", "1 2"},
                                                   {"d/out.e", three_edges}}));
    CHECK(outline_of(network) == triangle());
    CHECK(network.summary.member == "d/out.e");
    CHECK_THAT(outcome(packed({{"nodes.csv", "Id,Label\n1,a\n2,b"}, {"edges.csv", three_edges}})),
               is_warned(triangle(), 0, "passed over 'nodes.csv'"));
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
               message_has(names + " ! f:S, line 10: an end is missing"));
    CHECK_THAT(outcome(workbook_of({{"Empty", ""}, {"M", matrix}})),
               is_warned("a|c: 0-1", 0, "passed over 'Empty'"));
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

#else

TEST_CASE("without libarchive, an archive is refused with that name") {
    CHECK_THAT(outcome("PK\x03\x04 sheet"), message_has("lacks libarchive"));
}

#endif

#ifdef CYCLERATIO_WITH_MATIO

namespace {

/// A file with a full 3 x 3 path called A and a 2 x 3 table called T; and, `with_struct`, one edge
/// in a sparse P.S.
std::string matlab_file(mat_ft version, matio_compression compression, bool with_struct = false) {
    const std::filesystem::path path = std::filesystem::temp_directory_path() /
                                       ("cycleratio-" + std::to_string(std::random_device()()));
    mat_t* const file = Mat_CreateVer(path.string().c_str(), nullptr, version);
    REQUIRE(file != nullptr);
    const auto write = [&](matvar_t* variable) {
        Mat_VarWrite(file, variable, compression);
        Mat_VarFree(variable);
    };
    std::vector<double> entries{0, 2, 0, 2, 0, 1, 0, 1, 0};
    std::vector<std::size_t> sizes{3, 3, 2, 3, 1, 1};
    write(Mat_VarCreate("T", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, &sizes[2], entries.data(), 0));
    write(Mat_VarCreate("A", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, sizes.data(), entries.data(), 0));
    if (with_struct) {
        std::vector<mat_uint32_t> rows{2};
        std::vector<mat_uint32_t> starts{0, 1, 1, 1};
        mat_sparse_t sparse{1, rows.data(), 1, starts.data(), 4, 1, &entries[1]};
        const char* field = "S";
        matvar_t* const holder = Mat_VarCreateStruct("P", 2, &sizes[4], &field, 1);
        Mat_VarSetStructFieldByIndex(
            holder, 0, 0,
            Mat_VarCreate("S", MAT_C_SPARSE, MAT_T_DOUBLE, 2, sizes.data(), &sparse, 0));
        write(holder);
    }
    Mat_Close(file);
    std::ostringstream bytes;
    bytes << std::ifstream(path, std::ios::binary).rdbuf();
    std::filesystem::remove(path);
    return bytes.str();
}

}  // namespace

TEST_CASE("a MATLAB file's one square matrix is read, and of several the user chooses") {
    const std::string path = "1|2|3: 0-1 1-2";
    CHECK(outcome(matlab_file(MAT_FT_MAT4, MAT_COMPRESSION_NONE), {}, "f.mat") == path);
    CHECK(outcome(gzipped(matlab_file(MAT_FT_MAT5, MAT_COMPRESSION_NONE))) == path);
    const std::string several = matlab_file(MAT_FT_MAT5, MAT_COMPRESSION_ZLIB, true);
    CHECK_THAT(outcome(several),
               is_refused(0, "choose with --member among 'T (2 x 3)', 'A (3 x 3)', 'P.S (3 x 3)'"));
    CHECK(outcome(several, with(&io::read_options::member, "P.S")) == "1|2|3: 0-2");
    CHECK(outcome(several, with(&io::read_options::member, "A",
                                with(&io::read_options::min_weight, 2.0))) == "1|2|3: 0-1");
    CHECK(network_of(several,
                     with(&io::read_options::member, "T", with(&io::read_options::bipartite, true)))
              .summary.first_side == 2);
}

TEST_CASE("a MATLAB file that is cut off is refused") {
    for (const matio_compression compression : {MAT_COMPRESSION_NONE, MAT_COMPRESSION_ZLIB}) {
        const std::string whole = matlab_file(MAT_FT_MAT5, compression);
        for (std::size_t size = 100; size < whole.size(); size += 3) {
            CHECK_THAT(outcome(whole.substr(0, size)), message_has("refused: f"));
        }
    }
    const std::string old = matlab_file(MAT_FT_MAT4, MAT_COMPRESSION_NONE);
    CHECK_THAT(outcome(old.substr(0, old.size() - 20), {}, "f.mat"), message_has("refused: f"));
}

#else

TEST_CASE("without matio, a MATLAB file is refused with that name") {
    CHECK_THAT(outcome("MATLAB 5.0 MAT-file"), message_has("lacks matio"));
}

#endif
