// Graphviz's DOT language. Boost's read_graphviz (1.74) is not header-only, refuses a third of
// Graphviz's own samples and any bare name past ASCII, sorts the nodes by name, gives no line with
// an error, and overflows the stack on nested subgraphs.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/dot_scanner.hpp>
#include <cycleratio/io/detail/formats/node_list.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Whether the text starts "graph NAME {", and is not an edge from a vertex called graph.
inline bool is_dot(document& doc) {
    dot_scanner scanner(doc);
    dot_token token = scanner.next();
    if (token.is_keyword("strict")) token = scanner.next();
    if (!token.is_keyword("graph digraph")) return false;
    token = scanner.next();
    if (token.is_id()) token = scanner.next();
    if (!token.is("{")) return false;
    // NetworkX would write "graph x {}" or "graph x {'weight': 1}", and more edges after it.
    token = scanner.next();
    return !token.is("'") && (!token.is("}") || scanner.next().kind == dot_token::end);
}

class dot_parser {
public:
    /// Beyond `most_edges` the edges are only counted.
    dot_parser(document& doc, std::size_t most_edges)
        : doc_(doc), scanner_(doc), ids_(doc.text().size()), most_edges_(most_edges) {
        advance();
    }

    /// Gives nothing if the file has more edges than were to be kept.
    std::optional<draft> parse() && {
        if (token_.is_keyword("strict")) advance();
        if (!token_.is_keyword("graph digraph")) fail("graph or digraph");
        advance();
        open_scope();
        while (!scopes_.empty()) step();
        if (edges_ > most_edges_) return std::nullopt;
        accept(";");
        if (token_.is_keyword("strict graph digraph")) {
            doc_.warn(token_.line, "a second graph starts here; only the first is read");
        } else if (token_.kind != dot_token::end) {
            fail("the end of the file");
        }
        // igraph writes the name of a vertex as the attribute "name".
        if (!labels_are_names(ids_.names(), labels_)) labels_ = std::move(name_attributes_);
        result_.names = labels_are_names(ids_.names(), labels_) ? std::move(labels_)
                                                                : std::move(ids_).take_names();
        return std::move(result_);
    }

private:
    using group = std::vector<vertex_id>;

    /// A graph or subgraph that is open.
    struct scope {
        /// Subgraphs are the same if they have the same name and the same parent.
        std::size_t id = 0;
        bool has_name = false;
        weight_attribute default_weight;
        group members;
        /// The ends so far of the statement that is being read.
        std::vector<group> chain;
    };

    void advance() {
        token_ = scanner_.next();
        if (token_.kind == dot_token::unclosed) {
            doc_.fail(token_.line, "a quote opens here and is never closed");
        }
    }

    bool accept(std::string_view sign) {
        if (!token_.is(sign)) return false;
        advance();
        return true;
    }

    [[noreturn]] void fail(const std::string& expected) const {
        doc_.fail(token_.line, (token_.kind == dot_token::end
                                    ? "the file is cut off: expected " + expected
                                    : "expected " + expected + ", not " + shown(token_.text)));
    }

    dot_token take_id() {
        if (!token_.is_id()) fail("a name");
        dot_token id = std::move(token_);
        advance();
        return id;
    }

    void open_scope() {
        scope opened;
        opened.id = scope_count_++;
        if (token_.is_id()) {
            const std::size_t parent = scopes_.empty() ? nowhere : scopes_.back().id;
            const auto named = subgraph_ids_.try_emplace({parent, take_id().text}, opened.id);
            opened.id = named.first->second;
            opened.has_name = true;
        }
        if (!accept("{")) fail("'{'");
        if (scopes_.size() == deepest_nesting) doc_.fail(token_.line, too_deep());
        if (!scopes_.empty()) opened.default_weight = scopes_.back().default_weight;
        scopes_.push_back(std::move(opened));
    }

    /// Reads a statement, or as much of one as comes before or after a subgraph.
    void step() {
        const bool is_between_statements = scopes_.back().chain.empty();
        if (is_between_statements && (accept(";") || accept(","))) return;
        if (is_between_statements && token_.is("}")) return close_scope();
        if (is_between_statements && token_.is_keyword("graph node edge")) {
            const bool is_for_edges = token_.is_keyword("edge");
            advance();
            return read_attributes([&](const std::string& name, const dot_token& value) {
                if (is_for_edges) scopes_.back().default_weight.offer(doc_, name, value.text);
            });
        }
        if (token_.is("{")) return open_scope();
        if (token_.is_keyword("subgraph")) {
            advance();
            return open_scope();
        }
        const dot_token id = take_id();
        if (is_between_statements && accept("=")) {
            take_id();
            return;
        }
        group nodes{node(id)};
        while (accept(",") && token_.is_id()) nodes.push_back(node(take_id()));
        add_end(std::move(nodes), /*is_subgraph=*/false);
    }

    void close_scope() {
        advance();
        scope closed = std::move(scopes_.back());
        scopes_.pop_back();
        if (scopes_.empty()) return;
        // A subgraph that is opened again keeps its members, which count only as ends of edges.
        if (closed.has_name) {
            group& known = members_of_[closed.id];
            known.insert(known.end(), closed.members.begin(), closed.members.end());
            if (token_.is("--") || !scopes_.back().chain.empty()) {
                closed.members = known = distinct(std::move(known));
            }
        }
        closed.members = distinct(std::move(closed.members));
        budget_.spend_pairs(doc_, token_.line, closed.members.size());
        add_end(std::move(closed.members), /*is_subgraph=*/true);
    }

    static group distinct(group nodes) {
        std::sort(nodes.begin(), nodes.end());
        nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
        return nodes;
    }

    /// Also passes over the port that may follow.
    vertex_id node(const dot_token& id) {
        if (id.text.empty()) doc_.fail(id.line, "the node has no name");
        while (accept(":")) take_id();
        const vertex_id v = ids_.add(id.text);
        labels_.resize(ids_.size());
        name_attributes_.resize(ids_.size());
        return v;
    }

    template <class Visit>
    void read_attributes(Visit visit) {
        while (accept("[")) {
            while (!accept("]")) {
                if (accept(",") || accept(";")) continue;
                const std::string name = take_id().text;
                if (accept("=")) visit(name, take_id());
            }
        }
    }

    void add_end(group nodes, bool is_subgraph) {
        scope& here = scopes_.back();
        if (scopes_.size() > 1) here.members.insert(here.members.end(), nodes.begin(), nodes.end());
        here.chain.push_back(std::move(nodes));
        const std::size_t line = token_.line;
        if (accept("--")) return;
        weight_attribute weight = here.default_weight;
        read_attributes([&](const std::string& name, const dot_token& value) {
            weight.offer(doc_, name, value.text);
            if (!is_one_of(name, "label name") || here.chain.size() > 1 || is_subgraph ||
                value.kind == dot_token::html) {
                return;
            }
            for (const vertex_id v : here.chain[0]) {
                (name == "label" ? labels_ : name_attributes_)[v] =
                    value.text == "\\N" ? "" : trimmed(value.text);
            }
        });
        // One short statement between subgraphs can ask for very many edges.
        for (std::size_t i = 1; i < here.chain.size(); ++i) {
            const std::uint64_t pairs =
                std::uint64_t{here.chain[i - 1].size()} * here.chain[i].size();
            if (pairs > 1) budget_.spend_pairs(doc_, line, pairs);
            edges_ += pairs;
        }
        for (std::size_t i = 1; i < here.chain.size() && edges_ <= most_edges_; ++i) {
            for (const vertex_id from : here.chain[i - 1]) {
                for (const vertex_id to : here.chain[i]) {
                    if (result_.weights.keeps(doc_, line, weight.text, 1)) {
                        result_.edges.emplace_back(from, to);
                    }
                }
            }
        }
        here.chain.clear();
    }

    document& doc_;
    dot_scanner scanner_;
    dot_token token_;
    name_table ids_;
    std::size_t most_edges_;
    std::vector<std::string> labels_;
    std::vector<std::string> name_attributes_;
    std::vector<scope> scopes_;
    std::size_t scope_count_ = 0;
    std::map<std::pair<std::size_t, std::string>, std::size_t> subgraph_ids_;
    std::map<std::size_t, group> members_of_;
    std::uint64_t edges_ = 0;
    pair_budget budget_;
    draft result_;
};

inline draft parse_dot(document& doc) {
    // Only subgraphs make more edges than the file has bytes. Those are counted first, so that a
    // file that exceeds the limit is refused before it takes the memory.
    std::optional<draft> result = dot_parser(doc, doc.text().size()).parse();
    if (!result) result = dot_parser(doc, nowhere).parse();
    return std::move(result).value_or(draft());
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
