// Splits delimited text into rows of cells, with the quoting of RFC 4180.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/text/document.hpp>
#include <cycleratio/io/detail/text/numbers.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

struct dialect {
    /// A space stands for any run of blanks.
    char delimiter = ' ';
    /// Several delimiters in a row are padding, not empty cells.
    bool merges_runs = false;
    /// The first cell ends at a colon, as in "1: 2 3".
    bool has_colons = false;
    std::string comment_marks = "#%";
    /// Names such as #tag occur, so a mark starts a comment only when no name follows it.
    bool marks_start_names = false;
    /// The offsets, ascending, of the lines that are rows though they start as comments do.
    std::vector<std::size_t> marked_rows;

    /// Whether a trimmed line or cell starts as "#tag" does, and not as "# note" or "####".
    bool starts_like_tag(std::string_view text) const {
        return text.size() > 1 && contains(comment_marks, text[0]) && text[1] != text[0] &&
               !is_blank(text[1]);
    }

    bool is_comment(std::string_view line) const {
        if (line.empty() || is_digit(line.front()) || comment_marks.empty()) return false;
        if (starts_with(line, "// ")) return true;
        return contains(comment_marks, line.front()) && !starts_with_sheet_error(line) &&
               !(marks_start_names && starts_like_tag(line));
    }
};

/// Walks the rows that are neither blank nor comments. Cells are trimmed, and valid until the next.
class row_reader {
public:
    row_reader(const document& doc, const dialect& style, position from)
        : doc_(doc), style_(style), text_(doc.text()), at_(from.offset), line_(from.line) {}

    bool next() {
        while (at_ < text_.size()) {
            start_ = {at_, line_};
            find_line_end();
            const std::string_view line = trimmed(text_.substr(at_, line_end_ - at_));
            cells_.clear();
            if (!style_.is_comment(line) ||
                std::binary_search(style_.marked_rows.begin(), style_.marked_rows.end(), at_)) {
                split();
            } else if (style_.delimiter != ' ' || style_.starts_like_tag(line)) {
                row_like_comments_.push_back(start_);
            }
            at_ = line_end_ + 1;
            ++line_;
            const auto is_filled = [](std::string_view cell) { return !cell.empty(); };
            if (std::any_of(cells_.begin(), cells_.end(), is_filled)) return true;
        }
        return false;
    }

    const std::vector<std::string_view>& cells() const { return cells_; }
    /// A bit for each of the first 64 cells.
    std::uint64_t quoted() const { return quoted_; }
    position start() const { return start_; }
    position following() const { return {at_, line_}; }
    std::size_t line() const { return start_.line; }
    std::string_view text() const { return text_.substr(start_.offset, line_end_ - start_.offset); }

    /// The comments so far that could as well be rows whose first name starts with the mark.
    const std::vector<position>& row_like_comments() const { return row_like_comments_; }

private:
    void find_line_end() { line_end_ = std::min(text_.find('\n', at_), text_.size()); }

    bool is_delimiter(char c) const {
        return style_.delimiter == ' ' ? is_blank(c) : c == style_.delimiter;
    }

    void skip_padding() {
        const bool keeps_delimiters = style_.delimiter != ' ' && !style_.merges_runs;
        while (at_ < line_end_ && is_blank(text_[at_]) &&
               !(keeps_delimiters && text_[at_] == style_.delimiter)) {
            ++at_;
        }
    }

    void split() {
        if (!unescaped_.empty()) unescaped_.clear();
        quoted_ = 0;
        if (style_.has_colons && contains(text(), ':')) {
            cells_.push_back(trimmed(text().substr(0, text().find(':'))));
            at_ = std::min(text_.find_first_not_of(" \t", text_.find(':', at_) + 1), line_end_);
        }
        for (;; ++at_) {
            skip_padding();
            if (at_ == line_end_ && (style_.delimiter == ' ' || style_.merges_runs)) return;
            if (at_ < line_end_ && starts_remark()) return;
            const bool is_quoted = at_ < line_end_ && text_[at_] == '"';
            cells_.push_back(trimmed(is_quoted ? quoted_cell() : plain_cell(at_)));
            if (at_ == line_end_) return;
        }
    }

    /// A comment after an edge, or the dictionary of attributes that NetworkX writes there.
    bool starts_remark() const {
        if (cells_.size() < 2) return false;
        if (text_[at_] == '{') return style_.delimiter == ' ' || text_.substr(at_, 2) == "{'";
        return style_.delimiter == ' ' && !style_.marks_start_names &&
               contains(style_.comment_marks, text_[at_]);
    }

    /// NetworkX writes a name such as (0, 'a') with no quotes around its blanks and commas.
    void skip_tuple() {
        const std::string_view rest = text_.substr(at_, line_end_ - at_).substr(0, 200);
        for (std::size_t size = 0, depth = 0; size < rest.size(); ++size) {
            if (rest[size] == '(') ++depth;
            if (rest[size] != ')' || --depth > 0) continue;
            if (rest.substr(0, size).find(", ") != nowhere) at_ += size;
            return;
        }
    }

    std::string_view plain_cell(std::size_t first) {
        if (at_ < line_end_ && text_[at_] == '(') skip_tuple();
        while (at_ < line_end_ && !is_delimiter(text_[at_])) ++at_;
        return text_.substr(first, at_ - first);
    }

    std::string_view quoted_cell() {
        const std::size_t open = at_;
        std::size_t close = text_.find('"', open + 1);
        while (close != nowhere && starts_with(text_.substr(close), "\"\"")) {
            close = text_.find('"', close + 2);
        }
        if (close == nowhere) doc_.fail(line_, "a quote opens here and is never closed");
        const std::string_view inside = text_.substr(open + 1, close - open - 1);
        const std::size_t first_line = line_;
        at_ = close + 1;
        if (close > line_end_) {
            line_ += static_cast<std::size_t>(std::count(inside.begin(), inside.end(), '\n'));
            find_line_end();
        }
        if (!trimmed(plain_cell(at_)).empty()) {
            // A name such as "Red" Adair, from a writer that does not quote.
            if (line_ == first_line && style_.delimiter != ' ') return plain_cell(open);
            doc_.fail(first_line, "text follows the closing quote of " + shown(inside));
        }
        if (cells_.size() < 64) quoted_ |= std::uint64_t{1} << cells_.size();
        if (!contains(inside, '"')) return inside;
        std::string& cell = unescaped_.emplace_back();
        for (std::size_t i = 0; i < inside.size(); i += inside[i] == '"' ? 2U : 1U) {
            cell += inside[i];
        }
        return cell;
    }

    const document& doc_;
    const dialect& style_;
    std::string_view text_;
    std::size_t at_;
    std::size_t line_;
    std::size_t line_end_ = 0;
    position start_;
    std::vector<std::string_view> cells_;
    std::deque<std::string> unescaped_;
    std::uint64_t quoted_ = 0;
    std::vector<position> row_like_comments_;
};

/// The number of cells up to the last that is not empty.
template <class Cells>
std::size_t filled_width(const Cells& cells) {
    std::size_t width = cells.size();
    while (width > 0 && cells[width - 1].empty()) --width;
    return width;
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
