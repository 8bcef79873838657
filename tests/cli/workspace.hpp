// Runs the built tool from a shell, in a folder of its own.
#pragma once

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>
#include <string>

#include <sys/wait.h>
#include <unistd.h>

#include "support/catch.hpp"
#include "support/shapes.hpp"

namespace tool {

struct run_result {
    int status;
    std::string out;
    std::string err;
};

class workspace {
public:
    /// Holds fig1.txt, the paper's Fig. 1 without its 1-shell.
    workspace() {
        std::string path = (std::filesystem::temp_directory_path() / "cycleratio-XXXXXX").string();
        REQUIRE(mkdtemp(path.data()) != nullptr);
        root_ = path;
        std::filesystem::create_directory(folder());
        write("fig1.txt", "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n1 5\n2 5\n3 6\n6 7\n7 8\n8 3\n");
    }
    workspace(const workspace&) = delete;
    workspace& operator=(const workspace&) = delete;
    ~workspace() {
        std::error_code ignored;
        std::filesystem::remove_all(root_, ignored);
    }

    std::filesystem::path folder() const { return root_ / "files"; }

    void write(const std::string& name, const std::string& text) const {
        std::ofstream(folder() / name, std::ios::binary) << text;
    }

    std::string read(const std::string& name) const {
        std::ostringstream text;
        text << std::ifstream(folder() / name, std::ios::binary).rdbuf();
        return text.str();
    }

    std::set<std::string> files() const {
        std::set<std::string> names;
        for (const auto& entry : std::filesystem::directory_iterator(folder())) {
            names.insert(entry.path().filename().string());
        }
        return names;
    }

    /// Runs shell commands, in which `cycleratio` is the built tool.
    run_result run(const std::string& commands) const {
        setenv("TEST_FOLDER", folder().c_str(), 1);
        setenv("TEST_TOOL_DIR", CYCLERATIO_TOOL_DIR, 1);
        const std::string script = R"(cd "$TEST_FOLDER" && PATH="$TEST_TOOL_DIR:$PATH" && ()" +
                                   commands + ") </dev/null >../out 2>../err";
        const int status = std::system(script.c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("../out"), read("../err")};
    }

    /// The standard output of commands that must succeed.
    std::string output_of(const std::string& commands) const {
        const run_result result = run(commands);
        CAPTURE(commands, result.err);
        REQUIRE(result.status == 0);
        return result.out;
    }

private:
    std::filesystem::path root_;
};

/// A closed row of diamonds, whose last vertex is on 2^diamonds shortest cycles.
inline std::string necklace_text(std::size_t diamonds) {
    std::ostringstream text;
    for (const auto& [u, v] : support::necklace(diamonds).edges) text << u << ' ' << v << '\n';
    return text.str();
}

}  // namespace tool
