#include <filesystem>
#include <streambuf>
#include <string>
#include <string_view>
#include <vector>

#include "io/reading.hpp"

using namespace std::string_literals;

namespace {

std::string utf16(std::u16string_view text, bool is_big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        const auto high = static_cast<char>(unit >> 8U);
        const auto low = static_cast<char>(unit & 0xFFU);
        bytes += is_big_endian ? std::string{high, low} : std::string{low, high};
    }
    return bytes;
}

/// A stream of one byte without end.
struct endless_buffer : std::streambuf {
    explicit endless_buffer(char byte) : block(4096, byte) {}
    int_type underflow() override {
        setg(block.data(), block.data(), block.data() + block.size());
        return traits_type::to_int_type(block[0]);
    }
    std::string block;
};

}  // namespace

TEST_CASE("every kind of line end gives the same network and the same line numbers") {
    for (const std::string end : {"\n", "\r\n", "\r", "\r\r\n"}) {
        const auto lines = [&](std::initializer_list<const char*> all) {
            std::string text;
            for (const char* line : all) text.append(line).append(end);
            return text;
        };
        CHECK(outcome(lines({"a b", "b c", "c a"})) == triangle());
        CHECK_THAT(outcome(lines({"a b", "", "b"})), is_refused(3, "the row does not have two"));
    }
    CHECK(outcome("a b\r\nb c\rc a") == triangle());
    CHECK(outcome("a b\r\nb c\r\nc a\r\n\x1A") == triangle());
}

TEST_CASE("a byte-order mark is no part of a name, even where two files were joined") {
    const std::string mark = "\xEF\xBB\xBF";
    CHECK(outcome(mark + "a b\nb c\n" + mark + "c a\n") == triangle());
}

TEST_CASE("UTF-16 and UTF-32 are read in either byte order") {
    for (const bool is_big_endian : {false, true}) {
        const std::u16string text = u"é\t北京\r\n北京\t😀\r\n😀\té\r\n";
        CHECK(outcome(utf16(u"\uFEFF" + text, is_big_endian)) == triangle("é|北京|😀"));
        CHECK(outcome(utf16(u"a b\nb c\nc a\n", is_big_endian)) == triangle());
    }
    CHECK(outcome("\xFF\xFE\0\0x\0\0\0 \0\0\0y\0\0\0"s) == "x|y: 0-1");
    CHECK(outcome("\0\0\xFE\xFF\0\0\0x\0\0\0 \0\0\0y"s) == "x|y: 0-1");
    CHECK(outcome("x\0\0\0 \0\0\0y\0\0\0"s) == "x|y: 0-1");
    CHECK(outcome("\0\0\0x\0\0\0 \0\0\0y"s) == "x|y: 0-1");
    CHECK_THAT(outcome(utf16(u"\uFEFFa b\nb c", false) + "x"),
               is_refused(2, "the text is not valid UTF-16LE"));
}

TEST_CASE("text that is not UTF-8 is read as Windows-1252, with a warning") {
    CHECK_THAT(outcome("a b\nb Zo\xEB\nZo\xEB \x80\n"),
               is_warned("a|b|Zoë|€: 0-1 1-2 2-3", 2, "not UTF-8"));
}

TEST_CASE("a named encoding is used, and an unknown one refused") {
    CHECK(outcome("\xC0 \xE1\n", with(&io::read_options::encoding, "cp1251")) == "А|б: 0-1");
    CHECK_THAT(outcome("a b\n", with(&io::read_options::encoding, "nonesuch")),
               is_refused(0, "the encoding 'nonesuch' is not known"));
}

TEST_CASE("Python's spellings of encodings are known") {
    for (const char* name : {"latin-1", "latin_1", "iso8859_15", "cp1252", "1252"}) {
        CHECK(outcome("a \xE9", with(&io::read_options::encoding, name)) == "a|é: 0-1");
    }
    CHECK(outcome("a \x8E", with(&io::read_options::encoding, "mac_roman")) == "a|é: 0-1");
    CHECK(outcome("a é", with(&io::read_options::encoding, "utf-8-sig")) == "a|é: 0-1");
    CHECK(outcome("a \x93\x8C", with(&io::read_options::encoding, "shift_jis")) == "a|東: 0-1");
}

TEST_CASE("a long text that grows as it is decoded comes out whole") {
    const io::network network =
        network_of(path_text(20'000, "\x80\xE9"), with(&io::read_options::encoding, "cp1252"));
    CHECK(num_edges(network.graph) == 20'000);
    CHECK(network.names.back() == "€é20000");
}

#ifdef CYCLERATIO_WITH_UCHARDET
TEST_CASE("GBK, Shift-JIS and Windows-1251 are detected, with a warning") {
    const auto triangle_of = [](const std::string& a, const std::string& b, const std::string& c) {
        return outcome(a + "," + b + "\n" + b + "," + c + "\n" + c + "," + a);
    };
    CHECK_THAT(triangle_of("\xB1\xB1\xBE\xA9", "\xC9\xCF\xBA\xA3", "\xB9\xE3\xD6\xDD"),
               is_warned(triangle("北京|上海|广州"), 1, "not UTF-8, so read as GB18030"));
    CHECK_THAT(
        triangle_of("\x93\x8C\x8B\x9E", "\x91\xE5\x8D\xE3", "\x82\xB3\x82\xA2\x82\xBD\x82\xDC"),
        is_warned(triangle("東京|大阪|さいたま"), 1, "not UTF-8, so read as CP932"));
    CHECK_THAT(
        triangle_of("\xCC\xEE\xF1\xEA\xE2\xE0", "\xCA\xE0\xE7\xE0\xED\xFC",
                    "\xD1\xE0\xEC\xE0\xF0\xE0"),
        is_warned(triangle("Москва|Казань|Самара"), 1, "not UTF-8, so read as WINDOWS-1251"));
}
#endif

TEST_CASE("a file that is only partly UTF-8 is refused at the first other line") {
    CHECK_THAT(outcome("a Zoë\nZo\xEB b\n"), is_refused(2, "the text is only partly UTF-8"));
    CHECK_THAT(outcome("a é\nb \xED\xA0\x80\n"), is_refused(2, "the text is only partly UTF-8"));
}

TEST_CASE("gzip is told by its content, and may have several members and padding") {
    CHECK(outcome(gzipped("a b\nb") + gzipped(" c\nc a\n") + "\0\0\0"s) == triangle());
    CHECK(outcome(gzipped("a b") + "\r\n") == "a|b: 0-1");
    CHECK_THAT(outcome(gzipped("a b") + "more text"), is_warned("a|b: 0-1", 0, "skipped 9 bytes"));
    const io::network large = network_of(gzipped(path_text(50'000)));
    CHECK(large.summary.gzipped);
    CHECK(num_edges(large.graph) == 50'000);
}

TEST_CASE("gzip that is cut off anywhere, or damaged, is refused") {
    std::string packed = gzipped(path_text(30));
    for (std::size_t size = 2; size < packed.size(); ++size) {
        CHECK_THAT(outcome(packed.substr(0, size)), message_has("the gzip data is cut off"));
    }
    ++packed[packed.size() - 6];
    CHECK_THAT(outcome(packed), message_has("the gzip data is damaged"));
}

TEST_CASE("binary files are refused, by their kind where it is known") {
    CHECK_THAT(outcome("%PDF-1.4"), is_refused(0, "this is a binary file, a PDF"));
    CHECK_THAT(outcome("\x01\x02 \x03\x04\n"), is_refused(0, "this is a binary file"));
    CHECK_THAT(outcome("\1\0\0\0\2\0\0\0\2\0\0\0\3\0\0\0"s),
               is_refused(0, "this is a binary file"));
    CHECK_THAT(outcome("a b\nb c\0\n"s), is_refused(2, "a NUL byte"));
}

TEST_CASE("a folder, a missing file, a failed stream and an empty file are refused") {
    const std::filesystem::path folder = std::filesystem::temp_directory_path();
    CHECK_THROWS_WITH(io::read_network(folder), message_has("is a folder"));
    CHECK_THROWS_WITH(io::read_network(folder / "no such" / "file"),
                      message_has("cannot be opened"));
    std::istringstream failed("a b");
    failed.setstate(std::ios::failbit);
    CHECK_THROWS_AS(io::read_network(failed), io::read_error);
    CHECK_THAT(outcome(""), is_refused(0, "the file is empty"));
    CHECK_THAT(outcome(" \n\n"), is_refused(0, "the file is empty"));
    CHECK_THAT(outcome("# a note\n"), is_refused(0, "the file has nothing but comments"));
}

TEST_CASE("a stream with exceptions turned on is read to its end") {
    std::istringstream in("a b");
    in.exceptions(std::ios::failbit | std::ios::eofbit);
    CHECK(outline_of(io::read_network(in)) == "a|b: 0-1");
}

TEST_CASE("a stream may be temporary, and is called input unless it is given a name") {
    CHECK(outline_of(io::read_network(std::istringstream("a b"))) == "a|b: 0-1");
    std::istringstream empty;
    CHECK_THROWS_WITH(io::read_network(empty, {}), "input: the file is empty");
    CHECK_THROWS_WITH(io::read_network(empty, std::string_view("mine")), "mine: the file is empty");
}

TEST_CASE("endless input is refused as it arrives") {
    const auto read_endless = [](char byte, const io::read_options& opts) {
        endless_buffer buffer(byte);
        std::istream in(&buffer);
        io::read_network(in, opts);
    };
    CHECK_THROWS_WITH(read_endless('\0', {}), message_has("binary file"));
    CHECK_THROWS_WITH(read_endless('x', with(&io::read_options::max_line_bytes, 100'000U)),
                      message_has("--max-line-bytes"));
    CHECK_THROWS_WITH(read_endless('\n', with(&io::read_options::max_input_bytes, 100'000U)),
                      message_has("--max-input-bytes"));
}

TEST_CASE("the limits admit input of exactly their size, and count what gzip unpacks") {
    const auto short_lines = with(&io::read_options::max_line_bytes, 4U);
    CHECK(outcome("a b\nb  c\nc a", short_lines) == triangle());
    CHECK_THAT(outcome("a b\nb   c\nc a", short_lines),
               is_refused(2, "the line exceeds the limit of 4"));
    const auto small = with(&io::read_options::max_input_bytes, 1000U);
    CHECK(outcome(gzipped("a b" + std::string(997, '\n')), small) == "a|b: 0-1");
    CHECK_THAT(outcome(gzipped("a b" + std::string(998, '\n')), small),
               is_refused(0, "the input exceeds"));
}

TEST_CASE("progress rises to 1, and returning false cancels the reading") {
    const std::string text = path_text(100'000);
    std::vector<double> reports;
    io::read_options opts;
    opts.progress = [&](double done) {
        reports.push_back(done);
        return true;
    };
    network_of(text, opts);
    CHECK(std::is_sorted(reports.begin(), reports.end()));
    CHECK(reports.back() == 1);
    opts.progress = [](double done) { return done == 0 || done == 1; };
    CHECK_THROWS_AS(network_of(text, opts), cycleratio::cancelled);
}

TEST_CASE("an error gives its line as a number, and no control character from the file") {
    try {
        network_of("a,b\nb,c\n\x1B[31mred\n");
        FAIL("a row with one endpoint was accepted");
    } catch (const io::read_error& error) {
        CHECK(error.line() == 3);
        CHECK(std::string(error.what()).find('\x1B') == std::string::npos);
    }
}

TEST_CASE("formats that are not read are named, not taken for edge lists") {
    CHECK_THAT(outcome("(1, 2)\n(2, 3)"), is_refused(1, "this looks like a program's list"));
    CHECK_THAT(outcome("DL n=2\ndata:\n1 2"), is_refused(1, "this looks like UCINET"));
    CHECK_THAT(outcome("<html></html>"), is_refused(1, "this XML is not GraphML"));
}
