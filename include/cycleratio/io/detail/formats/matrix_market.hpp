// NIST's Matrix Market exchange format, sparse (coordinate) and dense (array).
#pragma once

#include <algorithm>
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
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Network Repository writes the banner with one %.
inline bool is_matrix_market_banner(std::string_view line) {
    const std::size_t word = line.find_first_not_of("% ");
    if (!starts_with(line, "%") || word == nowhere) return false;
    line.remove_prefix(word);
    return lowered(take_word(line)) == "matrixmarket" &&
           is_one_of(lowered(take_word(line)), "matrix vector graph coordinate array") &&
           (line.empty() ||
            is_one_of(lowered(take_word(line)), "coordinate array pattern real integer complex"));
}

/// Whether a file with no banner starts with a size line "ROWS COLUMNS ENTRIES" that fits the rest.
inline bool has_size_line(document& doc) {
    line_reader lines(doc);
    if (!lines.next_content("%")) return false;
    const std::vector<std::string_view> size = words_of(lines.text());
    if (size.size() != 3 || !std::all_of(size.begin(), size.end(), is_digits)) return false;
    const std::size_t size_line = lines.number();
    const auto value = [](std::string_view word) { return to_count(word).value_or(0); };
    std::uint64_t entries = 0;
    bool has_weights = false;
    while (lines.next_content("%")) {
        std::string_view rest = lines.text();
        for (const std::string_view bound : {size[0], size[1]}) {
            const std::uint64_t index = value(take_word(rest));
            if (index == 0 || index > value(bound)) return false;
        }
        has_weights = has_weights || !rest.empty();
        if (++entries > value(size[2])) return false;
    }
    const bool is_named_so = doc.extension() == "mtx";
    const bool is_square = size[0] == size[1];
    if (entries == 0) return false;
    if (entries < value(size[2])) return is_square && (is_named_so || !has_weights);
    if (is_named_so || !has_weights) return true;
    if (is_square) {
        doc.warn(size_line,
                 "read as the size of a matrix; if it is a loop, use --input-format edgelist");
        return true;
    }
    doc.fail(size_line,
             "it is ambiguous whether this line is an edge or the size of a matrix; choose "
             "with --input-format edgelist or --input-format mtx");
}

class matrix_market_parser {
public:
    explicit matrix_market_parser(document& doc) : doc_(doc), lines_(doc) {}

    draft parse() && {
        read_banner();
        use_commented_size();
        std::string_view rest = lines_.text().substr(lines_.text().find_first_not_of('%'));
        rows_ = admit_vertices(doc_, lines_.number(), read_count(lines_, take_word(rest), "rows"));
        columns_ =
            admit_vertices(doc_, lines_.number(), read_count(lines_, take_word(rest), "columns"));
        if (is_triangle_ && rows_ != columns_) lines_.fail("a symmetric matrix must be square");
        const bool is_bipartite = rows_ != columns_ || doc_.opts().bipartite;
        if (is_bipartite) admit_vertices(doc_, lines_.number(), std::uint64_t{rows_} + columns_);
        if (is_dense_) {
            read_array();
        } else {
            result_.claim =
                edge_claim{read_count(lines_, take_word(rest), "entries"), lines_.number()};
            read_coordinates();
        }
        if (is_bipartite) {
            split_sides();
        } else {
            result_.names = numbered_names(rows_);
        }
        return std::move(result_);
    }

private:
    /// Reads up to the size line.
    void read_banner() {
        for (bool has_banner = false; lines_.next_content("");) {
            if (!contains("%#", lines_.text().front())) return;
            const std::vector<std::string_view> words = words_of(lines_.text().substr(1));
            if (lines_.text().front() == '%' && words.size() == 3 &&
                std::all_of(words.begin(), words.end(), is_digits)) {
                commented_size_ = lines_;
            }
            if (!is_matrix_market_banner(lines_.text()) || std::exchange(has_banner, true)) {
                continue;
            }
            const std::string banner =
                lowered(lines_.text().substr(lines_.text().find_first_not_of("% ")));
            for (const std::string_view word : words_of(banner)) {
                is_dense_ = is_dense_ || word == "array";
                is_complex_ = is_complex_ || word == "complex";
                is_skew_ = is_skew_ || word == "skew-symmetric";
                is_triangle_ = is_triangle_ || is_skew_ || is_one_of(word, "symmetric hermitian");
                if (word == "vector") lines_.fail("the file holds a vector, not a matrix");
            }
        }
        lines_.fail("the file ends before its size line");
    }

    /// Network Repository makes a comment of the size line, and then the first line is an entry.
    void use_commented_size() {
        if (!commented_size_ || is_dense_) return;
        const std::vector<std::string_view> first = words_of(lines_.text());
        std::uint64_t below = 0;
        for (line_reader rest = lines_; rest.next_content("%#");) ++below;
        const bool can_be_size = first.size() == 3 && is_digits(first[2]);
        const std::vector<std::string_view> size = words_of(commented_size_->text().substr(1));
        // In KONECT's comment, which some of these files keep, the number of edges comes first.
        if (can_be_size ? to_count(size[2]) == below + 1 && to_count(first[2]) != below
                        : to_count(size[0]) != below + 1 || size[0] == size[1]) {
            lines_ = *commented_size_;
        }
    }

    /// Takes one value off `rest`, and says whether it is other than zero.
    bool take_value(std::string_view& rest) const {
        bool is_nonzero = false;
        for (int part = 0; part < (is_complex_ ? 2 : 1); ++part) {
            const std::string_view word = take_word(rest);
            if (is_dense_ && !is_number(word) &&
                !is_one_of(lowered(without_sign(word)), "nan inf")) {
                lines_.fail("the matrix entry " + shown(word) + " is not a number");
            }
            is_nonzero = is_nonzero || !is_number(word) || !is_zero(word);
        }
        return is_nonzero;
    }

    bool keeps(std::string_view weight) {
        if (is_complex_ && doc_.opts().min_weight) {
            lines_.fail("--min-weight cannot compare complex entries");
        }
        return result_.weights.keeps(doc_, lines_.number(), weight);
    }

    void read_coordinates() {
        oddity zeros;
        while (lines_.next_content("%#")) {
            std::string_view rest = lines_.text();
            const vertex_id row = read_vertex(lines_, take_word(rest), rows_);
            const vertex_id column = read_vertex(lines_, take_word(rest), columns_);
            if (!keeps(first_word(rest))) continue;
            result_.edges.emplace_back(row, column);
            if (!rest.empty() && !take_value(rest) && row != column) zeros.note(lines_.number());
        }
        zeros.warn(doc_, "a listed entry is read as an edge, though its value is zero");
    }

    /// Entries run down the columns; a symmetric matrix has only its lower triangle.
    void read_array() {
        const auto top_of = [&](vertex_id column) {
            return is_triangle_ ? column + (is_skew_ ? 1 : 0) : 0;
        };
        vertex_id column = 0;
        vertex_id row = top_of(0);
        const auto is_full = [&] { return column == columns_ || row >= rows_; };
        while (lines_.next_content("%#")) {
            for (std::string_view rest = lines_.text(); !rest.empty();) {
                if (is_full()) lines_.fail("the matrix has more entries than its size line allows");
                const std::string_view weight = first_word(rest);
                if (take_value(rest) && keeps(weight)) result_.edges.emplace_back(row, column);
                if (++row == rows_) row = top_of(++column);
            }
        }
        if (!is_full()) {
            lines_.fail("the matrix is cut off in column " + std::to_string(column + 1));
        }
    }

    void split_sides() {
        for (std::size_t i = 0, listed = result_.edges.size(); is_triangle_ && i < listed; ++i) {
            const auto [row, column] = result_.edges[i];
            if (row == column) continue;
            result_.edges.emplace_back(column, row);
            if (result_.claim) ++result_.claim->count;
        }
        for (auto& edge : result_.edges) edge.second += rows_;
        name_two_sides(result_, numbered_names(rows_), "row:", numbered_names(columns_), "column:");
    }

    document& doc_;
    line_reader lines_;
    std::optional<line_reader> commented_size_;
    bool is_dense_ = false;
    bool is_complex_ = false;
    bool is_triangle_ = false;
    bool is_skew_ = false;
    vertex_id rows_ = 0;
    vertex_id columns_ = 0;
    draft result_;
};

inline draft parse_matrix_market(document& doc) {
    return matrix_market_parser(doc).parse();
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
