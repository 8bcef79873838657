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
#include <cycleratio/io/detail/tables/reading.hpp>

namespace cycleratio::io::detail {

inline constexpr double out_of_question = 1000;

constexpr double when(bool is_so, double points) {
    return is_so ? points : 0;
}

/// The columns of one sample, by their place and their top row, as far as they were needed.
using column_cache = std::map<std::pair<std::size_t, std::size_t>, column>;

/// A reading with the evidence on it.
class judged_reading : public reading {
public:
    judged_reading(const reading& r, column_cache& cache) : reading(r), cache_(cache) {}

    double measure() const {
        const double common = of_dialect() + of_title() + of_first_row();
        if (format == file_format::adjacency_matrix) return common + of_matrix();
        return common + of_header() + (format == file_format::edge_list ? of_edges() : of_lists());
    }

    const column& at(std::size_t i) const {
        return cache_.try_emplace({i, title_rows}, *table, i, title_rows).first->second;
    }

    /// The share of rows whose length is not the usual one. Delimited rows may end before the
    /// header does.
    double ragged() const {
        const std::size_t least = table->style.delimiter == ' ' ? 0 : header.size();
        std::map<std::size_t, int> counts;
        int most = 0;
        return share([&](auto& row) {
            const bool is_usual = ++counts[std::max(row.cells.size(), least)] > most;
            most += is_usual ? 1 : 0;
            return !is_usual;
        });
    }

    /// Words such as node1 and node2 name the ends unless they, or node3, are vertices.
    bool words_name_ends() const {
        if (!has_named_ends || !ends.could_be_names || !has_header_row) return has_named_ends;
        const std::string_view word = label(ends.source);
        return labels_again() == 0 &&
               (word.size() == 1 || !has_name_like(word, word.substr(0, word.size() - 1)));
    }

private:
    /// A fault in the quoting; or tabs as mere blanks, though they part words that spaces do not.
    double of_dialect() const {
        std::set<std::string_view> tabbed;
        for (const sample_row& row : table->rows) {
            if (table->style.delimiter == ' ' && contains(trimmed(row.text), '\t')) {
                tabbed.insert({row[0], row[1]});
            }
        }
        return when(table->fault != nullptr, 10) + table->share(0, [&](const sample_row& row) {
            const std::string_view line = trimmed(row.text);
            const std::size_t tab = line.find('\t');
            if (tabbed.empty() || row.quoted != 0) return 0.0;
            if (tab == nowhere) {
                return when(!is_number(row[0]) && tabbed.count(row[0]) + tabbed.count(row[1]) == 0,
                            80);
            }
            const std::string_view second =
                trimmed(line.substr(tab + 1, line.find('\t', tab + 1) - tab - 1));
            return when(contains(trimmed(line.substr(0, tab)), ' ') || contains(second, ' '),
                        is_number(second) ? 3 : 8);
        });
    }

    /// A title is not as wide as the table, and has none of its names.
    double of_title() const {
        double sum = when(title_rows > 0, 2);
        for (std::size_t i = 0; i < title_rows; ++i) {
            const sample_row& row = table->rows[i];
            const bool has_name = at(0).values.count(row[0]) + at(1).values.count(row[0]) +
                                      at(0).values.count(row[1]) + at(1).values.count(row[1]) >
                                  0;
            const bool is_as_wide = row.width() == top().width() ||
                                    (format != file_format::edge_list && row.width() > 1);
            sum += when(has_name, is_as_wide ? 12 : 4) + when(is_as_wide && !has_named_ends, 5);
        }
        return sum;
    }

    /// The first row of data has no words above numbers, and no gap above row numbers.
    double of_first_row() const {
        if (first_row() + 1 >= table->rows.size()) return 0;
        const sample_row& row = table->rows[first_row()];
        double sum = when(row[0].empty() && at(0).numbers_rows, 10);
        for (std::size_t i = 0; i < std::min<std::size_t>(row.width(), 16) && sum < 14; ++i) {
            if (matrix_entry(row[i]) || is_missing_value(row[i])) continue;
            sum +=
                when(table->is_numeric(i, first_row() + 1), is_attribute_word(row[i]) ? 12 : 4.5);
        }
        return sum;
    }

    int labels_again() const {
        return (comes_again(*table, top(), label(ends.source)) ? 1 : 0) +
               (comes_again(*table, top(), label(ends.target)) ? 1 : 0);
    }

    /// Whether a name that starts with `stem` is built like `word`: one letter, or a code with
    /// digits.
    bool has_name_like(std::string_view word, std::string_view stem) const {
        const std::string shape = shape_of(word);
        return share([&](auto& row) {
                   const std::string_view name = row[ends.source];
                   return (contains(shape, '0') || name.size() + word.size() == 2) &&
                          starts_with(name, stem) && shape_of(name) == shape;
               }) > 0;
    }

    double of_header() const {
        if (!has_header_row) return when(!header.empty(), -5);
        const bool is_sure = has_named_ends && !ends.could_be_names;
        if (first_row() == table->rows.size()) return is_sure ? -5 : out_of_question;
        const double is_short = share([&](auto& row) {
            return table->style.delimiter == ' ' && row.width() < header.size();
        });
        double sum = 2.5 + when(width() < 2, 30) + when(!has_named_ends, 12 * is_short);
        if (header.size() > top().cells.size()) {
            // The unlabelled first column is plain where R has quoted it, or a tab stands above it.
            const sample_row& row = table->rows[first_row()];
            const bool is_plain = top().text[0] == '\t' || (has_bit(top().quoted & row.quoted, 0) &&
                                                            is_digits(row[0]) && !at(0).repeats);
            sum += is_plain ? -5
                            : when(!at(0).numbers_rows, 6) +
                                  8 * (kinship(at(0), at(1)) - kinship(at(1), at(2)));
        }
        if (!has_named_ends && std::any_of(header.begin(), header.end(), is_number)) {
            return sum + of_numbers_as_labels();
        }
        const int again = labels_again();
        return sum + (title_rows > 0 && !is_sure ? 7 : 2.5) * again - when(is_sure, 7.5) -
               (again == 0 ? surprise_as_edge() : 0);
    }

    /// Numbers are labels only as pandas makes them, or as the counts of vertices and edges.
    double of_numbers_as_labels() const {
        const double otherwise =
            is_number(label(ends.source)) || is_number(label(ends.target)) ? 16 : 6;
        if (format != file_format::edge_list) return otherwise;
        if (!counts_up(header, 0)) {
            const auto is_no_edge =
                title_rows == 0 && ends.target == 1 && !table->doc->opts().bipartite
                    ? fits_as_counts(*table)
                    : std::nullopt;
            return !is_no_edge ? otherwise
                               : (table->rows[1].width() > 2 ? -2 : when(*is_no_edge, -2.5));
        }
        const column& last = at(width() - 1);
        if (header[0].empty() || !at(ends.source).is_numeric || !last.is_numeric) return -7;
        if (table->style.delimiter == ' ' || !table->comments.empty()) return otherwise;
        const bool is_apart =
            share([&](auto& row) { return to_count(row[0]) > 2U && to_count(row[1]) > 2U; }) == 1 &&
            labels_again() == 0;
        return when(is_apart || last.odd > 0.9, -2.5) + when(table->style.delimiter != ',', 2);
    }

    /// How much it says that a first row's ends never come again.
    double surprise_as_edge() const {
        const auto is_known = [](auto& word) {
            return is_attribute_word(word) || is_vertex_word(word);
        };
        const bool are_things =
            is_entity_word(label(ends.source)) && is_entity_word(label(ends.target));
        const double words = when(
            words_name_ends() || are_things || std::any_of(header.begin(), header.end(), is_known),
            5);
        // Were the row an edge, it would be one of those that touch no other.
        std::map<std::string_view, int> uses;
        share([&](auto& row) { return ++uses[row[ends.source]] + ++uses[row[ends.target]]; });
        const double lonely =
            share([&](auto& row) { return uses[row[ends.source]] + uses[row[ends.target]] == 2; });
        if (lonely == 1 || at(ends.source).is_numeric || has_name_like(label(ends.source), "")) {
            return words;
        }
        const auto rows = static_cast<double>(table->rows.size() - first_row());
        return words + std::clamp(std::log2((rows + 2) / (lonely * rows + 1)), 2.0, 4.9) +
               when(has_bit(top().quoted, 0), 1.5);
    }

    double of_edges() const {
        const std::size_t source = ends.source;
        const std::size_t target = ends.target;
        if (source == target) return -2;
        const column& a = at(source);
        const column& b = at(target);
        const double lacking =
            share([&](auto& row) { return row.cells.size() <= std::max(source, target); });
        const double blank =
            share([&](auto& row) { return row[source].empty() || row[target].empty(); });
        const double loops = share([&](auto& row) { return row[source] == row[target]; });
        double sum = 36 * lacking + 4 * blank + 12 * ragged() + 8 * (a.odd + b.odd);
        if (words_name_ends()) return sum + when(loops > 0.5, 12 * loops);
        const double kin = kinship(a, b);
        sum += 8 * (1 - kin) + when(a.is_numeric != b.is_numeric, 3) + 20 * loops;
        const std::size_t columns = std::max(width(), top().width());
        if (columns < 3) return sum;

        // Among more columns, the ends are no relation and no row numbers, seldom equal, often in
        // order.
        sum += when(header.empty() && columns > 4, std::min(static_cast<double>(columns) - 2, 6.0));
        sum += when(!b.is_numeric && b.size() <= (has_header_row ? 2 : 1) && table->rows.size() > 2,
                    4);
        if (a.is_numeric && b.is_numeric) {
            const double ordered =
                share([&](auto& row) { return to_count(row[source]) < to_count(row[target]); });
            sum +=
                when(loops > 0, 3) - when(ordered == 1 && kin > 0.5 && table->rows.size() > 10, 3);
            if (a.numbers_rows) {
                sum +=
                    8 * kin * share([&](auto& row) { return to_double(row[source]) > b.highest; });
            }
        }
        // They come first, unless what stands before them is plainly something else.
        double passing = 0;
        for (std::size_t i = 0; i < std::min<std::size_t>(target, 40); ++i) {
            const column& other = at(i);
            const bool is_id =
                other.numbers_rows && is_one_of(plain_word(label(i)), "id no nr row");
            if (i == source || !is_open(i) || is_id || other.values.empty()) continue;
            const double names = std::max(other.shared_with(a), other.shared_with(b)) /
                                 std::min({other.size(), a.size(), b.size()});
            const bool is_misplaced = other.is_numeric ? i > source
                                                       : b.is_numeric && other.odd < 0.5 &&
                                                             (i < source || other.size() > 4);
            passing += 1 + when(!other.numbers_rows, 5 * std::min(names, 1.0)) + 16 * other.cut +
                       when(is_misplaced, 6);
        }
        return sum + passing + when(passing > 0, (b.is_numeric ? 4 : 2) * (1 - kin));
    }

    /// Rows of any length: a vertex and its neighbours, in SIF with a relation between; or a group.
    double of_lists() const {
        const document& doc = *table->doc;
        const bool is_sif = format == file_format::sif;
        const auto is_stamp = [](auto& line) { return starts_with(line.text(), "# GMT "); };
        const bool is_marked =
            is_sif ? doc.extension() == "sif"
                   : is_one_of(doc.extension(), "adjlist adj") ||
                         std::any_of(table->comments.begin(), table->comments.end(), is_stamp);
        const bool is_declared = is_marked || doc.opts().input_format || table->style.has_colons;
        const double lone = share([](auto& row) { return row.width() == 1; });
        double sum = 4.5 - when(is_declared, is_marked ? 14 : 7) + when(lone == 1, 30) +
                     16 * share([&](const sample_row& row) {
                         double odd = row.odd(0);
                         for (std::size_t i = 1; i < row.width(); ++i) {
                             odd = std::max(odd, i < ends.target ? row.cut(i) : row.odd(i));
                         }
                         return odd;
                     });
        if (format == file_format::hyperedges) return sum + 8 * lone;
        if (!is_declared &&
            (width() < 3 || (is_sif && (ragged() == 0 || at(1).is_numeric || lone > 0.4)))) {
            return out_of_question;
        }
        if (is_sif) {
            return sum + 40 * share([](auto& row) { return row.width() == 2; }) + 4 -
                   8 * kinship(at(0), at(2)) +
                   16 * std::max(kinship(at(0), at(1)), kinship(at(1), at(2)));
        }
        // A vertex heads one row at most, in most files exactly one, and is in a row once.
        name_table heads(doc.text().size());
        for (row_reader reader(doc, table->style, data_start()); !table->fault && reader.next();) {
            if (heads.insert(reader.cells()[0]) || doc.opts().input_format) continue;
            if (!table->style.has_colons || !at(0).is_numeric) return out_of_question;
        }
        const auto is_homeless = [&](std::string_view name) {
            return heads.find(name) == no_vertex;
        };
        const double listed =
            share([](auto& row) { return std::max<std::size_t>(row.width(), 2) - 2; });
        const double homeless = share([&](auto& row) {
            return row.width() < 3
                       ? 0
                       : std::count_if(&row.cells[2], &row.cells[row.width() - 1] + 1, is_homeless);
        });
        const double doubled = share([](auto& row) {
            return std::set(row.cells.data(), row.cells.data() + row.width()).size() < row.width();
        });
        sum += when(!table->style.has_colons, 10) *
               share([&](auto& row) { return row.width() > 1 && is_homeless(row[1]); });
        return sum + when(has_header_row, 7) + when(!is_declared, 20 * doubled) +
               8 * homeless / std::max(listed, 1e-9) - 1.5 * std::min(listed - homeless, 4.0);
    }

    double of_matrix() const {
        const std::size_t skip = has_row_names ? 1 : 0;
        const std::size_t columns = width() - skip;
        const std::size_t sampled = std::min(table->rows.size(), top_rows) - first_row();
        if (sampled < 2 && !table->doc->opts().input_format) return out_of_question;
        std::size_t count = 0;
        for (row_reader reader(*table->doc, table->style, data_start());
             !table->fault && count < columns + 3 && reader.next();) {
            ++count;
        }
        const bool is_near = count <= columns + 2;

        bool is_binary = true;
        bool has_empty_diagonal = is_near;
        bool is_symmetric = is_near;
        bool makes_poor_edges = false;
        double strays = 0;
        double filled = 1;
        double matched = 0;
        std::set<std::pair<std::string_view, std::string_view>> pairs;
        for (std::size_t i = 0; i < sampled; ++i) {
            const sample_row& row = table->rows[first_row() + i];
            for (std::size_t j = 0; j + skip < row.width(); ++j, ++filled) {
                const std::string_view cell = row[j + skip];
                if (!matrix_entry(cell)) ++strays;
                if (matrix_entry(cell) != true) continue;
                is_binary =
                    is_binary && (cell == "1" || !is_number(cell) || whole_number(cell) == "1");
                has_empty_diagonal = has_empty_diagonal && i != j;
                is_symmetric = is_symmetric &&
                               (j >= sampled || cell == table->rows[first_row() + j][i + skip]);
            }
            makes_poor_edges |=
                row[0] == row[1] || !pairs.insert(std::minmax({row[0], row[1]})).second;
            const bool is_label = is_same_label(label(i + 1), row[0]) ||
                                  std::count(header.begin(), header.end(), row[0]) > 0;
            matched += when(has_row_names && is_label, 1 / static_cast<double>(sampled));
        }
        const int signs =
            (is_binary ? 1 : 0) + (has_empty_diagonal ? 1 : 0) + (is_symmetric ? 1 : 0);
        const bool has_two_sides = has_row_names && has_header_row && matched == 0 &&
                                   !at(0).numbers_rows && !at(0).repeats;
        // What is not square is cut off, or has two vertex sets.
        const bool fits = count == columns || (is_binary && count + width() > 5) ||
                          (count > 2 && count < columns && signs == 2) ||
                          (has_two_sides && (is_binary || header[0].empty())) ||
                          (table->doc->opts().bipartite && columns > 4);
        double sum = 5 + 60 * strays / filled + 20 * ragged() -
                     when(makes_poor_edges && is_near && (signs > 0 || columns > 4), 5);
        sum += fits ? when(signs > 0, -3 - 2 * signs) : (has_two_sides ? 3 : (is_near ? 8 : 12));
        if (has_row_names) {
            sum += 16 * at(0).odd + when(at(0).is_numeric && (at(0).repeats || header.empty()), 20);
        }
        return sum + (has_header_row ? of_matrix_header(matched, count == columns) : 0);
    }

    /// `matched` is the share of the rows that are named as a column is.
    double of_matrix_header(double matched, bool is_square) const {
        if (header[0].empty() && !has_row_names) return out_of_question;
        const cell_list labels(header.data() + (has_row_names ? 1 : 0), header.data() + width());
        const bool is_counted = counts_up(labels, 0) || counts_up(labels, 1);
        double sum =
            2.5 + when(surely_labels({}, labels), 8) +
            when(!is_square && std::any_of(labels.begin(), labels.end(), is_attribute_word), 10);
        if (std::all_of(labels.begin(), labels.end(), matrix_entry)) {
            sum += when(std::set(labels.begin(), labels.end()).size() < labels.size() ||
                            (has_row_names && is_number(header[0])),
                        40) +
                   when(!is_counted && !header[0].empty() && matched < 0.99, 10);
        }
        // pandas numbers the rows and columns of an edge list too.
        return sum - (is_counted ? 3 : 12) * matched -
               when(header[0].empty() && (is_square || !at(0).numbers_rows), 6) +
               when(has_row_names && !header[0].empty() && matched == 0 && at(0).is_numeric, 4);
    }

    column_cache& cache_;
};

}  // namespace cycleratio::io::detail
