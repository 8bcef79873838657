// The one measure by which readings of a table are compared. A reading's doubt is a sum of the
// signs against it, less those for it. tests/io/any_layout.cpp shows what a change of a weight
// does.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string_view>
#include <unordered_map>
#include <utility>

#include <cycleratio/io/detail/tables/collection_header.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail {

/// How much a sign counts. A `slight` lead settles a choice, and a `fair` one needs no warning.
inline constexpr double slight = 1, weak = 2, fair = 4, strong = 8, grave = 16, decisive = 32;
/// Of a reading that is only taken where the options leave no other.
inline constexpr double fatal = 1000;

/// How many of the labels of the two ends are also vertices. Joined files repeat their header.
inline int labels_among_names(const reading& r) {
    const auto is_name = [&](std::string_view word) {
        return comes_again(*r.table, r.top(), word, [&](const cell_list& row) {
            return !(r.has_named_ends && row == r.top().cells) &&
                   (cell_at(row, r.ends.source) == word || cell_at(row, r.ends.target) == word);
        });
    };
    return int{is_name(r.label(r.ends.source))} + int{is_name(r.label(r.ends.target))};
}

/// Words such as node1 and node2 name the ends unless they, or node3, are vertices.
inline bool words_name_ends(const reading& r) {
    if (!r.has_named_ends || !r.ends.could_be_names || !r.has_header_row) return r.has_named_ends;
    const std::string_view word = r.label(r.ends.source);
    const std::string_view stem = word.substr(0, word.size() - 1);
    const auto is_sibling = [&](const sample_row& row) {
        const std::string_view name = row[r.ends.source];
        return starts_with(name, stem) && is_digits(name.substr(stem.size()));
    };
    return labels_among_names(r) == 0 && (!is_digit(word.back()) || r.share(is_sibling) == 0);
}

/// What a table looks like as a matrix.
struct matrix_signs {
    explicit matrix_signs(const reading& r) : columns(r.width() - (r.has_row_names ? 1 : 0)) {
        row_reader reader = r.reader_of_data();
        while (!r.table->has_fault && rows < columns + 3 && reader.next()) ++rows;
        has_empty_diagonal = is_symmetric = rows <= columns + 2;
        const std::size_t skip = r.has_row_names ? 1 : 0;
        const std::size_t sampled = std::min(r.rows().size(), top_rows) - r.first_row();
        const double one_row = 1 / std::max(static_cast<double>(sampled), 1.0);
        const sample_row* const body = r.rows().data() + r.first_row();
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; i < sampled; ++i) {
            const sample_row& row = body[i];
            double words = 0;
            for (std::size_t j = 0; j + skip < row.width(); ++j) {
                const std::string_view cell = row[j + skip];
                const auto is_edge = matrix_entry(cell);
                if (!is_edge) ++words;
                if (is_edge != true) continue;
                is_binary =
                    is_binary && (cell == "1" || !is_number(cell) || whole_number(cell) == "1");
                has_empty_diagonal &= i != j;
                is_symmetric &= j >= sampled || cell == body[j][i + skip];
            }
            strays += words / std::clamp(static_cast<double>(columns), 1.0, 8.0) * one_row;
            repeats_pair |= !pairs.insert(std::minmax({row[0], row[1]})).second;
            const bool is_label = r.has_label([&](auto& word) { return word == row[0]; }) ||
                                  is_same_label(r.label(i + 1), row[0]);
            if (r.has_row_names && is_label) matched += one_row;
        }
    }

    int count() const { return int{is_binary} + int{has_empty_diagonal} + int{is_symmetric}; }

    std::size_t columns;
    /// Counted only as far as is needed to compare it with `columns`.
    std::size_t rows = 0;
    bool has_empty_diagonal, is_symmetric, is_binary = true;
    /// Read as edges, it would list one twice.
    bool repeats_pair = false;
    /// The shares of the cells that are no entries, and of the rows that are named as a column is.
    double strays = 0, matched = 0;
};

/// A reading, with its doubt.
class judged_reading : public reading {
public:
    explicit judged_reading(const reading& r) : reading(r) {
        if (has_blanks()) judge_tabs();
        judge_top();
        const bool is_matrix = format == file_format::adjacency_matrix;
        is_matrix ? judge_matrix() : judge_header();
        if (!is_matrix) format == file_format::edge_list ? judge_edges() : judge_lists();
    }

private:
    /// `extent` is whether a sign shows, or how far: a share of the rows, or a count.
    void against(double points, double extent) { doubt += points * extent; }
    void in_favour(double points, double extent) { doubt -= points * extent; }

    /// The share of the rows that `test` accepts, and whose first two names are in no other row.
    template <class Test>
    double share_of_lone(Test test) const {
        std::unordered_map<std::string_view, int> uses;
        share([&](auto& row) { return ++uses[row[0]] + ++uses[row[1]]; });
        return share([&](auto& row) { return test(row) && uses[row[0]] + uses[row[1]] == 2; });
    }

    /// Tabs are mere blanks only if spaces part no name, be it beside a tab or alone in its row.
    void judge_tabs() {
        const auto has_tab = [](auto& row) { return contains(trimmed(row.text), '\t'); };
        if (share_of(rows(), 0, has_tab) == 0) return;
        const auto parts_tabbed_name = [&](const sample_row& row) {
            const std::string_view line = trimmed(row.text);
            const std::string_view two = line.substr(0, line.find('\t', line.find('\t') + 1));
            return has_tab(row) && row.quoted == 0 && contains(two, ' ');
        };
        const auto is_one_name = [&](auto& row) { return !has_tab(row) && !is_number(row[0]); };
        against(grave, share_of(rows(), 0, parts_tabbed_name));
        const bool is_wider_than_header =
            has_header_row && has_tab(top()) && rows().back().width() > header.size();
        against(decisive, is_wider_than_header || share_of_lone(is_one_name) > 0);
    }

    /// What is skipped must not look like data, nor the first row of data like a header.
    void judge_top() {
        against(fair, title_rows > 0);
        for (std::size_t i = 0; i < title_rows; ++i) {
            const auto is_name = [&](auto cell) { return at(0).has(cell) || at(1).has(cell); };
            against(grave, is_name(rows()[i][0]) || is_name(rows()[i][1]));
        }
        if (first_row() == rows().size()) return;
        const sample_row& row = rows()[first_row()];
        const bool has_empty_corner = row[0].empty() && at(0).numbers_rows;
        const auto shares_an_end = [&](auto& other) {
            return other[ends.source] == row[ends.target] || other[ends.source] == row[ends.source];
        };
        if (has_named_ends && share_of(rows(), first_row() + 1, shares_an_end) > 0) return;
        int words_above_numbers = 0;
        for (std::size_t i = 0; i < std::min<std::size_t>(row.width(), 16); ++i) {
            if (matrix_entry(row[i]) || is_missing_value(row[i]) || row.odd(i) > 0) continue;
            const std::string_view last = rows().back()[i];
            const bool has_numbers =
                matrix_entry(last) && holds_numbers(rows(), i, first_row() + 1);
            words_above_numbers += int{has_numbers || is_unlike_name(last)};
        }
        against(strong, has_empty_corner);
        against(grave, std::min(words_above_numbers, 4));
    }

    void judge_header() {
        if (header.empty()) return;
        const bool has_sure_words = !has_header_row || (has_named_ends && !ends.could_be_names);
        in_favour(fair, has_sure_words);
        against(weak, !has_sure_words);
        if (!has_header_row) return;
        if (first_row() == rows().size()) return against(fatal, !has_sure_words);
        const auto is_narrower = [&](auto& row) { return row.width() < header.size(); };
        const bool is_title =
            width() < 2 || (has_blanks() && !has_named_ends && share(is_narrower) > 0.5);
        against(decisive, is_title);
        if (header.size() > top().cells.size()) {
            // A first column with no label is plain where R has quoted it, or a tab is above it.
            const sample_row& row = rows()[first_row()];
            const bool is_from_r = has_bit(top().quoted & row.quoted, 0) && is_digits(row[0]);
            const bool is_plain = top().text[0] == '\t' || (is_from_r && !at(0).repeats);
            in_favour(fair, is_plain);
            against(grave, !is_plain && !at(0).numbers_rows);
        }
        if (!has_named_ends && has_label(is_number)) return judge_numbers_as_labels();
        if (const int names = labels_among_names(*this); names > 0) return against(weak, names);
        const bool are_things =
            is_entity_word(label(ends.source)) && is_entity_word(label(ends.target));
        const bool has_known_word = has_label(is_attribute_word) || has_label(is_vertex_word);
        in_favour(strong, are_things || has_known_word || words_name_ends(*this));
        // Were the row an edge, it would touch no other. The rarer that is, the likelier a header.
        const double lone = share_of_lone([](auto& /*row*/) { return true; });
        const std::string_view word = label(ends.source);
        const bool is_like_name = word.find_first_of("0123456789") != nowhere ||
                                  word.size() + rows().back()[ends.source].size() == 2;
        if (lone == 1 || at(ends.source).is_numeric || (is_like_name && !words_name_ends(*this))) {
            return;
        }
        const double odds = lone + 1 / static_cast<double>(rows().size() - first_row());
        in_favour(fair, std::clamp(-std::log2(odds) / 4, 0.5, 1.0));
    }

    /// Numbers are labels only as pandas makes them, or as the counts of vertices and edges.
    void judge_numbers_as_labels() {
        const bool is_edges = format == file_format::edge_list;
        if (is_edges && counts_up(header, 0)) {
            const column& last = at(width() - 1);
            const bool is_no_edge =
                header[0].empty() || !at(ends.source).is_numeric || !last.is_numeric;
            if (is_no_edge) return in_favour(strong, true);
            const bool ids_start_higher =
                labels_among_names(*this) == 0 && !at(0).has("2") && !at(1).has("2");
            const bool is_bare_csv = !has_blanks() && table->comments.empty();
            if (is_bare_csv && (ids_start_higher || last.odd > 0.9)) return in_favour(weak, true);
        }
        const auto is_no_edge = is_edges && title_rows == 0 ? fits_as_counts(*table) : std::nullopt;
        if (is_no_edge) return in_favour(weak, *is_no_edge);
        against(decisive, true);
    }

    void judge_edges() {
        const std::size_t u = ends.source;
        const std::size_t v = ends.target;
        if (u == v) return;
        const column& a = at(u);
        const column& b = at(v);
        const auto lacks_an_end = [&](auto& row) { return row[u].empty() || row[v].empty(); };
        against(decisive, rows().size() == 1 && u > 0 && top()[0].empty());  // A matrix's header.
        against(grave, share(lacks_an_end));
        against(grave, ragged());
        against(strong, a.odd + b.odd);
        const double loops = share([&](auto& row) { return row[u] == row[v]; });
        if (words_name_ends(*this)) return against(grave, loops > 0.5);
        const double unrelated = 1 - kinship(a, b);
        against(strong, unrelated);
        against(grave, a.is_numeric != b.is_numeric);
        against(grave, loops);
        if (width() < 3) return;

        // Among more columns, the ends are no relation, weight or row number.
        const auto is_past_targets = [&](auto& row) { return to_double(row[u]) > b.highest; };
        against(slight, !b.is_numeric && b.is_category() && unrelated == 1);
        const bool are_entries = a.is_numeric && b.is_numeric && a.highest + b.highest <= 2;
        against(grave, (a.is_numeric && loops > 0) || (are_entries && rows().size() > 3));
        if (a.numbers_rows && b.is_numeric) against(fair, (1 - unrelated) * share(is_past_targets));
        // They come first, unless what stands before them is plainly something else.
        for (std::size_t i = 0; i < std::min<std::size_t>(v, 40); ++i) {
            const bool is_id = at(i).numbers_rows && is_one_of(lowered(label(i)), "id no nr row");
            against(fair, is_id && i == u && is_open(v + 1) && !is_partner_word(label(v)));
            if (i == u || !is_open(i) || is_id || at(i).values.empty()) continue;
            against(slight, 1 + unrelated);
            against(decisive, could_be_names(at(i), a, b, /*is_between=*/i > u));
        }
    }

    /// Rows of any length: a vertex and its neighbours, in SIF with a relation between; or a group.
    void judge_lists() {
        const bool is_sif = format == file_format::sif;
        const bool is_marked = is_one_of(table->doc->extension(), is_sif ? "sif" : "adjlist adj") ||
                               (!is_sif && has_networkx_stamp(*table));
        const bool is_declared = is_marked || table->style.has_colons || opts().input_format;
        const double lone_names = share([](auto& row) { return row.width() == 1; });
        in_favour(grave, is_marked);
        against(fair, !is_declared && ragged() == 0);
        against(fatal, !is_declared && width() < 3);
        const bool has_no_relation = ragged() == 0 || at(1).is_numeric || lone_names > 0.4;
        against(fatal, is_sif && !is_declared && has_no_relation);
        if (format == file_format::adjacency_list) judge_neighbours(is_declared);
        if (doubt >= fatal) return;
        against(grave, share([&](auto& row) { return row.oddest(ends.target); }));
        if (!is_sif) return;
        const double relation_is_name = std::max(kinship(at(0), at(1)), kinship(at(1), at(2)));
        against(grave, at(1).cut + relation_is_name);
        against(strong, 0.5 - kinship(at(0), at(2)));
    }

    /// A vertex heads one row at most, in most files exactly one, and is in a row once.
    void judge_neighbours(bool is_declared) {
        const bool has_colons = table->style.has_colons;
        const bool may_repeat = opts().input_format || (has_colons && at(0).is_numeric);
        name_table heads(table->doc->text().size());
        for (row_reader reader = reader_of_data();
             doubt < fatal && !table->has_fault && reader.next();) {
            if (!heads.insert(reader.cells()[0]) && !may_repeat) return against(fatal, true);
        }
        // What follows the first neighbour is what an edge list cannot explain.
        const auto is_head = [&](std::string_view name) { return heads.find(name) != no_vertex; };
        const auto further = [](auto& row) { return std::max<std::size_t>(row.width(), 2) - 2; };
        const double further_heads = share([&](const sample_row& row) {
            const auto* const last = row.cells.data() + row.width();
            return std::count_if(last - further(row), last, is_head);
        });
        const auto leads_nowhere = [&](auto& row) { return row.width() > 1 && !is_head(row[1]); };
        const auto has_a_name_twice = [](const sample_row& row) {
            return std::set(row.cells.data(), row.cells.data() + row.width()).size() < row.width();
        };
        in_favour(weak, std::min(further_heads, 4.0));
        against(grave, share(further) > 0 ? 1 - further_heads / share(further) : 0);
        against(grave, has_colons ? 0 : share(leads_nowhere));
        against(decisive, is_declared ? 0 : share(has_a_name_twice));
        against(grave, has_header_row);
    }

    void judge_matrix() {
        const matrix_signs seen(*this);
        const column& names = at(0);
        const bool has_corner = has_header_row && header[0].empty();
        const bool is_square = seen.rows == seen.columns;
        const bool has_two_sides = has_row_names && has_header_row && seen.matched == 0 &&
                                   !names.numbers_rows && !names.repeats;
        const bool is_cut_off = seen.rows > 2 && seen.rows < seen.columns && seen.count() == 2;
        const bool is_oblong = (seen.is_binary && seen.rows + width() > 5) ||
                               (has_two_sides && has_corner) ||
                               (opts().bipartite && seen.columns > 4);
        const bool has_shape = is_square || is_cut_off || is_oblong;
        against(fatal, (seen.rows < 2 && !opts().input_format) || (has_corner && !has_row_names));
        // Matrices are rarer than edge lists, so they need signs of their own.
        against(weak, true);
        against(strong,
                seen.count() == 0 && seen.matched == 0 && !has_corner && !seen.repeats_pair);
        in_favour(weak, has_shape ? seen.count() : 0);
        in_favour(fair, seen.repeats_pair && seen.rows <= seen.columns && seen.count() > 0);
        in_favour(strong, seen.matched);
        const bool is_pandas_list = surely_labels({}, header) || (!is_square && names.numbers_rows);
        in_favour(grave, has_corner && !is_pandas_list);
        if (!has_shape && !has_two_sides) against(grave, seen.rows == seen.columns + 1 ? 1 : 2);
        against(decisive, seen.strays);
        against(decisive, share([&](auto& row) { return row.cells.size() < width(); }));
        against(grave, has_row_names ? names.odd : 0);

        // Numbers are entries, unless they count up, or name the rows and the columns alike.
        const bool has_numbered_rows = has_corner || (seen.matched > 0 && !is_number(label(0)));
        if (has_row_names) against(grave, names.repeats + (names.is_numeric && !has_numbered_rows));
        if (!has_header_row) return;
        const cell_list labels(header.data() + (has_row_names ? 1 : 0), header.data() + width());
        const bool has_numbered_columns =
            has_corner || counts_up(labels, 0) || counts_up(labels, 1) || seen.matched > 0.99;
        const bool repeats = std::set(labels.begin(), labels.end()).size() < labels.size();
        against(decisive, std::all_of(labels.begin(), labels.end(), matrix_entry) &&
                              (repeats || !has_numbered_columns));
    }
};

}  // namespace cycleratio::io::detail
