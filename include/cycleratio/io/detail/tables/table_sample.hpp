// Some rows of a table under each delimiter that it may have. Readings are judged on these.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/tables/columns.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// The rows taken from the top of a table. As many again come from all over the rest, since the
/// top of a sorted file says little about its columns.
inline constexpr std::size_t top_rows = 300;

struct table_sample {
    table_sample(document& source, dialect wanted, position from)
        : doc(&source), style(std::move(wanted)), start(from) {
        constexpr std::size_t most_cells = 20'000;
        const std::string_view text = source.text();
        for (std::size_t cells = 0, stride = 0;
             rows.size() < (cells < most_cells ? 2 * top_rows : 5);) {
            row_reader reader(source, style, from);
            try {
                if (!reader.next()) break;
            } catch (const read_error&) {
                // Below the top, a stride may have ended within a quoted cell.
                has_fault = stride == 0;
                break;
            }
            from = reader.following();
            const cell_list row(reader.cells().begin(), reader.cells().end());
            rows.push_back({row, reader.quoted(), reader.text(), reader.start(), from});
            cells += row.size();
            if (rows.size() == top_rows) stride = (text.size() + 1 - from.offset) / top_rows;
            from.offset = std::max(from.offset, text.rfind('\n', from.offset + stride - 1) + 1);
        }
        for (line_reader lines(source, start);
             !rows.empty() && lines.next() && lines.number() < rows[0].start.line;) {
            if (style.is_comment(lines.text())) comments.push_back(lines);
        }
    }

    document* doc;
    dialect style;
    position start;
    std::vector<sample_row> rows;
    /// The comment lines above the first row.
    std::vector<line_reader> comments;
    /// A fault in the quoting ended the sample.
    bool has_fault = false;
    /// By their place and their top row, as far as they were needed.
    mutable std::map<std::pair<std::size_t, std::size_t>, column> columns;
    /// What `rows_with` has found, by the offset where it started and the name.
    mutable std::map<std::pair<std::size_t, std::string>, std::vector<cell_list>> searches;
};

/// The cells of one line, even of a comment; none if its quotes do not fit.
inline cell_list cells_of_line(std::string_view line, dialect style) try {
    const read_options defaults;
    const document doc("", std::string(line), defaults);
    style.comment_marks.clear();
    row_reader reader(doc, style, doc.start());
    reader.next();
    return {reader.cells().begin(), reader.cells().end()};
} catch (const read_error&) {
    return {};
}

/// Visits the cells of each row from `from` on, while `visit` gives true. A fault in the quoting
/// ends the scan: it may be a fault of this dialect only, and else the parser will report it.
template <class Visit>
void scan_rows(const table_sample& table, position from, Visit visit) try {
    row_reader reader(*table.doc, table.style, from);
    for (bool wants_more = true; wants_more && reader.next();) wants_more = visit(reader.cells());
} catch (const read_error&) {
    return;
}

/// The first rows below `top`, however far down, that have `name` as a word. The search may cover
/// the whole text, so it is made once for all readings.
inline const std::vector<cell_list>& rows_with(const table_sample& table, const sample_row& top,
                                               std::string_view name) {
    constexpr std::size_t most_rows = 50;
    const auto [place, is_new] =
        table.searches.try_emplace({top.following.offset, std::string(name)});
    std::vector<cell_list>& rows = place->second;
    const std::string_view text = table.doc->text();
    const auto is_in_word = [&](std::size_t at) {
        return at < text.size() && is_alphanumeric(text[at]);
    };
    for (std::size_t at = top.following.offset; is_new && !name.empty() && rows.size() < most_rows;
         ++at) {
        at = text.find(name, at);
        if (at == nowhere) break;
        if (is_in_word(at - 1) || is_in_word(at + name.size())) continue;
        const std::size_t line = text.rfind('\n', at) + 1;
        at = std::min(text.find('\n', at), text.size());
        rows.push_back(cells_of_line(text.substr(line, at - line), table.style));
        // Cells that no label could stand for are not kept.
        if (rows.back().size() > top.cells.size() + 1) {
            rows.back().resize(top.cells.size() + 1);
            rows.back().shrink_to_fit();
        }
    }
    return rows;
}

/// Whether `name` is in a row below `top` whose cells `test` accepts.
template <class Test>
bool comes_again(const table_sample& table, const sample_row& top, std::string_view name,
                 Test test) {
    if (contains(name, '"')) return true;  // The text has it doubled, and no label has one.
    const std::vector<cell_list>& rows = rows_with(table, top, name);
    return std::any_of(rows.begin(), rows.end(), test);
}

/// A sample for each dialect that the top of the text leaves possible; never none.
inline std::vector<table_sample> sample_table(document& doc) {
    position start = doc.start();
    std::optional<char> given = doc.opts().delimiter;
    // Excel's way to name the delimiter.
    if (line_reader first(doc);
        first.next() && starts_with(first.text(), "sep=") && first.text().size() <= 5) {
        if (!given) given = first.text().size() == 5 ? first.text().back() : '\t';
        start = first.following();
    }
    dialect style;
    style.comment_marks = doc.opts().comment_marks.value_or(style.comment_marks);
    bool has_colons = true;
    bool has_only_tags = false;
    line_reader lines(doc, start);
    for (std::size_t seen = 0; seen < top_rows && lines.next_content("");) {
        const std::string_view line = lines.text();
        if (style.is_comment(line) && !style.starts_like_tag(line)) continue;
        // A network of hashtags has them in its second column too.
        const std::size_t gap = line.find_first_of("\t;,|");
        const std::string_view second = trimmed(
            line.substr(std::min(gap == nowhere ? line.find(' ') : gap, line.size() - 1) + 1));
        style.marks_start_names |= !doc.opts().comment_marks && style.starts_like_tag(second) &&
                                   !starts_with_sheet_error(second);
        has_only_tags = seen == 1 && style.is_comment(line);
        if (style.is_comment(line)) continue;
        const std::string_view head = line.substr(0, line.find(':'));
        has_colons &=
            head != line && (is_digits(head) || trimmed(line.substr(head.size(), 2)) == ":");
        ++seen;
    }
    style.marks_start_names |= has_only_tags && !doc.opts().comment_marks;
    const std::string_view top = doc.text().substr(0, lines.following().offset);
    std::vector<table_sample> samples;
    const auto add = [&](bool merges_runs, bool with_colons) {
        style.merges_runs = merges_runs;
        style.has_colons = with_colons;
        table_sample sample(doc, style, start);
        const auto is_same = [&](const table_sample& other) { return other.rows == sample.rows; };
        if (sample.rows.empty() || std::any_of(samples.begin(), samples.end(), is_same)) return;
        samples.push_back(std::move(sample));
    };
    for (const char delimiter : given ? std::string(1, *given) : "\t;,| ") {
        if (!given && delimiter != ' ' && !contains(top, delimiter)) continue;
        style.delimiter = delimiter;
        add(false, false);
        if (delimiter == '\t' && !given && top.find("\t\t") != nowhere) add(true, false);
        if (has_colons) add(false, true);
    }
    if (!samples.empty()) return samples;
    row_reader(doc, style, start).next();  // Throws if the first row's quotes are at fault.
    doc.fail_as_no_network(0, "the file has nothing but comments and empty rows");
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
