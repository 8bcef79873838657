// One edge a row: SNAP, KONECT, Network Repository, CSV and TSV.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/distinct_names.hpp>
#include <cycleratio/io/detail/draft.hpp>
#include <cycleratio/io/detail/formats/collection_header.hpp>
#include <cycleratio/io/detail/formats/numbered_vertices.hpp>
#include <cycleratio/io/detail/limits.hpp>
#include <cycleratio/io/detail/tables/edge_layout.hpp>
#include <cycleratio/io/detail/tables/table_sample.hpp>
#include <cycleratio/io/detail/vertex_order.hpp>

namespace cycleratio::io::detail {

class edge_list_parser {
public:
    edge_list_parser(document& doc, const table_sample& table)
        : doc_(doc),
          table_(table),
          collection_(table),
          is_bipartite_(doc.opts().bipartite || collection_.is_bipartite),
          layout_(find_edge_layout(doc, table)),
          sources_(doc.text().size()),
          targets_(doc.text().size()) {}

    draft parse() && {
        skip_count_line();
        read_rows();
        result_.claim = collection_.claim;
        if (result_.claim && result_.claim->count == result_.edges.size()) {
            add_declared_vertices(sources_, collection_.sides.first, result_.claim->line);
            if (is_bipartite_) {
                add_declared_vertices(targets_, collection_.sides.second, result_.claim->line);
            }
        }
        order_vertices();
        if (std::max(layout_.ends.source, layout_.ends.target) < layout_.header.size()) {
            result_.source_column = layout_.header[layout_.ends.source];
            result_.target_column = layout_.header[layout_.ends.target];
        }
        return std::move(result_);
    }

private:
    /// A first row "VERTICES EDGES" whose numbers fit the rest is no edge, or not for certain.
    void skip_count_line() {
        const std::vector<sample_row>& rows = table_.rows;
        if (layout_.first_row != 0 || !layout_.header.empty() || doc_.opts().header ||
            is_bipartite_ || collection_.claim || rows.size() < 3 || rows[0].width() != 2) {
            return;
        }
        const std::uint64_t vertices = to_count(rows[0][0]).value_or(0);
        const std::uint64_t edges = to_count(rows[0][1]).value_or(0);
        std::uint64_t found = 0;
        std::uint64_t lowest = vertices;
        std::uint64_t highest = 0;
        for (row_reader reader(doc_, table_.style, rows[1].start); reader.next();) {
            if (++found > edges || reader.cells().size() < 2) return;
            for (const std::string_view cell : {reader.cells()[0], reader.cells()[1]}) {
                const std::optional<std::uint64_t> id = to_count(cell);
                if (!id || *id > vertices) return;
                lowest = std::min(lowest, *id);
                highest = std::max(highest, *id);
            }
        }
        if (found != edges || highest - lowest >= vertices) return;
        const std::size_t line = rows[0].start.line;
        const std::string numbers = shown(rows[0].cells[0] + " " + rows[0].cells[1]);
        if (rows[1].width() > 2) {
            doc_.warn(line, numbers +
                                " is read as the numbers of vertices and edges; if it is an edge, "
                                "use --no-header");
            layout_.first_row = 1;
        } else if (std::max(vertices, edges) > highest) {
            doc_.fail(line, "it is ambiguous whether " + numbers +
                                " is an edge or counts the vertices and edges; say with --header "
                                "or --no-header");
        } else {
            doc_.warn(
                line,
                numbers + " is read as an edge; if it counts the vertices and edges, use --header");
        }
    }

    void read_rows() {
        const std::size_t source = layout_.ends.source;
        const std::size_t target = layout_.ends.target;
        const cell_list& header = layout_.header;
        const sample_row& first = table_.rows[layout_.first_row];
        // Delimited rows may leave out cells that the header names, but may not have more.
        const bool may_be_shorter = !header.empty() && table_.style.delimiter != ' ';
        const std::size_t width = header.empty()
                                      ? first.cells.size()
                                      : std::max(header.size(), may_be_shorter ? 0 : first.width());
        name_table& targets = is_bipartite_ ? targets_ : sources_;
        const auto line_ends =
            static_cast<std::size_t>(std::count(doc_.text().begin(), doc_.text().end(), '\n'));
        result_.edges.reserve(
            std::min(line_ends, doc_.text().size() / std::string_view("a b\n").size()) + 1);
        oddity ragged;
        oddity header_copies;

        row_reader reader(doc_, table_.style,
                          header.empty() && layout_.first_row == 0 ? table_.start : after_top());
        while (reader.next()) {
            const std::vector<std::string_view>& cells = reader.cells();
            if (cells.size() <= std::max(source, target) || cells[source].empty() ||
                cells[target].empty()) {
                fail_for_missing_end(reader);
            }
            if (!header.empty() &&
                std::equal(cells.begin(), cells.end(), header.begin(), header.end())) {
                header_copies.note(reader.line());
                continue;
            }
            if (filled_width(cells) > width ||
                (!may_be_shorter && cells.size() < std::min(width, first.width()))) {
                ragged.note(reader.line());
            }
            const vertex_id from = sources_.add(cells[source]);
            result_.edges.emplace_back(from, targets.add(cells[target]));
        }
        ragged.warn(
            doc_,
            "the rows differ in length, and only two cells of each are read; quote names that "
            "hold the delimiter, or use --input-format hyperedges if each row is a group");
        header_copies.warn(doc_, "skipped a copy of the header");
        if (!table_.is_numeric(source, layout_.first_row)) {
            reader.tag_like_comments().warn(
                doc_, "skipped as a comment; if it is an edge, use --comment-marks ''");
        }
    }

    /// Just below the title and header, so that the comments before the first edge are seen too.
    position after_top() const {
        if (layout_.first_row == 0) return table_.rows[0].start;
        row_reader last_of_top(doc_, table_.style, table_.rows[layout_.first_row - 1].start);
        last_of_top.next();
        return last_of_top.following();
    }

    [[noreturn]] void fail_for_missing_end(const row_reader& reader) const {
        const bool is_top = reader.line() == table_.rows[0].start.line;
        doc_.fail(reader.line(),
                  "the row does not have two endpoints: " + shown(reader.text()) +
                      (is_top ? "; see --skip-lines, --delimiter and --input-format" : ""));
    }

    /// KONECT numbers vertices from 1, so its header also tells of those that have no edge.
    void add_declared_vertices(name_table& side, std::uint64_t count, std::size_t line) {
        if (count == 0 || count == side.size()) return;
        const auto is_in_range = [&](const std::string& name) {
            return name.front() != '0' && to_count(name).value_or(count + 1) <= count;
        };
        if (!std::all_of(side.names().begin(), side.names().end(), is_in_range)) {
            warn_of_count(doc_, line, count, side.size(), "vertex", "vertices");
            return;
        }
        for (const std::string& name : numbered_names(admit_vertices(doc_, line, count))) {
            side.add(name);
        }
    }

    void order_vertices() {
        ordered_names first = put_in_order(doc_, std::move(sources_));
        ordered_names second = put_in_order(doc_, std::move(targets_));
        const auto shift = static_cast<vertex_id>(first.names.size());
        for (auto& [from, to] : result_.edges) {
            from = first.place_of[from];
            to = is_bipartite_ ? shift + second.place_of[to] : first.place_of[to];
        }
        if (is_bipartite_) {
            name_two_sides(result_, std::move(first.names), "left:", std::move(second.names),
                           "right:");
        } else {
            result_.names = std::move(first.names);
        }
    }

    document& doc_;
    const table_sample& table_;
    collection_header collection_;
    bool is_bipartite_;
    edge_layout layout_;
    name_table sources_;
    name_table targets_;
    draft result_;
};

inline draft parse_edge_list(document& doc, const table_sample& table) {
    return edge_list_parser(doc, table).parse();
}

}  // namespace cycleratio::io::detail
