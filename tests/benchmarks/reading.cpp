// read_network against igraph's readers, and how its time and memory grow.
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <string>

#include <malloc.h>
#include <unistd.h>

#include <cycleratio/io.hpp>

#include "benchmarks/harness.hpp"
#include "benchmarks/igraph_peer.hpp"
#include "support/data.hpp"

namespace bench {
namespace {

/// A program reads its file once, into fresh pages. Without this, only the small file's repeated
/// readings would find their pages already mapped.
void return_free_memory() {
    malloc_trim(0);
}

/// A temporary edge list of several copies of a graph, side by side.
class edge_file {
public:
    edge_file(const support::shape& shape, std::size_t copies, const std::string& name_prefix = "")
        : path_(std::filesystem::temp_directory_path() /
                ("cycleratio-" + std::to_string(getpid()) + "-" + name_prefix +
                 std::to_string(copies))),
          edges_(copies * shape.edges.size()) {
        std::ofstream out(path_);
        for (std::size_t shift = 0; shift < copies * shape.size; shift += shape.size) {
            for (const auto& [u, v] : shape.edges) {
                out << name_prefix << u + shift << ' ' << name_prefix << v + shift << '\n';
            }
        }
    }
    edge_file(const edge_file&) = delete;
    edge_file& operator=(const edge_file&) = delete;
    ~edge_file() { std::remove(path_.c_str()); }

    double bytes() const { return static_cast<double>(std::filesystem::file_size(path_)); }

    void read() const {
        return_free_memory();
        require(num_edges(cycleratio::io::read_network(path_).graph) == edges_, "read_network");
    }

    void read_with_igraph(bool has_names) const {
        return_free_memory();
        std::FILE* const file = std::fopen(path_.c_str(), "r");
        require(file != nullptr, "fopen");
        igraph_owner<igraph_t, igraph_destroy> graph;
        if (has_names) {
            igraph_read_graph_ncol(&graph.object, file, nullptr, false, IGRAPH_ADD_WEIGHTS_NO,
                                   false);
        } else {
            igraph_read_graph_edgelist(&graph.object, file, 0, false);
        }
        std::fclose(file);
        require(static_cast<std::size_t>(igraph_ecount(&graph.object)) == edges_,
                "igraph's reader");
    }

private:
    std::filesystem::path path_;
    std::size_t edges_;
};

void compare_reading(const std::string& what, const edge_file& file, bool has_names, target goal) {
    const auto seconds =
        seconds_each({[&] { file.read(); }, [&] { file.read_with_igraph(has_names); }});
    report(what, milliseconds(seconds[0]) + ", igraph " + milliseconds(seconds[1]),
           seconds[0] / seconds[1], goal);
}

void run_reading() {
    if (!support::has_data()) return;
    const support::shape gowalla = support::large_network("gowalla");
    const edge_file once(gowalla, 1);
    compare_reading("gowalla", once, false, at_most(1));
    compare_reading("gowalla with text names", edge_file(gowalla, 1, "user"), true, {});

    // Ten times the edges take more than ten times the bytes, since the ids are longer.
    const edge_file tenfold(gowalla, 10);
    const double growth = tenfold.bytes() / once.bytes();
    const auto seconds = seconds_each({[&] { tenfold.read(); }, [&] { once.read(); }});
    report("time a byte, 10 x / 1 x", milliseconds(seconds[0]) + " / " + milliseconds(seconds[1]),
           seconds[0] / seconds[1] / growth, at_most(1.3));
    const double large = peak_bytes([&] { tenfold.read(); });
    const double small = peak_bytes([&] { once.read(); });
    report("memory a byte, 10 x / 1 x", megabytes(large) + " / " + megabytes(small),
           large / small / growth, at_most(1.3));
}

const section reading_section("reading", "time of read_network / igraph's readers, and its growth",
                              run_reading);

}  // namespace
}  // namespace bench
