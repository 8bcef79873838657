// Seeded random networks, written as people and their programs write them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/network.hpp>
#include <cycleratio/io/read_options.hpp>

#include "support/random_shapes.hpp"

namespace specimens {

using name_pair = std::pair<std::string, std::string>;
using row = std::vector<std::string>;

/// A network without its order.
struct named_graph {
    named_graph() = default;
    explicit named_graph(const cycleratio::io::network& network)
        : vertices(network.names.begin(), network.names.end()) {
        for (std::size_t u = 0; u < network.names.size(); ++u) {
            for (auto [v, end] = adjacent_vertices(u, network.graph); v != end; ++v) {
                join(network.names[u], network.names[*v]);
            }
        }
    }

    void join(const std::string& a, const std::string& b) {
        vertices.insert({a, b});
        edges.insert(std::minmax(a, b));
    }
    bool operator==(const named_graph& other) const {
        return vertices == other.vertices && edges == other.edges;
    }

    std::set<std::string> vertices;
    std::set<name_pair> edges;
};

/// Makes one file. Its name has no extension, so only the content tells how to read it.
class specimen {
public:
    static constexpr std::size_t kinds = 30;

    explicit specimen(std::uint64_t seed) : random_(seed) {
        const std::size_t choice = seed % kinds;
        make_graph(chance(25) && choice < 12 ? 300 + below(300) : 6 + below(40));
        make_names();
        delimiter_ = pick({" ", "\t", ",", ",", ";", "|"});
        quotes_all_ = chance(6);
        if (choice < 12) {
            write_edge_table();
        } else if (choice < 15) {
            write_matrix();
        } else if (choice == 15) {
            write_every_pair();
        } else if (choice < 19) {
            write_lists(/*is_sif=*/choice == 18);
        } else {
            write_marked_format(choice - 19);
        }
        for (const auto& [u, v] : edges_) graph.join(names_[u], names_[v]);
        text = out_.str();
        if (choice < 19) flags.delimiter = delimiter_[0];
        flags.input_format =
            cycleratio::io::format_named(kind).value_or(cycleratio::io::file_format::edge_list);
    }

    std::string kind;
    std::string text;
    named_graph graph;
    /// All that is true of the file.
    cycleratio::io::read_options flags;

private:
    std::size_t below(std::size_t bound) { return static_cast<std::size_t>(random_.below(bound)); }
    bool chance(std::size_t one_in) { return below(one_in) == 0; }
    std::string pick(const row& choices) { return choices[below(choices.size())]; }
    std::string number(std::size_t least, std::size_t count) {
        return std::to_string(least + below(count));
    }

    /// A tree with up to three more edges for each vertex, at times with hubs, or with a lone edge.
    void make_graph(std::size_t size) {
        const bool has_hubs = chance(3);
        const std::size_t joined = chance(8) ? size - 2 : size;
        std::set<std::pair<std::size_t, std::size_t>> pairs;
        const auto earlier = [&](std::size_t v) { return below(has_hubs ? below(v) + 1 : v); };
        for (std::size_t v = 1; v < joined; ++v) pairs.emplace(earlier(v), v);
        for (std::size_t i = chance(8) ? 0 : below(3 * size); i > 0; --i) {
            const std::size_t v = 1 + below(joined - 1);
            pairs.emplace(earlier(v), v);
        }
        if (joined < size) pairs.emplace(joined, joined + 1);
        const std::vector<std::pair<std::size_t, std::size_t>> sorted(pairs.begin(), pairs.end());
        const bool is_shuffled = chance(2);
        const auto order = is_shuffled ? support::shuffled(sorted.size(), random_)
                                       : support::in_order(sorted.size());
        neighbors_.resize(size);
        for (const std::size_t i : order) {
            auto [u, v] = sorted[i];
            if (is_shuffled && chance(2)) std::swap(u, v);
            edges_.emplace_back(u, v);
            neighbors_[u].insert(v);
            neighbors_[v].insert(u);
        }
    }

    std::string word(bool is_capital) {
        std::string letters;
        for (std::size_t i = 2 + below(2); i > 0; --i) {
            letters += pick({"b", "d", "f", "g", "k", "l", "m", "r", "z"});
            letters += pick({"a", "e", "i", "o", "u"});
        }
        if (is_capital) letters[0] = static_cast<char>(letters[0] - 'a' + 'A');
        return letters;
    }

    void make_names() {
        const std::size_t style = below(9);
        for (std::set<std::string> taken; names_.size() < neighbors_.size();) {
            const std::size_t v = names_.size();
            const row by_style{
                std::to_string(v),
                std::to_string(v + 1),
                number(1000, 9000),
                word(false),
                word(true),
                word(true) + " " + word(true),
                word(true) + (chance(3) ? " " + word(false) : ""),
                "YAL" + number(100, 900) + "W",
                word(true) + pick({"", "é", "北", ", " + word(true), "-2", " (old)"})};
            if (taken.insert(by_style[style]).second) names_.push_back(by_style[style]);
        }
        has_integer_names_ = style < 3;
    }

    void number_from_one() {
        for (std::size_t v = 0; v < names_.size(); ++v) names_[v] = std::to_string(v + 1);
    }

    void write_row(const row& cells) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const bool is_word = cells[i].find_first_not_of("0123456789.") != std::string::npos;
            const bool is_quoted = (quotes_all_ && is_word) ||
                                   cells[i].find(delimiter_) != std::string::npos ||
                                   (cells[i].empty() && delimiter_ == " ");
            out_ << (i == 0 ? "" : delimiter_) << (is_quoted ? '"' + cells[i] + '"' : cells[i]);
        }
        out_ << '\n';
    }

    void write_edge_table() {
        const std::string before = pick({"", "", "", "", "row", "time"});
        const std::string between = has_integer_names_ || !chance(8) ? "" : "relation";
        row after;
        for (std::size_t i = chance(2) ? 0 : 1 + below(3); i > 0; --i) {
            after.push_back(pick({"weight", "score", "year", "type"}));
        }
        const std::string top =
            pick({"none", "none", "known", "known", "paired", "unknown", "comment", "title"});
        kind = "edges, header " + top;
        const std::size_t source = before.empty() ? 1 : 2;
        flags.source_column = std::to_string(source);
        flags.target_column = std::to_string(source + (between.empty() ? 1 : 2));
        flags.header = top != "none" && top != "comment";
        flags.skip_lines = top == "title" ? 2 : 0;

        const row known = chance(2) ? row{"source", "target"}
                                    : (chance(2) ? row{"From", "To"} : row{"src_id", "dst_id"});
        const row ends =
            top == "paired"
                ? (chance(2) ? row{"node1", "node2"} : row{"gene_a", "gene_b"})
                : (top == "unknown" ? (chance(2) ? row{"wer", "wen"} : row{"Lender", "Borrower"})
                                    : known);
        const auto with_ends = [&](const std::string& first, const row& both,
                                   const std::string& middle, const row& rest) {
            row cells{both[0], both[1]};
            if (!between.empty()) cells.insert(cells.begin() + 1, middle);
            if (!before.empty()) cells.insert(cells.begin(), first);
            cells.insert(cells.end(), rest.begin(), rest.end());
            return cells;
        };
        if (top == "title") out_ << "Survey of the second year\n\n";
        if (top == "comment") out_ << "# A survey, as of May\n# ";
        if (top != "none") {
            write_row(with_ends(
                before == "time" ? "time" : (top == "comment" ? "index" : pick({"", "id"})), ends,
                between, after));
        }
        std::size_t time = chance(2) ? 1'300'000'000 : 20'000;
        const std::size_t heaviest = chance(2) ? 5 : 40;
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            time += 20 * below(4);
            row rest;
            for (const std::string& column : after) {
                const std::map<std::string, std::string> cells{
                    {"weight", number(1, heaviest)},
                    {"score", "0." + number(101, 898)},
                    {"year", number(1990, 30)},
                    {"type", pick({"work", "kin", "club"})}};
                rest.push_back(cells.at(column));
            }
            write_row(with_ends(std::to_string(before == "time" ? time : i),
                                {names_[edges_[i].first], names_[edges_[i].second]},
                                pick({"pp", "pd"}), rest));
        }
    }

    void write_matrix() {
        const bool has_header = !chance(3);
        const bool has_row_names = has_integer_names_ ? has_header : chance(2);
        kind = "matrix";
        flags.header = has_header;
        if (!has_header && !has_row_names) number_from_one();
        if (has_header) {
            row cells = names_;
            if (has_row_names) cells.insert(cells.begin(), pick({"", "", "name"}));
            write_row(cells);
        }
        const std::size_t style = below(3);
        for (std::size_t u = 0; u < names_.size(); ++u) {
            row cells;
            if (has_row_names) cells.push_back(names_[u]);
            for (std::size_t v = 0; v < names_.size(); ++v) {
                const std::string weight = std::to_string(1 + u * v % 9);
                cells.push_back(
                    neighbors_[u].count(v) == 0 ? "0" : row{"1", weight, "0." + weight}[style]);
            }
            write_row(cells);
        }
    }

    void write_every_pair() {
        kind = "every pair";
        flags.header = !chance(3);
        flags.source_column = "1";
        flags.target_column = "2";
        if (flags.header == true) {
            write_row(chance(2) ? row{"Var1", "Var2", "value"} : row{"from", "to", "weight"});
        }
        const bool is_both_ways = chance(2);
        for (std::size_t u = 0; u < names_.size(); ++u) {
            for (std::size_t v = is_both_ways ? 0 : u + 1; v < names_.size(); ++v) {
                write_row({names_[u], names_[v], neighbors_[u].count(v) == 0 ? "0" : number(1, 3)});
            }
        }
    }

    void write_lists(bool is_sif) {
        kind = is_sif ? "sif" : "adjlist";
        flags.header = false;
        const bool has_colons = !is_sif && chance(3);
        const bool is_both_ways = chance(2);
        if (!is_sif && !has_colons && chance(2)) {
            out_ << "#export.py\n# GMT Mon Jan  1 00:00:00 2024\n# \n";
        }
        for (std::size_t u = 0; u < names_.size(); ++u) {
            row cells;
            if (has_colons) out_ << names_[u] << ": ";
            if (!has_colons) cells.push_back(names_[u]);
            if (is_sif) cells.emplace_back("pp");
            const auto first = is_both_ways ? neighbors_[u].begin() : neighbors_[u].upper_bound(u);
            for (auto v = first; v != neighbors_[u].end(); ++v) cells.push_back(names_[*v]);
            if (!is_sif || cells.size() > 2) write_row(cells);
        }
    }

    /// In the two patterns, $ stands for a name and @ for a number from 1, of each vertex in turn.
    void write_marked(const std::string& start, const std::string& node, const std::string& middle,
                      const std::string& edge, const std::string& end,
                      const std::string& separator = "") {
        const auto fill = [&](const std::string& pattern, std::size_t first, std::size_t second) {
            for (const char c : pattern) {
                if (c == '$') out_ << names_[first];
                if (c == '@') out_ << first + 1;
                if (c != '$' && c != '@') out_ << c;
                if (c == '$' || c == '@') first = second;
            }
        };
        out_ << start;
        for (std::size_t v = 0; v < names_.size(); ++v) {
            fill((v == 0 ? "" : separator) + node, v, v);
        }
        out_ << middle;
        for (std::size_t i = 0; i < edges_.size(); ++i) {
            fill((i == 0 ? "" : separator) + edge, edges_[i].first, edges_[i].second);
        }
        out_ << end;
    }

    void write_marked_format(std::size_t choice) {
        kind = row{"pajek", "gml", "graphml", "gexf",   "xgmml", "json",
                   "dot",   "tgf", "mtx",     "dimacs", "metis"}[choice];
        const std::string size = std::to_string(names_.size());
        const std::string counts = size + " " + std::to_string(edges_.size()) + "\n";
        if (choice >= 8) number_from_one();
        if (kind == "pajek") {
            write_marked(pick({"", "Our survey\n"}) + "*Vertices " + size + "\n", "@ \"$\"\n",
                         "*Edges\n", "@ @ 1\n", "");
        }
        if (kind == "gml") {
            write_marked("graph [\n", "node [ id @ label \"$\" ]\n", "",
                         "edge [ source 0@ target +@ ]\n", "]\n");
        }
        if (kind == "graphml") {
            write_marked("<graphml><graph>\n", "<node id='$'/>\n", "",
                         "<edge source='$' target='$'/>\n", "</graph></graphml>");
        }
        if (kind == "gexf") {
            write_marked("<gexf><graph><nodes>\n", "<node id='@' label='$'/>\n",
                         "</nodes><edges>\n", "<edge source='@' target='@'/>\n",
                         "</edges></graph></gexf>");
        }
        if (kind == "xgmml") {
            write_marked("<graph label='g'>\n", "<node id='-@' label='$'/>\n", "",
                         "<edge source='-@' target='-@'/>\n", "</graph>");
        }
        if (kind == "json" && chance(2)) {
            write_marked(R"({"nodes": [)", R"({"id": "$"})", R"(], "links": [)",
                         R"({"source": "$", "target": "$"})", "]}", ",\n");
        } else if (kind == "json") {
            write_marked(R"({"elements": {"nodes": [)", R"({"data": {"id": "@", "name": "$"}})",
                         R"(], "edges": [)", R"({"data": {"source": "@", "target": "@"}})", "]}}",
                         ",");
        }
        if (kind == "dot") write_marked("graph G {\n", "@[label=\"$\"];\n", "", "@--@ ;\n", "}\n");
        if (kind == "tgf") write_marked("", "@ $\n", "#\n", "@ @\n", "");
        if (kind == "mtx") {
            write_marked("%%MatrixMarket matrix coordinate pattern general\n" + pick({"", "% "}) +
                             size + " " + counts,
                         "", "", "@ @\n", "");
        }
        if (kind == "dimacs") {
            write_marked("p " + pick({"edge", "tww", "any"}) + " " + counts, "", "",
                         chance(2) ? "e @ @\n" : "@ @\n", "");
        }
        if (kind != "metis") return;
        out_ << counts;
        for (const std::set<std::size_t>& each : neighbors_) {
            for (const std::size_t v : each) out_ << v + 1 << ' ';
            out_ << '\n';
        }
    }

    support::random_source random_;
    std::vector<std::pair<std::size_t, std::size_t>> edges_;
    std::vector<std::set<std::size_t>> neighbors_;
    row names_;
    bool has_integer_names_ = false;
    std::string delimiter_;
    bool quotes_all_ = false;
    std::ostringstream out_;
};

}  // namespace specimens
