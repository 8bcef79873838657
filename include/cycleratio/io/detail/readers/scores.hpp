// A table with a row for each vertex of a known network: its name, and one or more scores.
#pragma once

#include <algorithm>
#include <cstddef>
#include <istream>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/containers/open.hpp>
#include <cycleratio/io/detail/drafts/name_table.hpp>
#include <cycleratio/io/detail/formats/find_format.hpp>
#include <cycleratio/io/detail/tables/reading.hpp>
#include <cycleratio/io/score_table.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

constexpr double when(bool is_so, double points) {
    return is_so ? points : 0;
}

/// What pandas' reset_index calls the column that had no label.
inline bool is_former_index(std::string_view label) {
    return is_one_of(label, "index level_0");
}

/// A score, or what a program writes where it failed to compute one.
inline bool is_meant_as_score(std::string_view cell) {
    return is_number(cell) || is_one_of(lowered(without_sign(cell)), "inf infinity nan");
}

/// Finds a vertex by its name, as the tool, pandas or a spreadsheet may have respelt it.
class vertex_finder {
public:
    explicit vertex_finder(const std::vector<std::string>& names) : spellings_(2 * names.size()) {
        for (std::size_t v = 0; v < names.size(); ++v) add(names[v], v);
        for (std::size_t v = 0; v < names.size(); ++v) {
            add(trimmed(names[v]), v);
            if (names[v].find_first_of("=+-@") == 0) add("'" + names[v], v);
            if (names[v].find_first_of("\t\n\r\\") != nowhere) add(escaped(names[v]), v);
        }
    }

    /// `nowhere` for a name that no vertex has.
    std::size_t operator()(std::string_view name) {
        vertex_id spelling = spellings_.find(name);
        if (spelling == no_vertex && !is_integer(name)) {
            spelling = spellings_.find(whole_number(name).value_or(std::string(name)));
        }
        return spelling == no_vertex ? nowhere : vertices_[spelling];
    }

private:
    void add(std::string_view spelling, std::size_t v) {
        if (spellings_.insert(spelling)) vertices_.push_back(v);
    }

    static std::string escaped(std::string_view name) {
        std::string text;
        for (const char c : name) {
            const std::size_t at = std::string_view("\t\n\r\\").find(c);
            text += at == nowhere ? std::string(1, c) : std::string{'\\', "tnr\\"[at]};
        }
        return text;
    }

    name_table spellings_;
    std::vector<std::size_t> vertices_;
};

class score_parser {
public:
    score_parser(document& doc, const std::vector<std::string>& names)
        : doc_(doc),
          names_(names),
          find_(names),
          samples_(sample_table(doc)),
          lines_(names.size()) {}

    std::vector<score_column> parse() && {
        choose_reading();
        require_names();
        find_score_columns();
        row_reader reader(doc_, best_.table->style, best_.data_start());
        while (reader.next()) {
            doc_.reach(reader.start().offset);
            read_row(reader.cells(), reader.line());
        }
        // A line that starts as a comment does is a row if it names a vertex that has no other.
        for (line_reader line(doc_, best_.data_start()); line.next_content("");) {
            if (!best_.table->style.is_comment(line.text())) continue;
            const cell_list cells = cells_of_line(line.text(), best_.table->style);
            const std::size_t v = cells.size() > places_.back() && cells.size() > name_column()
                                      ? find_(cells[name_column()])
                                      : nowhere;
            if (v != nowhere && lines_[v] == 0) {
                read_row({cells.begin(), cells.end()}, line.number());
            }
        }
        const auto missing =
            static_cast<std::size_t>(std::count(lines_.begin(), lines_.end(), std::size_t{0}));
        if (missing > 0) {
            const auto first = static_cast<std::size_t>(
                std::find(lines_.begin(), lines_.end(), std::size_t{0}) - lines_.begin());
            doc_.fail(
                0, "the vertex " + shown(names_[first]) + " has no row" +
                       (missing > 1 ? ", nor have " + std::to_string(missing - 1) + " more" : ""));
        }
        if (!has_decimal_comma_) {
            commas_.warn(doc_, "the comma in this score is read as a decimal point");
        }
        return std::move(columns_);
    }

private:
    std::size_t name_column() const { return best_.ends.source; }

    /// The share of the rows that name a vertex which no row above has named.
    double share_named(const reading& r) {
        std::set<std::size_t> found{nowhere};
        return r.share([&](auto& row) { return found.insert(find_(row[r.ends.source])).second; });
    }

    /// As for a network, but the names are known: the best reading finds each once, beside numbers.
    double doubt_of(const reading& r) {
        const std::size_t at = r.ends.source;
        const double named = share_named(r);
        double doubt =
            30 * (1 - named) + when(named == 0 && holds_numbers(r.rows(), at, r.first_row()), 5);
        doubt += 10 * r.share([&](const sample_row& row) {
            return row.width() < 2 || (!r.header.empty() && row.width() != r.width());
        });
        const auto is_word = [](const std::string& cell) {
            return !cell.empty() && !is_meant_as_score(cell);
        };
        const cell_list& top = r.top().cells;
        const auto words = static_cast<std::size_t>(std::count_if(top.begin(), top.end(), is_word));
        const bool is_like_data =
            !r.top()[at].empty() && words == (is_word(std::string(r.top()[at])) ? 1U : 0U) &&
            !(counts_up(top, 0) && names_.size() + r.first_row() <= r.table->rows.size() &&
              comes_again(*r.table, r.top(), "0",
                          [&](const cell_list& cells) { return cell_at(cells, at) == "0"; }));
        doubt += r.has_header_row ? when(is_like_data, 40)
                                  : when(find_(r.top()[at]) == nowhere && !is_like_data, 40) +
                                        when(r.top()[0].empty(), 40);
        const bool is_called_so = is_vertex_word(r.label(at)) || is_entity_word(r.label(at));
        return doubt + when(r.title_rows > 0, 2) + when(r.header.empty(), 1) + when(at > 0, 2) -
               when(is_called_so, 4) - when(is_former_index(r.label(at)), 3) +
               when(r.table->has_fault, 10);
    }

    void choose_reading() {
        std::vector<reading> all;
        for (const table_sample& table : samples_) {
            std::vector<reading> tops = possible_tops(table);
            if (!table.comments.empty() && doc_.opts().header != false) {
                const cell_list labels =
                    cells_of_line(table.comments.back().text().substr(1), table.style);
                if (labels.size() == table.rows[0].cells.size()) {
                    tops.push_back({&table, 0, false, labels});
                }
            }
            for (reading& each : tops) {
                const std::size_t wanted = wanted_column(each.header, doc_.opts().source_column);
                for (std::size_t at = 0; at < std::min<std::size_t>(each.width(), 20) &&
                                         each.first_row() < table.rows.size();
                     ++at) {
                    each.ends.source = at;
                    each.doubt = doubt_of(each);
                    if (at == wanted || doc_.opts().source_column.empty()) all.push_back(each);
                }
            }
        }
        if (all.empty()) doc_.fail_as_no_network(0, "there is no column of vertices' names");
        std::stable_sort(all.begin(), all.end(),
                         [](const reading& a, const reading& b) { return a.doubt < b.doubt; });
        best_ = all.front();
        const std::size_t line = best_.top().start.line;
        if (best_.title_rows > 0) {
            doc_.warn(best_.table->rows[0].start.line,
                      "skipped " + counted(best_.title_rows, "row", "rows") + " of title");
        }
        // pandas' row numbers pass for the names of vertices that count from 0.
        const auto is_other_column = [&](const reading& r) {
            return r.table == best_.table && r.header == best_.header &&
                   r.ends.source != name_column() && share_named(r) == 1;
        };
        const auto rival = std::find_if(all.begin(), all.end(), is_other_column);
        if (rival == all.end() || !best_.label(name_column()).empty() ||
            !best_.at(name_column()).numbers_rows) {
            return;
        }
        const auto agree = [&](auto& row) { return row[name_column()] == row[rival->ends.source]; };
        if (best_.share(agree) < 1) {
            doc_.fail(line, "it is ambiguous whether column " + std::to_string(name_column() + 1) +
                                " or column " + std::to_string(rival->ends.source + 1) +
                                " names the vertices; call the one that does 'vertex'");
        }
        best_ = *rival;
    }

    /// A column that names few vertices is the wrong one, so its first fault would mislead.
    void require_names() {
        if (names_.empty() || share_named(best_) >= 0.5) return;
        const sample_row& row = best_.rows()[best_.first_row()];
        const cell_list& last = best_.rows().back().cells;
        const bool has_only_scores = std::all_of(last.begin(), last.end(), is_meant_as_score);
        doc_.fail_as_no_network(
            row.start.line,
            "no column has a name for each vertex, such as " + shown(names_[0]) +
                "; the likeliest starts with " + shown(row[name_column()]) +
                (has_only_scores ? "; pandas' index=False leaves the names out" : ""));
    }

    /// Columns with no label, or with a number for one, are called after the file.
    std::string name_of(std::size_t at) const {
        if (!best_.header.empty() && !counts_up(best_.header, 0)) {
            return std::string(best_.label(at));
        }
        const std::string_view file =
            std::string_view(doc_.file()).substr(doc_.file().find_last_of("/\\:") + 1);
        const std::string stem = printable(file.substr(0, file.find('.', 1)));
        return best_.width() == 2 ? stem : stem + "_" + std::to_string(at + 1);
    }

    void find_score_columns() {
        const std::size_t line = best_.top().start.line;
        name_table seen;
        std::vector<std::string> others;
        for (std::size_t at = 0; at < best_.width(); ++at) {
            const bool is_unlabelled =
                !best_.header.empty() &&
                (best_.label(at).empty() || starts_with(best_.label(at), "Unnamed: ") ||
                 is_former_index(best_.label(at)));
            if (at == name_column() || (is_unlabelled && at < name_column())) continue;
            const std::string name = name_of(at);
            if (best_.share([&](const sample_row& row) { return is_meant_as_score(row[at]); }) ==
                    0 &&
                best_.width() > 2) {
                if (!name.empty()) others.push_back(name);
                continue;
            }
            if (name.empty()) doc_.fail(line, "column " + std::to_string(at + 1) + " has no name");
            if (!seen.insert(name)) doc_.fail(line, "two columns are called " + shown(name));
            places_.push_back(at);
            columns_.push_back({name, std::vector<double>(names_.size())});
        }
        if (columns_.empty()) {
            doc_.fail_as_no_network(line,
                                    "there is no column of scores beside the vertices' names");
        }
        if (!others.empty()) {
            doc_.warn(line, "skipped " + listed(others) + ", where there are no numbers");
        }
    }

    void read_row(const std::vector<std::string_view>& cells, std::size_t line) {
        const auto cell = [&](std::size_t at) {
            return at < cells.size() ? cells[at] : std::string_view();
        };
        const std::string_view name = cell(name_column());
        const std::size_t v = find_(name);
        if (v == nowhere) doc_.fail(line, "the network has no vertex " + shown(name));
        if (lines_[v] != 0) {
            doc_.fail(line, "the vertex " + shown(name) + " has a row already, on line " +
                                std::to_string(lines_[v]));
        }
        if (filled_width(cells) > best_.width()) {
            doc_.fail(line,
                      "the row of " + shown(name) + " has more cells than the table has columns");
        }
        lines_[v] = line;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            const std::string_view text = cell(places_[i]);
            const std::optional<double> score = to_double(text);
            if (!score) {
                const std::string whose = shown(name) + " in the column " + shown(columns_[i].name);
                if (text.empty()) doc_.fail(line, "there is no score for " + whose);
                doc_.fail(line, "the score " + shown(text) + " of " + whose + " is not a " +
                                    (is_meant_as_score(text) ? "finite number" : "number"));
            }
            columns_[i].values[v] = *score;
            if (may_have_thousands_comma(text)) {
                commas_.note(line);
            } else if (contains(text, ',') && !contains(text, '.')) {
                has_decimal_comma_ = true;
            }
        }
    }

    document& doc_;
    const std::vector<std::string>& names_;
    vertex_finder find_;
    std::vector<table_sample> samples_;
    reading best_;
    /// The place in the table of each of `columns_`.
    std::vector<std::size_t> places_;
    std::vector<score_column> columns_;
    /// The line of each vertex's row; 0 while it has none.
    std::vector<std::size_t> lines_;
    oddity commas_;
    bool has_decimal_comma_ = false;
};

inline score_table read_score_table(std::istream& stream, const std::string& file,
                                    const std::vector<std::string>& names,
                                    const read_options& opts) {
    struct unpacked_scores {
        std::vector<score_column> columns;
        read_summary summary;
    };
    const auto read = [&](input& in) {
        if (!packing_of(in.bytes, in.name).empty()) {
            throw no_network(in.name, 0, "scores are read from tables, not from MATLAB files");
        }
        document doc = text_of(in);
        if (line_reader top(doc);
            top.next_content("") && (is_xml(top.text()) || is_json(top.text()))) {
            doc.fail_as_no_network(top.number(),
                                   std::string("scores are read from tables, not from ") +
                                       (is_xml(top.text()) ? "GraphML or other XML" : "JSON") +
                                       "; write them as CSV or TSV");
        }
        unpacked_scores result{score_parser(doc, names).parse(), in.summary};
        result.summary.warnings.insert(result.summary.warnings.end(), doc.warnings().begin(),
                                       doc.warnings().end());
        return result;
    };
    unpacked_scores result = opener<unpacked_scores>(read).read(stream, file, opts);
    return {std::move(result.columns), std::move(result.summary.warnings)};
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
