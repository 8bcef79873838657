// Pajek's .net files, and the first network of a .paj project.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/distinct_names.hpp>
#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/drafts/limits.hpp>
#include <cycleratio/io/detail/formats/entities.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Where the label that starts `text` ends. Pajek has no escape for a quote within a label, so a
/// quote closes only at the end of a word, and only when none has opened since.
inline std::size_t closing_quote(std::string_view text) {
    std::size_t last_at_word_end = nowhere;
    bool is_within_quote = false;
    for (std::size_t at = text.find('"', 1); at != nowhere; at = text.find('"', at + 1)) {
        const bool ends_word = at + 1 == text.size() || is_blank(text[at + 1]);
        if (ends_word) last_at_word_end = at;
        if (text[at - 1] == '\\' && !closes_after_backslash(text.substr(at - 1))) continue;
        if (ends_word && !is_within_quote) return at;
        is_within_quote = !is_within_quote;
    }
    return last_at_word_end;
}

/// Moves to the first section, if that is Pajek's. A title may stand above it.
inline bool find_pajek_start(line_reader& lines) {
    constexpr int most_title_lines = 30;
    for (int above = 0; above < most_title_lines && lines.next_content("%#"); ++above) {
        if (lines.text().front() != '*') continue;
        std::string_view rest = lines.text().substr(1);
        const std::string keyword = lowered(take_word(rest));
        if (keyword == "network" ||
            (is_one_of(keyword, "vertices nodes") && is_digits(first_word(rest))) ||
            (above == 0 && is_one_of(keyword,
                                     "vertices nodes arcs edges partition vector permutation "
                                     "cluster hierarchy description"))) {
            return true;
        }
    }
    return false;
}

class pajek_parser {
public:
    explicit pajek_parser(document& doc) : doc_(doc), lines_(doc) {}

    draft parse() && {
        if (line_reader start = lines_, top = lines_;
            find_pajek_start(start) && top.next_content("%#") && top.number() < start.number()) {
            doc_.warn(top.number(), "skipped the title above Pajek's first section");
            lines_ = line_reader(doc_, start.here());
        }
        while (section_ != section::second_network && lines_.next_content("%#")) {
            if (lines_.text().front() == '*') {
                end_section();
                begin_section();
            } else {
                read_line(lines_.text());
            }
        }
        end_section();
        if (!has_vertices_) doc_.fail(0, "a Pajek file needs a *Vertices line");
        make_names_distinct(doc_, result_.names,
                            [](std::size_t v) { return std::to_string(v + 1); });
        return std::move(result_);
    }

private:
    enum class section { none, vertices, pairs, lists, matrix, vertex_data, second_network };

    std::size_t size() const { return result_.names.size(); }

    void begin_section() {
        std::string_view rest = lines_.text().substr(1);
        const std::string keyword = lowered(take_word(rest));
        section_line_ = lines_.number();
        entries_ = 0;
        announced_ = std::nullopt;
        if (is_one_of(keyword, "partition vector permutation cluster hierarchy")) {
            section_ = section::vertex_data;
            awaits_size_ = true;
        } else if (keyword == "network" || is_one_of(keyword, "vertices nodes")) {
            // A partition or vector has a *Vertices line of its own.
            if (std::exchange(awaits_size_, false) && keyword != "network" &&
                section_ == section::vertex_data) {
                return;
            }
            section_ = has_vertices_ ? section::second_network : section::none;
            if (has_vertices_) {
                doc_.warn(section_line_, "a second network starts here; only the first is read");
            } else if (keyword != "network") {
                declare_vertices(rest);
            }
        } else if (is_one_of(keyword, "arcs edges links")) {
            begin_edges(section::pairs);
            announced_ = to_count(first_word(rest));
        } else if (is_one_of(keyword, "arcslist edgeslist")) {
            begin_edges(section::lists);
        } else if (keyword == "matrix") {
            begin_edges(section::matrix);
        } else if (keyword != "description") {
            lines_.fail("Pajek has no section " + shown(first_word(lines_.text())));
        }
    }

    void begin_edges(section kind) {
        if (!has_vertices_) lines_.fail("edges come before the *Vertices line");
        section_ = kind;
    }

    void declare_vertices(std::string_view rest) {
        const std::uint64_t count = read_count(lines_, take_word(rest), "vertices");
        result_.names = numbered_names(admit_vertices(doc_, lines_.number(), count));
        is_listed_.resize(size());
        const std::uint64_t first_side = to_count(take_word(rest)).value_or(0);
        if (first_side > count) lines_.fail("the first mode has more vertices than the network");
        result_.first_side = first_side < count ? static_cast<std::size_t>(first_side) : 0;
        has_vertices_ = true;
        section_ = section::vertices;
    }

    /// A two-mode matrix has a row for each vertex of the first mode, and a column for each other.
    std::uint64_t matrix_columns() const { return size() - result_.first_side; }
    std::uint64_t matrix_entries() const {
        return matrix_columns() * (result_.first_side == 0 ? size() : result_.first_side);
    }

    void end_section() {
        if (announced_) warn_of_count(doc_, section_line_, *announced_, entries_, "edge", "edges");
        if (section_ == section::matrix && entries_ < matrix_entries()) {
            doc_.fail(section_line_, "the matrix has " + counted(entries_, "entry", "entries") +
                                         " of " + std::to_string(matrix_entries()) +
                                         ": it is cut off");
        }
        if (section_ == section::vertices && entries_ > 0 && entries_ < size() &&
            lines_.following().offset >= doc_.text().size() && !starts_with(lines_.text(), "*")) {
            warn_of_count(doc_, section_line_, size(), entries_, "vertex", "vertices");
        }
    }

    void read_line(std::string_view rest) {
        if (section_ == section::none) lines_.fail("expected *Vertices, not " + shown(rest));
        if (section_ == section::vertices) read_vertex_line(rest);
        if (section_ == section::matrix) read_matrix_line(rest);
        if (section_ != section::pairs && section_ != section::lists) return;

        std::string_view word = take_word(rest);
        // "3: 1 2" is an edge of relation 3.
        if (ends_with(word, ":")) word = take_word(rest);
        const vertex_id from = read_vertex(lines_, word, size());
        ++entries_;
        if (section_ == section::pairs) {
            const vertex_id to = read_vertex(lines_, take_word(rest), size());
            word = first_word(rest);
            if (result_.weights.keeps(doc_, lines_.number(), is_number(word) ? word : "", 1)) {
                result_.edges.emplace_back(from, to);
            }
            return;
        }
        // In a list, a minus sign only asks for a dotted line.
        for (word = take_word(rest); !word.empty(); word = take_word(rest)) {
            const vertex_id to = read_vertex(lines_, without_sign(word), size());
            if (result_.weights.keeps(doc_, lines_.number(), "", 1)) {
                result_.edges.emplace_back(from, to);
            }
        }
    }

    void read_vertex_line(std::string_view rest) {
        const vertex_id v = read_vertex(lines_, take_word(rest), size());
        if (is_listed_[v]) {
            lines_.fail("vertex " + std::to_string(v + 1) +
                        " is listed twice; is an *Edges line missing?");
        }
        is_listed_[v] = true;
        ++entries_;
        rest = trimmed(rest);
        std::string_view label = first_word(rest);
        if (starts_with(rest, "\"")) {
            const std::size_t close = closing_quote(rest);
            if (close == nowhere) lines_.fail("a quote opens here and is never closed");
            label = trimmed(rest.substr(1, close - 1));
        }
        if (!label.empty()) result_.names[v] = without_entities(label);
    }

    void read_matrix_line(std::string_view rest) {
        for (auto word = take_word(rest); !word.empty(); word = take_word(rest), ++entries_) {
            if (!is_number(word)) {
                lines_.fail("the matrix entry " + shown(word) + " is not a number");
            }
            if (entries_ == matrix_entries()) {
                lines_.fail("the matrix has more than its " +
                            counted(entries_, "entry", "entries"));
            }
            if (is_zero(word) || !result_.weights.keeps(doc_, lines_.number(), word)) continue;
            result_.edges.emplace_back(
                static_cast<vertex_id>(entries_ / matrix_columns()),
                static_cast<vertex_id>(result_.first_side + entries_ % matrix_columns()));
        }
    }

    document& doc_;
    line_reader lines_;
    draft result_;
    bool has_vertices_ = false;
    bool awaits_size_ = false;
    std::vector<bool> is_listed_;
    section section_ = section::none;
    std::size_t section_line_ = 0;
    std::uint64_t entries_ = 0;
    std::optional<std::uint64_t> announced_;
};

inline draft parse_pajek(document& doc) {
    return pajek_parser(doc).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
