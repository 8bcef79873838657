// Some rows of a table under each delimiter that it may have. Readings are judged on these.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/tables/evidence.hpp>
#include <cycleratio/io/detail/tables/rows.hpp>

namespace cycleratio::io::detail {

/// The rows taken from the top of a table. As many again come from all over the rest, since the
/// top of a sorted file says little about its columns.
inline constexpr std::size_t top_rows = 300;

struct sample_row {
    std::string_view operator[](std::size_t i) const { return cell_at(cells, i); }
    std::size_t width() const { return filled_width(cells); }
    double cut(std::size_t at) const { return has_bit(quoted, at) ? 0 : miscut((*this)[at]); }
    /// From 0 to 1, how little a cell looks like a name.
    double odd(std::size_t at) const { return is_unlike_name((*this)[at]) ? 1 : cut(at); }
    double oddest(std::size_t from) const {
        double most = odd(0);
        for (std::size_t i = from, last = width(); i < last; ++i) most = std::max(most, odd(i));
        return most;
    }

    cell_list cells;
    std::uint64_t quoted = 0;
    std::string_view text;
    position start;
    position following;
};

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
                if (stride == 0) fault = std::current_exception();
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

    /// The share of the rows from `first` on for which `test` holds, or the mean of its values.
    template <class Test>
    double share(std::size_t first, Test test) const {
        double sum = 0;
        for (std::size_t i = first; i < rows.size(); ++i) sum += static_cast<double>(test(rows[i]));
        return first < rows.size() ? sum / static_cast<double>(rows.size() - first) : 0;
    }

    /// Whether over nine in ten of a column's values, from row `first` on, are numbers.
    bool is_numeric(std::size_t at, std::size_t first) const {
        return 0 < share(first, [&](auto& row) {
                   return is_number(row[at])
                              ? 1
                              : (row[at].empty() || is_missing_value(row[at]) ? 0 : -9);
               });
    }

    document* doc;
    dialect style;
    position start;
    std::vector<sample_row> rows;
    /// The comment lines above the first row.
    std::vector<line_reader> comments;
    /// The fault in the quoting that ended the sample, if one did.
    std::exception_ptr fault;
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
    std::exception_ptr fault;
    const auto add = [&](bool merges_runs, bool with_colons) {
        style.merges_runs = merges_runs;
        style.has_colons = with_colons;
        table_sample sample(doc, style, start);
        if (!fault) fault = sample.fault;
        if (!sample.rows.empty()) samples.push_back(std::move(sample));
    };
    for (const char delimiter : given ? std::string(1, *given) : "\t;,| ") {
        if (!given && delimiter != ' ' && !contains(top, delimiter)) continue;
        style.delimiter = delimiter;
        add(false, false);
        if (delimiter == '\t' && !given && top.find("\t\t") != nowhere) add(true, false);
        if (has_colons) add(false, true);
    }
    if (!samples.empty()) return samples;
    if (fault) std::rethrow_exception(fault);
    doc.fail_as_no_network(0, "the file has nothing but comments and empty rows");
}

}  // namespace cycleratio::io::detail
