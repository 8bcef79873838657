// read_network against igraph's readers, and how its time and memory grow.
#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <functional>
#include <ostream>
#include <string>
#include <vector>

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

/// A temporary file that lists `edges` edges.
class network_file {
public:
    network_file(const std::string& name, std::size_t edges,
                 const std::function<void(std::ostream&)>& write)
        : path_(std::filesystem::temp_directory_path() /
                ("cycleratio-" + std::to_string(getpid()) + "-" + name)),
          edges_(edges) {
        std::ofstream out(path_, std::ios::binary);
        write(out);
    }
    network_file(const network_file&) = delete;
    network_file& operator=(const network_file&) = delete;
    ~network_file() { std::remove(path_.c_str()); }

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

/// An edge list of several copies of a graph, side by side.
network_file edge_file(const support::shape& shape, std::size_t copies,
                       const std::string& name_prefix = "") {
    const auto write = [&](std::ostream& out) {
        for (std::size_t shift = 0; shift < copies * shape.size; shift += shape.size) {
            for (const auto& [u, v] : shape.edges) {
                out << name_prefix << u + shift << ' ' << name_prefix << v + shift << '\n';
            }
        }
    };
    return {name_prefix + std::to_string(copies), copies * shape.edges.size(), write};
}

/// An adjacency list as NetworkX writes it.
network_file list_file(const support::shape& shape, const std::string& name_prefix) {
    std::vector<std::string> rows(shape.size);
    for (const auto& [u, v] : shape.edges) {
        rows[std::min(u, v)] += ' ' + name_prefix + std::to_string(std::max(u, v));
    }
    const auto write = [&](std::ostream& out) {
        out << "#export.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n";
        for (std::size_t v = 0; v < shape.size; ++v) out << name_prefix << v << rows[v] << '\n';
    };
    return {name_prefix + "lists", shape.edges.size(), write};
}

#ifdef CYCLERATIO_WITH_LIBARCHIVE
/// A workbook whose one sheet has `rows`.
void write_workbook(const std::string& rows, std::ostream& out) {
    std::string bytes(rows.size() / 4 + 10'000, '\0');
    std::size_t size = 0;
    archive* const zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_open_memory(zip, bytes.data(), bytes.size(), &size);
    const auto add = [&](const char* name, const std::string& text) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(zip, entry);
        archive_write_data(zip, text.data(), text.size());
        archive_entry_free(entry);
    };
    add("xl/workbook.xml", "<workbook><sheets><sheet name='S' id='1'/></sheets></workbook>");
    add("xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='1' Type='/worksheet' Target='s'/></Relationships>");
    add("xl/s", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    archive_write_free(zip);
    out.write(bytes.data(), static_cast<std::streamsize>(size));
}

/// The memory for a table of 500,000 rows and 6 columns, as a sheet and as CSV.
void compare_sheet(const support::shape& shape) {
    constexpr std::size_t rows = 500'000;
    const auto table = [&](const char* row_start, const char* between, const char* row_end) {
        std::string text;
        for (std::size_t i = 0; i < rows; ++i) {
            const auto [u, v] = shape.edges[i];
            text += row_start + std::to_string(u) + between + std::to_string(v);
            for (const std::size_t bound : {9U, 97U, 997U, 9973U}) {
                text += between + std::to_string(1 + i * i % bound) + ".5";
            }
            text += row_end;
        }
        return text;
    };
    const network_file csv("csv", rows, [&](std::ostream& out) { out << table("", ",", "\n"); });
    const network_file sheet("sheet", rows, [&](std::ostream& out) {
        write_workbook(table("<row><c><v>", "</v></c><c><v>", "</v></c></row>"), out);
    });
    const double of_sheet = peak_bytes([&] { sheet.read(); });
    const double of_csv = peak_bytes([&] { csv.read(); });
    report("memory, sheet / CSV", megabytes(of_sheet) + " / " + megabytes(of_csv),
           of_sheet / of_csv, at_most(3));
}
#endif

void compare_reading(const std::string& what, const network_file& file, bool has_names,
                     target goal) {
    const auto seconds =
        seconds_each({[&] { file.read(); }, [&] { file.read_with_igraph(has_names); }});
    report(what, milliseconds(seconds[0]) + ", igraph " + milliseconds(seconds[1]),
           seconds[0] / seconds[1], goal);
}

void run_reading() {
    if (!support::has_data()) return;
    const support::shape gowalla = support::large_network("gowalla");
    const network_file once = edge_file(gowalla, 1);
    compare_reading("gowalla", once, false, at_most(1));
    compare_reading("gowalla with text names", edge_file(gowalla, 1, "user"), true, {});

    const network_file named = list_file(gowalla, "user");
    const network_file numbered = list_file(gowalla, "");
    const auto lists = seconds_each({[&] { named.read(); }, [&] { numbered.read(); }});
    report("adjacency list, names / integers",
           milliseconds(lists[0]) + " / " + milliseconds(lists[1]), lists[0] / lists[1],
           at_most(3));
#ifdef CYCLERATIO_WITH_LIBARCHIVE
    compare_sheet(gowalla);
#endif

    // Ten times the edges take more than ten times the bytes, since the ids are longer.
    const network_file tenfold = edge_file(gowalla, 10);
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
