#include <algorithm>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "cli/workspace.hpp"

TEST_CASE("bad input gives status 1, one message with file, line and cause, and no output") {
    const tool::workspace here;
    here.write("row.csv", "a,b\nb,c\nc\n");
    here.write("range.net", "*Vertices 2\n*Edges\n1 3\n");
    here.write("cut.graphml", "<graphml>\n<graph><node id=");
    here.write("huge.net", "*Vertices 4000000000");
    here.write("binary", "\x01\x02\x03\x04\x05");
    here.output_of("gzip -c fig1.txt | head -c 12 >cut.gz; mkdir folder");
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"rank row.csv", "row.csv, line 3: the row does not have two endpoints"},
        {"cycles range.net", "range.net, line 3: vertex '3' is out of range"},
        {"matrix cut.graphml", "cut.graphml, line 2: the XML is cut off"},
        {"stats cut.gz", "cut.gz, line 1: the gzip data is cut off"},
        {"rank huge.net --format json", "huge.net, line 1: the file declares more vertices"},
        {"rank binary", "binary: this is a binary file"},
        {"rank folder", "folder: this is a folder"},
        {"rank - <folder", "standard input: cannot be read"},
        {"rank absent", "absent: cannot be opened"},
        {"rank -", "standard input: the file is empty"},
        {"rank fig1.txt --max-line-bytes 2", "fig1.txt, line 1: the line exceeds the limit"},
        {"cycles fig1.txt -q --vertex 9 --format json", "the network has no vertex '9'"},
        {"matrix fig1.txt -q --max-result-bytes 1", "--max-result-bytes"},
    };
    for (const auto& [arguments, message] : cases) {
        const tool::run_result result = here.run("cycleratio " + arguments);
        CHECK(result.status == 1);
        CHECK(result.out.empty());
        CHECK_THAT(result.err, message_has(message));
        CHECK(std::count(result.err.begin(), result.err.end(), '\n') == 1);
    }
}

TEST_CASE("bad usage gives status 2 and no output") {
    const tool::workspace here;
    for (const std::string arguments :
         {"", "rnak fig1.txt", "rank", "rank fig1.txt fig1.txt", "rank fig1.txt --index katz",
          "rank fig1.txt --top -1", "rank fig1.txt --top 1.5", "rank fig1.txt --threads -1",
          "rank fig1.txt --format mtx", "rank fig1.txt --input-format ucinet",
          "rank fig1.txt --header --no-header", "rank fig1.txt --delimiter ab",
          "rank fig1.txt -o ./fig1.txt", "rank fig1.txt -o r.mtx", "stats fig1.txt -o s.csv.gz"}) {
        CAPTURE(arguments);
        const tool::run_result result = here.run("cycleratio " + arguments);
        CHECK(result.status == 2);
        CHECK(result.out.empty());
        CHECK_THAT(result.err, message_has("--help"));
    }
}

TEST_CASE("a full disk and a missing folder are errors") {
    const tool::workspace here;
    std::vector<std::string> endings = {"-o absent/out.tsv", "-o ."};
    if (std::filesystem::exists("/dev/full")) {
        endings.insert(endings.end(), {">/dev/full", "--help >/dev/full"});
    }
    for (const std::string& ending : endings) {
        const tool::run_result result = here.run("cycleratio rank fig1.txt " + ending);
        CHECK(result.status == 1);
        CHECK_THAT(result.err, message_has("cycleratio: cannot write"));
    }
}

TEST_CASE("a closed pipe ends an endless listing quietly") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(50));
    const tool::run_result result =
        here.run("(cycleratio cycles necklace.txt -q; echo $? >status) | head -n 1");
    CHECK(result.out == "length\tvertices\n");
    CHECK(result.err.empty());
    CHECK(here.read("status") == "0\n");
}
