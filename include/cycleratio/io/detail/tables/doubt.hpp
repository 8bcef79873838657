// The one measure by which readings of a table are compared. A reading's doubt is a sum, with a
// term for each thing that it must put down to chance: rows that do not fit, names that look like
// something else or never come in both roles, a header whose words are vertices too. A point is
// about a halving of the odds. tests/io/any_layout.cpp shows what a change of the weights does.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include <cycleratio/io/detail/formats/collection_header.hpp>
#include <cycleratio/io/detail/tables/columns.hpp>

namespace cycleratio::io::detail {

/// The columns of one sample, by their place and their top row, as far as they were needed.
using column_cache = std::map<std::pair<std::size_t, std::size_t>, column>;

/// A reading with its doubt, and the evidence for that.
class judged_reading : public reading {
public:
    judged_reading(const reading& r, column_cache& cache) : reading(r), cache_(cache) {
        doubt = 0;
        judge_dialect();
        judge_top();
        format == file_format::adjacency_matrix ? judge_matrix() : judge_header();
        if (format == file_format::edge_list) judge_edges();
        if (format != file_format::edge_list && format != file_format::adjacency_matrix) {
            judge_lists();
        }
    }

    const column& at(std::size_t i) const {
        return cache_.try_emplace({i, title_rows}, *table, i, title_rows).first->second;
    }

    /// The share of rows of an unusual length. Delimited rows may end before the header does.
    double ragged() const {
        std::map<std::size_t, int> counts;
        int most = 0;
        return share([&](auto& row) {
            const int count =
                ++counts[std::max(row.cells.size(), has_blanks() ? 0 : header.size())];
            return std::exchange(most, std::max(most, count)) >= count;
        });
    }

    /// Words such as node1 and node2 name the ends unless they, or node3, are vertices.
    bool words_name_ends() const {
        if (!has_named_ends || !ends.could_be_names || !has_header_row) return has_named_ends;
        const std::string_view word = label(ends.source);
        const std::string_view stem = word.substr(0, word.size() - 1);
        return labels_again() == 0 && (stem.empty() || !has_name_like(word, stem));
    }

private:
    static constexpr double hopeless = 1000;

    /// A term of the measure: `points`, if something is so or as far as it is.
    template <class Share>
    void add(double points, Share how_far) {
        doubt += points * static_cast<double>(how_far);
    }

    int labels_again() const {
        return int{comes_again(*table, top(), label(ends.source))} +
               int{comes_again(*table, top(), label(ends.target))};
    }

    /// Whether a name with this stem is built like `word`: one letter, or a code with digits.
    bool has_name_like(std::string_view word, std::string_view stem) const {
        const std::string shape = shape_of(word);
        return 0 < share([&](auto& row) {
                   const std::string_view name = row[ends.source];
                   const bool is_code = contains(shape, '0') || name.size() + word.size() == 2;
                   return is_code && starts_with(name, stem) && shape_of(name) == shape;
               });
    }

    /// Tabs are mere blanks only if they part nothing that spaces do not.
    void judge_dialect() {
        add(10, table->fault != nullptr);
        std::set<std::string_view> tabbed;
        for (const sample_row& row : rows()) {
            if (has_blanks() && contains(trimmed(row.text), '\t')) tabbed.insert({row[0], row[1]});
        }
        doubt += table->share(0, [&](const sample_row& row) {
            const std::string_view line = trimmed(row.text);
            const std::size_t tab = line.find('\t');
            const std::string_view two = line.substr(0, line.find('\t', tab + 1));
            const bool is_known =
                is_number(row[0]) || tabbed.count(row[0]) + tabbed.count(row[1]) > 0;
            if (tabbed.empty() || row.quoted != 0 || !contains(two, ' ')) return 0;
            if (tab == nowhere) return is_known ? 0 : 80;
            return is_number(trimmed(two.substr(tab))) ? 3 : 8;
        });
    }

    void judge_top() {
        // A title is not as wide as the table, and has none of its names.
        add(2, title_rows > 0);
        for (std::size_t i = 0; i < title_rows; ++i) {
            const sample_row& row = rows()[i];
            const auto is_name = [&](std::size_t j) {
                return at(0).has(row[j]) || at(1).has(row[j]);
            };
            const bool is_wide =
                format == file_format::edge_list ? row.width() == top().width() : row.width() > 1;
            add(is_wide ? 12 : 4, is_name(0) || is_name(1));
            add(5, is_wide && !has_named_ends);
        }
        // The first row of data has no gap above row numbers, and no words above numbers or times.
        if (first_row() + 1 >= rows().size()) return;
        const sample_row& row = rows()[first_row()];
        add(10, row[0].empty() && at(0).numbers_rows);
        for (std::size_t i = 0, words = 0; i < row.width() && i < 16 && words < 4; ++i) {
            if (matrix_entry(row[i]) || is_missing_value(row[i]) || row.odd(i) > 0) continue;
            if (!table->is_numeric(i, first_row() + 1) && at(i).odd - at(i).cut < 0.9) continue;
            doubt += is_attribute_word(row[i]) ? 12 : 4.5;
            ++words;
        }
    }

    void judge_header() {
        if (!has_header_row) return add(-5, !header.empty());
        const bool is_sure = has_named_ends && !ends.could_be_names;
        doubt += is_sure ? -5 : 2.5;
        if (first_row() == rows().size()) return add(hopeless, !is_sure);
        add(30, width() < 2);
        if (has_blanks() && !has_named_ends) {
            add(12, share([&](auto& row) { return row.width() < header.size(); }));
        }
        if (header.size() > top().cells.size()) {
            // A first column with no label is plain where R has quoted it, or a tab is above it.
            const sample_row& row = rows()[first_row()];
            const bool is_from_r = has_bit(top().quoted & row.quoted, 0) && is_digits(row[0]);
            const double shift = kinship(at(0), at(1)) - kinship(at(1), at(2));
            const bool is_plain = top().text[0] == '\t' || (is_from_r && !at(0).repeats);
            doubt += is_plain ? -5 : 8 * shift + (at(0).numbers_rows ? 0 : 6);
        }
        if (!has_named_ends && has_label(is_number)) return judge_numbers_as_labels();
        const int again = labels_again();
        add(title_rows > 0 && !is_sure ? 7 : 2.5, again);
        if (again > 0) return;

        const std::size_t u = ends.source;
        const std::size_t v = ends.target;
        const bool are_things = is_entity_word(label(u)) && is_entity_word(label(v));
        add(-5, words_name_ends() || are_things || has_label(is_attribute_word) ||
                    has_label(is_vertex_word));
        // Were the row an edge, it would be one of those that touch no other.
        std::map<std::string_view, int> uses;
        share([&](auto& row) { return ++uses[row[u]] + ++uses[row[v]]; });
        const double lonely = share([&](auto& row) { return uses[row[u]] + uses[row[v]] == 2; });
        if (lonely == 1 || at(u).is_numeric || has_name_like(label(u), "")) {
            return;
        }
        const auto count = static_cast<double>(rows().size() - first_row());
        doubt -= std::clamp(std::log2((count + 2) / (lonely * count + 1)), 2.0, 4.9);
        add(-1.5, has_bit(top().quoted, 0));
    }

    /// Numbers are labels only as pandas makes them, or as the counts of vertices and edges.
    void judge_numbers_as_labels() {
        const bool is_edges = format == file_format::edge_list;
        const bool is_from_pandas = is_edges && counts_up(header, 0);
        const column& last = at(width() - 1);
        if (is_from_pandas &&
            (header[0].empty() || !at(ends.source).is_numeric || !last.is_numeric)) {
            doubt -= 7;
        } else if (is_from_pandas && !has_blanks() && table->comments.empty()) {
            const auto is_small = [](auto& row) {
                return to_count(row[0]) < 3U || to_count(row[1]) < 3U;
            };
            add(-2.5, (share(is_small) == 0 && labels_again() == 0) || last.odd > 0.9);
            add(2, table->style.delimiter != ',');
        } else if (const auto is_no_edge =
                       is_edges && title_rows == 0 ? fits_as_counts(*table) : std::nullopt) {
            doubt -= rows()[1].width() > 2 ? 2 : (*is_no_edge ? 2.5 : 0);
        } else {
            doubt += is_number(label(ends.source)) || is_number(label(ends.target)) ? 16 : 6;
        }
    }

    void judge_edges() {
        const std::size_t u = ends.source;
        const std::size_t v = ends.target;
        if (u == v) return add(-2, true);
        const column& a = at(u);
        const column& b = at(v);
        const double loops = share([&](auto& row) { return row[u] == row[v]; });
        add(36, share([&](auto& row) { return row.cells.size() <= std::max(u, v); }));
        add(4, share([&](auto& row) { return row[u].empty() || row[v].empty(); }));
        add(12, ragged());
        add(20, rows().size() == 1 && u > 0 && top()[0].empty());
        add(8, a.odd + b.odd);
        if (words_name_ends()) return add(12 * loops, loops > 0.5);
        const double kin = kinship(a, b);
        add(8, 1 - kin);
        add(3, a.is_numeric != b.is_numeric);
        add(20, loops);
        const auto columns = static_cast<double>(std::max(width(), top().width()));
        if (columns < 3) return;

        // Among more columns, ends are no relation or row number, seldom equal and often in order.
        add(std::min(columns - 2, 6.0), header.empty() && columns > 4);
        add(4, !b.is_numeric && b.size() <= (has_header_row ? 2 : 1) && rows().size() > 2);
        add(4, v > 1 && !b.is_numeric && b.size() < 6 && rows().size() > 12 && kin == 0);
        add(4, a.numbers_rows && !b.is_numeric);
        if (a.is_numeric && b.is_numeric) {
            const auto is_in_order = [&](auto& row) { return to_count(row[u]) < to_count(row[v]); };
            const auto is_beyond = [&](auto& row) {
                return to_double(row[u]).value_or(0) > b.highest;
            };
            add(3, loops > 0);
            add(-3, kin > 0.5 && rows().size() > 10 && share(is_in_order) == 1);
            if (a.numbers_rows) add(8 * kin, share(is_beyond));
        }
        // They come first, unless what stands before them is plainly something else.
        const double before = doubt;
        for (std::size_t i = 0; i < std::min<std::size_t>(v, 40); ++i) {
            const column& other = at(i);
            const bool is_id =
                other.numbers_rows && is_one_of(plain_word(label(i)), "id no nr row");
            if (i == u || !is_open(i) || is_id || other.values.empty()) continue;
            const double shared = std::max(other.shared_with(a), other.shared_with(b));
            const double names =
                has_range_of_ids(other, a) ? 1 : shared / std::min(other.size(), a.size());
            const bool has_words = other.odd < 0.5 && (i < u || other.size() > 4);
            doubt += 1 + 16 * other.cut + (other.numbers_rows ? 0 : 8 * std::min(names, 1.0));
            add(6, other.is_numeric ? i > u : b.is_numeric && has_words);
        }
        add((b.is_numeric ? 4 : 2) * (1 - kin), doubt > before);
    }

    /// Rows of any length: a vertex and its neighbours, in SIF with a relation between; or a group.
    void judge_lists() {
        const bool is_sif = format == file_format::sif;
        const bool has_colons = table->style.has_colons;
        const bool is_marked = is_one_of(table->doc->extension(), is_sif ? "sif" : "adjlist adj") ||
                               (!is_sif && has_networkx_stamp(*table));
        const bool is_declared = is_marked || has_colons || opts().input_format;
        const double lone = share([](auto& row) { return row.width() == 1; });
        doubt += is_marked ? -9.5 : (is_declared ? -2.5 : 4.5);
        add(30, lone == 1);
        add(16, share([&](auto& row) { return row.oddest(ends.target); }));
        if (format == file_format::hyperedges) return add(8, lone);
        if (!is_declared && width() < 3) return add(hopeless, true);
        if (is_sif) {
            add(hopeless, !is_declared && (ragged() == 0 || at(1).is_numeric || lone > 0.4));
            add(40, share([](auto& row) { return row.width() == 2; }));
            add(16, at(1).cut + std::max(kinship(at(0), at(1)), kinship(at(1), at(2))));
            return add(8, 0.5 - kinship(at(0), at(2)));
        }
        // A vertex heads one row at most, in most files exactly one, and is in a row once.
        const bool may_repeat = opts().input_format || (has_colons && at(0).is_numeric);
        name_table heads(table->doc->text().size());
        for (row_reader reader = reader_of_data(); !table->fault && reader.next();) {
            if (!heads.insert(reader.cells()[0]) && !may_repeat) return add(hopeless, true);
        }
        double housed = 0;
        double homeless = 0;
        doubt += share([&](const sample_row& row) {
            for (std::size_t i = 2; i < row.width(); ++i) {
                ++(heads.find(row[i]) == no_vertex ? homeless : housed);
            }
            const std::set<std::string> names(row.cells.data(), row.cells.data() + row.width());
            const bool is_stranger = row.width() > 1 && heads.find(row[1]) == no_vertex;
            return (is_stranger && !has_colons ? 10 : 0) +
                   (names.size() < row.width() && !is_declared ? 20 : 0);
        });
        add(7, has_header_row);
        add(8, homeless / std::max(housed + homeless, 1.0));
        add(-1.5, std::min(housed / static_cast<double>(rows().size()), 4.0));
    }

    void judge_matrix() {
        const matrix_evidence seen(*this);
        const int signs =
            int{seen.is_binary} + int{seen.has_empty_diagonal} + int{seen.is_symmetric};
        const bool is_square = seen.rows == seen.columns;
        const bool has_blank_corner = has_header_row && header[0].empty();
        const bool has_two_sides = has_row_names && has_header_row && seen.matched == 0 &&
                                   !at(0).numbers_rows && !at(0).repeats;
        const bool is_cut_off = seen.rows > 2 && seen.rows < seen.columns && signs == 2;
        const bool is_oblong = (seen.is_binary && seen.rows + width() > 5) ||
                               (has_two_sides && (seen.is_binary || has_blank_corner)) ||
                               (opts().bipartite && seen.columns > 4);
        const bool fits = is_square || is_cut_off || is_oblong;
        doubt += 5 + 60 * seen.strays + 20 * ragged();
        add(hopeless,
            (seen.rows < 2 && !opts().input_format) || (has_blank_corner && !has_row_names));
        add(-3 - 2 * signs, fits && signs > 0);
        add(has_two_sides ? 3 : (seen.is_near_square ? 8 : 12), !fits);
        add(6, signs == 0 && header.empty() && !has_row_names && !seen.makes_poor_edges &&
                   at(0).odd == 0);
        add(-5, seen.makes_poor_edges && seen.is_near_square && (signs > 0 || seen.columns > 4));
        if (has_row_names) add(16, at(0).odd);
        add(20, has_row_names && at(0).is_numeric && (at(0).repeats || header.empty()));
        if (!has_header_row) return;

        const cell_list labels(header.data() + (has_row_names ? 1 : 0), header.data() + width());
        const bool is_counted = counts_up(labels, 0) || counts_up(labels, 1);
        // pandas numbers the rows and columns of an edge list too.
        doubt += 2.5 - (is_counted ? 3 : 12) * seen.matched;
        add(8, surely_labels({}, labels));
        add(10, !is_square && std::any_of(labels.begin(), labels.end(), is_attribute_word));
        add(-6, has_blank_corner && (is_square || !at(0).numbers_rows));
        add(4, has_row_names && !has_blank_corner && seen.matched == 0 && at(0).is_numeric);
        if (!std::all_of(labels.begin(), labels.end(), matrix_entry)) return;
        add(40, std::set(labels.begin(), labels.end()).size() < labels.size());
        add(40, has_row_names && is_number(header[0]));
        add(10, !is_counted && !has_blank_corner && seen.matched < 0.99);
    }

    column_cache& cache_;
};

}  // namespace cycleratio::io::detail
