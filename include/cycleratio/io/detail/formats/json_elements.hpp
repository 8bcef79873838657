// Makes a network of the nodes and links that one JSON object holds.
#pragma once

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

#include <cycleratio/io/detail/formats/node_list.hpp>
#include <cycleratio/io/detail/tables/column_names.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// What a list holds. `elements` are Cytoscape's nodes and edges, or the records of a table.
enum class json_list { nodes, links, elements };

inline std::string advice_on_keys(const cell_list& keys) {
    return "; name two of the keys " + listed(keys) + " with --source-column and --target-column";
}

class json_elements {
public:
    using json = nlohmann::json;

    explicit json_elements(document& doc) : doc_(&doc), nodes_(doc) {}

    bool has_links() const { return has_links_; }
    bool has_nodes() const { return nodes_.size() > 0; }
    bool is_empty() const { return !has_nodes() && nodes_.ends().empty() && !fault_; }
    /// The keys of the first record in which no endpoints were found.
    const cell_list& unknown_keys() const { return unknown_keys_; }

    void open(json_list list, std::size_t line) {
        has_links_ = has_links_ || list == json_list::links;
        if (list == json_list::nodes && has_nodes() && !fault_) {
            fault_.emplace(doc_->file(), line, "a second list of nodes starts here");
        }
    }

    /// `key` is the element's key, if it stands in an object. A fault waits until the finish, since
    /// this object may turn out to hold attributes and no graph.
    void add(json_list list, const json& element, const std::string* key, std::size_t line) {
        try {
            if (!fault_) read_element(list, element, key, line);
        } catch (const read_error& error) {
            fault_ = error;
        }
    }

    draft finish() && {
        if (fault_) throw read_error(*fault_);
        gaps_.warn(*doc_, "an endpoint is missing, so the link makes no edge");
        nodes_.result.source_column = source_key_;
        nodes_.result.target_column = target_key_;
        if (!has_nodes()) {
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
                doc_->fail(0, "two nodes with no id have the name " + shown(label));
            }
        }
        return std::move(nodes_).finish(prefers_labels,
                                        [&](std::string_view end) { return labels.find(end); });
    }

private:
    using endpoints = std::pair<const json*, const json*>;

    /// The value of the first of `keys` that has one, else a null if one has that.
    static const json* field_or_null(const json& element, std::initializer_list<const char*> keys) {
        const json* value = nullptr;
        for (const char* key : keys) {
            const auto found = element.find(key);
            if (found != element.end() && (value == nullptr || value->is_null())) value = &*found;
        }
        return value;
    }

    static const json* field(const json& element, std::initializer_list<const char*> keys) {
        const json* const value = field_or_null(element, keys);
        return value == nullptr || value->is_null() ? nullptr : value;
    }

    /// An id as a name. NetworkX writes a tuple as a list, and d3 may put a whole node for an
    /// endpoint.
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

    /// The keys of a record name its endpoints as the header of a table does.
    void find_keys(const json& record) {
        cell_list keys;
        for (const auto& each : record.items()) keys.push_back(each.key());
        const std::optional<end_columns> named = find_end_columns(keys);
        const auto place = [&](const std::string& wanted, std::size_t otherwise) {
            return wanted.empty() ? (named ? otherwise : nowhere) : column_called(keys, wanted);
        };
        const end_columns ends = named.value_or(end_columns());
        const std::size_t source = place(doc_->opts().source_column, ends.source);
        const std::size_t target = place(doc_->opts().target_column, ends.target);
        if (source != nowhere && target != nowhere && source != target) {
            source_key_ = keys[source];
            target_key_ = keys[target];
        } else if (unknown_keys_.empty()) {
            unknown_keys_ = std::move(keys);
        }
    }

    /// An endpoint is null where the element has no key for it.
    endpoints endpoints_of(const json& element, bool may_be_node) {
        if (!element.is_object()) return {};
        const read_options& opts = doc_->opts();
        if (source_key_.empty() && opts.source_column.empty() && opts.target_column.empty()) {
            const endpoints usual{field_or_null(element, {"source", "from", "Source"}),
                                  field_or_null(element, {"target", "to", "Target"})};
            const bool has_both = usual.first != nullptr && usual.second != nullptr;
            if (has_both || may_be_node || !nodes_.ends().empty()) return usual;
        }
        if (source_key_.empty()) find_keys(element);
        if (source_key_.empty()) return {};
        return {field_or_null(element, {source_key_.c_str()}),
                field_or_null(element, {target_key_.c_str()})};
    }

    void read_element(json_list list, const json& whole, const std::string* key, std::size_t line) {
        const json* const data = field(whole, {"data"});
        const bool is_wrapped = data != nullptr && field(*data, {"id", "source"}) != nullptr &&
                                field(whole, {"id", "source", "from"}) == nullptr;
        const json& element = is_wrapped ? *data : whole;
        if (list == json_list::nodes) return add_node(element, key, line);
        const bool may_be_node = is_wrapped && list == json_list::elements;
        const bool is_pair = list == json_list::links && element.is_array() && element.size() >= 2;
        const auto [source, target] =
            is_pair ? endpoints(&element[0], &element[1]) : endpoints_of(element, may_be_node);
        const bool has_both = source != nullptr && target != nullptr;
        if (may_be_node && (!has_both || (source->is_null() && target->is_null()))) {
            return add_node(element, key, line);
        }
        if (list == json_list::links && !has_both) {
            doc_->fail(line, "the edge does not have two endpoints" +
                                 (unknown_keys_.empty() ? "" : advice_on_keys(unknown_keys_)));
        }
        has_links_ = has_links_ || has_both;
        // Cytoscape's endpoints are ids, even where NetworkX writes them as numbers.
        may_have_positions_ = may_have_positions_ && !is_wrapped;
        add_link(element, source, target, line);
    }

    void add_link(const json& link, const json* source, const json* target, std::size_t line) {
        const std::string from = name_of(source);
        const std::string to = name_of(target);
        may_have_positions_ = may_have_positions_ && (from.empty() || source->is_number());
        if (!from.empty() && !to.empty()) return nodes_.add_edge(line, from, to, weight_of(link));
        gaps_.note(line);
        if (!from.empty() || !to.empty()) nodes_.end(line, from + to);
    }

    static const json* attributes_of(const json& element) {
        return field(element, {"attributes", "metadata", "data"});
    }

    void add_node(const json& node, const std::string* key, std::size_t line) {
        const json* const id = node.is_object() ? field(node, {"id", "key", "Id", "ID"}) : &node;
        const json* label = field(node, {"name", "label", "Label"});
        if (label == nullptr && attributes_of(node) != nullptr) {
            label = field(*attributes_of(node), {"name", "label"});
        }
        has_ids_ = has_ids_ || id != nullptr || key != nullptr;
        has_number_ids_ = has_number_ids_ && id != nullptr && id->is_number();
        const std::string name = id == nullptr ? std::to_string(nodes_.size()) : name_of(id);
        nodes_.add_node(line, key == nullptr ? name : *key, name_of(label));
    }

    std::string weight_of(const json& link) const {
        if (!doc_->opts().min_weight) return {};
        if (link.is_array()) return link.size() > 2 && link[2].is_number() ? link[2].dump() : "";
        weight_attribute weight;
        for (const json* holder : {attributes_of(link), &link}) {
            if (holder == nullptr || !holder->is_object()) continue;
            for (const auto& each : holder->items()) {
                if (!each.value().empty()) {
                    weight.offer(*doc_, each.key(),
                                 each.value().is_string() ? each.value().get<std::string>()
                                                          : each.value().dump());
                }
            }
        }
        return weight.text;
    }

    /// Numbers are positions in the list of nodes, unless the nodes have those numbers for ids.
    bool ends_are_positions() {
        const std::vector<std::string>& ends = nodes_.ends();
        const auto is_place = [&](const std::string& end) {
            return to_count(end).value_or(nodes_.size()) < nodes_.size();
        };
        const auto is_id = [&](const std::string& end) {
            return nodes_.node_called(end) != no_vertex;
        };
        if (!may_have_positions_ || !std::all_of(ends.begin(), ends.end(), is_place)) return false;
        if (!has_ids_) return true;
        const auto ids = static_cast<std::size_t>(std::count_if(ends.begin(), ends.end(), is_id));
        if (ids < ends.size() && 2 * ids > ends.size()) {
            doc_->warn(0, "no node has the id " +
                              shown(*std::find_if_not(ends.begin(), ends.end(), is_id)) +
                              ", so all endpoints are read as positions in the list of nodes, "
                              "from 0; if they are ids, correct that link");
        }
        if (ids < ends.size()) return true;
        const auto agrees = [&](const std::string& end) {
            return to_count(end) == nodes_.node_called(end);
        };
        if (has_number_ids_ || std::all_of(ends.begin(), ends.end(), agrees)) return false;
        doc_->fail(0,
                   "it is ambiguous whether the links' numbers are the nodes' ids, which are "
                   "strings, or their positions; write the endpoints as strings if they are ids");
    }

    document* doc_;
    node_list nodes_;
    std::optional<read_error> fault_;
    /// Empty while the endpoints have the usual keys.
    std::string source_key_;
    std::string target_key_;
    cell_list unknown_keys_;
    oddity gaps_;
    bool has_links_ = false;
    bool has_ids_ = false;
    bool has_number_ids_ = true;
    bool may_have_positions_ = true;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#endif
