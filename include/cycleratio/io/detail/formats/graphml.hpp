// GraphML, through pugixml, which loads nothing from outside the file. Boost's read_graphml is
// not header-only, recurses as deep as the input, and gives no line with an error.
#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <pugixml.hpp>

#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/limits.hpp>
#include <cycleratio/io/detail/utf8.hpp>

namespace cycleratio::io::detail {

/// An element's name without its namespace prefix.
inline std::string_view local_name(pugi::xml_node element) {
    const std::string_view name = element.name();
    return name.substr(name.find(':') + 1);
}

class graphml_parser {
public:
    explicit graphml_parser(document& doc) : doc_(doc), ids_(doc.text().size()) {}

    draft parse() && {
        const pugi::xml_node root = load();
        bool has_graph = false;
        for (const pugi::xml_node child : root.children()) {
            if (local_name(child) == "key") read_key(child);
        }
        for (const pugi::xml_node child : root.children()) {
            if (local_name(child) != "graph") continue;
            if (std::exchange(has_graph, true)) {
                doc_.warn(line_of(child), "a second graph starts here; only the first is read");
                break;
            }
            read_graph(child);
        }
        if (!has_graph) fail(root, "the file has no <graph>");
        for (const pugi::xml_node edge : edges_) {
            const vertex_id from = end_of(edge, "source");
            result_.edges.emplace_back(from, end_of(edge, "target"));
        }
        read_hyperedges();
        result_.names = labels_are_names() ? std::move(labels_) : std::move(ids_).take_names();
        return std::move(result_);
    }

private:
    std::size_t line_at_offset(std::ptrdiff_t offset) const {
        const std::size_t at =
            doc_.start().offset + static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0));
        return line_at(doc_.text(), std::min(at, doc_.text().size() - 1));
    }
    std::size_t line_of(pugi::xml_node node) const { return line_at_offset(node.offset_debug()); }

    [[noreturn]] void fail(pugi::xml_node node, const std::string& cause) const {
        doc_.fail(line_of(node), cause);
    }

    pugi::xml_node load() {
        const std::string_view text = doc_.text().substr(doc_.start().offset);
        const pugi::xml_parse_result parsed =
            xml_.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_doctype,
                             pugi::encoding_utf8);
        if (parsed.status == pugi::status_out_of_memory) throw std::bad_alloc();
        if (!parsed) {
            doc_.fail(line_at_offset(parsed.offset),
                      "the XML is cut off or malformed: " + lowered(parsed.description()));
        }
        const pugi::xml_node root = xml_.document_element();
        for (const pugi::xml_node node : xml_.children()) {
            if (node.type() == pugi::node_doctype &&
                std::string_view(node.value()).find("<!ENTITY") != nowhere) {
                fail(node, "the file defines XML entities, which are never expanded or loaded");
            }
            if (node.type() == pugi::node_element && node != root) {
                fail(node, "a second XML document starts here");
            }
        }
        if (local_name(root) != "graphml") {
            fail(root, "this XML is not GraphML: its root is " + shown(root.name()));
        }
        return root;
    }

    void read_key(pugi::xml_node key) {
        if (!is_one_of(key.attribute("for").as_string("all"), "node all")) return;
        const std::string name = lowered(key.attribute("attr.name").value());
        const std::string_view id = key.attribute("id").value();
        if (name == "name" || (name == "label" && label_key_.empty())) label_key_ = id;
        if (std::string_view(key.attribute("yfiles.type").value()) == "nodegraphics") yed_key_ = id;
    }

    /// Walks a graph and those nested in its nodes and edges, in document order.
    void read_graph(pugi::xml_node graph) {
        std::vector<pugi::xml_node> next_at_depth{graph.first_child()};
        while (!next_at_depth.empty()) {
            const pugi::xml_node element = next_at_depth.back();
            if (!element) {
                next_at_depth.pop_back();
                continue;
            }
            next_at_depth.back() = element.next_sibling();
            const std::string_view name = local_name(element);
            if (name == "locator") {
                fail(element, "part of the graph is in another file, which is not loaded");
            }
            if (!is_one_of(name, "node edge hyperedge graph")) continue;
            if (name == "node") read_node(element);
            if (name == "edge") edges_.push_back(element);
            if (name == "hyperedge") hyperedges_.push_back(element);
            if (next_at_depth.size() == deepest_nesting) fail(element, too_deep());
            next_at_depth.push_back(element.first_child());
        }
        if (const auto edges = to_count(graph.attribute("parse.edges").value())) {
            warn_of_count(doc_, line_of(graph), *edges, edges_.size(), "edge", "edges");
        }
    }

    void read_node(pugi::xml_node node) {
        const std::string_view id = text_of(node, node.attribute("id").value());
        if (id.empty()) fail(node, "the node has no id");
        if (!ids_.insert(id)) fail(node, "two nodes have the id " + shown(id));
        std::string_view label;
        for (const pugi::xml_node data : node.children()) {
            const std::string_view key = data.attribute("key").value();
            if (key.empty()) continue;
            if (key == label_key_) label = data.text().get();
            if (key != yed_key_ || !label.empty()) continue;
            label =
                data.find_node([](pugi::xml_node each) { return local_name(each) == "NodeLabel"; })
                    .text()
                    .get();
        }
        labels_.emplace_back(trimmed(text_of(node, label)));
    }

    /// A character reference can name what is no character.
    std::string_view text_of(pugi::xml_node element, std::string_view text) const {
        if (utf8_survey(text).first_invalid != nowhere) {
            fail(element, "a character reference is not valid");
        }
        return text;
    }

    vertex_id end_of(pugi::xml_node element, const char* attribute) {
        const std::string_view id = text_of(element, element.attribute(attribute).value());
        if (id.empty()) {
            fail(element, std::string("the edge does not have two endpoints: no ") + attribute);
        }
        const vertex_id v = ids_.find(id);
        if (v == no_vertex) fail(element, "no node has the id " + shown(id));
        return v;
    }

    void read_hyperedges() {
        if (hyperedges_.empty()) return;
        const std::size_t line = line_of(hyperedges_.front());
        doc_.warn(line, "each hyperedge is read as edges between all of its nodes");
        pair_budget budget;
        for (const pugi::xml_node hyperedge : hyperedges_) {
            std::vector<std::size_t> members;
            for (const pugi::xml_node end : hyperedge.children()) {
                if (local_name(end) == "endpoint") members.push_back(end_of(end, "node"));
            }
            budget.spend(doc_, line, members.size());
            join_all(result_, members);
        }
    }

    /// Ids such as 7, n7 or n2::n0 were made up by a program, and give way to distinct labels.
    bool labels_are_names() const {
        const auto is_made_up = [](const std::string& id) {
            return is_digit(id.back()) && id.find_first_not_of("0123456789n:") == nowhere;
        };
        name_table seen;
        const auto is_new = [&](const std::string& label) {
            return !label.empty() && seen.insert(label);
        };
        return std::all_of(ids_.names().begin(), ids_.names().end(), is_made_up) &&
               std::all_of(labels_.begin(), labels_.end(), is_new);
    }

    document& doc_;
    pugi::xml_document xml_;
    std::string_view label_key_;
    std::string_view yed_key_;
    name_table ids_;
    std::vector<std::string> labels_;
    std::vector<pugi::xml_node> edges_;
    std::vector<pugi::xml_node> hyperedges_;
    draft result_;
};

inline draft parse_graphml(document& doc) {
    return graphml_parser(doc).parse();
}

}  // namespace cycleratio::io::detail
