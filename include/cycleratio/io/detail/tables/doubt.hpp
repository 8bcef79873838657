// The one measure by which the readings of a table are compared. A reading's doubt is the sum of
// the points of the signs in evidence.hpp that it shows. What the user has given is not judged.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <string_view>
#include <unordered_map>

#include <cycleratio/io/detail/tables/collection_header.hpp>
#include <cycleratio/io/detail/tables/labels.hpp>
#include <cycleratio/io/detail/tables/matrix_features.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// A reading, with its findings and its doubt.
class judged_reading : public reading {
public:
    explicit judged_reading(const reading& r) : reading(r) {
        if (has_blanks() || table->style.merges_runs) judge_tabs();
        judge_top();
        if (format == file_format::adjacency_matrix) {
            judge_matrix();
        } else {
            judge_header();
            format == file_format::edge_list ? judge_edges() : judge_lists();
        }
    }

private:
    void note(const sign& what, double extent = 1) {
        findings.push_back({&what, extent});
        doubt += findings.back().points();
    }

    /// The fraction of the rows that `test` accepts, and whose first two names are in no other row.
    template <class Test>
    double share_of_lone(Test test) const {
        std::unordered_map<std::string_view, int> uses;
        share([&](auto& row) { return ++uses[row[0]] + ++uses[row[1]]; });
        return share([&](auto& row) { return test(row) && uses[row[0]] + uses[row[1]] == 2; });
    }

    /// Tabs are mere blanks only if that splits no name, and loses no empty cell.
    void judge_tabs() {
        const auto has_tab = [](auto& row) { return contains(trimmed(row.text), '\t'); };
        if (share_of(rows(), 0, has_tab) == 0) return;
        const auto tabs = [](auto& row) {
            return std::count(row.text.begin(), row.text.end(), '\t');
        };
        const auto has_other_tabs = [&](auto& row) { return tabs(row) != tabs(top()); };
        const auto has_empty_cell = [](const sample_row& row) {
            return row.text[0] == '\t' || trimmed(row.text).find("\t\t") != nowhere;
        };
        const auto has_other_cells = [&](auto& row) {
            return row.cells.size() != top().cells.size();
        };
        note(signs::lost_empty_cell,
             share(has_other_tabs) == 0 && share(has_empty_cell) > 0 && share(has_other_cells) > 0);
        if (!has_blanks()) return;

        const auto splits_first_names = [&](const sample_row& row) {
            const std::string_view line = trimmed(row.text);
            const std::string_view two = line.substr(0, line.find('\t', line.find('\t') + 1));
            return has_tab(row) && row.quoted == 0 && contains(two, ' ');
        };
        const auto splits_listed_name = [&](const sample_row& row) {
            return tabs(row) > 1 && row.quoted == 0 && contains(trimmed(row.text), ' ');
        };
        const auto is_one_name = [&](auto& row) { return !has_tab(row) && !is_number(row[0]); };
        note(signs::split_tabbed_name, share_of(rows(), 0, splits_first_names));
        note(signs::split_listed_name,
             format != file_format::edge_list && share(splits_listed_name) > 0);
        if (has_header_row && has_tab(top()) && rows().back().width() > header.size()) {
            return note(signs::wider_than_tabbed_header);
        }
        note(signs::split_lone_name, share_of_lone(is_one_name) > 0);
    }

    /// What is skipped must not look like data, nor the first row of data like a header.
    void judge_top() {
        const auto is_name = [&](auto cell) { return at(0).has(cell) || at(1).has(cell); };
        const auto has_name = [&](auto& row) { return is_name(row[0]) || is_name(row[1]); };
        note(signs::title, title_rows > 0);
        note(signs::title_despite_flag, title_rows > 0 && opts().header);
        note(signs::names_in_title,
             static_cast<double>(std::count_if(rows().data(), &top(), has_name)));
        if (first_row() == rows().size()) return;
        const sample_row& row = rows()[first_row()];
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
        note(signs::corner_in_data, row[0].empty() && at(0).numbers_rows);
        note(signs::words_in_data, std::min(words_above_numbers, 4));
    }

    void judge_header() {
        if (header.empty()) return;
        const bool has_sure_words = !has_header_row || (has_named_ends && !ends.could_be_names);
        note(has_sure_words ? signs::sure_header : signs::unsure_header);
        if (!has_header_row) return;
        if (first_row() == rows().size()) return note(signs::only_header, !has_sure_words);
        const auto is_narrower = [&](auto& row) { return row.width() < header.size(); };
        note(signs::header_like_title,
             width() < 2 || (has_blanks() && !has_named_ends && share(is_narrower) > 0.5));
        if (header.size() > top().cells.size()) {
            const sample_row& row = rows()[first_row()];
            const bool is_quoted = has_bit(top().quoted & row.quoted, 0) && is_digits(row[0]);
            const bool is_from_r = top().text[0] == '\t' || (is_quoted && !at(0).repeats);
            note(signs::row_names_of_r, is_from_r);
            note(signs::missing_label, !is_from_r && !at(0).numbers_rows);
        }
        if (!has_named_ends && has_label(is_number)) return judge_numbers_as_labels();
        if (const int names = labels_among_names(*this); names > 0) {
            return note(signs::label_is_name, names);
        }
        judge_words_as_labels();
    }

    /// The labels of the endpoints are no vertices, or else they are an edge that touches no other.
    void judge_words_as_labels() {
        const std::string_view word = label(ends.source);
        const bool are_things = is_entity_word(word) && is_entity_word(label(ends.target));
        note(signs::known_labels, are_things || has_label(is_attribute_word) ||
                                      has_label(is_vertex_word) || words_name_ends(*this));
        if (at(ends.source).is_numeric) return;
        const bool are_unlike_names = are_labels_unlike_names(*this);
        note(signs::labels_unlike_names, are_unlike_names);
        // The rarer such edges are among the other rows, the likelier this row is a header.
        const double lone = share_of_lone([](auto& /*row*/) { return true; });
        const bool is_like_name = word.find_first_of("0123456789") != nowhere ||
                                  word.size() + rows().back()[ends.source].size() == 2;
        if (lone == 1 || (is_like_name && !are_unlike_names && !words_name_ends(*this))) return;
        const double odds = lone + 1 / static_cast<double>(rows().size() - first_row());
        note(signs::header_touches_nothing, std::clamp(-std::log2(odds) / 4, 0.5, 1.0));
    }

    /// Numbers are labels only as pandas makes them, or as the counts of vertices and edges.
    void judge_numbers_as_labels() {
        const bool is_edges = format == file_format::edge_list;
        if (is_edges && counts_up(header, 0)) {
            const column& last = at(width() - 1);
            if (header[0].empty() || !at(ends.source).is_numeric || !last.is_numeric) {
                return note(signs::pandas_labels);
            }
            const bool is_bare_csv = !has_blanks() && table->comments.empty();
            const auto ids_start_higher = [&] {
                return !at(0).has("2") && !at(1).has("2") && labels_among_names(*this) == 0;
            };
            if (is_bare_csv && (last.odd > 0.9 || ids_start_higher())) {
                return note(signs::likely_pandas_labels);
            }
        }
        const auto is_no_edge = is_edges && title_rows == 0 ? fits_as_counts(*table) : std::nullopt;
        if (is_no_edge) return note(signs::counts_as_header, *is_no_edge);
        note(signs::numbers_as_labels);
    }

    void judge_edges() {
        const std::size_t u = ends.source;
        const std::size_t v = ends.target;
        if (u == v) return;
        const column& a = at(u);
        const column& b = at(v);
        const auto lacks_an_end = [&](auto& row) { return row[u].empty() || row[v].empty(); };
        note(signs::matrix_header, rows().size() == 1 && u > 0 && top()[0].empty());
        note(signs::missing_endpoint, share(lacks_an_end));
        note(signs::ragged_edges, ragged());
        note(signs::odd_endpoints, has_wanted_ends() ? a.cut + b.cut : a.odd + b.odd);
        const auto is_loop = [&](auto& row) { return row[u] == row[v]; };
        const double loops = opts().bipartite ? 0 : share(is_loop);
        if (words_name_ends(*this)) return note(signs::mostly_loops, loops > 0.5);
        // With given columns, this still shows which delimiter is right.
        const double unrelated = 1 - kinship(a, b);
        note(signs::unrelated_endpoints, unrelated);
        if (has_wanted_ends()) return;
        note(signs::numbers_with_words, a.is_numeric != b.is_numeric);
        note(signs::loops, loops);
        note(signs::paired_labels, are_paired_labels(label(u), label(v)));
        if (width() > 2) judge_choice_of_columns(unrelated, loops);
    }

    /// Among more columns, the endpoints are no relation, weight or row number. They come first,
    /// unless what stands before them is plainly something else.
    void judge_choice_of_columns(double unrelated, double loops) {
        const std::size_t u = ends.source;
        const std::size_t v = ends.target;
        const column& a = at(u);
        const column& b = at(v);
        const bool are_entries = a.is_numeric && b.is_numeric && a.highest + b.highest <= 2;
        note(signs::entries_as_endpoints,
             (a.is_numeric && loops > 0) || (are_entries && rows().size() > 3));
        if (a.numbers_rows && b.is_numeric) {
            const auto exceeds_targets = [&](auto& row) { return to_double(row[u]) > b.highest; };
            note(signs::row_number_as_source, (1 - unrelated) * share(exceeds_targets));
        }
        const auto is_id = [&](std::size_t i) {
            return at(i).numbers_rows && is_one_of(lowered(label(i)), "id no nr row");
        };
        note(signs::id_as_source, is_id(u) && is_open(v + 1) && !is_partner_word(label(v)));
        double skipped = 0;
        double skipped_names = 0;
        for (std::size_t i = 0; i < v; ++i) {
            if (i == u || !is_open(i) || is_id(i) || at(i).values.empty()) continue;
            ++skipped;
            skipped_names += could_be_names(at(i), a, b, /*is_between=*/i > u);
        }
        note(signs::later_columns, skipped * (1 + unrelated));
        note(signs::skipped_names, skipped_names);
    }

    /// Rows of any length: a vertex and its neighbours, in SIF with a relation between; or a group.
    void judge_lists() {
        const bool is_sif = format == file_format::sif;
        const bool is_marked = is_marked_as_lists(*table, format);
        const bool is_declared = is_marked || table->style.has_colons || opts().input_format;
        const double lone_names = share([](auto& row) { return row.width() == 1; });
        note(signs::marked_as_lists, is_marked);
        // Unless lists are known to be meant, a colon may as well be part of a time.
        note(signs::colons, table->style.has_colons && opts().input_format);
        note(signs::only_lone_names, lone_names == 1);
        if (!is_declared) {
            note(signs::even_lists, ragged() == 0);
            note(signs::short_lists, width() < 3);
            note(signs::no_relation,
                 is_sif && (ragged() == 0 || at(1).is_numeric || lone_names > 0.4));
        }
        if (format == file_format::adjacency_list) {
            note(signs::header_above_lists, has_header_row);
            if (!opts().input_format && doubt < fatal) judge_neighbors(is_declared);
        }
        if (doubt >= fatal) return;
        const auto oddest = [&](const sample_row& row) {
            return row.oddest(ends.target, has_one_edge_a_row() ? ends.target + 1 : row.width());
        };
        note(signs::odd_members, share(oddest));
        if (!is_sif) return;
        note(signs::relation_like_name,
             at(1).cut + std::max(kinship(at(0), at(1)), kinship(at(1), at(2))));
        const double relatedness = 2 * kinship(at(0), at(2)) - 1;
        note(relatedness > 0 ? signs::related_to_sources : signs::unrelated_to_sources,
             std::abs(relatedness));
    }

    /// A vertex heads one row at most, in most files exactly one, and is in a row once.
    void judge_neighbors(bool is_declared) {
        const bool has_colons = table->style.has_colons;
        const bool may_repeat = has_colons && at(0).is_numeric;
        name_table heads(table->doc->text().size());
        bool repeats = false;
        scan_rows([&](const auto& cells) {
            repeats = !heads.insert(cells[0]) && !may_repeat;
            return !repeats;
        });
        if (repeats) return note(signs::second_list);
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
        note(signs::further_neighbors, std::min(further_heads, 4.0));
        // A vertex need not have a list, so these two never outweigh an extension with no other
        // use.
        const double most = table->doc->extension() == "adjlist" ? 0.25 : 1;
        note(signs::further_strangers,
             share(further) > 0 ? std::min(1 - further_heads / share(further), most) : 0);
        note(signs::first_stranger, has_colons ? 0 : std::min(share(leads_nowhere), most));
        note(signs::name_twice, is_declared ? 0 : share(has_a_name_twice));
    }

    void judge_matrix() {
        const matrix_features seen(*this);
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
        note(signs::too_few_rows, seen.rows < 2 && !opts().input_format);
        note(signs::unused_corner, has_corner && !has_row_names);
        note(signs::matrix);
        note(signs::featureless_matrix,
             seen.count() == 0 && seen.matched == 0 && !has_corner && !seen.repeats_pair);
        note(signs::matrix_features, has_shape ? seen.count() : 0);
        note(signs::repeated_edge,
             seen.repeats_pair && seen.rows <= seen.columns && seen.count() > 0);
        note(signs::rows_named_as_columns, seen.matched);
        const bool is_pandas_list = surely_labels({}, header) || (!is_square && names.numbers_rows);
        note(signs::empty_corner, has_corner && !is_pandas_list);
        if (!has_shape && !has_two_sides) {
            note(signs::wrong_shape, seen.rows == seen.columns + 1 ? 1 : 2);
        }
        note(signs::words_as_entries, seen.strays);
        const auto is_short = [&, cells = width()](auto& row) { return row.cells.size() < cells; };
        note(signs::short_matrix_rows, share(is_short));

        // Numbers are entries, unless they count up, or name the rows and the columns alike.
        const bool has_numbered_rows = has_corner || (seen.matched > 0 && !is_number(label(0)));
        if (has_row_names) {
            note(signs::odd_row_names, names.odd);
            note(signs::entries_as_row_names,
                 names.repeats + (names.is_numeric && !has_numbered_rows));
        }
        if (!has_header_row) return;
        const cell_list labels(header.data() + (has_row_names ? 1 : 0), header.data() + width());
        const bool has_numbered_columns =
            has_corner || counts_up(labels, 0) || counts_up(labels, 1) || seen.matched > 0.99;
        const bool repeats = std::set(labels.begin(), labels.end()).size() < labels.size();
        note(signs::entries_as_labels, std::all_of(labels.begin(), labels.end(), matrix_entry) &&
                                           (repeats || !has_numbered_columns));
    }
};

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
