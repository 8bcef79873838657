// MATLAB's files, which matio also writes here, and Octave's.
#include <cstddef>
#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "io/reading.hpp"

TEST_CASE("Octave's text format is refused, unless it is one full matrix") {
    const std::string start = "# Created by Octave 7.3.0\n# name: A\n# type: ";
    const std::string full = "matrix\n# rows: 3\n# columns: 3\n 0 1 1\n 1 0 1\n 1 1 0\n";
    CHECK(outcome(start + full) == triangle("1|2|3"));
    CHECK_THAT(outcome(start + "sparse matrix\n# nnz: 1\n# rows: 3\n# columns: 3\n2 1 1\n"),
               is_refused(1, "this is Octave's text format"));
    CHECK_THAT(outcome(start + full + "# name: B\n# type: " + full),
               is_refused(1, "this is Octave's text format"));
}

#ifdef CYCLERATIO_WITH_MATIO

namespace {

/// A file with a full 3 x 3 path called A and a 2 x 3 table called T; and, `with_struct`, one edge
/// in a sparse P.S, and the path again in the cell C{2}.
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
        std::vector<std::size_t> two{1, 2};
        matvar_t* const cells =
            Mat_VarCreate("C", MAT_C_CELL, MAT_T_CELL, 2, two.data(), nullptr, 0);
        for (const int i : {0, 1}) {
            Mat_VarSetCell(cells, i,
                           Mat_VarCreate(nullptr, MAT_C_DOUBLE, MAT_T_DOUBLE, 2,
                                         &sizes[i == 0 ? 4 : 0], entries.data(), 0));
        }
        write(cells);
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
    CHECK_THAT(
        outcome(several),
        is_refused(0, "choose with --member among 'A' (3 x 3), 'P.S' (3 x 3), 'C{2}' (3 x 3)"));
    CHECK(outcome(several, with(&io::read_options::member, "C{2}")) == path);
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

TEST_CASE("a matrix whose data do not fit its dimensions is refused") {
    std::string file = matlab_file(MAT_FT_MAT5, MAT_COMPRESSION_NONE);
    file[file.find(std::string("\3\0\0\0\3\0\0\0", 8)) + 4] = 2;
    CHECK_THAT(outcome(file), message_has("the data of a matrix do not fit its dimensions"));
}

TEST_CASE("a version 7.3 file that is shorter than it says is refused as cut off") {
    std::string file = "MATLAB 7.3 MAT-file" + std::string(2000, '\0');
    file.replace(512, 14, std::string("\x89HDF\r\n\x1A\n\0\0\0\0\0\x08", 14));
    file[512 + 41] = 0x10;
    CHECK_THAT(outcome(file), is_refused(0, "the MATLAB file is cut off"));
}

TEST_CASE("one changed bit in a compressed MATLAB file never gives a wrong graph") {
    support::random_source random(3);
    check_flipped_bits(matlab_file(MAT_FT_MAT5, MAT_COMPRESSION_ZLIB), random);
}

#else

TEST_CASE("without matio, a MATLAB file is refused with that name") {
    CHECK_THAT(outcome("MATLAB 5.0 MAT-file"), message_has("lacks matio"));
}

#endif
