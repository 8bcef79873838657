// JSON with a list of nodes and a list of links: NetworkX, d3, Cytoscape, sigma.js, vis.js and the
// JSON Graph Format. nlohmann/json parses without recursion, and only one node or link is held.
#pragma once

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <istream>
#include <streambuf>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

#include <cycleratio/io/detail/formats/node_list.hpp>

namespace cycleratio::io::detail {

/// Feeds the parser from a document, and knows the line that it has come to.
class json_source : public std::streambuf {
public:
    explicit json_source(document& doc)
        : doc_(doc), counted_(doc.writable_text()), line_(doc.start().line) {
        setg(counted_, counted_, counted_ + (doc.text().size() - doc.start().offset));
        mend_python_numbers();
    }

    std::size_t line() {
        // The parser has read one character past a number.
        for (; counted_ + 1 < gptr(); ++counted_) line_ += *counted_ == '\n' ? 1 : 0;
        doc_.reach(static_cast<std::size_t>(counted_ - eback()));
        return line_;
    }

private:
    /// Python writes NaN and Infinity, which JSON lacks.
    void mend_python_numbers() {
        bool in_string = false;
        for (char* at = gptr(); at < egptr(); ++at) {
            if (*at == '"') in_string = !in_string;
            if (in_string && *at == '\\' && at + 1 < egptr()) ++at;
            if (in_string || (*at != 'N' && *at != 'I')) continue;
            const std::string_view rest(at, static_cast<std::size_t>(egptr() - at));
            if (starts_with(rest, "NaN")) std::copy_n("[ ]", 3, at);
            if (starts_with(rest, "Infinity")) std::copy_n("1.0e+308", 8, at);
        }
    }

    document& doc_;
    char* counted_;
    std::size_t line_;
};

class json_graph_parser {
public:
    explicit json_graph_parser(document& doc) : doc_(doc), source_(doc), nodes_(doc) {}

    draft parse() && {
        std::istream in(&source_);
        try {
            const json nothing =
                json::parse(in, [&](int depth, json::parse_event_t event, json& value) {
                    return visit(static_cast<std::size_t>(depth), event, value);
                });
        } catch (const json::exception& error) {
            std::string_view cause = error.what();
            cause = cause.substr(0, cause.find("; last read"));
            if (const std::size_t dash = cause.find(" - "); dash != nowhere) {
                cause.remove_prefix(dash + 3);
            }
            doc_.fail(source_.line(),
                      "the JSON is cut off or malformed: " + std::string(cause.substr(0, 100)));
        }
        if (!has_links_) {
            doc_.fail_as_no_network(
                doc_.start().line,
                R"(this JSON has no list of "links" or "edges" with a source and a target each)");
        }
        if (nodes_.size() == 0) {
            for (const std::string& id : nodes_.ends()) nodes_.add_node(0, id, "");
            has_ids_ = has_number_ids_ = true;
        }
        // Nodes with no ids are known by their labels.
        const bool prefers_labels = !has_ids_;
        if (ends_are_positions()) {
            return std::move(nodes_).finish(prefers_labels, [](std::string_view end) {
                return static_cast<vertex_id>(to_count(end).value_or(0));
            });
        }
        if (has_ids_) return std::move(nodes_).finish(prefers_labels);
        name_table labels;
        for (const std::string& label : nodes_.labels()) {
            if (!labels.insert(label)) {
                doc_.fail(0, "two nodes with no id have the name " + shown(label));
            }
        }
        return std::move(nodes_).finish(prefers_labels,
                                        [&](std::string_view end) { return labels.find(end); });
    }

private:
    using json = nlohmann::json;
    enum class part { other, wrapper, nodes, links, elements };

    /// What the list or object under `key` in a wrapper holds.
    static part part_called(std::string_view key, bool is_list) {
        if (is_one_of(key, "nodes vertices")) return part::nodes;
        if (is_one_of(key, "links edges")) return part::links;
        if (is_list && is_one_of(key, "elements /")) return part::elements;
        return is_one_of(key, "/ elements graph graphs network data") ? part::wrapper : part::other;
    }

    /// Says whether the parser is to keep the value.
    bool visit(std::size_t depth, json::parse_event_t event, json& value) {
        using kind = json::parse_event_t;
        const bool opens = event == kind::object_start || event == kind::array_start;
        if (opens && depth >= deepest_nesting) doc_.fail(source_.line(), too_deep());
        if (list_depth_ != nowhere && depth > list_depth_) {
            if (depth > list_depth_ + 1) return true;
            if (event == kind::key) key_ = value.get<std::string>();
            if (event == kind::key || opens || event == kind::value) line_ = source_.line();
            if (event == kind::key || opens) return true;
            read_element(value);
            value = nullptr;
            return false;
        }
        list_depth_ = nowhere;
        if (event == kind::key) key_ = value.get<std::string>();
        if (!opens) return event == kind::key;
        path_.resize(depth);
        const bool is_list = event == kind::array_start;
        part here = depth == 0 ? part_called("/", is_list) : path_.back().first;
        if (depth > 0 && here == part::wrapper && !path_.back().second) {
            here = part_called(lowered(key_), is_list);
        }
        path_.emplace_back(here, is_list);
        if (here == part::other || here == part::wrapper) return true;
        if (here == part::nodes && nodes_.size() > 0) {
            doc_.fail(source_.line(),
                      "a second list of nodes starts here; keep one graph in a file");
        }
        has_links_ = has_links_ || here == part::links;
        list_depth_ = depth;
        return true;
    }

    static const json* field(const json& element, std::initializer_list<const char*> keys) {
        for (const char* key : keys) {
            const auto found = element.find(key);
            if (found != element.end() && !found->is_null()) return &*found;
        }
        return nullptr;
    }

    /// An id as a name. NetworkX writes a tuple as a list, and d3 may put a whole node for an end.
    static std::string name_of(const json* value) {
        if (value != nullptr && value->is_object()) value = field(*value, {"id", "name", "index"});
        if (value == nullptr || value->empty() || value->is_object()) return {};
        if (value->is_string()) return value->get<std::string>();
        if (value->is_number_float()) return whole_number(value->dump()).value_or(value->dump());
        if (!value->is_array()) return value->dump();
        std::string tuple;
        for (const json& each : *value) {
            tuple += (tuple.empty() ? "(" : ", ") +
                     (each.is_string() ? "'" + each.get<std::string>() + "'" : each.dump());
        }
        return tuple + ")";
    }

    void read_element(const json& whole) {
        const auto [list, is_list] = path_.back();
        const json* const data = field(whole, {"data"});
        const bool is_wrapped = data != nullptr && field(*data, {"id", "source"}) != nullptr &&
                                field(whole, {"id", "source", "from"}) == nullptr;
        const json& element = is_wrapped ? *data : whole;
        const json* const attributes = field(element, {"attributes", "metadata", "data"});
        const json* source = field(element, {"source", "from", "Source"});
        const json* target = field(element, {"target", "to", "Target"});
        if (list == part::links ||
            (list == part::elements && source != nullptr && target != nullptr)) {
            if (element.is_array() && element.size() >= 2) {
                source = &element[0];
                target = &element[1];
            }
            has_links_ = true;
            has_number_ends_ = has_number_ends_ && source != nullptr && source->is_number();
            nodes_.add_edge(line_, name_of(source), name_of(target),
                            weight_of(element, attributes));
        } else if (list == part::nodes || is_wrapped) {
            const json* const id =
                element.is_object() ? field(element, {"id", "key", "Id", "ID"}) : &element;
            const json* label = field(element, {"name", "label", "Label"});
            if (label == nullptr && attributes != nullptr) {
                label = field(*attributes, {"name", "label"});
            }
            has_ids_ = has_ids_ || id != nullptr || !is_list;
            has_number_ids_ = has_number_ids_ && id != nullptr && id->is_number();
            const std::string name = id == nullptr ? std::to_string(nodes_.size()) : name_of(id);
            nodes_.add_node(line_, is_list ? name : key_, name_of(label));
        }
    }

    std::string weight_of(const json& link, const json* attributes) const {
        if (!doc_.opts().min_weight) return {};
        if (link.is_array()) return link.size() > 2 && link[2].is_number() ? link[2].dump() : "";
        weight_attribute weight;
        for (const json* holder : {attributes, &link}) {
            if (holder == nullptr || !holder->is_object()) continue;
            for (const auto& each : holder->items()) {
                if (!each.value().empty()) {
                    weight.offer(doc_, each.key(),
                                 each.value().is_string() ? each.value().get<std::string>()
                                                          : each.value().dump());
                }
            }
        }
        return weight.text;
    }

    /// Numbers are places in the list of nodes, unless the nodes have those numbers for ids.
    bool ends_are_positions() {
        const std::vector<std::string>& ends = nodes_.ends();
        const auto is_place = [&](const std::string& end) {
            return to_count(end).value_or(nodes_.size()) < nodes_.size();
        };
        const auto is_id = [&](const std::string& end) {
            return nodes_.node_called(end) != no_vertex;
        };
        if (!has_number_ends_ || !std::all_of(ends.begin(), ends.end(), is_place)) return false;
        if (!has_ids_ || !std::all_of(ends.begin(), ends.end(), is_id)) return true;
        const auto agrees = [&](const std::string& end) {
            return to_count(end) == nodes_.node_called(end);
        };
        if (has_number_ids_ || std::all_of(ends.begin(), ends.end(), agrees)) return false;
        doc_.fail(0,
                  "it is ambiguous whether the links' numbers are the nodes' ids, which are "
                  "strings, or their positions; write the ends as strings if they are ids");
    }

    document& doc_;
    json_source source_;
    node_list nodes_;
    /// What each open list or object above the elements holds, and whether it is a list.
    std::vector<std::pair<part, bool>> path_;
    std::size_t list_depth_ = nowhere;
    std::string key_;
    std::size_t line_ = 0;
    bool has_links_ = false;
    bool has_ids_ = false;
    bool has_number_ids_ = true;
    bool has_number_ends_ = true;
};

inline draft parse_json_graph(document& doc) {
    return json_graph_parser(doc).parse();
}

}  // namespace cycleratio::io::detail

#else

namespace cycleratio::io::detail {

inline draft parse_json_graph(document& doc) {
    doc.fail(doc.start().line,
             needs_library("this looks like JSON", "nlohmann/json", "NLOHMANN_JSON"));
}

}  // namespace cycleratio::io::detail

#endif
