// JSON with a list of nodes and a list of links: NetworkX, d3, Cytoscape, sigma.js, vis.js and the
// JSON Graph Format; or a list of records, as pandas writes it. nlohmann/json parses without
// recursion, and only one node or link is held.
#pragma once

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>

#ifdef CYCLERATIO_WITH_NLOHMANN_JSON

#include <algorithm>
#include <cstddef>
#include <istream>
#include <memory>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <nlohmann/json.hpp>

#include <cycleratio/io/detail/formats/json_elements.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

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

/// Finds the object that holds the graph. Others may have lists of the same names: further graphs,
/// and the attributes of a graph.
class json_graph_parser {
public:
    explicit json_graph_parser(document& doc) : doc_(doc), source_(doc) {}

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
        if (!best_.elements || !best_.elements->has_links()) {
            const bool has_keys = best_.elements && !best_.elements->unknown_keys().empty();
            doc_.fail_as_no_network(
                doc_.start().line,
                has_keys
                    ? "the endpoints of the records in this JSON are not found" +
                          advice_on_keys(best_.elements->unknown_keys())
                    : R"(this JSON has no list of "links" or "edges" with two endpoints each)");
        }
        skipped_.warn(doc_,
                      "skipped these nodes or links, which are no part of the graph that is read");
        return std::move(*best_.elements).finish();
    }

private:
    using json = nlohmann::json;

    /// A list or object that is open, above the level of the nodes and links.
    struct level {
        bool is_list = false;
        /// Its lists may be those of a graph.
        bool is_wrapper = false;
        /// It is called "data", as Cytoscape's attributes of a graph are.
        bool is_data = false;
        std::size_t depth = 0;
        std::size_t line = 0;
        std::unique_ptr<json_elements> elements;

        /// Of several objects, the first of the highest rank is the graph.
        auto rank() const {
            return std::tuple(elements->has_links(), elements->has_nodes(), nowhere - depth,
                              !is_data);
        }
    };

    /// What the value of `key` in a wrapper holds, if that is nodes or links.
    std::optional<json_list> list_called(std::string_view key, bool is_list) const {
        if (is_one_of(key, "nodes vertices")) return json_list::nodes;
        if (is_one_of(key, "links edges")) return json_list::links;
        // pandas' orient="table" puts its records in "data", after a "schema".
        const bool has_records = has_schema_ || !doc_.opts().source_column.empty();
        if (is_list && (key == "elements" || (key == "data" && has_records))) {
            return json_list::elements;
        }
        return std::nullopt;
    }

    /// Says whether the parser is to keep the value.
    bool visit(std::size_t depth, json::parse_event_t event, json& value) {
        using kind = json::parse_event_t;
        const bool opens = event == kind::object_start || event == kind::array_start;
        if (opens && depth >= deepest_nesting) doc_.fail(source_.line(), too_deep());
        if (list_ && depth > path_.size()) return true;
        if (event == kind::key) key_ = value.get<std::string>();
        if (list_ && depth == path_.size()) {
            if (event == kind::key || opens || event == kind::value) line_ = source_.line();
            if (event == kind::key || opens) return true;
            holder().elements->add(*list_, value, path_.back().is_list ? nullptr : &key_, line_);
            value = nullptr;
            return false;
        }
        if (opens) open(event == kind::array_start);
        if (event == kind::object_end || event == kind::array_end) close();
        return opens || event == kind::key;
    }

    /// The level that the open list of nodes or links belongs to.
    level& holder() { return path_[std::max<std::size_t>(path_.size(), 2) - 2]; }

    void open(bool is_list) {
        constexpr std::size_t deepest_graph = 16;
        const std::size_t depth = path_.size();
        const std::string key = lowered(key_);
        const bool is_in_wrapper = depth > 0 && depth < deepest_graph && path_.back().is_wrapper;
        const bool has_key = is_in_wrapper && !path_.back().is_list;
        has_schema_ = has_schema_ || (has_key && key == "schema");
        if (has_key) list_ = list_called(key, is_list);
        if (depth == 0 && is_list) list_ = json_list::elements;
        const bool is_wrapper = has_key ? is_one_of(key, "elements graph graphs network data")
                                        : depth == 0 || is_in_wrapper;
        path_.push_back({is_list, is_wrapper, has_key && key == "data", depth, 0, nullptr});
        if (!list_) return;
        if (!holder().elements) {
            holder().elements = std::make_unique<json_elements>(doc_);
            holder().line = source_.line();
        }
        holder().elements->open(*list_, source_.line());
    }

    void close() {
        level closed = std::move(path_.back());
        path_.pop_back();
        list_.reset();
        if (!closed.elements) return;
        if (!best_.elements || closed.rank() > best_.rank()) std::swap(closed, best_);
        if (closed.elements && !closed.elements->is_empty()) skipped_.note(closed.line);
    }

    document& doc_;
    json_source source_;
    std::vector<level> path_;
    /// What the last level of the path holds, if that is nodes or links.
    std::optional<json_list> list_;
    level best_;
    oddity skipped_;
    std::string key_;
    std::size_t line_ = 0;
    bool has_schema_ = false;
};

inline draft parse_json_graph(document& doc) {
    return json_graph_parser(doc).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#else

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

inline draft parse_json_graph(document& doc) {
    doc.fail(doc.start().line,
             needs_library("this looks like JSON", "nlohmann/json", "NLOHMANN_JSON"));
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD

#endif
