// GraphML, GEXF and XGMML, which differ in where they put labels and weights, and in little else.
// Boost's read_graphml is not header-only, recurses as deep as the input, and gives no line with an
// error.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/node_list.hpp>
#include <cycleratio/io/detail/text/xml.hpp>
#include <cycleratio/io/file_format.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

class xml_graph_parser {
public:
    explicit xml_graph_parser(document& doc) : doc_(doc), xml_(doc), nodes_(doc) {}

    draft parse() && {
        const pugi::xml_node root = xml_.root();
        const std::string_view kind = local_name(root);
        if (!is_one_of(kind, "graphml gexf graph")) {
            doc_.fail_as_no_network(
                xml_.line_of(root),
                "this XML is not GraphML, GEXF or XGMML: its root is " + shown(root.name()));
        }
        format_ = kind == "graphml" ? file_format::graphml
                                    : (kind == "gexf" ? file_format::gexf : file_format::xgmml);
        nodes_.result.format = format_;
        namespace_ = namespace_of(root);
        for (const pugi::xml_node child : root.children()) {
            if (local_name(child) == "key") read_key(child);
        }
        read_graph(format_ == file_format::xgmml ? root : first_graph(root));
        read_hyperedges();
        return std::move(nodes_).finish(/*prefers_labels=*/format_ == file_format::xgmml);
    }

private:
    static std::string_view prefix_of(pugi::xml_node element) {
        const std::string_view name = element.name();
        return name.substr(0, name.find(':') + 1);
    }

    /// A prefix that nothing declares stands for itself.
    static std::string_view namespace_of(pugi::xml_node element) {
        const std::string_view prefix = prefix_of(element);
        const std::string attribute =
            prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix.substr(0, prefix.size() - 1));
        for (; !element.empty(); element = element.parent()) {
            if (const pugi::xml_attribute declared = element.attribute(attribute.c_str())) {
                return declared.value();
            }
        }
        return prefix;
    }

    /// Whether an element, whose parent is the format's own, belongs to some extension.
    bool is_foreign(pugi::xml_node element) const {
        const auto declares = [](pugi::xml_attribute each) {
            return starts_with(each.name(), "xmlns");
        };
        if (prefix_of(element) == prefix_of(element.parent()) &&
            !element.find_attribute(declares)) {
            return false;
        }
        const std::string_view own = namespace_of(element);
        return !own.empty() && own != namespace_ && own.find("graphml.graphdrawing.org") == nowhere;
    }

    pugi::xml_node first_graph(pugi::xml_node root) {
        pugi::xml_node graph;
        for (const pugi::xml_node child : root.children()) {
            if (local_name(child) != "graph" || is_foreign(child)) continue;
            if (!graph.empty()) {
                doc_.warn(xml_.line_of(child),
                          "a second graph starts here; only the first is read");
                break;
            }
            graph = child;
        }
        if (graph.empty()) xml_.fail(root, "the file has no <graph>");
        return graph;
    }

    /// GraphML's declaration of an attribute. NetworkX writes one for each type that a name has.
    void read_key(pugi::xml_node key) {
        const std::string_view owner = key.attribute("for").as_string("all");
        const std::string_view name = key.attribute("attr.name").value();
        const std::string_view id = key.attribute("id").value();
        if (is_one_of(owner, "edge all")) declare_edge_attribute(id, name.empty() ? id : name, key);
        if (!is_one_of(owner, "node all")) return;
        if (lowered(name) == "name") name_keys_[id] = name_keys_.size();
        if (lowered(name) == "label") label_keys_.emplace(id, ~label_keys_.size());
        if (std::string_view(key.attribute("yfiles.type").value()) == "nodegraphics") yed_key_ = id;
    }

    void declare_edge_attribute(std::string_view id, std::string_view name,
                                pugi::xml_node declaration) {
        if (weight_rank(doc_, name) == 0) return;
        weight_keys_[id] = name;
        if (const pugi::xml_node value = child_called(declaration, "default")) {
            default_weight_.offer(doc_, name, text_of(value));
        }
    }

    /// Walks a graph and those nested in its nodes and edges, in document order.
    void read_graph(pugi::xml_node graph) {
        std::size_t edges = 0;
        std::vector<pugi::xml_node> next_at_depth{graph.first_child()};
        const std::string_view parts =
            format_ == file_format::graphml
                ? "node edge graph hyperedge locator"
                : (format_ == file_format::gexf ? "node edge nodes edges attributes attribute"
                                                : "node edge graph att");
        while (!next_at_depth.empty()) {
            const pugi::xml_node element = next_at_depth.back();
            if (!element) {
                next_at_depth.pop_back();
                continue;
            }
            next_at_depth.back() = element.next_sibling();
            const std::string_view name = local_name(element);
            if (!is_one_of(name, parts) || is_foreign(element)) continue;
            if (name == "locator") {
                xml_.fail(element, "part of the graph is in another file, which is not loaded");
            }
            // In XGMML a group repeats its members as links to them.
            if (!element.attribute("xlink:href").empty() && element.attribute("id").empty() &&
                element.attribute("source").empty()) {
                continue;
            }
            if (name == "node") read_node(element);
            if (name == "edge") read_edge(element);
            if (name == "edge") ++edges;
            if (name == "hyperedge") hyperedges_.push_back(element);
            if (name == "attribute" &&
                std::string_view(element.parent().attribute("class").value()) == "edge") {
                declare_edge_attribute(element.attribute("id").value(),
                                       element.attribute("title").value(), element);
            }
            if (next_at_depth.size() == deepest_nesting) xml_.fail(element, too_deep());
            next_at_depth.push_back(element.first_child());
        }
        if (const auto claimed = to_count(graph.attribute("parse.edges").value())) {
            warn_of_count(doc_, xml_.line_of(graph), *claimed, edges, "edge", "edges");
        }
        if (format_ == file_format::xgmml && nodes_.size() == 0 &&
            !graph
                 .find_child([](pugi::xml_node each) {
                     return each.type() == pugi::node_element &&
                            !is_one_of(local_name(each), "att graphics");
                 })
                 .empty()) {
            doc_.fail_as_no_network(xml_.line_of(graph),
                                    "this XML is not GraphML, GEXF or XGMML: it has no <node>");
        }
    }

    void read_node(pugi::xml_node node) {
        const std::string label =
            format_ == file_format::graphml ? label_in_data(node) : node.attribute("label").value();
        nodes_.add_node(xml_.line_of(node), node.attribute("id").value(), label);
    }

    /// Of several names, the one whose key has the highest rank.
    std::string label_in_data(pugi::xml_node node) const {
        const auto& ranks = name_keys_.empty() ? label_keys_ : name_keys_;
        std::string label;
        std::string drawn;
        std::size_t best = 0;
        for (const pugi::xml_node data : node.children()) {
            const std::string_view key = data.attribute("key").value();
            if (key.empty()) continue;
            if (const auto rank = ranks.find(key);
                rank != ranks.end() && rank->second >= best && !data.first_child().empty()) {
                best = rank->second;
                label = text_of(data);
            }
            if (key == yed_key_) {
                drawn = text_of(data.find_node(
                    [](pugi::xml_node each) { return local_name(each) == "NodeLabel"; }));
            }
        }
        return label.empty() ? drawn : label;
    }

    void read_edge(pugi::xml_node edge) {
        const std::optional<double> implied =
            format_ == file_format::gexf ? std::optional(1.0) : std::nullopt;
        nodes_.add_edge(xml_.line_of(edge), edge.attribute("source").value(),
                        edge.attribute("target").value(), weight_of(edge), implied);
    }

    std::string weight_of(pugi::xml_node edge) const {
        if (!doc_.opts().min_weight) return {};
        weight_attribute weight = default_weight_;
        const auto offer = [&](std::string_view key, std::string_view value) {
            if (const auto name = weight_keys_.find(key); name != weight_keys_.end()) {
                weight.offer(doc_, name->second, value);
            }
        };
        for (const pugi::xml_attribute each : edge.attributes()) {
            weight.offer(doc_, each.name(), each.value());
        }
        for (const pugi::xml_node child : edge.children()) {
            if (local_name(child) == "data") offer(child.attribute("key").value(), text_of(child));
            if (local_name(child) == "att") {
                weight.offer(doc_, child.attribute("name").value(),
                             child.attribute("value").value());
            }
        }
        for (const pugi::xml_node each : child_called(edge, "attvalues").children()) {
            offer(each.attribute("for").as_string(each.attribute("id").value()),
                  each.attribute("value").value());
        }
        return weight.text;
    }

    void read_hyperedges() {
        if (hyperedges_.empty()) return;
        doc_.warn(xml_.line_of(hyperedges_.front()),
                  "each hyperedge is read as edges between all of its nodes");
        pair_budget budget;
        std::vector<std::vector<std::size_t>> groups;
        for (const pugi::xml_node hyperedge : hyperedges_) {
            const std::size_t line = xml_.line_of(hyperedge);
            std::vector<std::size_t>& members = groups.emplace_back();
            for (const pugi::xml_node end : hyperedge.children()) {
                if (local_name(end) == "endpoint") {
                    members.push_back(nodes_.end(xml_.line_of(end), end.attribute("node").value()));
                }
            }
            budget.spend(doc_, line, members.size());
            if (!nodes_.result.weights.keeps(doc_, line, weight_of(hyperedge))) members.clear();
        }
        for (const std::vector<std::size_t>& members : groups) join_all(nodes_.result, members);
    }

    document& doc_;
    xml_tree xml_;
    node_list nodes_;
    file_format format_ = file_format::graphml;
    std::string_view namespace_;
    std::map<std::string_view, std::size_t> name_keys_;
    std::map<std::string_view, std::size_t> label_keys_;
    std::string_view yed_key_;
    std::map<std::string_view, std::string_view> weight_keys_;
    weight_attribute default_weight_;
    std::vector<pugi::xml_node> hyperedges_;
};

inline draft parse_xml_graph(document& doc) {
    return xml_graph_parser(doc).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
