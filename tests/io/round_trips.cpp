// Random graphs, written in every format and read back with no option.
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <vector>

#include "io/reading.hpp"
#include "support/random_shapes.hpp"

namespace {

std::string replaced(const std::string& text, char old, const std::string& substitute) {
    std::string result;
    for (const char c : text) result += c == old ? substitute : std::string(1, c);
    return result;
}

/// A graph whose vertices first appear in their own order, with awkward names and with numbers.
struct specimen {
    explicit specimen(std::uint64_t seed) {
        support::random_source random(seed);
        const std::size_t size = 5 + random.below(12);
        support::edge_pairs pairs;
        for (std::size_t v = 1; v < size; ++v) pairs.emplace_back(random.below(v), v);
        for (std::size_t i = random.below(2 * size); i > 0; --i) {
            pairs.emplace_back(random.below(size), random.below(size));
        }
        named.graph = numbered.graph = cycleratio::compact_graph(size, pairs);
        for (const auto& pair : pairs) {
            if (pair.first != pair.second) edges.push_back(pair);
        }
        const std::vector<std::string> pieces = {"a",  "B", " ", ",", ";", "\t", "\"",
                                                 "'",  "#", "%", "&", "<", "]",  "é",
                                                 "北", "😀", "=", "|", "7"};
        for (std::size_t v = 0; v < size; ++v) {
            std::string name = "x";
            for (std::size_t i = random.below(4); i > 0; --i) {
                name += pieces[random.below(pieces.size())];
            }
            named.names.push_back(name + static_cast<char>('a' + v));
            numbered.names.push_back(std::to_string(v + 1));
        }
    }

    std::size_t size() const { return named.names.size(); }
    std::string cell(std::size_t v) const {
        return '"' + replaced(named.names[v], '"', "\"\"") + '"';
    }
    std::string markup(std::size_t v) const {
        const std::string text = replaced(replaced(named.names[v], '&', "&amp;"), '"', "&quot;");
        return '"' + replaced(replaced(text, '<', "&lt;"), '\t', "&#9;") + '"';
    }

    support::edge_pairs edges;
    io::network named;
    io::network numbered;
};

void write_edge_list(std::ostream& out, const specimen& s, char delimiter) {
    for (const auto& [u, v] : s.edges) out << s.cell(u) << delimiter << s.cell(v) << '\n';
}

void write_headed_list(std::ostream& out, const specimen& s, char delimiter) {
    out << "Weight" << delimiter << "Target" << delimiter << "Source\n";
    for (const auto& [u, v] : s.edges) {
        out << 1 << delimiter << s.cell(v) << delimiter << s.cell(u) << '\n';
    }
}

void write_matrix(std::ostream& out, const specimen& s, char delimiter) {
    for (std::size_t v = 0; v < s.size(); ++v) out << delimiter << s.cell(v);
    for (std::size_t u = 0; u < s.size(); ++u) {
        out << '\n' << s.cell(u);
        for (std::size_t v = 0; v < s.size(); ++v) {
            out << delimiter << edge(u, v, s.named.graph).second;
        }
    }
}

void write_pajek(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << "*Vertices " << s.size() << '\n';
    for (std::size_t v = 0; v < s.size(); ++v) out << v + 1 << ' ' << s.markup(v) << '\n';
    out << "*Edges\n";
    for (const auto& [u, v] : s.edges) out << u + 1 << ' ' << v + 1 << '\n';
}

void write_gml(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << "graph [\n";
    for (std::size_t v = 0; v < s.size(); ++v) {
        out << "node [ id " << v << " label " << s.markup(v) << " ]\n";
    }
    for (const auto& [u, v] : s.edges) out << "edge [ source " << u << " target " << v << " ]\n";
    out << "]\n";
}

void write_graphml(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << "<graphml><graph>\n";
    for (std::size_t v = 0; v < s.size(); ++v) out << "<node id=" << s.markup(v) << "/>\n";
    for (const auto& [u, v] : s.edges) {
        out << "<edge source=" << s.markup(u) << " target=" << s.markup(v) << "/>\n";
    }
    out << "</graph></graphml>\n";
}

void write_numbered_list(std::ostream& out, const specimen& s, char delimiter) {
    for (const auto& [u, v] : s.edges) out << u + 1 << delimiter << v + 1 << '\n';
}

void write_bare_matrix(std::ostream& out, const specimen& s, char delimiter) {
    for (std::size_t u = 0; u < s.size(); ++u) {
        for (std::size_t v = 0; v < s.size(); ++v) {
            out << edge(u, v, s.named.graph).second << (v + 1 < s.size() ? delimiter : '\n');
        }
    }
}

void write_matrix_market(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << "%%MatrixMarket matrix coordinate pattern general\n"
        << s.size() << ' ' << s.size() << ' ' << s.edges.size() << '\n';
    write_numbered_list(out, s, ' ');
}

void write_metis(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << s.size() << ' ' << num_edges(s.named.graph) << '\n';
    for (std::size_t u = 0; u < s.size(); ++u) {
        for (const std::size_t v :
             boost::make_iterator_range(adjacent_vertices(u, s.named.graph))) {
            out << v + 1 << ' ';
        }
        out << '\n';
    }
}

void write_dimacs(std::ostream& out, const specimen& s, char /*delimiter*/) {
    out << "p edge " << s.size() << ' ' << s.edges.size() << '\n';
    for (const auto& [u, v] : s.edges) out << "e " << u + 1 << ' ' << v + 1 << '\n';
}

}  // namespace

TEST_CASE("random graphs come back from every format, line end and delimiter, gzipped or not") {
    for (std::uint64_t seed = 0; seed < 120; ++seed) {
        const specimen s(seed);
        const auto check = [&](auto write, const io::network& expected,
                               const io::read_options& opts = {}) {
            std::ostringstream out;
            write(out, s, " \t,;"[seed % 4]);
            const std::string text =
                replaced(out.str(), '\n', seed % 3 == 0 ? "\r\n" : (seed % 3 == 1 ? "\r" : "\n"));
            CAPTURE(seed, text);
            REQUIRE(outline_of(network_of(seed % 5 == 0 ? gzipped(text) : text, opts)) ==
                    outline_of(expected));
        };
        for (const auto write : {write_edge_list, write_headed_list, write_matrix, write_pajek,
                                 write_gml, write_graphml}) {
            check(write, s.named);
        }
        for (const auto write : {write_numbered_list, write_bare_matrix, write_matrix_market,
                                 write_metis, write_dimacs}) {
            check(write, s.numbered);
        }
        check(write_edge_list, s.named, read_as(io::file_format::hyperedges));
    }
}
