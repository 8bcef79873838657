// Tells from a table's first lines what separates its cells.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/document.hpp>
#include <cycleratio/io/detail/numbers.hpp>
#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/tables/outline.hpp>
#include <cycleratio/io/detail/tables/rows.hpp>

namespace cycleratio::io::detail {

inline constexpr std::size_t sample_rows = 200;
/// How far down a header is looked for.
inline constexpr std::size_t most_title_rows = 30;

class dialect_finder {
public:
    dialect_finder(document& doc, position from) : doc_(doc) {
        style_.comment_marks = doc.opts().comment_marks.value_or(style_.comment_marks);
        style_.marks_start_names = !doc.opts().comment_marks && has_tags_as_names(from);
        bool in_quotes = false;
        for (line_reader lines(doc, from); outlines_.size() < sample_rows && lines.next();) {
            if (!in_quotes) {
                if (lines.text().empty() || style_.is_comment(lines.text())) continue;
                if (outlines_.empty()) first_line_ = lines.number();
                outlines_.emplace_back();
            }
            append_outline(lines.text(), in_quotes, outlines_.back());
        }
    }

    /// `has_ragged_rows`: rows may have one cell, so that a single delimiter is evidence enough.
    dialect find(std::optional<char> given, bool has_ragged_rows) {
        if (given) {
            style_.delimiter = *given;
            return style_;
        }
        style_.delimiter = has_ragged_rows ? commonest_delimiter() : table_delimiter();
        style_.merges_runs = style_.delimiter == '\t' && is_padded_with_tabs();
        return style_;
    }

private:
    /// Whether a second cell starts with a comment mark, as in a network of hashtags.
    bool has_tags_as_names(position from) const {
        line_reader lines(doc_, from);
        for (std::size_t seen = 0; seen < sample_rows && lines.next(); ++seen) {
            const std::string_view line = lines.text();
            if (style_.is_comment(line) && !style_.starts_like_tag(line)) continue;
            std::size_t second = line.find_first_of(usual_delimiters);
            if (second == nowhere) second = line.find(' ');
            if (second == nowhere) continue;
            const std::string_view rest = trimmed(line.substr(second + 1));
            if (style_.starts_like_tag(rest) && !starts_with(rest, "#N/A")) return true;
        }
        return false;
    }

    template <class Test>
    std::size_t count_rows(char delimiter, Test test) const {
        std::size_t count = 0;
        for (const std::string& outline : outlines_) {
            if (test(split_outline(outline, delimiter))) ++count;
        }
        return count;
    }

    std::size_t rows_split_by(char delimiter) const {
        return count_rows(delimiter, [](const cell_list& cells) { return cells.size() > 1; });
    }

    char commonest_delimiter() const {
        char best = ' ';
        std::size_t most = 0;
        for (const char delimiter : usual_delimiters) {
            const std::size_t rows = rows_split_by(delimiter);
            if (rows > most) best = delimiter;
            most = std::max(most, rows);
        }
        return best == '\t' && blanks_separate_despite(best) ? ' ' : best;
    }

    char table_delimiter() const {
        for (std::size_t i = 0; i < std::min(outlines_.size(), most_title_rows); ++i) {
            for (const char delimiter : usual_delimiters) {
                if (!contains(outlines_[i], delimiter)) continue;
                const auto ends = find_end_columns(split_outline(outlines_[i], delimiter));
                if (ends && !ends->could_be_names && !blanks_separate_despite(delimiter)) {
                    return delimiter;
                }
            }
        }
        std::string candidates;
        for (const char delimiter : usual_delimiters) {
            if (2 * rows_split_by(delimiter) < outlines_.size()) continue;
            if (!blanks_separate_despite(delimiter)) candidates += delimiter;
        }
        if (candidates.size() < 2 || outlines_.empty()) {
            return candidates.empty() ? ' ' : candidates[0];
        }
        for (const char delimiter : candidates) {
            if (leaves_clean_names(delimiter, candidates)) return delimiter;
        }
        doc_.fail(first_line_, "it is ambiguous which of " + shown(candidates) +
                                   " separates the cells; say with --delimiter");
    }

    /// Whether rows are better split at blanks: "1 2<tab>5", "a b 0,5", "a|1 b|2", or a mix of rows
    /// with tabs and rows with spaces.
    bool blanks_separate_despite(char delimiter) const {
        bool has_spaced_row = false;
        for (const std::string& outline : outlines_) {
            const cell_list words = split_outline(outline, ' ');
            const cell_list cells = split_outline(outline, delimiter);
            const bool has_spaced_name = contains(cells[0], ' ');
            if (words.size() < 2) {
                if (cells.size() > 1) return false;
            } else if (is_integer(words[0]) && is_integer(words[1]) && has_spaced_name) {
                has_spaced_row = true;
            } else if (delimiter == '\t') {
                if (cells.size() > 1 && (has_spaced_name || contains(cells[1], ' '))) return false;
                has_spaced_row =
                    has_spaced_row || (cells.size() == 1 && has_name_of_tabbed_row(words));
            } else if (cells.size() > 1) {
                if (!is_within_words(words, delimiter)) return false;
                has_spaced_row = true;
            }
        }
        return has_spaced_row;
    }

    /// Tells an edge that has a space for its tab from a title, or from one name of two words.
    bool has_name_of_tabbed_row(const cell_list& words) const {
        return std::any_of(outlines_.begin(), outlines_.end(), [&](std::string_view outline) {
            if (!contains(outline, '\t')) return false;
            const std::string_view source = take_word(outline);
            const std::string_view target = take_word(outline);
            return source == words[0] || source == words[1] || target == words[0] ||
                   target == words[1];
        });
    }

    static bool is_within_words(const cell_list& words, char delimiter) {
        if (delimiter == '|') {
            const auto has_inner_bar = [](std::string_view word) {
                return word.size() > 2 && contains(word.substr(1, word.size() - 2), '|');
            };
            return has_inner_bar(words[0]) && has_inner_bar(words[1]);
        }
        for (std::size_t i = 0; i < words.size(); ++i) {
            if (!contains(words[i], delimiter)) continue;
            // The rows of a matrix have decimal commas from the first cell on.
            const bool is_weight = i >= 2 || std::all_of(words.begin(), words.end(), is_number);
            if (!is_weight || !is_number(words[i]) || !is_digit(words[i].back()) ||
                !is_digit(without_sign(words[i]).front())) {
                return false;
            }
        }
        return true;
    }

    /// Whether no rival delimiter is left in the first two cells, but as in "Lee, Ann" or "0,5".
    bool leaves_clean_names(char delimiter, std::string_view rivals) const {
        const auto is_clean = [&](std::string_view cell) {
            if (is_number(cell) && is_digit(cell.back())) return true;
            for (std::size_t i = 0; i < cell.size(); ++i) {
                if (!contains(rivals, cell[i])) continue;
                const bool is_inside = i + 1 < cell.size();
                if (!is_inside || (delimiter != '\t' && cell.substr(i, 2) != ", ")) return false;
            }
            return true;
        };
        return count_rows(delimiter, [&](const cell_list& cells) {
                   return cells.size() > 1 && !(is_clean(cells[0]) && is_clean(cells[1]));
               }) == 0;
    }

    /// Whether the rows have equally many cells only once the empty ones are left out.
    bool is_padded_with_tabs() const {
        std::optional<std::size_t> width;
        bool has_gap = false;
        for (const std::string& outline : outlines_) {
            const cell_list cells = split_outline(outline, '\t');
            const auto empty = static_cast<std::size_t>(std::count(cells.begin(), cells.end(), ""));
            if (width.value_or(cells.size() - empty) != cells.size() - empty) return false;
            width = cells.size() - empty;
            has_gap = has_gap || (cells.size() > 1 && cells[1].empty());
        }
        return has_gap || is_indented_with_tabs();
    }

    bool is_indented_with_tabs() const {
        line_reader lines(doc_);
        std::size_t indented = 0;
        while (indented < outlines_.size() && lines.next_content(style_.comment_marks)) {
            if (doc_.text()[lines.here().offset] != '\t') return false;
            ++indented;
        }
        return indented > 0;
    }

    document& doc_;
    dialect style_;
    std::vector<std::string> outlines_;
    std::size_t first_line_ = 0;
};

}  // namespace cycleratio::io::detail
