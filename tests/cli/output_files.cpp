#include <filesystem>
#include <set>
#include <string>

#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "cli/workspace.hpp"

TEST_CASE("-o leaves the old file, and no other, after bad input, a failed write or an interrupt") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(50));
    here.write("out", "old");
    here.output_of("mkfifo pipe");
    const std::set<std::string> before = here.files();
    CHECK(here.run("cycleratio rank absent -o out").status == 1);
    CHECK(here.run("ulimit -f 8; cycleratio cycles necklace.txt -o out").status == 1);
    // Opening the pipe waits for the tool, which by then has opened its output.
    CHECK(here.run("cycleratio rank pipe -o out & exec 3>pipe; kill $!; wait $!").status > 128);
    CHECK(here.read("out") == "old");
    CHECK(here.files() == before);
}

TEST_CASE("-o writes through a link and keeps the file's mode") {
    namespace fs = std::filesystem;
    const tool::workspace here;
    const std::string expected = here.output_of("cycleratio rank fig1.txt");
    CHECK(here.output_of(
                  "echo old >out; chmod 640 out; ln -s out link; cycleratio rank fig1.txt -o link")
              .empty());
    CHECK(here.read("out") == expected);
    CHECK(fs::is_symlink(here.folder() / "link"));
    CHECK(fs::status(here.folder() / "out").permissions() == static_cast<fs::perms>(0640));
}

TEST_CASE("-o writes to an open descriptor in its turn, by whatever name") {
    const tool::workspace here;
    const std::string expected = "first\n" + here.output_of("cycleratio rank fig1.txt") + "last\n";
    here.output_of("ln -s /dev/stdout link");
    for (const std::string name : {"/dev/stdout", "/dev/./stdout", "/dev/fd/1", "link",
                                   "/dev/fd/3 3>&1", "/dev/stderr 2>&1"}) {
        CAPTURE(name);
        CHECK(here.output_of("echo first; cycleratio rank fig1.txt -q -o " + name +
                             "; echo last") == expected);
    }
    CHECK(here.run("cycleratio rank fig1.txt -o /dev/fd/9").status == 1);
}

TEST_CASE("-o keeps a file's hard links, whether it grows or shrinks, and spares it on failure") {
    const tool::workspace here;
    here.write("necklace.txt", tool::necklace_text(10));
    here.output_of("echo old >out; ln out twin");
    const std::set<std::string> before = here.files();
    CHECK(here.run("ulimit -f 8; cycleratio cycles necklace.txt -o out").status == 1);
    CHECK(here.read("twin") == "old\n");
    for (const std::string command :
         {"cycleratio cycles necklace.txt", "cycleratio rank fig1.txt"}) {
        here.output_of(command + " -o out");
        CHECK(here.read("twin") == here.output_of(command));
        CHECK(std::filesystem::equivalent(here.folder() / "out", here.folder() / "twin"));
    }
    CHECK(here.files() == before);
}

TEST_CASE("-o keeps a file's owner and group") {
    if (geteuid() != 0) {
        WARN("skipped: only root can give a file away");
        return;
    }
    CHECK(tool::workspace().output_of("echo old >out; chown 1234:5678 out; "
                                      "cycleratio rank fig1.txt -o out; head -c 7 out; "
                                      "ls -n out | awk '{ print $3, $4 }'") ==
          "vertex\t1234 5678\n");
}

#ifdef __linux__
TEST_CASE("-o keeps a file's extended attributes") {
    const tool::workspace here;
    here.write("out", "old");
    const std::filesystem::path out = here.folder() / "out";
    if (setxattr(out.c_str(), "user.mark", "kept", 4, 0) != 0) {
        WARN("skipped: this file system has no extended attributes");
        return;
    }
    here.output_of("cycleratio rank fig1.txt -o out");
    CHECK(here.read("out") == here.output_of("cycleratio rank fig1.txt"));
    CHECK(getxattr(out.c_str(), "user.mark", nullptr, 0) == 4);
}
#endif

TEST_CASE("the file of -o holds only the result, whichever standard streams are closed") {
    const tool::workspace here;
    const std::string result = here.output_of("cycleratio rank fig1.txt");
    for (const std::string closed : {"2>&-", ">&- 2>&-", "<&- >&- 2>&-"}) {
        CHECK(here.output_of("cycleratio rank fig1.txt -o r.tsv " + closed + " && cat r.tsv") ==
              result);
    }
    CHECK(here.run("cycleratio rank fig1.txt >&-").status == 1);
}
