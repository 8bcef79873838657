// A guess must give a plausible network. Many tables hold none, and the best reading of such a
// table is still wrong.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include <cycleratio/io/detail/drafts/draft.hpp>
#include <cycleratio/io/detail/tables/advice.hpp>
#include <cycleratio/io/detail/tables/collection_header.hpp>
#include <cycleratio/io/detail/tables/labels.hpp>
#include <cycleratio/io/detail/tables/matrix_features.hpp>

namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD {

/// Labels such as V1 and V2 do not name the endpoints if V3 follows: they only number the columns.
inline bool has_numbered_columns(const reading& r) {
    std::string third(r.label(r.ends.target));
    if (!ends_with(third, "2")) return false;
    third.back() = '3';
    return column_called(r.header, third) != nowhere;
}

inline bool has_guessed_columns(const reading& r) {
    return r.format == file_format::edge_list && r.ends.source != r.ends.target &&
           !r.has_wanted_ends() && (!words_name_ends(r) || has_numbered_columns(r));
}

/// How many columns could hold endpoints. With no header, numbers after the endpoints are weights.
inline std::size_t candidate_columns(const reading& r) {
    std::size_t count = 0;
    for (std::size_t i = 0, width = std::min<std::size_t>(r.width(), 40); i < width; ++i) {
        const bool is_weight = r.header.empty() && i > r.ends.target && r.at(i).is_numeric;
        if (r.is_open(i) && !is_weight) ++count;
    }
    return count;
}

/// Whether a column has a label such as "id" and no repeats, and the edges' far end is no partner.
inline bool has_key(const reading& r, std::size_t at) {
    const bool has_partners = is_partner_word(r.label(r.ends.target));
    return is_vertex_word(r.label(at)) && !r.at(at).repeats && !has_partners;
}

/// Whether the second column describes the first, as a label, a class or a score does.
inline bool is_node_table(const reading& r) {
    if (r.format == file_format::adjacency_matrix && r.has_row_names && !r.label(0).empty()) {
        const matrix_features seen(r);
        return seen.matched == 0 && !seen.is_binary && !r.at(0).numbers_rows;
    }
    const column& a = r.at(r.ends.source);
    const column& b = r.at(r.ends.target);
    if (r.format != file_format::edge_list || kinship(a, b) >= 0.5) return false;
    const bool differs_in_kind = (a.is_numeric != b.is_numeric && !b.values.empty()) || b.odd > 0.5;
    if (has_key(r, r.ends.source) || (has_key(r, 0) && !is_entity_word(r.label(r.ends.target)))) {
        return differs_in_kind || a.is_category() || b.is_category() ||
               r.ends.target != r.ends.source + 1 || is_vertex_word(r.label(r.ends.target));
    }
    return differs_in_kind && !a.repeats && r.rows().size() > 2 && (b.odd > 0.5 || !b.repeats);
}

/// Why the sample shows that a reading gives no network; empty if it may give one.
inline std::string objection_to(const reading& r) {
    const auto [u, v, could_be_names] = r.ends;
    const bool is_edges = r.format == file_format::edge_list;
    const std::string flags = advice_on_columns(r);
    if (u == v && !is_packed_edge(r.rows().back()[u])) {
        return "source and target are the same column" + flags;
    }
    if (u == v || words_name_ends(r) || r.has_wanted_ends()) return {};
    if (is_edges && r.width() > 1 && !(r.is_open(u) && r.is_open(v))) {
        return "the header does not show two columns of vertices, as in a node table" + flags;
    }
    if (r.opts().input_format || r.opts().bipartite) return {};
    if (is_node_table(r)) {
        return "this looks like a node table, which has no edges" +
               (is_edges ? flags : "; for a matrix of two vertex sets, use --bipartite");
    }
    const column& a = r.at(u);
    const column& b = r.at(v);
    const bool is_prose = r.has_blanks() && !r.table->style.has_colons && !a.is_numeric &&
                          r.ragged() >= 0.3 && r.doubt >= fair;
    const bool is_junk = is_edges && a.odd + b.odd > 0.5;
    if (kinship(a, b) >= 0.5 || r.rows().size() == 1 || !(is_prose || is_junk)) return {};
    return "no reading explains this text as a network; see --input-format and --delimiter";
}

/// What is odd about a reading that has no rival; empty if nothing is.
inline std::string caution_about(const reading& r) {
    const bool is_guessed = !r.opts().input_format && !r.table->style.has_colons;
    if (r.format == file_format::adjacency_list && is_guessed &&
        r.doubt >= (r.ragged() == 0 ? -fair : fair)) {
        return "read as neighbour lists; if each row is a group, use --input-format hyperedges";
    }
    if (r.format != file_format::edge_list || r.has_wanted_ends()) return {};
    if (r.has_header_row && !r.opts().header && is_number(r.header[0]) && r.header[0] != "0") {
        return shown(trimmed(r.top().text)) +
               " is read as the numbers of vertices and edges; for an edge, use --no-header";
    }
    const auto [u, v, could_be_names] = r.ends;
    const column& a = r.at(u);
    const column& b = r.at(v);
    if (r.opts().bipartite || u == v) return {};
    if (a.is_numeric && b.is_numeric && is_entity_word(r.label(u)) && is_entity_word(r.label(v)) &&
        !is_partner_word(r.label(v)) && plain_word(r.label(u)) != plain_word(r.label(v))) {
        return listed({r.header[u], r.header[v]}) +
               " are read as one set of vertices; if they are two, use --bipartite";
    }
    if (r.has_named_ends) return {};
    // Endpoints that share no names are a guess, if there are other columns or they differ in kind.
    std::size_t open = 0;
    for (std::size_t i = 0; i < r.width(); ++i) open += r.is_open(i) ? 1U : 0U;
    const bool has_choice =
        r.header.empty() ? a.is_numeric != b.is_numeric : open > 2 || (u > 0 && b.is_category());
    // In a wide table, two columns of small numbers may look like ids by chance.
    const bool is_wide =
        open > (r.header.empty() ? 4 : 3) && (r.header.empty() ? u == 0 : a.is_numeric);
    const bool is_guess = (has_choice && kinship(a, b) < 0.5) || has_key(r, u) || is_wide;
    if (!is_guess && (a.odd + b.odd < 0.8 || r.opts().delimiter)) return {};
    return "it is assumed that the endpoints are in " + answer_of(r, aspect::columns) +
           "; see --source-column, --target-column and --input-format";
}

/// The form of the graph that a table's rows give.
struct graph_form {
    explicit graph_form(const draft& parsed) : rows(static_cast<double>(parsed.edges.size())) {
        struct vertex {
            vertex_id neighbor = no_vertex;
            bool has_several = false, is_source = false, is_target = false;
        };
        std::vector<vertex> vertices(parsed.names.size());
        const auto meet = [](vertex& v, vertex_id other) {
            v.has_several |= v.neighbor != no_vertex && v.neighbor != other;
            v.neighbor = other;
        };
        for (const auto& [from, to] : parsed.edges) {
            meet(vertices[from], to);
            meet(vertices[to], from);
            vertices[from].is_source = vertices[to].is_target = true;
        }
        for (const auto& [from, to] : parsed.edges) {
            loops += from == to;
            pendant += !vertices[from].has_several || !vertices[to].has_several;
            isolated += !vertices[from].has_several && !vertices[to].has_several;
        }
        for (const vertex& v : vertices) {
            sources += v.is_source;
            targets += v.is_target;
            shared += v.is_source && v.is_target;
        }
    }

    bool are_nearly_all(double count) const { return count >= 0.97 * rows; }

    /// Numbers of rows. An edge is pendant if one endpoint has no other neighbour, and isolated if
    /// neither has.
    double rows, loops = 0, pendant = 0, isolated = 0;
    /// The numbers of vertices in each column, and in both.
    double sources = 0, targets = 0, shared = 0;
};

/// The number of distinct pairs that the rows give; with `is_ordered`, "a b" is not "b a".
inline double distinct_pairs(const draft& parsed, bool is_ordered) {
    auto pairs = parsed.edges;
    for (auto& [from, to] : pairs) {
        if (!is_ordered && from > to) std::swap(from, to);
    }
    std::sort(pairs.begin(), pairs.end());
    return static_cast<double>(std::unique(pairs.begin(), pairs.end()) - pairs.begin());
}

/// Whether two columns of numbers hold the ids of one set of vertices, and not two measurements.
/// Ids are integers, occur in both columns, are seldom equal in a row, and connect to each other.
inline bool are_ids(const reading& r, const graph_form& form) {
    const double vertices = form.sources + form.targets - form.shared;
    return r.at(r.ends.source).odd + r.at(r.ends.target).odd == 0 &&
           3 * form.shared >= std::min(form.sources, form.targets) &&
           10 * form.loops <= form.rows && 4 * form.rows >= 3 * vertices;
}

/// What shows that guessed columns hold no edges, as the end of a sentence; empty if nothing does.
inline std::string flaw_of_columns(const reading& r, const draft& parsed) {
    constexpr double few_classes = 5;
    constexpr std::size_t wide = 5;
    const auto [u, v, could_be_names] = r.ends;
    const graph_form form(parsed);
    // With these flags the user says that there is a network, though not where.
    const bool is_declared = r.opts().input_format || r.opts().bipartite;
    if (form.are_nearly_all(form.isolated) && !is_declared) return "edges that touch no other edge";
    const std::size_t choices = candidate_columns(r);
    if (choices <= 2 && (r.header.empty() || is_declared)) return {};
    if (are_paired_labels(r.label(u), r.label(v))) return {};

    const double fewer = std::min(form.sources, form.targets);
    const bool has_numbers = r.at(u).is_numeric || r.at(v).is_numeric;
    const bool are_disjoint =
        20 * form.shared < fewer || (has_numbers && kinship(r.at(u), r.at(v)) < 0.5);
    const bool are_few = fewer <= few_classes;
    // Two columns that draw on the same few classes often agree.
    const bool may_be_classes =
        (are_disjoint || 20 * form.loops > form.rows) && (are_few || choices > 2);
    if (may_be_classes && 2 * distinct_pairs(parsed, /*is_ordered=*/true) < form.rows) {
        return "a few classes that repeat on most rows";
    }
    if (choices <= 2 || is_declared) return {};
    if (are_disjoint && form.are_nearly_all(std::max(form.pendant, form.sources))) {
        return "one value for each name, as in a node table";
    }
    if (are_disjoint && are_few && form.rows > 4 * few_classes) return "a few classes";
    const auto names_things = [&](std::size_t at) {
        const bool is_called_id = ends_with(plain_word(r.label(at)), "id");
        const bool is_unnamed = r.header.empty() || (has_numbered_columns(r) && r.at(at).odd == 0);
        return is_entity_word(r.label(at)) || is_called_id || is_unnamed;
    };
    if (names_things(u) && names_things(v)) return {};
    if (has_numbers && !are_ids(r, form)) return "numbers that look like measurements";
    if (are_disjoint && choices >= wide) return "two sets of names, as many other columns would";
    return {};
}

/// Why the graph that a reading gives is no network; empty if it may be one. A sample cannot tell:
/// a few hundred rows of a large network are a matching too.
inline std::string objection_to(const reading& r, const draft& parsed) {
    constexpr std::size_t enough_rows = 5;
    if (parsed.edges.size() < enough_rows || r.opts().min_weight) return {};
    if (r.format == file_format::adjacency_list) {
        // Lists of one length are those of a regular graph or of nearest neighbours, so many of
        // their edges are listed from both endpoints.
        const bool is_declared = r.opts().input_format || r.table->style.has_colons ||
                                 is_marked_as_lists(*r.table, r.format);
        if (is_declared || r.ragged() > 0 || r.width() < 3 ||
            distinct_pairs(parsed, /*is_ordered=*/false) <
                0.85 * static_cast<double>(parsed.edges.size())) {
            return {};
        }
        return "it is ambiguous whether the rows are neighbour lists or edges; for lists, use "
               "--input-format adjlist; for edges" +
               advice_on_columns(r).replace(0, 1, ",");
    }
    if (!has_guessed_columns(r) || (r.width() == 2 && r.header.empty())) return {};
    const std::string flaw = flaw_of_columns(r, parsed);
    if (flaw.empty()) return {};
    return "no network is found in this table: the likeliest columns, " +
           std::to_string(r.ends.source + 1) + " and " + std::to_string(r.ends.target + 1) +
           ", give " + flaw + advice_on_columns(r);
}

}  // namespace cycleratio::io::detail::CYCLERATIO_PER_READER_BUILD
