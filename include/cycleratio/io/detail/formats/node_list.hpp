// For the formats that declare nodes by id, and join them by those ids in any order.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/text/utf8.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Ids such as 7, n7 or n2::n0 were made up by a program, and give way to distinct labels.
inline bool labels_are_names(const std::vector<std::string>& ids,
                             const std::vector<std::string>& labels) {
    const auto is_made_up = [](const std::string& id) {
        return is_digit(id.back()) && id.find_first_not_of("0123456789n:") == nowhere;
    };
    name_table seen;
    const auto is_new = [&](const std::string& label) {
        return !label.empty() && seen.insert(label);
    };
    return std::all_of(ids.begin(), ids.end(), is_made_up) &&
           std::all_of(labels.begin(), labels.end(), is_new);
}

class node_list {
public:
    explicit node_list(document& doc)
        : doc_(doc), ids_(doc.text().size()), ends_(doc.text().size()) {}

    void add_node(std::size_t line, std::string_view id, std::string_view label) {
        if (id.empty()) doc_.fail(line, "the node has no id");
        if (!ids_.insert(checked(line, id))) doc_.fail(line, "two nodes have the id " + shown(id));
        labels_.emplace_back(trimmed(checked(line, label)));
    }

    /// The number of an edge's end, whose node may come later.
    vertex_id end(std::size_t line, std::string_view id) {
        if (id.empty()) doc_.fail(line, "the edge does not have two endpoints");
        const vertex_id number = ends_.add(id);
        if (number == first_lines_.size()) {
            checked(line, id);
            first_lines_.push_back(line);
        }
        return number;
    }

    void add_edge(std::size_t line, std::string_view source, std::string_view target,
                  std::string_view weight, std::optional<double> implied_weight = std::nullopt) {
        const vertex_id from = end(line, source);
        const vertex_id to = end(line, target);
        if (result.weights.keeps(doc_, line, weight, implied_weight)) {
            result.edges.emplace_back(from, to);
        }
    }

    std::size_t size() const { return ids_.size(); }
    const std::vector<std::string>& ends() const { return ends_.names(); }
    const std::vector<std::string>& labels() const { return labels_; }
    vertex_id node_called(std::string_view id) { return ids_.find(id); }

    /// `node_of(id)` is the node that an end stands for, or `no_vertex`.
    template <class NodeOf>
    draft finish(bool prefers_labels, NodeOf node_of) && {
        std::vector<vertex_id> nodes;
        nodes.reserve(ends_.size());
        for (const std::string& id : ends_.names()) {
            nodes.push_back(node_of(id));
            if (nodes.back() == no_vertex) {
                doc_.fail(first_lines_[nodes.size() - 1], "no node has the id " + shown(id));
            }
        }
        for (auto& edge : result.edges) edge = {nodes[edge.first], nodes[edge.second]};
        if (prefers_labels) {
            for (std::size_t v = 0; v < size(); ++v) {
                if (labels_[v].empty()) labels_[v] = ids_.names()[v];
            }
            make_names_distinct(doc_, labels_, [&](std::size_t v) { return ids_.names()[v]; });
        }
        const bool has_labels = prefers_labels || labels_are_names(ids_.names(), labels_);
        result.names = has_labels ? std::move(labels_) : std::move(ids_).take_names();
        return std::move(result);
    }

    /// With `prefers_labels` a node is named by its label wherever it has one.
    draft finish(bool prefers_labels) && {
        return std::move(*this).finish(prefers_labels,
                                       [&](std::string_view id) { return node_called(id); });
    }

    /// Until the finish, its edges hold the numbers of ends.
    draft result;

private:
    /// A character reference can name what is no character.
    std::string_view checked(std::size_t line, std::string_view text) const {
        if (utf8_survey(text).first_invalid != nowhere) {
            doc_.fail(line, "a character reference is not valid");
        }
        return text;
    }

    document& doc_;
    name_table ids_;
    std::vector<std::string> labels_;
    name_table ends_;
    std::vector<std::size_t> first_lines_;
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
