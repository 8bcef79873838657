// The Graph Modelling Language (Himsolt, 1996): nested lists of keys and values.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/entities.hpp>
#include <cycleratio/io/detail/formats/gml_scanner.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Whether "graph [" comes near the top, and is not an edge to a name such as "[x]".
inline bool is_gml(document& doc) {
    constexpr int most_tokens_before_graph = 100;
    gml_scanner scanner(doc);
    for (int i = 0; i < most_tokens_before_graph; ++i) {
        const gml_token key = scanner.next();
        if (key.kind != gml_token::word || lowered(key.text) != "graph") continue;
        if (scanner.next().kind != gml_token::open) continue;
        return scanner.next().kind != gml_token::word || scanner.next().kind != gml_token::close;
    }
    return false;
}

class gml_parser {
public:
    explicit gml_parser(document& doc) : doc_(doc), scanner_(doc), ids_(doc.text().size()) {}

    draft parse() && {
        std::size_t graphs = 0;
        for_each_pair(0, [&](const std::string& key, const gml_token& value) {
            if (value.kind != gml_token::open) return;
            if (is_one_of(key, "node edge")) {
                doc_.fail(value.line, "this " + key + " is outside the graph");
            }
            if (key == "graph" && ++graphs == 1) return read_graph(value.line);
            if (key == "graph" && graphs == 2) {
                doc_.warn(value.line, "a second graph starts here; only the first is read");
            }
            skip_list(value.line);
        });
        if (graphs == 0) doc_.fail(0, "a GML file needs a list \"graph [ ... ]\"");
        for (const listed_edge& edge : early_edges_) add_edge(edge);
        make_names_distinct(doc_, result_.names, [&](std::size_t v) { return ids_.names()[v]; });
        return std::move(result_);
    }

private:
    struct listed_edge {
        std::string_view source;
        std::string_view target;
        std::size_t line = 0;
        weight_attribute weight;
    };

    /// The next token of the list that was opened on line `opened_on`; 0 is the file itself.
    gml_token next(std::size_t opened_on) {
        const gml_token token = scanner_.next();
        if (token.kind == gml_token::unclosed_string) {
            doc_.fail(token.line, "a quote opens here and is never closed");
        }
        if (token.kind == gml_token::end && opened_on != 0) {
            doc_.fail(token.line, "the file is cut off: the list from line " +
                                      std::to_string(opened_on) + " is never closed");
        }
        return token;
    }

    /// `visit(key, value)` must read to the end of a value that opens a list.
    template <class Visit>
    void for_each_pair(std::size_t opened_on, Visit visit) {
        const auto last = opened_on == 0 ? gml_token::end : gml_token::close;
        for (gml_token key = next(opened_on); key.kind != last; key = next(opened_on)) {
            if (key.kind != gml_token::word || is_number(key.text)) {
                doc_.fail(key.line, "expected a key, not " + shown(key.text));
            }
            const gml_token value = next(opened_on);
            if (value.kind == gml_token::close || value.kind == gml_token::end) {
                doc_.fail(key.line, "the key " + shown(key.text) + " has no value");
            }
            visit(lowered(key.text), value);
        }
    }

    void skip_list(std::size_t opened_on) {
        for (std::size_t depth = 1; depth > 0;) {
            const gml_token token = next(opened_on);
            if (token.kind == gml_token::close) --depth;
            if (token.kind == gml_token::open && ++depth > deepest_nesting) {
                doc_.fail(token.line, too_deep());
            }
        }
    }

    void read_graph(std::size_t opened_on) {
        for_each_pair(opened_on, [&](const std::string& key, const gml_token& value) {
            if (value.kind != gml_token::open) return;
            if (key == "node") return read_node(value.line);
            if (key == "edge") return read_edge(value.line);
            skip_list(value.line);
        });
    }

    void read_node(std::size_t opened_on) {
        std::string_view id;
        std::string_view id_as_written;
        std::string_view label;
        std::string_view name;
        for_each_pair(opened_on, [&](const std::string& key, const gml_token& value) {
            if (value.kind == gml_token::open) return skip_element_list(key, value.line);
            if (key == "id") set_once(id, key, value);
            if (key == "id") id_as_written = value.text;
            if (key == "label") label = trimmed(value.text);
            if (key == "name") name = trimmed(value.text);
        });
        if (id.empty()) doc_.fail(opened_on, "the node has no id");
        if (!ids_.insert(id)) doc_.fail(opened_on, "two nodes have the id " + shown(id));
        if (label.empty()) label = name;
        result_.names.push_back(without_entities(label.empty() ? id_as_written : label));
    }

    void read_edge(std::size_t opened_on) {
        listed_edge edge{{}, {}, opened_on, {}};
        for_each_pair(opened_on, [&](const std::string& key, const gml_token& value) {
            if (value.kind == gml_token::open) return skip_element_list(key, value.line);
            if (key == "source") set_once(edge.source, key, value);
            if (key == "target") set_once(edge.target, key, value);
            edge.weight.offer(doc_, key, value.text);
        });
        if (edge.source.empty() || edge.target.empty()) {
            doc_.fail(opened_on, "the edge does not have two endpoints");
        }
        if (ids_.find(edge.source) == no_vertex || ids_.find(edge.target) == no_vertex) {
            early_edges_.push_back(edge);
        } else {
            add_edge(edge);
        }
    }

    /// A node within a node means a lost bracket, and skipping it would lose the node.
    void skip_element_list(const std::string& key, std::size_t line) {
        if (is_one_of(key, "node edge")) doc_.fail(line, "a ']' is missing before this " + key);
        skip_list(line);
    }

    /// Ids are integers, so +2 and 02 are 2.
    static std::string_view id_in(const gml_token& value) {
        if (value.kind != gml_token::word || !is_integer(value.text) || value.text[0] == '-') {
            return value.text;
        }
        const std::string_view digits = without_leading_zeros(without_sign(value.text));
        return digits.empty() ? "0" : digits;
    }

    void set_once(std::string_view& field, const std::string& key, const gml_token& value) const {
        if (!field.empty() && field != id_in(value)) {
            doc_.fail(value.line, "a second " + key + " in one list");
        }
        field = id_in(value);
    }

    void add_edge(const listed_edge& edge) {
        for (const std::string_view id : {edge.source, edge.target}) {
            if (ids_.find(id) == no_vertex) doc_.fail(edge.line, "no node has the id " + shown(id));
        }
        if (!result_.weights.keeps(doc_, edge.line, edge.weight.text)) return;
        result_.edges.emplace_back(ids_.find(edge.source), ids_.find(edge.target));
    }

    document& doc_;
    gml_scanner scanner_;
    name_table ids_;
    /// Edges that come before one of their nodes.
    std::vector<listed_edge> early_edges_;
    draft result_;
};

inline draft parse_gml(document& doc) {
    return gml_parser(doc).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
