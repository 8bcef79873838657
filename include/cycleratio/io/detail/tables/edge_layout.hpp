// Where an edge list's data starts, and which two columns hold the ends.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include <cycleratio/io/detail/document.hpp>
#include <cycleratio/io/detail/tables/column_names.hpp>
#include <cycleratio/io/detail/tables/find_header.hpp>
#include <cycleratio/io/detail/tables/outline.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>

namespace cycleratio::io::detail {

struct edge_layout {
    std::size_t first_row = 0;
    /// Empty when there is none.
    cell_list header;
    end_columns ends;
};

/// The header in a last comment such as "# FromNodeId ToNodeId"; empty when there is none.
inline cell_list commented_header(const document& doc, const table_sample& table) {
    if (table.comments.empty() || !doc.opts().header.value_or(true)) return {};
    std::string outline;
    bool in_quotes = false;
    append_outline(table.comments.back().text().substr(1), in_quotes, outline);
    cell_list cells = split_outline(outline, table.style.delimiter);
    if (cells.size() != table.rows[0].cells.size()) return {};
    if (column_called(cells, doc.opts().source_column) != nowhere ||
        column_called(cells, doc.opts().target_column) != nowhere) {
        return cells;
    }
    const std::optional<end_columns> ends = find_end_columns(cells);
    if (!ends) return {};
    // Split at spaces, prose such as "links from to" would pass for a header.
    for (std::size_t i = 0;
         table.style.delimiter == ' ' && i < std::max(ends->source, ends->target); ++i) {
        if (i != ends->source && i != ends->target && !is_attribute_word(cells[i])) return {};
    }
    return cells;
}

/// The column that an option names, by the header or by its number; `fallback` if it names none.
inline std::size_t wanted_column(const document& doc, std::size_t line, const cell_list& header,
                                 const std::string& wanted, std::size_t fallback) {
    if (wanted.empty()) return fallback;
    const std::uint64_t number = to_count(wanted).value_or(0);
    if (number > 0 && number <= doc.text().size()) return static_cast<std::size_t>(number - 1);
    const std::size_t column = column_called(header, wanted);
    if (column != nowhere) return column;
    doc.fail(line, "there is no column " + shown(wanted) + "; give its name or its number from 1");
}

/// Under a header of unknown words: the first two columns that are not plainly something else.
inline end_columns guess_end_columns(document& doc, const table_sample& table,
                                     const edge_layout& layout, std::size_t line) {
    const cell_list& header = layout.header;
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < header.size(); ++i) {
        const bool numbers_rows = header.size() > 2 &&
                                  is_one_of(plain_word(header[i]), "id no nr row") &&
                                  table.counts_rows(i, layout.first_row);
        if (!header[i].empty() && !is_attribute_word(header[i]) && !numbers_rows) open.push_back(i);
    }
    if (open.size() < 2) {
        doc.fail(line,
                 "the header does not show two columns of vertices; name them with "
                 "--source-column and --target-column");
    }
    const end_columns ends{open[0], open[1]};
    const std::string both = shown(header[ends.source]) + " and " + shown(header[ends.target]);
    if (open.size() > 2) {
        doc.warn(line, both +
                           " are taken for the ends of the edges; --source-column and "
                           "--target-column choose others");
    }
    return ends;
}

/// Numbers under "user" and "movie" are likely two sets of ids, each counted from the start.
inline void warn_of_two_sides(document& doc, const table_sample& table, const edge_layout& layout,
                              std::size_t line) {
    const auto [source, target, could_be_names] = layout.ends;
    if (doc.opts().bipartite || std::max(source, target) >= layout.header.size()) return;
    for (const std::size_t column : {source, target}) {
        if (!is_entity_word(layout.header[column]) || !table.is_numeric(column, layout.first_row)) {
            return;
        }
    }
    doc.warn(line, shown(layout.header[source]) + " and " + shown(layout.header[target]) +
                       " are read as one set of vertices; if they are two, use --bipartite");
}

/// Whether the second and third columns share many numbers while the first has none of the
/// second's, as in a list of contacts "time i j". A weight shares only a few with a vertex.
inline bool has_ends_after_first(const table_sample& table, std::size_t first_row) {
    std::array<std::set<std::string_view>, 3> seen;
    for (std::size_t i = first_row; i < table.rows.size(); ++i) {
        for (std::size_t column = 0; column < seen.size(); ++column) {
            seen[column].insert(table.rows[i][column]);
        }
    }
    const auto shared_with_second = [&](std::size_t column) {
        const auto is_there = [&](std::string_view cell) { return seen[column].count(cell) > 0; };
        return static_cast<std::size_t>(std::count_if(seen[1].begin(), seen[1].end(), is_there));
    };
    return shared_with_second(0) == 0 &&
           shared_with_second(2) >= std::max<std::size_t>(2, seen[1].size() / 5);
}

/// With no header the ends are the first two columns, which "a likes b" and "0.5 a b" put in doubt.
inline void warn_of_doubtful_ends(document& doc, const table_sample& table, std::size_t first) {
    const sample_row& top = table.rows[first];
    const auto is_same_word = [](std::string_view a, std::string_view b) {
        return a == b && !a.empty() && !is_number(a);
    };
    const auto shares_third = [&](const sample_row& row) {
        return is_same_word(row[0], top[2]) || is_same_word(row[2], top[0]);
    };
    const auto is_fraction = [](std::string_view cell) {
        return is_number(cell) && cell.find_first_of(".,") != nowhere && !whole_number(cell);
    };
    std::string doubt;
    if (top.width() > widest_edge_list) doubt = "there are " + std::to_string(top.width());
    if (std::any_of(table.rows.begin(), table.rows.end(), shares_third)) {
        doubt = "the third may hold vertices";
    }
    if (has_ends_after_first(table, first)) doubt = "the second and third may be the ends";
    if (is_fraction(top[0]) || is_fraction(top[1])) doubt = "one holds a fraction";
    if (doubt.empty()) return;
    doc.warn(top.start.line, "the first two columns are taken for the ends of the edges, though " +
                                 doubt +
                                 "; see --source-column, --target-column and --input-format");
}

inline edge_layout find_edge_layout(document& doc, const table_sample& table) {
    const read_options& opts = doc.opts();
    const auto numbered = [&](const std::string& wanted, std::size_t fallback) {
        return is_digits(wanted) ? wanted_column(doc, 0, {}, wanted, fallback) : fallback;
    };
    const bool has_arrows = is_one_of(table.rows[0][1], "-> -- <-> -") && table.rows[0].width() > 2;
    edge_layout layout;
    layout.ends = {numbered(opts.source_column, 0),
                   numbered(opts.target_column, has_arrows ? 2 : 1)};
    layout.header = commented_header(doc, table);
    std::size_t line = table.rows[0].start.line;

    const std::optional<end_columns> named_in_first_row = find_end_columns(table.rows[0].cells);
    if (layout.header.empty() || (named_in_first_row && !named_in_first_row->could_be_names)) {
        const table_top top = header_finder(doc, table, layout.ends).find();
        warn_of_title(doc, table, top.title_rows);
        layout.first_row = top.first_data_row();
        line = table.rows[top.title_rows].start.line;
        if (top.has_header) layout.header = table.rows[top.title_rows].cells;
    }
    if (layout.first_row == table.rows.size()) doc.fail(line, "the file has a header and no edges");

    // R's write.table gives its quoted row names no column in the header.
    const sample_row& first = table.rows[layout.first_row];
    if (!layout.header.empty() && first.width() == layout.header.size() + 1 &&
        doc.text()[first.start.offset] == '"' && is_digits(first[0]) &&
        doc.text()[table.rows[0].start.offset] == '"') {
        layout.header.emplace(layout.header.begin());
    }

    const bool is_chosen = !opts.source_column.empty() && !opts.target_column.empty();
    if (const std::optional<end_columns> named = find_end_columns(layout.header)) {
        layout.ends = *named;
    } else if (!is_chosen && !has_arrows && filled_width(layout.header) >= 2) {
        layout.ends = guess_end_columns(doc, table, layout, line);
    } else if (!is_chosen && !has_arrows && layout.header.empty()) {
        warn_of_doubtful_ends(doc, table, layout.first_row);
    }
    layout.ends = {wanted_column(doc, line, layout.header, opts.source_column, layout.ends.source),
                   wanted_column(doc, line, layout.header, opts.target_column, layout.ends.target)};
    if (layout.ends.source == layout.ends.target) {
        doc.fail(line,
                 "source and target are the same column; give both --source-column and "
                 "--target-column");
    }
    warn_of_two_sides(doc, table, layout, line);
    return layout;
}

}  // namespace cycleratio::io::detail
